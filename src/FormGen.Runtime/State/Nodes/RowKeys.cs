using FormGen.Fields;

namespace FormGen.State;

/// <summary>Finds the rows of a dictionary by key in constant time: those it has now, and those it began with.</summary>
internal sealed class RowKeys
{
    private readonly Dictionary<object, Node> _rows = [];

    // Keys that are not strings, as a path spells them.
    private readonly Dictionary<string, Node> _rowsByText = [];
    private Dictionary<object, int> _baseline = [];

    public Node? Find(object key) => _rows.GetValueOrDefault(key) ?? (key is string text ? _rowsByText.GetValueOrDefault(text) : null);

    /// <summary>Where the key stood in the initial dictionary, or -1.</summary>
    public int BaselineIndexOf(object key) => _baseline.GetValueOrDefault(key, -1);

    public void SetBaseline(List<Row> rows) => _baseline = rows.Index().ToDictionary(entry => entry.Item.Key!, entry => entry.Index);

    public void Add(Node row)
    {
        _rows[row.RowKey!] = row;
        if (row.RowKey is not string)
        {
            _rowsByText.TryAdd(FieldPath.KeyText(row.RowKey), row);
        }
    }

    public void Remove(Node row)
    {
        _rows.Remove(row.RowKey!);
        if (row.RowKey is not string)
        {
            _rowsByText.Remove(FieldPath.KeyText(row.RowKey));
        }
    }
}
