using System.ComponentModel;

namespace FormGen.CompilerServices;

/// <summary>Enumerates a collection that is declared as an interface, without allocating for lists, arrays and hash sets.</summary>
/// <typeparam name="T">The items' type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct ItemEnumerator<T> : IDisposable
{
    private readonly IReadOnlyList<T>? _list;
    private readonly IEnumerator<T>? _other;
    private HashSet<T>.Enumerator _set;
    private int _index = -1;

    /// <summary>Starts before the first item.</summary>
    public ItemEnumerator(IEnumerable<T> items)
    {
        if (items is HashSet<T> set)
        {
            _set = set.GetEnumerator();
        }
        else if ((_list = items as IReadOnlyList<T>) is null)
        {
            _other = items.GetEnumerator();
        }
    }

    /// <summary>The current item.</summary>
    public T Current => _list is not null ? _list[_index] : _other is not null ? _other.Current : _set.Current;

    /// <summary>Lets <c>foreach</c> use it.</summary>
    public readonly ItemEnumerator<T> GetEnumerator() => this;

    /// <summary>Moves to the next item.</summary>
    public bool MoveNext() => _list is not null ? ++_index < _list.Count : _other?.MoveNext() ?? _set.MoveNext();

    /// <inheritdoc/>
    public readonly void Dispose() => _other?.Dispose();
}

/// <summary>Enumerates a dictionary that is declared as an interface, without allocating for a <see cref="Dictionary{TKey, TValue}"/>.</summary>
/// <typeparam name="TKey">The keys' type.</typeparam>
/// <typeparam name="TValue">The values' type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct EntryEnumerator<TKey, TValue> : IDisposable
    where TKey : notnull
{
    private readonly IEnumerator<KeyValuePair<TKey, TValue>>? _other;
    private Dictionary<TKey, TValue>.Enumerator _entries;

    /// <summary>Starts before the first entry.</summary>
    public EntryEnumerator(IEnumerable<KeyValuePair<TKey, TValue>> entries)
    {
        if (entries is Dictionary<TKey, TValue> dictionary)
        {
            _entries = dictionary.GetEnumerator();
        }
        else
        {
            _other = entries.GetEnumerator();
        }
    }

    /// <summary>The current entry.</summary>
    public KeyValuePair<TKey, TValue> Current => _other?.Current ?? _entries.Current;

    /// <summary>Lets <c>foreach</c> use it.</summary>
    public readonly EntryEnumerator<TKey, TValue> GetEnumerator() => this;

    /// <summary>Moves to the next entry.</summary>
    public bool MoveNext() => _other?.MoveNext() ?? _entries.MoveNext();

    /// <inheritdoc/>
    public readonly void Dispose() => _other?.Dispose();
}
