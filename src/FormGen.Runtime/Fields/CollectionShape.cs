using System.Collections;
using System.ComponentModel;
using FormGen.Fields;
using FormGen.State;

namespace FormGen.CompilerServices;

/// <summary>The shape of a list, set or dictionary: rows, each with a value and perhaps a key.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class CollectionShape : Shape
{
    private protected CollectionShape(Shape item) => Item = item;

    internal Shape Item { get; }

    /// <summary>The shape of the keys, if this is a dictionary.</summary>
    internal virtual ValueShape? Key => null;

    /// <summary>Whether two collections with the same rows in another order are the same.</summary>
    internal abstract bool IsUnordered { get; }

    /// <summary>Whether a collection of this type can be made from rows. If not, it is validated and never written.</summary>
    internal abstract bool CanBuild { get; }

    internal override bool HasNormalForm => Item.HasNormalForm;

    /// <summary>The rows, in a list of the caller's own. Null has none.</summary>
    internal abstract List<Row> RowsOf(object? collection);

    /// <summary>A new collection of these rows, with the comparer of <paramref name="like"/> if it has one.</summary>
    internal abstract object Build(List<Row> rows, object? like);

    internal abstract Member CreatePlainItem(Member list);

    internal override object? CreateDefault() => CanBuild ? Build([], null) : null;

    internal override object? Copy(object? value, ref Walk walk)
    {
        if (value is null || !CanBuild)
        {
            return value;
        }

        var rows = RowsOf(value);
        for (var i = 0; i < rows.Count; i++)
        {
            rows[i] = rows[i] with { Value = Item.Copy(rows[i].Value, ref walk) };
        }

        return Build(rows, value);
    }

    internal override bool Same(object? left, object? right, ref Walk walk)
    {
        if (ReferenceEquals(left, right) || left is null || right is null)
        {
            return ReferenceEquals(left, right);
        }

        var (ours, theirs) = (RowsOf(left), RowsOf(right));
        if (ours.Count != theirs.Count)
        {
            return false;
        }

        var candidates = IsUnordered ? theirs.ToLookup(HashRow) : null;
        for (var i = 0; i < ours.Count; i++)
        {
            if (candidates is null ? !Item.Same(ours[i].Value, theirs[i].Value, ref walk) : !Contains(candidates[HashRow(ours[i])], ours[i], ref walk))
            {
                return false;
            }
        }

        return true;
    }

    internal override int Hash(object? value) => RowsOf(value).Aggregate(0, (hash, row) => hash + HashRow(row));

    internal override bool IsBlank(object? value, ref Walk walk) =>
        value is null || (value is ICollection known and not ValueType ? known.Count : RowsOf(value).Count) == 0;

    internal override bool IsNormal(object? value, Member member, ref Walk walk)
    {
        var item = member.Item!;
        if (value is null || !CanBuild || !Normalizer.Touches(item))
        {
            return true;
        }

        var values = value is IList list and not ValueType ? list : RowsOf(value).ConvertAll(row => row.Value);
        for (var i = 0; i < values.Count; i++)
        {
            var each = values[i];
            if ((item.HasTransform && !Equals(each, item.TransformValue(each))) || !Item.IsNormal(each, item, ref walk))
            {
                return false;
            }
        }

        return true;
    }

    internal override object? Normalize(object? value, Member member, ref Walk walk)
    {
        var item = member.Item!;
        if (value is null || !CanBuild || !Normalizer.Touches(item))
        {
            return value;
        }

        var rows = RowsOf(value);
        for (var i = 0; i < rows.Count; i++)
        {
            rows[i] = rows[i] with { Value = Item.Normalize(item.TransformValue(rows[i].Value), item, ref walk) };
        }

        return Build(rows, value);
    }

    internal override Node CreateNode(NodePlace place) => new ListNode(place, this);

    private int HashRow(Row row) => row.Key?.GetHashCode() ?? Item.Hash(row.Value);

    private bool Contains(IEnumerable<Row> rows, Row wanted, ref Walk walk)
    {
        foreach (var row in rows)
        {
            if (Equals(row.Key, wanted.Key) && Item.Same(wanted.Value, row.Value, ref walk))
            {
                return true;
            }
        }

        return false;
    }
}
