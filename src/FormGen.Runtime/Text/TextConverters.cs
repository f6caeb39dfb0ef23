using System.ComponentModel;
using System.Numerics;
using FormGen.Text;

namespace FormGen.CompilerServices;

/// <summary>The converter for each type of single value. Every call returns a shared, thread-safe instance.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class TextConverters
{
    /// <summary>Keeps text as typed, except that every line break becomes a line feed.</summary>
    /// <param name="nullable">Whether empty text and white space are read as null.</param>
    public static TextConverter<string> ForString(bool nullable) => nullable ? StringTextConverter.BlankIsNull : StringTextConverter.BlankIsKept;

    /// <summary>Reads whole numbers, and refuses a fraction rather than round it.</summary>
    /// <typeparam name="T">The integer type.</typeparam>
    public static TextConverter<T> ForInteger<T>()
        where T : struct, IBinaryInteger<T> => IntegerTextConverter<T>.Instance;

    /// <summary>Reads finite numbers.</summary>
    /// <typeparam name="T"><see cref="Half"/>, <see cref="float"/>, <see cref="double"/> or <see cref="decimal"/>.</typeparam>
    public static TextConverter<T> ForNumber<T>()
        where T : struct, IFloatingPoint<T>, IMinMaxValue<T> => NumberTextConverter<T>.Instance;

    /// <summary>Reads true, on, yes and 1, or false, off, no, 0 and blank text, in any letter case.</summary>
    public static TextConverter<bool> ForBoolean() => BooleanTextConverter.Instance;

    /// <summary>Reads exactly one character.</summary>
    public static TextConverter<char> ForChar() => CharTextConverter.Instance;

    /// <summary>Reads a GUID with or without hyphens and braces.</summary>
    public static TextConverter<Guid> ForGuid() => GuidTextConverter.Instance;

    /// <summary>Reads an absolute or relative URI. Blank text is null.</summary>
    public static TextConverter<Uri> ForUri() => UriTextConverter.Instance;

    /// <summary>Reads an ISO date, or a date in the culture's order with a four-digit year.</summary>
    public static TextConverter<DateOnly> ForDateOnly() => DateOnlyTextConverter.Instance;

    /// <summary>Reads a time of day on the 12-hour or 24-hour clock.</summary>
    public static TextConverter<TimeOnly> ForTimeOnly() => TimeOnlyTextConverter.Instance;

    /// <summary>Reads a date with an optional time. The machine's time zone plays no part.</summary>
    public static TextConverter<DateTime> ForDateTime() => DateTimeTextConverter.Instance;

    /// <summary>Reads a date with an optional time and offset. Without an offset it is UTC.</summary>
    public static TextConverter<DateTimeOffset> ForDateTimeOffset() => DateTimeOffsetTextConverter.Instance;

    /// <summary>Reads hours and minutes, with optional days and seconds.</summary>
    public static TextConverter<TimeSpan> ForTimeSpan() => TimeSpanTextConverter.Instance;

    /// <summary>Reads a member's name in any letter case, or its number.</summary>
    /// <typeparam name="T">The enum.</typeparam>
    /// <param name="flags">Whether members may be combined.</param>
    public static TextConverter<T> ForEnum<T>(bool flags)
        where T : struct, Enum => flags ? EnumTextConverter<T>.Combined : EnumTextConverter<T>.Single;

    /// <summary>Lets a type read and write itself. Blank text is null for a class.</summary>
    /// <typeparam name="T">The type that parses itself.</typeparam>
    public static TextConverter<T> ForParsable<T>()
        where T : IParsable<T> => ParsableTextConverter<T>.Instance;

    /// <summary>Reads blank text as null, and anything else as another converter does.</summary>
    /// <typeparam name="T">The underlying value type.</typeparam>
    /// <param name="inner">The converter for text that is not blank.</param>
    public static TextConverter<T?> ForNullable<T>(TextConverter<T> inner)
        where T : struct
    {
        ArgumentNullException.ThrowIfNull(inner);
        return NullableTextConverter<T>.Around(inner);
    }
}
