using FormGen.State;

namespace FormGen;

/// <summary>The state of a dictionary.</summary>
/// <typeparam name="TDictionary">The dictionary's type.</typeparam>
/// <typeparam name="TKey">The keys' type.</typeparam>
/// <typeparam name="TValue">The values' type.</typeparam>
/// <typeparam name="TRow">The fields of a value, or its state if it is a single value.</typeparam>
public sealed class DictionaryFieldState<TDictionary, TKey, TValue, TRow> : FieldState<TDictionary>
    where TKey : notnull
{
    private readonly ListNode _list;

    internal DictionaryFieldState(ListNode node)
        : base(node) => _list = node;

    /// <summary>How many entries there are.</summary>
    public int Count => _list.Count;

    /// <summary>The keys as they are now, in the order they were added.</summary>
    public IReadOnlyList<TKey> Keys
    {
        get
        {
            lock (_list.Form.Lock)
            {
                return [.. _list.Children.Select(row => (TKey)row.RowKey!)];
            }
        }
    }

    /// <summary>One entry.</summary>
    /// <param name="key">The key, as <see cref="Keys"/> has it.</param>
    /// <exception cref="KeyNotFoundException">There is no such entry.</exception>
    public TRow this[TKey key]
    {
        get
        {
            Node? row;
            lock (_list.Form.Lock)
            {
                row = _list.FindByKey(key);
            }

            return (TRow)(row ?? throw new KeyNotFoundException($"{Path} has no entry \"{key}\".")).View;
        }
    }

    /// <summary>Adds an entry.</summary>
    /// <param name="key">The key.</param>
    /// <param name="value">The value, which is copied.</param>
    /// <exception cref="ArgumentException">The key is already there.</exception>
    public void Add(TKey key, TValue value)
    {
        ArgumentNullException.ThrowIfNull(key);
        using var edit = _list.Form.Edit();
        _list.Insert(Count, value, key);
    }

    /// <summary>Removes an entry, and returns whether it was there.</summary>
    /// <param name="key">The key.</param>
    public bool Remove(TKey key)
    {
        using var edit = _list.Form.Edit();
        if (_list.FindByKey(key) is not { } row)
        {
            return false;
        }

        _list.RemoveAt(row.Index);
        return true;
    }

    /// <summary>Removes every entry.</summary>
    public void Clear()
    {
        using var edit = _list.Form.Edit();
        _list.Clear();
    }
}
