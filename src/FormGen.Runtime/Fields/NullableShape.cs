using System.ComponentModel;
using FormGen.Fields;
using FormGen.State;

namespace FormGen.CompilerServices;

/// <summary>The shape of a nullable struct with fields. Boxed, it is the struct itself or null, so only its type differs.</summary>
/// <typeparam name="T">The struct.</typeparam>
/// <param name="inner">The struct's shape.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class NullableShape<T>(Shape inner) : Shape
    where T : struct
{
    internal override Type Type => typeof(T?);

    internal override Shape Underlying => inner;

    internal override bool HasNormalForm => inner.HasNormalForm;

    internal override object? CreateDefault() => inner.CreateDefault();

    internal override object? Copy(object? value, ref Walk walk) => inner.Copy(value, ref walk);

    internal override bool Same(object? left, object? right, ref Walk walk) => inner.Same(left, right, ref walk);

    internal override int Hash(object? value) => inner.Hash(value);

    internal override bool IsBlank(object? value, ref Walk walk) => inner.IsBlank(value, ref walk);

    internal override bool IsNormal(object? value, Member member, ref Walk walk) => inner.IsNormal(value, member, ref walk);

    internal override object? Normalize(object? value, Member member, ref Walk walk) => inner.Normalize(value, member, ref walk);

    internal override void Check(object value, ref Checker check) => inner.Check(value, ref check);

    internal override ObjectShape? LayoutOf(object? value) => inner.LayoutOf(value);

    internal override Node CreateNode(NodePlace place) => new GroupNode(place, this);

    internal override FieldState CreateState(Node node) => new FieldState<T?>(node);
}
