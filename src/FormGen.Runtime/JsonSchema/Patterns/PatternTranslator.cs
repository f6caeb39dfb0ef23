using System.Text;
using System.Text.RegularExpressions;

namespace FormGen.JsonSchema;

/// <summary>Rewrites a regular expression between .NET's dialect and that of JSON Schema, ECMA-262 with its Unicode flag.</summary>
/// <remarks>The two spell much alike but differ on <c>\d</c>, <c>\w</c>, <c>\s</c>, <c>\b</c>, <c>.</c> and <c>$</c>. What has no exact counterpart is refused.</remarks>
internal sealed partial class PatternTranslator
{
    private const string DotNetEnd = @"(?=\n?$)";
    private const string DotNetWord = @"\p{L}\p{Mn}\p{Nd}\p{Pc}";
    private const string EcmaWord = "a-zA-Z0-9_";
    private const string EcmaSpace = @"\t-\r \xA0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u3000\uFEFF";
    private const string SyntaxCharacters = @"^$\.*+?()[]{}|";

    private readonly string _source;
    private readonly bool _toEcma;
    private readonly StringBuilder _output = new();
    private int _at;
    private int _depth;
    private int _choices;
    private bool _branchesAtTop;
    private bool _mayTakeLineFeed;

    private PatternTranslator(string source, bool toEcma) => (_source, _toEcma) = (source, toEcma);

    /// <summary>A schema's pattern in .NET's dialect.</summary>
    /// <exception cref="FormatException">It uses something that cannot be translated.</exception>
    public static string ToDotNet(string pattern) => new PatternTranslator(pattern, toEcma: false).Translate();

    /// <summary>The pattern for text that is empty or has a match of a .NET regex. Null if there is none.</summary>
    public static string? ForSearch(string regex) => new PatternTranslator(regex, toEcma: true).TryTranslate() is { } pattern ? "^$|" + pattern : null;

    /// <summary>The pattern for text that is empty or is spanned by the first match of a .NET regex. Null if there is none.</summary>
    public static string? ForWhole(string regex)
    {
        var translator = new PatternTranslator(regex, toEcma: true);
        if (translator.TryTranslate() is not { } pattern)
        {
            return null;
        }

        var isAnchored = pattern.EndsWith(DotNetEnd, StringComparison.Ordinal) && !translator._branchesAtTop;
        if (translator._choices > 1 && (!isAnchored || translator._mayTakeLineFeed))
        {
            // The first match need not be the longest: a|ab does not span "ab". A lookahead, once matched, is never tried another way.
            return $@"^$|^(?=({pattern}))\1$";
        }

        return $"^(?:{pattern[(pattern is ['^', not ('*' or '+' or '?' or '{'), ..] ? 1 : 0)..^(isAnchored ? DotNetEnd.Length : 0)]})?$";
    }

    [GeneratedRegex(@"\G(?:[*+?]|\{[0-9]+(?<open>,[0-9]*)?\})(?<lazy>\?)?")]
    private static partial Regex Quantifier();

    [GeneratedRegex(@"\G\((?:(?<kept>\?(?:[:=!]|<[=!]))|\?<[A-Za-z_][A-Za-z0-9_]*>|(?!\?))")]
    private static partial Regex GroupStart();

    [GeneratedRegex(@"\G\\(?:[tnrfv]|x[0-9a-fA-F]{2}|u(?![dD][89a-fA-F])[0-9a-fA-F]{4}|c[A-Za-z]|(?<set>[pP]\{[A-Z][a-z]?\}))")]
    private static partial Regex SharedEscape();

    private string? TryTranslate()
    {
        try
        {
            return Translate();
        }
        catch (FormatException)
        {
            return null;
        }
    }

    private string Translate()
    {
        while (_at < _source.Length)
        {
            _output.Append(ReadQuantifier() ?? _source[_at] switch
            {
                '\\' => ReadAssertion() ?? ReadAtom(inClass: false).Text,
                '[' => ReadClass(),
                '(' => ReadGroupStart(),
                ')' or '|' => ReadSeparator(),
                '^' => Consume(1, "^"),
                '$' => Consume(1, _toEcma ? DotNetEnd : @"\z"),
                '.' => Consume(1, _toEcma ? @"[^\n]" : @"[^\n\r\u2028\u2029]"),
                _ when !_toEcma && char.IsSurrogatePair(_source, _at) => Consume(2, $"(?:{_source.AsSpan(_at, 2)})"),
                _ => ReadAtom(inClass: false).Text,
            });
        }

        return _output.ToString();
    }

    private string? ReadQuantifier()
    {
        if (Quantifier().Match(_source, _at) is not { Success: true } match)
        {
            return null;
        }

        // One greedy choice alone finds the longest match first. A lazy one does not.
        _choices += match.Groups["lazy"].Success ? 2 : match.Value[0] != '{' || match.Groups["open"].Success ? 1 : 0;
        return Consume(match.Length, match.Value);
    }

    private string ReadSeparator()
    {
        var separator = _source[_at++];
        if (separator == ')')
        {
            _depth--;
        }
        else
        {
            _choices += 2;
            _branchesAtTop |= _depth == 0;
        }

        return separator.ToString();
    }

    private string ReadGroupStart()
    {
        _depth++;
        var match = GroupStart().Match(_source, _at);
        return match.Success ? Consume(match.Length, match.Groups["kept"].Success ? match.Value : _toEcma ? "(?:" : "(") : throw Unsupported(3);
    }

    private string? ReadAssertion() => (_toEcma, Peek(1)) switch
    {
        (true, 'A') => Consume(2, "^"),
        (true, 'z') => Consume(2, "$"),
        (true, 'Z') => Consume(2, DotNetEnd),
        (false, 'b') => Consume(2, $"(?:(?<=[{EcmaWord}])(?![{EcmaWord}])|(?<![{EcmaWord}])(?=[{EcmaWord}]))"),
        (false, 'B') => Consume(2, $"(?:(?<=[{EcmaWord}])(?=[{EcmaWord}])|(?<![{EcmaWord}])(?![{EcmaWord}]))"),

        // In ECMA-262 a reference to a group that took no part matches empty text.
        (false, >= '1' and <= '9' and var group) when !char.IsAsciiDigit(Peek(2)) => Consume(2, $@"(?({group})\{group}|)"),
        _ => null,
    };

    private string ReadClass()
    {
        var rest = _source.AsSpan(_at);
        if (rest.StartsWith(@"[\s\S]") || (!_toEcma && rest.StartsWith("[^]")))
        {
            _mayTakeLineFeed = true;
            return Consume(rest[1] == '^' ? 3 : 6, @"[\s\S]");
        }

        if (!_toEcma && rest.StartsWith("[]"))
        {
            return Consume(2, @"[^\s\S]");
        }

        _mayTakeLineFeed |= Peek(1) == '^';
        var text = new StringBuilder(Peek(1) == '^' ? Consume(2, "[^") : Consume(1, "["));
        for (var first = true; first || Peek(0) != ']'; first = false)
        {
            if (_at >= _source.Length)
            {
                throw new FormatException("it has a [ with no ]");
            }

            // .NET reads -[ as subtracting a class, and has changed its mind about a range that starts with \-.
            if (_toEcma && (_source.AsSpan(_at) is ['-', '[', ..] or [_, '-', '[', ..] or ['\\', '-', '-', ..]))
            {
                throw Unsupported(3);
            }

            var (low, isSet) = ReadAtom(inClass: true);
            text.Append(low);
            if (!isSet && Peek(0) == '-' && Peek(1) != ']' && _at + 1 < _source.Length)
            {
                _at++;
                text.Append('-').Append((_toEcma && Peek(0) == '[') || ReadAtom(inClass: true) is not (var high, false) ? throw Unsupported(1) : high);
            }
        }

        return text.Append(Consume(1, "]")).ToString();
    }

    private (string Text, bool IsSet) ReadAtom(bool inClass)
    {
        if (_source[_at] != '\\')
        {
            return (Literal(_source[_at], 1, inClass), false);
        }

        var letter = Peek(1);
        if (SharedEscape().Match(_source, _at) is { Success: true } shared)
        {
            _mayTakeLineFeed = true;
            return (Consume(shared.Length, shared.Value), shared.Groups["set"].Success);
        }

        if (SetOf(char.ToLowerInvariant(letter)) is { } set)
        {
            _mayTakeLineFeed |= letter is 's' or 'D' or 'W';
            var negated = char.IsUpper(letter);
            return (Consume(2, !inClass ? $"[{(negated ? "^" : "")}{set}]" : negated ? ComplementOf(letter) : set), true);
        }

        return char.IsLetterOrDigit(letter) || letter == '\0' ? throw Unsupported(2) : (Literal(letter, 2, inClass), false);
    }

    private string? SetOf(char letter) => letter switch
    {
        'd' => _toEcma ? @"\p{Nd}" : "0-9",
        'w' => _toEcma ? DotNetWord : EcmaWord,
        's' => _toEcma ? KnownPatterns.WhiteSpace : EcmaSpace,
        _ => null,
    };

    private string ComplementOf(char letter) => (_toEcma, letter) switch
    {
        (true, 'D') => @"\P{Nd}",
        (false, 'D') => @"\x00-\x2F\x3A-\uFFFF",
        (false, 'W') => @"\x00-\x2F\x3A-\x40\x5B-\x5E\x60\x7B-\uFFFF",
        (false, 'S') => @"\x00-\x08\x0E-\x1F\x21-\x9F\xA1-\u167F\u1681-\u1FFF\u200B-\u2027\u202A-\u202E\u2030-\u205E\u2060-\u2FFF\u3001-\uFEFE\uFF00-\uFFFF",
        _ => throw Unsupported(2),
    };

    private string Literal(char c, int length, bool inClass)
    {
        _mayTakeLineFeed |= c <= '\n';
        return Consume(length, c switch
        {
            _ when char.IsSurrogate(c) => throw new FormatException("it has a character above U+FFFF in a class"),
            '-' when inClass => _toEcma ? @"\-" : @"\x2D",
            _ when (inClass ? @"\[]^" : SyntaxCharacters).Contains(c) => $@"\{c}",
            _ => c.ToString(),
        });
    }

    private char Peek(int ahead) => _at + ahead < _source.Length ? _source[_at + ahead] : '\0';

    private string Consume(int length, string translation)
    {
        _at += length;
        return translation;
    }

    private FormatException Unsupported(int length) => new($"{_source.AsSpan(_at, Math.Min(length, _source.Length - _at))} is not supported, at character {_at + 1}");
}
