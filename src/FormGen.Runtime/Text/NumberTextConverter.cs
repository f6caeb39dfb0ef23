using System.Globalization;
using System.Numerics;

namespace FormGen.Text;

/// <summary>Finite numbers with a fraction.</summary>
internal sealed class NumberTextConverter<T>() : ScalarTextConverter<T>(ValueKind.Number, NumeralReader.MaxLength)
    where T : struct, IFloatingPoint<T>, IMinMaxValue<T>
{
    public static NumberTextConverter<T> Instance { get; } = new();

    protected override Reading<T> Parse(string text, CultureInfo? culture)
    {
        if (NumeralReader.Read(text, culture, out bool ambiguous) is not { } numeral)
        {
            return ambiguous ? TextProblems.Ambiguous(Example(culture)) : Unreadable(culture);
        }

        if (!T.TryParse(numeral.ToString(), NumberStyles.Float, CultureInfo.InvariantCulture, out T value) || !T.IsFinite(value))
        {
            return TextProblems.Overflow(T.MinValue, T.MaxValue);
        }

        // Rounding may drop digits that the type has no room for, but not all of them.
        return T.IsZero(value) && !numeral.IsZero ? Unreadable(culture) : new Reading<T>(value, null);
    }

    protected override string Format(T value, CultureInfo? culture) => value.ToString(null, culture ?? CultureInfo.InvariantCulture);

    protected override TextProblem Unreadable(CultureInfo? culture) => TextProblems.Number(Example(culture));

    private static string Example(CultureInfo? culture) => 1234.5m.ToString(culture ?? CultureInfo.InvariantCulture);
}
