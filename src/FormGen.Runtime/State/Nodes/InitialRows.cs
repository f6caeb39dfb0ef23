using FormGen.CompilerServices;
using FormGen.Fields;

namespace FormGen.State;

/// <summary>The rows that a list began with, and a count of those that now differ, so that being dirty needs no scan.</summary>
internal sealed class InitialRows(ListNode list)
{
    private List<Row> _rows = [];
    private Dictionary<object, int>? _byKey;

    // How many rows differ from the initial row at their index, or with their key.
    private int _mismatches;

    public int Count => _rows.Count;

    /// <summary>Whether the list's rows are not these.</summary>
    public bool Differ => _mismatches > 0 || list.Count != Count;

    private Shape Item => list.Shape.Item;

    /// <summary>Takes new initial rows, and measures each of the list's rows against its own.</summary>
    public void Set(List<Row> rows)
    {
        _rows = rows;
        _byKey = list.Shape.Key is null ? null : rows.Index().ToDictionary(entry => entry.Item.Key!, entry => entry.Index);
        for (var i = 0; i < list.Count; i++)
        {
            var row = list[i];
            row.BaselineIndex = IndexOf(row.RowKey, i);
            row.SetBaseline(ValueAt(row.BaselineIndex, row.Value));
            Compare(row);
        }
    }

    /// <summary>The initial row with this key, or, where there are no keys, at this position. Or -1.</summary>
    public int IndexOf(object? key, int position) =>
        key is not null ? _byKey?.GetValueOrDefault(key, -1) ?? -1 : position < Count ? position : -1;

    /// <summary>What a row is measured against: its initial value or, at -1, an empty row like <paramref name="value"/>.</summary>
    public object? ValueAt(int index, object? value) =>
        index >= 0 ? _rows[index].Value
        : value is not null && Item.LayoutOf(value) is { } layout ? layout.Prototype ?? layout.Copy(value)
        : Item is ValueShape or CollectionShape ? Item.CreateDefault()
        : null;

    /// <summary>Looks again at a row whose value or place has changed.</summary>
    public void Compare(Node row) => Mark(
        row,
        _byKey is not null ? row.BaselineIndex < 0 || row.Differs
        : row.BaselineIndex == row.Index ? row.Differs
        : row.Index >= Count || DiffersFrom(row, _rows[row.Index]));

    public void Forget(Node row) => Mark(row, mismatch: false);

    private void Mark(Node row, bool mismatch)
    {
        if (mismatch != row.IsMismatch)
        {
            row.IsMismatch = mismatch;
            _mismatches += mismatch ? 1 : -1;
        }
    }

    // A row that is not yet in the list is still being loaded, and is compared when it is numbered.
    private bool DiffersFrom(Node row, Row initial) =>
        row.Index >= list.Count || list[row.Index] != row || row.HasUnparsedText || !Item.Same(row.Value, initial.Value);
}
