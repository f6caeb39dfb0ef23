using System.Collections;
using System.Collections.Specialized;
using System.Diagnostics.CodeAnalysis;
using FormGen.State;

namespace FormGen;

/// <summary>The state of a list or set. A row's touched flags, errors and pending checks move with it, and changing the rows touches the list.</summary>
/// <typeparam name="TList">The list's type.</typeparam>
/// <typeparam name="TItem">The items' type.</typeparam>
/// <typeparam name="TRow">The fields of a row, or its state if it is a single value. It is the same object wherever the row moves.</typeparam>
[SuppressMessage("Naming", "CA1710", Justification = "It is a field's state first, and is named like the others.")]
[SuppressMessage("Design", "CA1010", Justification = "IList is there only because XAML list controls observe nothing less.")]
public sealed class ListFieldState<TList, TItem, TRow> : FieldState<TList>, IReadOnlyList<TRow>, IList, INotifyCollectionChanged
{
    private readonly ListNode _list;

    internal ListFieldState(ListNode node)
        : base(node) => _list = node;

    event NotifyCollectionChangedEventHandler? INotifyCollectionChanged.CollectionChanged
    {
        add => Watcher.CollectionChanged += value;
        remove => Watcher.CollectionChanged -= value;
    }

    /// <summary>How many rows there are.</summary>
    public int Count => _list.Count;

    bool IList.IsReadOnly => true;

    bool IList.IsFixedSize => true;

    bool ICollection.IsSynchronized => false;

    object ICollection.SyncRoot => this;

    object? IList.this[int index]
    {
        get => this[index];
        set => throw RowsAreNotValues();
    }

    /// <summary>One row.</summary>
    /// <param name="index">The row, from zero.</param>
    public TRow this[int index] => (TRow)_list.ReadRow(index).View;

    /// <summary>Adds a row at the end.</summary>
    /// <param name="item">The row's value, which is copied.</param>
    public void Add(TItem item)
    {
        using var edit = _list.Form.Edit();
        _list.Insert(Count, item);
    }

    /// <summary>Adds a row before another.</summary>
    /// <param name="index">Where the new row will be.</param>
    /// <param name="item">The row's value, which is copied.</param>
    public void Insert(int index, TItem item)
    {
        using var edit = _list.Form.Edit();
        _list.Insert(index, item);
    }

    /// <summary>Removes a row, and cancels its checks.</summary>
    /// <param name="index">The row.</param>
    public void RemoveAt(int index)
    {
        using var edit = _list.Form.Edit();
        _list.RemoveAt(index);
    }

    /// <summary>Puts a new row, with a new key and fresh state, in the place of another.</summary>
    /// <param name="index">The row.</param>
    /// <param name="item">The new row's value, which is copied.</param>
    public void Replace(int index, TItem item)
    {
        using var edit = _list.Form.Edit();
        _list.Replace(index, item);
    }

    /// <summary>Moves a row.</summary>
    /// <param name="from">Where it is.</param>
    /// <param name="to">Where it will be.</param>
    public void Move(int from, int to)
    {
        using var edit = _list.Form.Edit();
        _list.Move(from, to);
    }

    /// <summary>Exchanges two rows.</summary>
    /// <param name="first">One row.</param>
    /// <param name="second">The other.</param>
    public void Swap(int first, int second)
    {
        using var edit = _list.Form.Edit();
        _list.Swap(first, second);
    }

    /// <summary>Removes every row.</summary>
    public void Clear()
    {
        using var edit = _list.Form.Edit();
        _list.Clear();
    }

    /// <summary>The rows as they are now; the list may be changed while they are enumerated.</summary>
    public IEnumerator<TRow> GetEnumerator()
    {
        using var edit = _list.Form.Edit(validate: false);
        return _list.Children.Select(row => (TRow)row.View).ToList().GetEnumerator();
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    int IList.IndexOf(object? value) =>
        (value as FieldState ?? (value as FieldGroup)?.Link.Node.State)?.Node is { IsDetached: false } row && row.Parent == _list ? row.Index : -1;

    bool IList.Contains(object? value) => ((IList)this).IndexOf(value) >= 0;

    void ICollection.CopyTo(Array array, int index) => ((ICollection)this.ToList()).CopyTo(array, index);

    int IList.Add(object? value) => throw RowsAreNotValues();

    void IList.Insert(int index, object? value) => throw RowsAreNotValues();

    void IList.Remove(object? value) => throw RowsAreNotValues();

    private static NotSupportedException RowsAreNotValues() => new("The items of this view are rows' states. Change the list through its own methods.");
}
