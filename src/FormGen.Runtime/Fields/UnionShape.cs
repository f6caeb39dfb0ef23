using System.ComponentModel;
using FormGen.Fields;
using FormGen.State;

namespace FormGen.CompilerServices;

/// <summary>One case of a union.</summary>
/// <param name="name">Its discriminator as text, or its type's name if it has none.</param>
/// <param name="discriminator">Its JSON discriminator: a string, an int or null.</param>
/// <param name="label">What it is called on the page.</param>
/// <param name="shape">Its shape.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class UnionCase(string name, object? discriminator, Phrase label, ObjectShape shape)
{
    internal string Name { get; } = name;

    internal object? Discriminator { get; } = discriminator;

    internal Phrase Label { get; } = label;

    internal ObjectShape Shape { get; } = shape;
}

/// <summary>The shape of a base type with listed cases. A subtype that is not listed is an error, and is kept as it is.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class UnionShape : Shape
{
    private protected UnionShape(string name, string discriminatorName, UnionCase[] cases)
    {
        Name = name;
        DiscriminatorName = discriminatorName;
        Cases = cases;
    }

    internal string Name { get; }

    /// <summary>The JSON property that names the case, such as <c>$type</c>.</summary>
    internal string DiscriminatorName { get; }

    internal UnionCase[] Cases { get; }

    internal override bool HasNormalForm => Array.Exists(Cases, static @case => @case.Shape.HasNormalForm);

    internal virtual UnionCase? CaseOf(object? value)
    {
        foreach (var @case in Cases)
        {
            if (@case.Shape.Type == value?.GetType())
            {
                return @case;
            }
        }

        return null;
    }

    internal UnionCase? FindCase(string name) =>
        Array.Find(Cases, @case => @case.Name == name)
        ?? Array.Find(Cases, @case => string.Equals(@case.Name, name, StringComparison.OrdinalIgnoreCase));

    internal override ObjectShape? LayoutOf(object? value) => CaseOf(value)?.Shape;

    internal override object? CreateDefault() => null;

    internal override object? Copy(object? value, ref Walk walk) => LayoutOf(value) is { } layout ? layout.Copy(value, ref walk) : value;

    internal override bool Same(object? left, object? right, ref Walk walk) =>
        LayoutOf(left) is { } layout ? layout == LayoutOf(right) && layout.Same(left, right, ref walk) : Equals(left, right);

    internal override int Hash(object? value) => LayoutOf(value)?.Hash(value) ?? 0;

    // Choosing a case is filling something in.
    internal override bool IsBlank(object? value, ref Walk walk) => value is null;

    internal override bool IsNormal(object? value, Member member, ref Walk walk) => LayoutOf(value)?.IsNormal(value, member, ref walk) ?? true;

    internal override object? Normalize(object? value, Member member, ref Walk walk) =>
        LayoutOf(value) is { } layout ? layout.Normalize(value, member, ref walk) : value;

    internal override void Check(object value, ref Checker check)
    {
        if (LayoutOf(value) is { } layout)
        {
            layout.Check(value, ref check);
        }
        else
        {
            check.FailUnknownCase(Name, value);
        }
    }

    internal override Node CreateNode(NodePlace place) => new GroupNode(place, this);
}

/// <summary>The shape of one union.</summary>
/// <typeparam name="T">The base type.</typeparam>
/// <typeparam name="TCases">The view of its cases.</typeparam>
/// <param name="name">The base type's name.</param>
/// <param name="discriminatorName">The JSON property that names the case.</param>
/// <param name="createView">Makes the view of its cases.</param>
/// <param name="cases">The cases.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class UnionShape<T, TCases>(string name, string discriminatorName, Func<GroupLink, TCases> createView, params UnionCase[] cases)
    : UnionShape(name, discriminatorName, cases)
{
    internal override Type Type => typeof(T);

    internal override FieldState CreateState(Node node) => new UnionFieldState<T, TCases>((GroupNode)node, createView(new((GroupNode)node, [])));
}
