using System.Globalization;
using System.Numerics;

namespace FormGen.Text;

/// <summary>Whole numbers, worked out on their digits so that none passes through a floating-point type.</summary>
internal sealed class IntegerTextConverter<T>() : ScalarTextConverter<T>(ValueKind.Integer, NumeralReader.MaxLength)
    where T : struct, IBinaryInteger<T>
{
    // Keeps a short text such as 1e99999 from becoming a huge BigInteger.
    private const int MaxDigits = 1000;

    public static IntegerTextConverter<T> Instance { get; } = new();

    private static TextProblem Overflow => field ??= TextProblems.Overflow(Limit("-", double.MinValue), Limit("", double.MaxValue));

    protected override Reading<T> Parse(string text, CultureInfo? culture)
    {
        if (text.Length <= MaxDigits && TypedText.AreDigits(text))
        {
            return Fit(text);
        }

        if (NumeralReader.Read(text, culture, out bool ambiguous) is not { } numeral)
        {
            return ambiguous ? TextProblems.Ambiguous("1234") : Unreadable(culture);
        }

        if (numeral.IsZero)
        {
            return new(T.Zero, null);
        }

        string digits = (numeral.Whole + numeral.Fraction).TrimStart('0');
        string significant = digits.TrimEnd('0');
        int zeros = digits.Length - significant.Length + numeral.Exponent - numeral.Fraction.Length;
        if (zeros < 0)
        {
            return Unreadable(culture);
        }

        return significant.Length + zeros > MaxDigits
            ? Overflow
            : Fit((numeral.IsNegative ? "-" : "") + significant + new string('0', zeros));
    }

    protected override string Format(T value, CultureInfo? culture) => value.ToString(null, culture ?? CultureInfo.InvariantCulture);

    protected override TextProblem Unreadable(CultureInfo? culture) => TextProblems.Integer;

    private static Reading<T> Fit(string digits) => TryFit(digits, out T value) ? new Reading<T>(value, null) : Overflow;

    private static bool TryFit(string digits, out T value) =>
        T.TryParse(digits, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out value);

    // BigInteger has no MinValue or MaxValue to ask for: its limit is ours.
    private static T Limit(string sign, double beyond) =>
        TryFit(sign + new string('9', MaxDigits), out T limit) ? limit : T.CreateSaturating(beyond);
}
