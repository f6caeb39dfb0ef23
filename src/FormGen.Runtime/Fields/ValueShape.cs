using System.ComponentModel;
using System.Globalization;
using FormGen.Fields;
using FormGen.State;
using FormGen.Text;

namespace FormGen.CompilerServices;

/// <summary>The shape of a single value.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ValueShape : Shape
{
    private protected ValueShape()
    {
    }

    internal abstract ValueKind Kind { get; }

    /// <summary>The value in HTML's format, or null if it has no text form.</summary>
    internal abstract string? WriteInvariant(object? value);

    internal abstract Reading<object?> ReadInvariant(string text);

    internal abstract Reading<object?> Read(string text, CultureInfo culture);
}

/// <summary>The shape of a single value of one type.</summary>
/// <typeparam name="T">The type.</typeparam>
/// <param name="converter">Its text form, if it has one.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ValueShape<T>(TextConverter<T>? converter) : ValueShape
{
    internal TextConverter<T>? Converter { get; } = converter;

    internal override ValueKind Kind { get; } = converter?.Kind ?? ValueKind.Opaque;

    internal override Type Type => typeof(T);

    // Text and null are tested apart from other types, which spares boxing in code that is not yet optimised.
    internal static bool IsEmpty(T value) =>
        EqualityComparer<T>.Default.Equals(value, default) || (!typeof(T).IsValueType && value is string text && TextChecks.IsBlank(text));

    internal bool Equal(T left, T right)
    {
        if (typeof(T).IsValueType || Kind == ValueKind.Text || left is null || right is null)
        {
            return EqualityComparer<T>.Default.Equals(left, right);
        }

        // Uri.Equals ignores the fragment, and a parsable class need not define equality at all.
        return Kind is ValueKind.Uri or ValueKind.Parsable ? Converter!.WriteInvariant(left) == Converter.WriteInvariant(right)
            : left is byte[] bytes && right is byte[] other ? bytes.AsSpan().SequenceEqual(other)
            : left.Equals(right);
    }

    internal int HashValue(T value)
    {
        if (typeof(T).IsValueType || Kind == ValueKind.Text)
        {
            return EqualityComparer<T>.Default.GetHashCode(value!);
        }

        return value is null ? 0
            : Kind is ValueKind.Uri or ValueKind.Parsable ? Converter!.WriteInvariant(value).GetHashCode(StringComparison.Ordinal)
            : value is byte[] bytes ? bytes.Length
            : value.GetHashCode();
    }

    internal override string? WriteInvariant(object? value) => Converter?.WriteInvariant(Member<T>.Unbox(value));

    internal override Reading<object?> ReadInvariant(string text) => Box(Converter?.ReadInvariant(text));

    internal override Reading<object?> Read(string text, CultureInfo culture) => Box(Converter?.Read(text, culture));

    internal override object? CreateDefault() => Kind == ValueKind.Text && !typeof(T).IsValueType ? ReadInvariant("").Value : default(T);

    internal override bool Same(object? left, object? right, ref Walk walk) => Equal(Member<T>.Unbox(left), Member<T>.Unbox(right));

    internal override int Hash(object? value) => HashValue(Member<T>.Unbox(value));

    internal override bool IsBlank(object? value, ref Walk walk) => IsEmpty(Member<T>.Unbox(value));

    internal override Node CreateNode(NodePlace place) => new LeafNode<T>(place, this);

    internal override FieldState CreateState(Node node) => new FieldState<T>(node);

    private static Reading<object?> Box(Reading<T>? reading) => reading is var (value, problem) ? new Reading<object?>(value, problem) : TextProblems.Value;
}
