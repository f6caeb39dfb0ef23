using System.Globalization;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Parsing;

/// <summary>Converts a number, or its invariant text, to a numeric type that can hold it.</summary>
internal static class NumberLiterals
{
    /// <summary>The literal's value is a <see cref="double"/> for binary floating-point types, and a <see cref="decimal"/> for the rest.</summary>
    public static Literal? Convert(object value, ITypeSymbol type)
    {
        var text = TextOf(value);
        if (type.SpecialType is SpecialType.System_Double or SpecialType.System_Single || type.Name == "Half")
        {
            var number = value is double exact ? exact : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var parsed) ? parsed : (double?)null;
            return number is not { } known ? null : new(
                type.SpecialType switch
                {
                    SpecialType.System_Double => Literals.Primitive(known),
                    SpecialType.System_Single => Literals.Primitive((float)known),
                    _ => $"(({type.InCodeBare()})({Literals.Primitive(known)}))",
                },
                double.IsNaN(known) || double.IsInfinity(known) ? "null" : TextOf(known),
                known);
        }

        if (ToDecimal(value) is not { } amount)
        {
            return null;
        }

        if (type.SpecialType == SpecialType.System_Decimal)
        {
            return new(Literals.Primitive(amount), TextOf(amount), amount);
        }

        var (min, max) = LimitsOf(type);
        var whole = TextOf(decimal.Truncate(amount));
        return amount != decimal.Truncate(amount) || amount < min || amount > max
            ? null
            : new(type.SpecialType == SpecialType.System_Int32 ? whole : $"(({type.InCodeBare()})({whole}))", whole, amount);
    }

    public static decimal? ToDecimal(object? value) =>
        value is not (null or bool or char) && decimal.TryParse(TextOf(value), NumberStyles.Float, CultureInfo.InvariantCulture, out var amount) ? amount : null;

    public static string TextOf(object value) => (value as IFormattable)?.ToString(value is double or float ? "R" : null, CultureInfo.InvariantCulture) ?? value.ToString();

    private static (decimal Min, decimal Max) LimitsOf(ITypeSymbol type) => type.SpecialType switch
    {
        SpecialType.System_SByte => (sbyte.MinValue, sbyte.MaxValue),
        SpecialType.System_Byte => (0, byte.MaxValue),
        SpecialType.System_Int16 => (short.MinValue, short.MaxValue),
        SpecialType.System_UInt16 => (0, ushort.MaxValue),
        SpecialType.System_Int32 or SpecialType.System_IntPtr => (int.MinValue, int.MaxValue),
        SpecialType.System_UInt32 or SpecialType.System_UIntPtr => (0, uint.MaxValue),
        SpecialType.System_Int64 => (long.MinValue, long.MaxValue),
        SpecialType.System_UInt64 => (0, ulong.MaxValue),
        _ => (type.Name == "UInt128" ? 0 : long.MinValue, ulong.MaxValue),
    };
}
