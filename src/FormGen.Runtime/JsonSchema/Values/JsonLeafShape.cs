using System.Globalization;
using System.Text.Json.Nodes;
using FormGen.CompilerServices;
using FormGen.Fields;
using FormGen.State;
using FormGen.Text;

namespace FormGen.JsonSchema;

/// <summary>The shape of a single JSON value. The engine holds it boxed, so that it can hold a <see cref="Misfit"/> in its place.</summary>
/// <typeparam name="T">The type of a value that fits.</typeparam>
internal sealed class JsonLeafShape<T> : ValueShape, IJsonShape
{
    private readonly TextConverter<T> _converter;
    private readonly ValueShape<object?> _boxed;
    private readonly Member _writer;
    private readonly object? _zero;

    /// <param name="converter">The value's text form.</param>
    /// <param name="zero">A value besides null that counts as not filled in.</param>
    public JsonLeafShape(TextConverter<T> converter, object? zero)
    {
        _converter = converter;
        _zero = zero;
        _boxed = new(new BoxedConverter(converter));
        _writer = Member.Standalone("", _boxed);
    }

    internal override ValueKind Kind => _converter.Kind;

    internal override Type Type => typeof(T);

    public object Read(JsonNode node)
    {
        var text = Kind switch
        {
            ValueKind.Integer or ValueKind.Number => Misfit.JsonOf(node) is ['-' or (>= '0' and <= '9'), ..] number ? number : null,
            ValueKind.Boolean => Misfit.JsonOf(node) is ("true" or "false") and var flag ? flag : null,
            _ => Misfit.TextOf(node),
        };
        if (Kind == ValueKind.Text)
        {
            return (object?)text ?? Misfit.Of(node, TextProblems.Value);
        }

        // Text that is no value of any type gives the type's own words for what it expects.
        var (value, problem) = _converter.ReadInvariant(string.IsNullOrWhiteSpace(text) || !IsSpelledForJson(text) ? "?" : text);
        return problem is null ? value! : Misfit.Of(node, problem);
    }

    public JsonNode? Write(object value) => value is Misfit misfit ? misfit.ToNode() : JsonValues.Write(_writer, value);

    public object? Fit(object? value) => value is null or T or Misfit ? value : Read(value as JsonNode ?? Write(value)!);

    internal override string? WriteInvariant(object? value) => _boxed.WriteInvariant(value);

    internal override Reading<object?> ReadInvariant(string text) => _boxed.ReadInvariant(text);

    internal override Reading<object?> Read(string text, CultureInfo culture) => _boxed.Read(text, culture);

    internal override object? CreateDefault() => ReadInvariant("").Value;

    internal override bool Same(object? left, object? right, ref Walk walk) => Equals(left, right);

    internal override int Hash(object? value) => value?.GetHashCode() ?? 0;

    internal override bool IsBlank(object? value, ref Walk walk) => ValueShape<object?>.IsEmpty(value) || Equals(value, _zero);

    internal override Node CreateNode(NodePlace place) => new LeafNode<object?>(place, _boxed);

    internal override FieldState CreateState(Node node) => new FieldState<T>(node);

    // The converters also read what people type, such as 2030/01/31, which no other reader of the JSON would.
    private bool IsSpelledForJson(string text) => Kind switch
    {
        ValueKind.Date or ValueKind.DateTime or ValueKind.DateTimeOffset => text is [_, _, _, _, '-', _, _, '-', _, _, ..] && text.All(IsIsoCharacter),
        ValueKind.Time or ValueKind.Duration => text.Contains(':') && text.All(IsIsoCharacter),
        _ => true,
    };

    private static bool IsIsoCharacter(char c) => char.IsAsciiDigit(c) || "-:.+TtZz".Contains(c);

    private sealed class BoxedConverter(TextConverter<T> inner) : TextConverter<object?>
    {
        internal override ValueKind Kind => inner.Kind;

        internal override Reading<object?> Read(string text, CultureInfo culture) => Box(inner.Read(text, culture));

        internal override Reading<object?> ReadInvariant(string text) => Box(inner.ReadInvariant(text));

        internal override string Write(object? value, CultureInfo culture) => value is T typed ? inner.Write(typed, culture) : WriteInvariant(value);

        internal override string WriteInvariant(object? value) => value is T typed ? inner.WriteInvariant(typed) : Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

        private static Reading<object?> Box(Reading<T> reading) => new(reading.Value, reading.Problem);
    }
}
