using System.Text.Json;
using FormGen.CompilerServices;
using FormGen.Fields;
using FormGen.State;

namespace FormGen.Drafts;

/// <summary>Finds the row that each row of a draft continues, and so the values that drafts leave out: secrets, ids and ignored properties.</summary>
internal sealed class RowSources
{
    private readonly CollectionShape _shape;
    private readonly List<Row> _initial;
    private readonly Dictionary<object, (Node? Node, object? Value)> _byKey = [];
    private readonly Dictionary<int, Node> _byOrigin = [];
    private readonly HashSet<int> _taken = [];
    private readonly Queue<Node> _others = [];

    public RowSources(CollectionShape shape, ListNode? list, object? current)
    {
        _shape = shape;
        _initial = shape.RowsOf(list is null ? current : list.Baseline);
        foreach (var row in list is null && shape.Key is not null ? _initial : [])
        {
            _byKey[row.Key!] = (null, row.Value);
        }

        foreach (var row in list?.Children ?? [])
        {
            if (row.RowKey is { } key)
            {
                _byKey[key] = (row, row.Value);
            }
            else if (shape.IsUnordered || row is LeafNode || row.BaselineIndex < 0 || !_byOrigin.TryAdd(row.BaselineIndex, row))
            {
                _others.Enqueue(row);
            }
        }
    }

    /// <summary>The row's node if it has one, the value to start from, and its index in the initial list or -1. No row is given twice.</summary>
    public (Node? Node, object? Value, int From) Take(object? key, JsonElement entry, Func<object?, bool> isSameRecord)
    {
        if (key is not null)
        {
            var (node, value) = _byKey.GetValueOrDefault(key);
            return (node, value, -1);
        }

        if (!_shape.IsUnordered && entry.Part(DraftFormat.From) is { ValueKind: JsonValueKind.Number } origin)
        {
            return origin.TryGetInt32(out var from) && (uint)from < _initial.Count && isSameRecord(_initial[from].Value) && _taken.Add(from)
                ? _byOrigin.TryGetValue(from, out var row) ? (row, row.Value, from) : (null, _initial[from].Value, from)
                : (null, null, -1);
        }

        // The objects of a set have no order to go by, and one's secrets must not pass to another.
        return (!_shape.IsUnordered || _shape.Item is ValueShape) && _others.TryDequeue(out var other) ? (other, other.Value, -1) : (null, null, -1);
    }
}
