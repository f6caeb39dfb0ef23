using System.ComponentModel;
using FormGen.Fields;

namespace FormGen.CompilerServices;

/// <summary>A member, with the operations that keep its value unboxed.</summary>
/// <typeparam name="TValue">The field's type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Member<TValue> : Member
{
    private protected Member(string name, Shape shape)
        : base(name, shape)
    {
    }

    /// <summary>Applies the field's transforms.</summary>
    public Func<TValue, TValue>? Transform { get; init; }

    internal override bool HasTransform => Transform is not null;

    internal abstract TValue Read(object owner);

    internal abstract object Write(object owner, TValue value);

    internal abstract bool Run(object owner, TValue value, ref Checker check);

    internal override object? GetValue(object owner) => Read(owner);

    internal override object SetValue(object owner, object? value) => Write(owner, Unbox(value));

    internal override object? TransformValue(object? value) => Transform is null ? value : Transform(Unbox(value));

    internal override bool CheckValue(object owner, object? value, ref Checker check) => Run(owner, Unbox(value), ref check);

    internal override bool IsSameIn(object owner, object other, ref Walk walk) => Shape.AreSame(Read(owner), Read(other), ref walk);

    internal override bool IsBlankIn(object owner, ref Walk walk) =>
        Shape is ValueShape<TValue> ? ValueShape<TValue>.IsEmpty(Read(owner)) : Shape.IsBlank(Read(owner), ref walk);

    internal override bool IsTransformedIn(object owner)
    {
        var value = Read(owner);
        return Transform is null || EqualityComparer<TValue>.Default.Equals(value, Transform(value));
    }

    internal override int HashIn(object owner) => Shape.HashOf(Read(owner));

    internal static TValue Unbox(object? value) => value is null ? default! : (TValue)value;
}

/// <summary>A member, with the compiled code that reads, writes and checks it.</summary>
/// <typeparam name="TOwner">The type that has the field.</typeparam>
/// <typeparam name="TValue">The field's type.</typeparam>
/// <param name="name">The field's name.</param>
/// <param name="shape">The shape of its value.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Member<TOwner, TValue>(string name, Shape shape) : Member<TValue>(name, shape)
{
    /// <summary>Reads the field.</summary>
    public Func<TOwner, TValue>? Get { get; init; }

    /// <summary>Writes the field and returns the owner. Null if it cannot be written.</summary>
    public Func<TOwner, TValue, TOwner>? Set { get; init; }

    /// <summary>Runs the field's own rules on a transformed value.</summary>
    public FieldCheck<TOwner, TValue>? Check { get; init; }

    /// <summary>Whether the field exists. Null if it always does.</summary>
    public Func<TOwner, RuleContext?, bool>? IsActive { get; init; }

    /// <summary>Whether its conditions make it required.</summary>
    public Func<TOwner, RuleContext?, bool>? IsRequired { get; init; }

    /// <summary>Whether its conditions make it read-only.</summary>
    public Func<TOwner, RuleContext?, bool>? IsReadOnly { get; init; }

    internal override bool CanWrite => Set is not null;

    internal override bool HasCheck => Check is not null;

    internal override bool IsConditional => IsActive is not null;

    internal override TValue Read(object owner) => Get!((TOwner)owner);

    internal override object Write(object owner, TValue value) => Set!((TOwner)owner, value)!;

    internal override bool Run(object owner, TValue value, ref Checker check) => Check is null || Check((TOwner)owner, value, ref check);

    internal override bool IsActiveIn(object owner, RuleContext? context) => IsActive is null || IsActive((TOwner)owner, context);

    internal override bool IsRequiredIn(object owner, RuleContext? context) =>
        Has(MemberTraits.Required) || (IsRequired is not null && IsRequired((TOwner)owner, context));

    internal override bool IsReadOnlyIn(object owner, RuleContext? context) =>
        Has(MemberTraits.ReadOnly) || (IsReadOnly is not null && IsReadOnly((TOwner)owner, context));
}
