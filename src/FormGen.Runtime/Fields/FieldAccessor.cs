using System.ComponentModel;
using FormGen.CompilerServices;

namespace FormGen;

/// <summary>Reads and writes one field of any model of a type, and knows its path and label.</summary>
/// <typeparam name="TModel">The form's model.</typeparam>
/// <typeparam name="TValue">The field's type.</typeparam>
public class FieldAccessor<TModel, TValue>
{
    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public FieldAccessor(FieldRoute route) => Route = route;

    /// <summary>The field's path, as errors have it: <c>Phones[1].Number</c>.</summary>
    public string Path => Route.Path;

    /// <summary>The field's label, in the thread's current culture.</summary>
    public string Label => Metadata.Label;

    /// <summary>What the model declares about the field.</summary>
    public FieldMetadata Metadata => Route.Member.Metadata;

    private protected FieldRoute Route { get; }

    /// <summary>The field's value; the default if a group on the way is null or a union is in another case.</summary>
    /// <param name="model">The model.</param>
    /// <exception cref="ArgumentOutOfRangeException">A row on the way does not exist.</exception>
    public TValue Get(TModel model) => Route.Get<TValue>(Box(model));

    /// <summary>Changes the field in the model itself, creating any null group on the way.</summary>
    /// <param name="model">The model.</param>
    /// <param name="value">The new value.</param>
    /// <exception cref="InvalidOperationException">The field is computed, or the model is a struct or must be constructed again; use <see cref="With"/>.</exception>
    public void Set(TModel model, TValue value)
    {
        var target = Box(model);
        if (typeof(TModel).IsValueType || !ReferenceEquals(Route.Set(target, value, copy: false), target))
        {
            throw new InvalidOperationException($"{Path} cannot be set in place on a {typeof(TModel)}. Call With, and use the copy that it returns.");
        }
    }

    /// <summary>A copy of the model with the field changed. As with a record's <c>with</c>, what is not on the way to the field is shared.</summary>
    /// <param name="model">The model, which stays as it is.</param>
    /// <param name="value">The new value.</param>
    public TModel With(TModel model, TValue value) => (TModel)Route.Set(Box(model), value, copy: true);

    /// <summary>The path.</summary>
    public override string ToString() => Path;

    private static object Box(TModel model) => model ?? throw new ArgumentNullException(nameof(model));
}

/// <summary>The accessor of a list, whose indexer leads to its rows.</summary>
/// <typeparam name="TModel">The form's model.</typeparam>
/// <typeparam name="TList">The list's type.</typeparam>
/// <typeparam name="TRow">The accessors of a row.</typeparam>
public sealed class ListAccessor<TModel, TList, TRow> : FieldAccessor<TModel, TList>
{
    private readonly Func<FieldRoute, TRow> _createRow;

    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public ListAccessor(FieldRoute route, Func<FieldRoute, TRow> createRow)
        : base(route) => _createRow = createRow;

    /// <summary>The accessors of one row.</summary>
    /// <param name="index">The row, from zero.</param>
    public TRow this[int index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfNegative(index);
            return _createRow(Route.Row(index));
        }
    }
}

/// <summary>The accessor of a dictionary, whose indexer leads to its values.</summary>
/// <typeparam name="TModel">The form's model.</typeparam>
/// <typeparam name="TDictionary">The dictionary's type.</typeparam>
/// <typeparam name="TKey">The keys' type.</typeparam>
/// <typeparam name="TRow">The accessors of a value.</typeparam>
public sealed class DictionaryAccessor<TModel, TDictionary, TKey, TRow> : FieldAccessor<TModel, TDictionary>
    where TKey : notnull
{
    private readonly Func<FieldRoute, TRow> _createRow;

    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public DictionaryAccessor(FieldRoute route, Func<FieldRoute, TRow> createRow)
        : base(route) => _createRow = createRow;

    /// <summary>The accessors of the value under one key. Reading a missing key gives the default; setting it adds it.</summary>
    /// <param name="key">The key.</param>
    public TRow this[TKey key] => _createRow(Route.Row(key));
}

/// <summary>The accessor of a union, with those of its cases.</summary>
/// <typeparam name="TModel">The form's model.</typeparam>
/// <typeparam name="TBase">The union's base type.</typeparam>
/// <typeparam name="TCases">The accessors of its cases.</typeparam>
public sealed class UnionAccessor<TModel, TBase, TCases> : FieldAccessor<TModel, TBase>
{
    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public UnionAccessor(FieldRoute route, Func<FieldRoute, TCases> createCases)
        : base(route) => As = createCases(route);

    /// <summary>The fields of each case: <c>Payment.As.Card.Number</c>.</summary>
    public TCases As { get; }
}

/// <summary>The accessors of a group's fields, and nothing else. Reach the group's own accessor with <c>AsField()</c>.</summary>
/// <typeparam name="TModel">The form's model.</typeparam>
/// <typeparam name="TGroup">The group's type.</typeparam>
public abstract class GroupAccessor<TModel, TGroup>
{
    /// <summary>For generated code.</summary>
    protected GroupAccessor(FieldRoute route) => Route = route;

    internal FieldRoute Route { get; }
}
