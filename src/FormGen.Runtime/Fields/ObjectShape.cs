using System.ComponentModel;
using System.Runtime.CompilerServices;
using FormGen.Fields;
using FormGen.State;

namespace FormGen.CompilerServices;

/// <summary>The shape of an object with fields.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ObjectShape : Shape
{
    private StrongBox<object?>? _prototype;
    private bool? _hasNormalForm;

    private protected ObjectShape(bool isRecursive) => IsRecursive = isRecursive;

    /// <summary>Whether an object of this type can hold another, and so must be walked with care.</summary>
    internal bool IsRecursive { get; }

    internal Member[] Members => field ??= GetMembers();

    /// <summary>The object's own rules.</summary>
    internal Member? Self => GetSelf();

    internal MemberIndex Index => field ??= new(Members, Self);

    /// <summary>An object with its declared defaults, shared and never changed. Null if none can be made.</summary>
    internal object? Prototype => (_prototype ??= new(CreateDefault())).Value;

    internal override bool HasNormalForm =>
        _hasNormalForm ??= IsRecursive || Members.Any(member => member.CanWrite && Normalizer.Touches(member));

    /// <summary>The fields, in declaration order.</summary>
    protected abstract Member[] GetMembers();

    /// <summary>The object's own rules, if it has any.</summary>
    protected virtual Member? GetSelf() => null;

    /// <summary>The typed view that a form state gives of this object's fields.</summary>
    protected virtual object? CreateView(GroupLink link) => null;

    internal abstract object CloneObject(object value);

    /// <summary>Gives the properties that are not fields the values they have in <paramref name="source"/>.</summary>
    internal abstract object CopyIgnored(object target, object source);

    internal object? ViewOf(GroupLink link) => CreateView(link);

    /// <summary>A copy whose fields hold the same values and objects.</summary>
    internal object ShallowCopy(object value)
    {
        var copy = CloneObject(value);
        foreach (var member in Members)
        {
            if (member.Has(MemberTraits.FilledInPlace))
            {
                copy = member.SetValue(copy, member.GetValue(value));
            }
        }

        return copy;
    }

    /// <summary>A copy on which fields can be set with no effect on the original. A setter with a body may change a list or group, so those are then copied too.</summary>
    internal object CopyToChange(object value) => Index.HasCustomAccessors ? Copy(value)! : ShallowCopy(value);

    internal override ObjectShape? LayoutOf(object? value) => this;

    internal override object? Copy(object? value, ref Walk walk)
    {
        if (value is null || !Enter(value, ref walk))
        {
            return value is null ? null : walk.CopyOf(value);
        }

        var copy = CloneObject(value);
        if (IsRecursive)
        {
            walk.NoteCopy(value, copy);
        }

        foreach (var member in Members)
        {
            if (member.Shape is not ValueShape && member.CanWrite && member.GetValue(value) is { } inner)
            {
                copy = member.SetValue(copy, member.Shape.Copy(inner, ref walk));
            }
        }

        Leave(ref walk);
        return copy;
    }

    internal override bool Same(object? left, object? right, ref Walk walk)
    {
        if (ReferenceEquals(left, right) || left is null || right is null)
        {
            return ReferenceEquals(left, right);
        }

        if (!Enter(left, ref walk))
        {
            return true;
        }

        var same = true;
        for (var i = 0; same && i < Members.Length; i++)
        {
            same = Members[i].IsComputed || Members[i].IsSameIn(left, right, ref walk);
        }

        Leave(ref walk);
        return same;
    }

    internal override int Hash(object? value)
    {
        var hash = 0;
        foreach (var member in value is null ? [] : Members)
        {
            if (!member.IsComputed && (!IsRecursive || member.Shape is ValueShape))
            {
                hash = HashCode.Combine(hash, member.HashIn(value!));
            }
        }

        return hash;
    }

    /// <summary>A field counts as filled when it is neither empty nor its declared default.</summary>
    internal override bool IsBlank(object? value, ref Walk walk)
    {
        if (value is null || !Enter(value, ref walk))
        {
            return value is null || walk.IsInside(value);
        }

        var blank = true;
        for (var i = 0; blank && i < Members.Length; i++)
        {
            var member = Members[i];
            blank = (!member.CanWrite && !HoldsWhatItWasGiven(member, ref walk))
                || member.IsBlankIn(value, ref walk)
                || (Prototype is { } prototype && member.IsSameIn(value, prototype, ref walk))
                || !member.IsActiveIn(value, walk.Context);
        }

        Leave(ref walk);
        return blank;
    }

    internal override bool IsNormal(object? value, Member member, ref Walk walk)
    {
        if (value is null || !HasNormalForm || !Enter(value, ref walk))
        {
            return true;
        }

        var normal = Normalizer.IsNormal(this, value, ref walk);
        Leave(ref walk);
        return normal;
    }

    internal override object? Normalize(object? value, Member member, ref Walk walk)
    {
        if (value is null || !HasNormalForm || !Enter(value, ref walk))
        {
            return value;
        }

        value = Normalizer.Normalize(this, value, ref walk);
        Leave(ref walk);
        return value;
    }

    internal override Node CreateNode(NodePlace place) => new GroupNode(place, this);

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = nameof(MemberwiseClone))]
    private protected static extern object CloneFields(object value);

    // A factory may fill in what input cannot. What a new object already has, such as a fresh ID, says nothing of that.
    private bool HoldsWhatItWasGiven(Member member, ref Walk walk) =>
        (!member.IsComputed || member.ShowsPrivateState) && (Prototype is not { } prototype || member.IsBlankIn(prototype, ref walk));

    private bool Enter(object value, ref Walk walk) => !IsRecursive || walk.Enter(value);

    private void Leave(ref Walk walk)
    {
        if (IsRecursive)
        {
            walk.Leave();
        }
    }
}

/// <summary>The base of the shape that the generator writes for each object type of a form.</summary>
/// <typeparam name="T">The type.</typeparam>
/// <param name="isRecursive">Whether an object of this type can hold another.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ObjectShape<T>(bool isRecursive = false) : ObjectShape(isRecursive)
{
    internal override Type Type => typeof(T);

    /// <summary>A new object with its declared defaults. Null if the type has no constructor to call, or it refuses blank arguments.</summary>
    protected virtual object? Create() => null;

    /// <summary>A copy whose properties, ignored ones too, hold the same values.</summary>
    protected virtual T Clone(T model) => typeof(T).IsValueType ? model : (T)CloneFields(model!);

    /// <summary>Copies the properties that are not fields, and returns the target.</summary>
    protected virtual T CopyIgnored(T target, T source) => target;

    /// <summary>Validates an object. Generated code does by straight lines what this does from metadata.</summary>
    protected virtual void Validate(T model, ref Checker check) => MetadataCheck.Run(this, model!, null, ref check);

    internal override object? CreateDefault() => Create();

    internal override object CloneObject(object value) => Clone((T)value)!;

    internal override object CopyIgnored(object target, object source) => CopyIgnored((T)target, (T)source)!;

    internal override void Check(object value, ref Checker check) => Validate((T)value, ref check);

    internal override FieldState CreateState(Node node) => new FieldState<T>(node);
}
