using System.ComponentModel;
using System.Globalization;
using System.Numerics;
using FormGen.Rules;

namespace FormGen.CompilerServices;

/// <summary>The tests behind the built-in rules for numbers, dates and enums.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ValueChecks
{
    /// <summary>Whether a number is a whole multiple of the factor, judged in decimal.</summary>
    public static bool IsMultipleOf<T>(T value, decimal factor)
        where T : INumber<T>
    {
        var size = Math.Abs(double.CreateSaturating(value));
        if (size < 7.9e28)
        {
            var exact = decimal.CreateSaturating(value);

            // Conversion keeps 15 digits of a double, which would round a large whole number.
            if (T.IsInteger(value) && size >= 1e15 && typeof(T) != typeof(decimal))
            {
                exact = (decimal)Int128.CreateSaturating(value);
            }

            return (exact != 0 || T.IsZero(value)) && exact % factor == 0;
        }

        if (!T.IsFinite(value))
        {
            return false;
        }

        var scale = BigInteger.Pow(10, factor.Scale);
        return BigInteger.CreateSaturating(value) * scale % new BigInteger(factor * (decimal)scale) == 0;
    }

    /// <summary>The sign of the time from now to the value.</summary>
    public static int CompareToNow(DateTimeOffset value, RuleContext? context) => value.CompareTo(Clock(context).GetUtcNow());

    /// <summary>The sign of the time from now to the value. A value that is neither UTC nor local is read in the clock's time zone.</summary>
    public static int CompareToNow(DateTime value, RuleContext? context) =>
        value.Kind == DateTimeKind.Unspecified
            ? value.CompareTo(Clock(context).GetLocalNow().DateTime)
            : value.ToUniversalTime().CompareTo(Clock(context).GetUtcNow().UtcDateTime);

    /// <summary>The sign of the days from today, in the clock's time zone, to the value.</summary>
    public static int CompareToNow(DateOnly value, RuleContext? context) =>
        value.CompareTo(DateOnly.FromDateTime(Clock(context).GetLocalNow().DateTime));

    /// <summary>Reads text as <c>[Range]</c> with <see cref="int"/> limits does.</summary>
    public static bool TryReadInt32(string text, out int value) => int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out value);

    /// <summary>Reads text as <c>[Range]</c> with <see cref="double"/> limits does.</summary>
    public static bool TryReadDouble(string text, out double value) =>
        double.TryParse(text, NumberStyles.Float | NumberStyles.AllowThousands, CultureInfo.InvariantCulture, out value);

    /// <summary>Reads text as <c>[Range]</c> with a type does, with that type's converter.</summary>
    public static bool TryConvert<T>(TypeConverter converter, string text, bool invariant, RuleContext? context, out T value)
    {
        using var scope = new CultureScope(context);
        try
        {
            if (converter.ConvertFrom(null, invariant ? CultureInfo.InvariantCulture : CultureInfo.CurrentCulture, text) is T converted)
            {
                value = converted;
                return true;
            }
        }
        catch (Exception failure) when (failure is FormatException or ArgumentException or OverflowException)
        {
            // Text that is no value of the type is out of range.
        }

        value = default!;
        return false;
    }

    /// <summary>Whether text names a value of the enum, as <c>[EnumDataType]</c> judges it.</summary>
    public static bool NamesEnumValue<T>(string text, bool flags)
        where T : struct, Enum =>
        text.Length == 0 || (Enum.TryParse<T>(text, out var value) && IsEnumValue(value, flags));

    /// <summary>Whether the enum defines a value or, for flags, the values that it is made of.</summary>
    public static bool IsEnumValue<T>(T value, bool flags)
        where T : struct, Enum
    {
        if (!flags)
        {
            return Enum.IsDefined(value);
        }

        // A flags value is written as a number only when its names cannot make it up. The number's sign is the culture's.
        Span<char> text = stackalloc char[24];
        return !Enum.TryFormat(value, text, out _) || char.IsLetter(text[0]) || text[0] == '_';
    }

    private static TimeProvider Clock(RuleContext? context) => context?.TimeProvider ?? TimeProvider.System;
}
