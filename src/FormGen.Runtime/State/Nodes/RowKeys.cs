using FormGen.Fields;

namespace FormGen.State;

/// <summary>Finds the rows of a dictionary by key in constant time.</summary>
internal sealed class RowKeys
{
    private readonly Dictionary<object, Node> _rows = [];

    // Keys that are not strings, as a path spells them.
    private readonly Dictionary<string, Node> _rowsByText = [];

    public Node? Find(object key) => _rows.GetValueOrDefault(key) ?? (key is string text ? _rowsByText.GetValueOrDefault(text) : null);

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
