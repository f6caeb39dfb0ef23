using System.Globalization;

namespace FormGen.Text;

/// <summary>A type that reads and writes itself.</summary>
internal sealed class ParsableTextConverter<T>() : ScalarTextConverter<T>(ValueKind.Parsable, maxLength: 65_536)
    where T : IParsable<T>
{
    public static ParsableTextConverter<T> Instance { get; } = new();

    protected override Reading<T> Parse(string text, CultureInfo? culture)
    {
        try
        {
            return T.TryParse(text, culture ?? CultureInfo.InvariantCulture, out T? value) ? new Reading<T>(value, null) : Unreadable(culture);
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            // Many a TryParse calls a constructor that throws on bad input. That is still only bad input.
            return Unreadable(culture);
        }
    }

    protected override string Format(T value, CultureInfo? culture) =>
        (value is IFormattable formattable ? formattable.ToString(null, culture ?? CultureInfo.InvariantCulture) : value.ToString()) ?? "";
}
