using System.Collections.Immutable;
using System.ComponentModel;
using FormGen.Fields;
using FormGen.State;

namespace FormGen.CompilerServices;

/// <summary>The shape of one type of list or set.</summary>
/// <typeparam name="TList">The collection's type.</typeparam>
/// <typeparam name="TItem">The items' type.</typeparam>
/// <typeparam name="TRow">The view that a form state gives of a row.</typeparam>
/// <param name="item">The items' shape.</param>
/// <param name="build">Makes a collection from items, like an old one if there is one. Null if that cannot be done.</param>
/// <param name="isSet">Whether order means nothing.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ListShape<TList, TItem, TRow>(Shape item, Func<List<TItem>, object?, TList>? build, bool isSet = false) : CollectionShape(item)
{
    internal override Type Type => typeof(TList);

    internal override bool IsUnordered => isSet;

    internal override bool CanBuild => build is not null;

    internal override List<Row> RowsOf(object? collection) =>
        collection is null or ImmutableArray<TItem> { IsDefault: true }
            ? []
            : [.. ((IEnumerable<TItem>)collection).Select(static value => new Row(null, value))];

    internal override object Build(List<Row> rows, object? like) => build!(rows.ConvertAll(static row => Member<TItem>.Unbox(row.Value)), like)!;

    internal override Member CreatePlainItem(Member list) => new Member<object, TItem>("", Item) { List = list };

    internal override FieldState CreateState(Node node) => new ListFieldState<TList, TItem, TRow>((ListNode)node);
}

/// <summary>The shape of one type of dictionary.</summary>
/// <typeparam name="TDictionary">The dictionary's type.</typeparam>
/// <typeparam name="TKey">The keys' type.</typeparam>
/// <typeparam name="TValue">The values' type.</typeparam>
/// <typeparam name="TRow">The view that a form state gives of a value.</typeparam>
/// <param name="key">The keys' shape.</param>
/// <param name="item">The values' shape.</param>
/// <param name="build">Makes a dictionary from entries, like an old one if there is one. Null if that cannot be done.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DictionaryShape<TDictionary, TKey, TValue, TRow>(
    ValueShape key, Shape item, Func<List<KeyValuePair<TKey, TValue>>, object?, TDictionary>? build) : CollectionShape(item)
    where TKey : notnull
{
    internal override Type Type => typeof(TDictionary);

    internal override ValueShape Key => key;

    internal override bool IsUnordered => true;

    internal override bool CanBuild => build is not null;

    internal override List<Row> RowsOf(object? collection) =>
        collection is null ? [] : [.. ((IEnumerable<KeyValuePair<TKey, TValue>>)collection).Select(static entry => new Row(entry.Key, entry.Value))];

    internal override object Build(List<Row> rows, object? like) =>
        build!(rows.ConvertAll(static row => KeyValuePair.Create((TKey)row.Key!, Member<TValue>.Unbox(row.Value))), like)!;

    internal override Member CreatePlainItem(Member list) => new Member<object, TValue>("", Item) { List = list };

    internal override FieldState CreateState(Node node) => new DictionaryFieldState<TDictionary, TKey, TValue, TRow>((ListNode)node);
}
