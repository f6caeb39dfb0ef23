using System.ComponentModel;
using FormGen.Fields;

namespace FormGen.CompilerServices;

/// <summary>The way from a model to one of its fields.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class FieldRoute
{
    private readonly FieldRoute? _parent;

    // The object that has this field; null for a row or the root.
    private readonly ObjectShape? _owner;

    // A row's index, or its key in a dictionary.
    private readonly object? _row;

    private FieldRoute(FieldRoute? parent, ObjectShape? owner, Member member, object? row)
    {
        _parent = parent;
        _owner = owner;
        _row = row;
        Member = member;
    }

    internal Member Member { get; }

    internal string Path => field ??= _parent is null ? "" : FieldPath.Join(_parent.Path, _owner is null ? FieldPath.Key(_row) : Member.Name);

    // The case whose fields come next, once one is chosen.
    private ObjectShape? Case { get; init; }

    private CollectionShape Collection => (CollectionShape)_parent!.Member.Shape;

    /// <summary>The route to a model itself.</summary>
    public static FieldRoute Root(FormSchema schema) => new(null, null, schema.Root, null);

    /// <summary>The route that a group's accessors start from.</summary>
    public static FieldRoute Of<TModel, TGroup>(GroupAccessor<TModel, TGroup> group) => group.Route;

    /// <summary>The route to one of this object's fields.</summary>
    public FieldRoute Field(int index)
    {
        var owner = Case ?? (ObjectShape)Member.Shape.Underlying;
        return new(this, owner, owner.Members[index], null);
    }

    /// <summary>The route to this union, seen as one of its cases.</summary>
    public FieldRoute As(int index) => new(_parent, _owner, Member, _row) { Case = ((UnionShape)Member.Shape).Cases[index].Shape };

    internal FieldRoute Row(object indexOrKey) => new(this, null, Member.Item!, indexOrKey);

    /// <summary>Reads the field. A null group, or a union in another case, gives the default.</summary>
    internal TValue Get<TValue>(object model)
    {
        if (_owner is not null && Member is Member<TValue> typed)
        {
            return OwnerIn(model) is { } owner ? typed.Read(owner) : default!;
        }

        return GetObject(model) is TValue value ? value : default!;
    }

    /// <summary>Writes the field and returns the model. With <paramref name="copy"/>, each object on the way is copied first.</summary>
    internal object Set(object model, object? value, bool copy)
    {
        if (_parent is null)
        {
            return value!;
        }

        var held = _parent.GetObject(model);
        var changed = _owner is null ? SetRow(held, value, copy) : SetField(held, value, copy);
        return ReferenceEquals(changed, held) && !_parent.Member.Has(MemberTraits.CustomAccessors) ? model : _parent.Set(model, changed, copy);
    }

    private object? OwnerIn(object model) =>
        _parent!.GetObject(model) is { } owner && _parent.Member.Shape.LayoutOf(owner) == _owner ? owner : null;

    private object? GetObject(object model)
    {
        if (_parent is null)
        {
            return model;
        }

        if (_owner is not null)
        {
            return OwnerIn(model) is { } owner ? Member.GetValue(owner) : null;
        }

        var held = _parent.GetObject(model);
        if (Collection.Key is null && held is System.Collections.IList list and not ValueType)
        {
            return list[Checked((int)_row!, list.Count)];
        }

        var rows = Collection.RowsOf(held);
        return Collection.Key is null ? rows[Checked((int)_row!, rows.Count)].Value : rows.Find(row => Equals(row.Key, _row)).Value;
    }

    private object SetField(object? owner, object? value, bool copy)
    {
        if (!Member.CanWrite)
        {
            throw new InvalidOperationException($"{Path} cannot be set: it has no public setter, init accessor or constructor parameter.");
        }

        if (owner is not null && _parent!.Member.Shape.LayoutOf(owner) != _owner)
        {
            throw new InvalidOperationException($"{Path} belongs to {_owner!.Type}, but the model holds a {owner.GetType()} there.");
        }

        owner = owner is null ? _owner!.CreateDefault() : copy ? _owner!.CopyToChange(owner) : owner;
        return Member.SetValue(owner ?? throw new InvalidOperationException($"{Path} cannot be set: {_parent!.Path} is null and cannot be constructed."), value);
    }

    private object SetRow(object? held, object? value, bool copy)
    {
        if (!copy && Collection.Key is null && held is System.Collections.IList { IsReadOnly: false } list)
        {
            list[Checked((int)_row!, list.Count)] = value;
            return held;
        }

        if (!Collection.CanBuild)
        {
            throw new InvalidOperationException($"{Path} cannot be set: a {Collection.Type} cannot be made from its items.");
        }

        var rows = Collection.RowsOf(held);
        var index = Collection.Key is null ? Checked((int)_row!, rows.Count) : rows.FindIndex(row => Equals(row.Key, _row));
        if (index < 0)
        {
            rows.Add(new(_row, value));
        }
        else
        {
            rows[index] = rows[index] with { Value = value };
        }

        return Collection.Build(rows, held);
    }

    private int Checked(int index, int count) =>
        index < count ? index : throw new ArgumentOutOfRangeException(nameof(index), index, $"There is no {Path}: the list has {count} rows.");
}
