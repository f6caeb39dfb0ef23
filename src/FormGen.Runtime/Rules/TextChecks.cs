using System.Buffers;
using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace FormGen.CompilerServices;

/// <summary>The tests behind the built-in rules for text. None allocates, except for an unusual web address.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class TextChecks
{
    private const int MaxDomainLabel = 63;

    /// <summary>Whether text is null or white space, as <c>[Required]</c> judges it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsBlank([System.Diagnostics.CodeAnalysis.NotNullWhen(false)] string? text)
    {
        // As an early return, this inlines to three jumps; as one expression, the JIT builds a bool and tests it again.
        if (text is { Length: > 0 } && char.IsBetween(text[0], '!', '~'))
        {
            return false;
        }

        return string.IsNullOrWhiteSpace(text);
    }

    /// <summary>DataAnnotations' test: one <c>@</c>, neither first nor last, and no line break.</summary>
    public static bool IsEmailAddress(string text)
    {
        var span = text.AsSpan();
        var at = span.IndexOfAny('@', '\r', '\n');
        return at > 0 && at < span.Length - 1 && span[at] == '@' && !span[(at + 1)..].ContainsAny('@', '\r', '\n');
    }

    /// <summary>HTML's "valid e-mail address".</summary>
    public static bool IsHtmlEmail(string text)
    {
        var at = text.AsSpan().IndexOfAnyExcept(Sets.EmailLocal);
        if (at <= 0 || text[at] != '@')
        {
            return false;
        }

        var domain = text.AsSpan(at + 1);
        while (true)
        {
            var end = domain.IndexOfAnyExcept(Sets.DomainLabel);
            var label = end < 0 ? domain : domain[..end];
            if (label.Length is 0 or > MaxDomainLabel || label[0] == '-' || label[^1] == '-')
            {
                return false;
            }

            if (end < 0 || domain[end] != '.')
            {
                return end < 0;
            }

            domain = domain[(end + 1)..];
        }
    }

    /// <summary>DataAnnotations' test: the scheme is http, https or ftp.</summary>
    public static bool IsUrl(string text) => AfterHttpScheme(text) > 0 || text.StartsWith("ftp://", StringComparison.OrdinalIgnoreCase);

    /// <inheritdoc cref="IsUrl(string)"/>
    public static bool IsUrl(Uri uri) => uri.IsAbsoluteUri && uri.Scheme is "http" or "https" or "ftp";

    /// <summary>Whether text is an absolute http or https address with a host and no white space.</summary>
    public static bool IsHttpUrl(string text)
    {
        var rest = text.AsSpan(AfterHttpScheme(text));
        if (rest.Length == text.Length)
        {
            return false;
        }

        foreach (var c in rest)
        {
            if (char.IsWhiteSpace(c) || char.IsControl(c) || c == '\\')
            {
                return false;
            }
        }

        var end = rest.IndexOfAny('/', '?', '#');
        var authority = end < 0 ? rest : rest[..end];
        return IsPlainAuthority(authority)
            || (!authority.IsEmpty && Uri.TryCreate(text, UriKind.Absolute, out var uri) && uri.HostNameType is not (UriHostNameType.Basic or UriHostNameType.Unknown));
    }

    /// <inheritdoc cref="IsHttpUrl(string)"/>
    public static bool IsHttpUrl(Uri uri) => uri.IsAbsoluteUri && uri.Scheme is "http" or "https";

    /// <summary>Whether text is hex digits in the 8-4-4-4-12 form.</summary>
    public static bool IsUuid(string text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            if (i is 8 or 13 or 18 or 23 ? text[i] != '-' : !char.IsAsciiHexDigit(text[i]))
            {
                return false;
            }
        }

        return text.Length == 36;
    }

    /// <summary>DataAnnotations' test: digits, punctuation and an optional extension.</summary>
    public static bool IsPhone(string text)
    {
        // Plus signs are ignored wherever they stand, even inside "ext".
        Span<char> buffer = text.Length <= 128 ? stackalloc char[128] : new char[text.Length];
        var length = 0;
        foreach (var c in text)
        {
            if (c != '+')
            {
                buffer[length++] = c;
            }
        }

        var hasDigit = false;
        foreach (var c in WithoutExtension(buffer[..length].TrimEnd()))
        {
            hasDigit |= char.IsDigit(c);
            if (!char.IsDigit(c) && !char.IsWhiteSpace(c) && c is not ('-' or '.' or '(' or ')'))
            {
                return false;
            }
        }

        return hasDigit;
    }

    /// <summary>DataAnnotations' test: the Luhn checksum, ignoring spaces and hyphens.</summary>
    public static bool IsCreditCard(string text)
    {
        var sum = 0;
        var doubled = false;
        for (var i = text.Length - 1; i >= 0; i--)
        {
            if (char.IsAsciiDigit(text[i]))
            {
                var digit = (text[i] - '0') * (doubled ? 2 : 1);
                sum = (sum + (digit > 9 ? digit - 9 : digit)) % 10;
                doubled = !doubled;
            }
            else if (text[i] is not ('-' or ' '))
            {
                return false;
            }
        }

        return sum == 0;
    }

    /// <summary>Whether a file name ends in one of these lower-case extensions, each with its dot.</summary>
    public static bool HasExtension(string fileName, string[] extensions)
    {
        var extension = Path.GetExtension(fileName.AsSpan());
        Span<char> lower = extension.Length <= 64 ? stackalloc char[64] : new char[extension.Length];
        lower = lower[..extension.ToLowerInvariant(lower)];
        foreach (var allowed in extensions)
        {
            if (lower.SequenceEqual(allowed))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>DataAnnotations' test: the text is empty, or the first match spans it. A match that times out fails.</summary>
    public static bool SpansWhole(Regex regex, ReadOnlySpan<char> text)
    {
        try
        {
            var matches = regex.EnumerateMatches(text);
            return text.IsEmpty || (matches.MoveNext() && matches.Current.Length == text.Length);
        }
        catch (RegexMatchTimeoutException)
        {
            return false;
        }
    }

    /// <summary>The same test on a value's text in the culture of the call.</summary>
    public static bool SpansWholeValue<T>(Regex regex, T value, RuleContext? context)
    {
        var culture = context?.Culture ?? CultureInfo.CurrentCulture;
        Span<char> buffer = stackalloc char[64];
        return buffer.TryWrite(culture, $"{value}", out var length)
            ? SpansWhole(regex, buffer[..length])
            : SpansWhole(regex, Convert.ToString(value, culture));
    }

    /// <summary>Whether the regex is found in the text. A match that times out fails.</summary>
    public static bool Matches(Regex regex, string text)
    {
        try
        {
            return regex.IsMatch(text);
        }
        catch (RegexMatchTimeoutException)
        {
            return false;
        }
    }

    /// <summary>The regex itself if it has a time limit; otherwise a twin with DataAnnotations' limit of two seconds.</summary>
    public static Regex WithTimeLimit(Regex regex) =>
        regex.MatchTimeout == Regex.InfiniteMatchTimeout ? new(regex.ToString(), regex.Options, TimeSpan.FromSeconds(2)) : regex;

    private static int AfterHttpScheme(string text) =>
        text.StartsWith("https://", StringComparison.OrdinalIgnoreCase) ? 8
        : text.StartsWith("http://", StringComparison.OrdinalIgnoreCase) ? 7
        : 0;

    // The common case, which spares building a Uri: ASCII labels and perhaps a port.
    private static bool IsPlainAuthority(ReadOnlySpan<char> authority)
    {
        if (authority.IndexOf(':') is >= 0 and var colon)
        {
            if (!ushort.TryParse(authority[(colon + 1)..], NumberStyles.None, CultureInfo.InvariantCulture, out _))
            {
                return false;
            }

            authority = authority[..colon];
        }

        foreach (var range in authority.Split('.'))
        {
            var label = authority[range];
            if (label.Length is 0 or > MaxDomainLabel || label[0] == '-' || label.ContainsAnyExcept(Sets.DomainLabel))
            {
                return false;
            }
        }

        return true;
    }

    private static ReadOnlySpan<char> WithoutExtension(ReadOnlySpan<char> phone)
    {
        foreach (var marker in (ReadOnlySpan<string>)["ext.", "ext", "x"])
        {
            var start = phone.LastIndexOf(marker, StringComparison.OrdinalIgnoreCase);
            if (start >= 0 && IsAllDigits(phone[(start + marker.Length)..].TrimStart()))
            {
                return phone[..start];
            }
        }

        return phone;
    }

    private static bool IsAllDigits(ReadOnlySpan<char> text)
    {
        foreach (var c in text)
        {
            if (!char.IsDigit(c))
            {
                return false;
            }
        }

        return !text.IsEmpty;
    }

    // Apart, so that a form without these rules never builds them.
    private static class Sets
    {
        private const string LettersAndDigits = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

        public static readonly SearchValues<char> EmailLocal = SearchValues.Create(LettersAndDigits + ".!#$%&'*+/=?^_`{|}~-");
        public static readonly SearchValues<char> DomainLabel = SearchValues.Create(LettersAndDigits + "-");
    }
}
