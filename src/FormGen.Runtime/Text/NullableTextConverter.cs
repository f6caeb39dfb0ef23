using System.Globalization;
using System.Runtime.CompilerServices;
using FormGen.CompilerServices;

namespace FormGen.Text;

/// <summary>Adds null, spelled as blank text, to the converter of a value type.</summary>
internal sealed class NullableTextConverter<T>(TextConverter<T> inner) : TextConverter<T?>
    where T : struct
{
    private static readonly ConditionalWeakTable<TextConverter<T>, NullableTextConverter<T>> Instances = [];

    internal override ValueKind Kind => inner.Kind;

    public static NullableTextConverter<T> Around(TextConverter<T> inner) => Instances.GetValue(inner, static key => new(key));

    internal override Reading<T?> Read(string text, CultureInfo culture) =>
        string.IsNullOrWhiteSpace(text) ? default : Lift(inner.Read(text, culture));

    internal override Reading<T?> ReadInvariant(string text) =>
        string.IsNullOrWhiteSpace(text) ? default : Lift(inner.ReadInvariant(text));

    internal override string Write(T? value, CultureInfo culture) => value is { } some ? inner.Write(some, culture) : "";

    internal override string WriteInvariant(T? value) => value is { } some ? inner.WriteInvariant(some) : "";

    private static Reading<T?> Lift(Reading<T> reading) => new(reading.Problem is null ? reading.Value : null, reading.Problem);
}
