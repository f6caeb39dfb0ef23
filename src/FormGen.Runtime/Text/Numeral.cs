using System.Globalization;

namespace FormGen.Text;

/// <summary>A number as written, in ASCII digits without separators, before it is fitted to a type.</summary>
internal readonly record struct Numeral(bool IsNegative, string Whole, string Fraction, int Exponent)
{
    public bool IsZero => !Whole.AsSpan().ContainsAnyExcept('0') && !Fraction.AsSpan().ContainsAnyExcept('0');

    /// <summary>The spelling that <see cref="NumberStyles.Float"/> reads in the invariant culture.</summary>
    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"{(IsNegative ? "-" : "")}0{Whole}.{Fraction}e{Exponent}");
}
