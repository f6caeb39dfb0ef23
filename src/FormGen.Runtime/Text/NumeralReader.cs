using System.Globalization;

namespace FormGen.Text;

/// <summary>
/// Decides what the separators in a number mean. The framework's parser cannot: it skips a group
/// separator wherever it stands, so that 38.5 in German is 385.
/// </summary>
internal static class NumeralReader
{
    public const int MaxLength = 2048;

    // The Arabic separators have one meaning each, so they also stand in for a culture's unusual ones.
    private const char OnlyDecimal = '\u066B';
    private const char OnlyGroup = '\u066C';

    // Beyond the range of every type, however many digits come before it.
    private const int MaxExponent = 100_000;

    private static readonly int[] Thousands = [3];

    // HTML has no group separator, so 1,234 is ambiguous there.
    private static readonly NumberFormatInfo Html = NumberFormatInfo.ReadOnly(new NumberFormatInfo { NumberGroupSeparator = "" });

    /// <summary>Returns the text's reading, or null if it has none or is ambiguous.</summary>
    public static Numeral? Read(string text, CultureInfo? culture, out bool ambiguous)
    {
        ambiguous = false;
        NumberFormatInfo format = culture?.NumberFormat ?? Html;
        text = TypedText.Fold(text);
        char point = Adopt(ref text, format.NumberDecimalSeparator, ".,", OnlyDecimal);
        char group = Adopt(ref text, format.NumberGroupSeparator, "., '", OnlyGroup);
        Adopt(ref text, format.NegativeSign, "-", '-');
        Adopt(ref text, format.PositiveSign, "+", '+');

        ReadOnlySpan<char> digits = text.AsSpan().Trim();
        bool negative = TakeSign(ref digits);
        digits = digits.TrimStart();
        if (!TryTakeExponent(ref digits, out int exponent))
        {
            return null;
        }

        int[] sizes = format.NumberGroupSizes;
        Numeral? reading = Split(digits, point, sizes, out char used);
        if (reading is null || (used is '.' or ',' && used != group))
        {
            Numeral? dot = Split(digits, '.', sizes, out _);
            Numeral? comma = Split(digits, ',', sizes, out _);
            ambiguous = dot is not null && comma is not null && dot != comma;
            reading = ambiguous ? null : dot ?? comma ?? Split(digits, OnlyDecimal, sizes, out _);
        }

        return reading is { } numeral ? numeral with { IsNegative = negative, Exponent = exponent } : null;
    }

    /// <summary>Returns the one character that stands for a culture's symbol, rewriting the text if the symbol is unusual.</summary>
    private static char Adopt(ref string text, string symbol, string usual, char standIn)
    {
        symbol = TypedText.Fold(symbol);
        if (symbol is [char single] && usual.Contains(single))
        {
            return single;
        }

        if (symbol.Length > 0)
        {
            text = text.Replace(symbol, standIn.ToString(), StringComparison.Ordinal);
        }

        return standIn;
    }

    private static bool TakeSign(ref ReadOnlySpan<char> text)
    {
        bool negative = text is ['-', ..];
        text = text is ['-' or '+', ..] ? text[1..] : text;
        return negative;
    }

    private static bool TryTakeExponent(ref ReadOnlySpan<char> text, out int exponent)
    {
        exponent = 0;
        int mark = text.IndexOfAny('e', 'E');
        if (mark < 0)
        {
            return true;
        }

        ReadOnlySpan<char> power = text[(mark + 1)..];
        text = text[..mark];
        bool negative = TakeSign(ref power);
        if (power.IsEmpty || !TypedText.AreDigits(power))
        {
            return false;
        }

        foreach (char digit in power)
        {
            exponent = Math.Min((exponent * 10) + (digit - '0'), MaxExponent);
        }

        exponent = negative ? -exponent : exponent;
        return true;
    }

    /// <summary>Reads the text on the assumption that <paramref name="point"/> is its decimal separator.</summary>
    private static Numeral? Split(ReadOnlySpan<char> text, char point, int[] sizes, out char group)
    {
        int at = text.IndexOf(point);
        ReadOnlySpan<char> whole = at < 0 ? text : text[..at];
        ReadOnlySpan<char> fraction = at < 0 ? [] : text[(at + 1)..];
        int separator = whole.IndexOfAnyExceptInRange('0', '9');
        group = separator < 0 ? '\0' : whole[separator];
        if (!TypedText.AreDigits(fraction) || whole.Length + fraction.Length == 0)
        {
            return null;
        }

        if (separator < 0)
        {
            return new Numeral(false, whole.ToString(), fraction.ToString(), 0);
        }

        bool grouped = group is '.' or ',' or ' ' or '\'' or OnlyGroup && (IsGrouped(whole, group, sizes) || IsGrouped(whole, group, Thousands));
        return grouped
            ? new Numeral(false, whole.ToString().Replace(group.ToString(), "", StringComparison.Ordinal), fraction.ToString(), 0)
            : null;
    }

    // Sizes count from the right and the last one repeats; a size of zero leaves the rest ungrouped.
    private static bool IsGrouped(ReadOnlySpan<char> whole, char group, int[] sizes)
    {
        if (sizes.Length == 0)
        {
            return false;
        }

        for (int index = 0; ; index++)
        {
            int size = sizes[Math.Min(index, sizes.Length - 1)];
            int at = whole.LastIndexOf(group);
            ReadOnlySpan<char> part = whole[(at + 1)..];
            if (part.IsEmpty || !TypedText.AreDigits(part))
            {
                return false;
            }

            if (at < 0)
            {
                // Nobody groups a leading zero: 0,125 is a fraction.
                return part[0] != '0' && (size == 0 || part.Length <= size);
            }

            if (part.Length != size)
            {
                return false;
            }

            whole = whole[..at];
        }
    }
}
