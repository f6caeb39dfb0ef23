using System.Globalization;
using FormGen.CompilerServices;
using FormGen.Fields;
using FormGen.Text;

namespace FormGen.Binding;

/// <summary>The keys of one row.</summary>
/// <param name="Key">Its key, in a dictionary.</param>
/// <param name="From">The existing row that its index or key points at, or -1.</param>
/// <param name="Entries">Its entries.</param>
/// <param name="Depth">How many steps of their keys lead to it.</param>
internal readonly record struct PostedRow(object? Key, int From, List<PostEntry> Entries, int Depth)
{
    /// <summary>Removes the entries that say which row this one continues, and returns the least index that they give. Null if there are none.</summary>
    public int? TakeMarks()
    {
        int? least = null;
        var kept = 0;
        for (var i = 0; i < Entries.Count; i++)
        {
            if (Entries[i].EndsWith(Depth, Post.RowKey))
            {
                least = Math.Min(least ?? int.MaxValue, PostedRows.IndexIn(Entries[i].Text));
            }
            else
            {
                Entries[kept++] = Entries[i];
            }
        }

        Entries.RemoveRange(kept, Entries.Count - kept);
        return least;
    }
}

/// <summary>Groups a collection's keys by row, in an order that owes nothing to the order of the keys.</summary>
internal static class PostedRows
{
    public static int IndexIn(string? text) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var index) ? index : -1;

    /// <summary>The rows with an index, by index; then a row for each value posted under the list's own name.</summary>
    public static IEnumerable<PostedRow> ByIndex(Target target, CollectionShape shape)
    {
        var indexed = target.Entries
            .Where(entry => entry.Steps.Count > target.Depth && entry.Steps[target.Depth].Text is { Length: > 0 } text && TypedText.AreDigits(text))
            .GroupBy(entry => entry.Steps[target.Depth].Text.TrimStart('0'))
            .OrderBy(row => row.Key.Length)
            .ThenBy(row => row.Key, StringComparer.Ordinal)
            .Select(row => new PostedRow(null, row.Key.Length == 0 ? 0 : IndexIn(row.Key), [.. row], target.Depth + 1));
        var repeated = target.OwnEntries()
            .Where(entry => shape.Item is ValueShape item && LeafBinder.Fits(entry, item) && entry.Text?.Trim() is not "")
            .OrderBy(entry => entry.Key, StringComparer.Ordinal)
            .Select((entry, place) => new PostedRow(null, place, [entry], target.Depth));
        return indexed.Concat(repeated);
    }

    /// <summary>The keys that the dictionary already has, in its order; then the new ones, by their text.</summary>
    public static IEnumerable<PostedRow> ByKey(Target target, ValueShape keys, List<Row> existing)
    {
        var places = new Dictionary<object, int>();
        for (var i = 0; i < existing.Count; i++)
        {
            places[existing[i].Key!] = i;
        }

        return target.Entries
            .Where(entry => entry.Steps.Count > target.Depth && entry.Steps[target.Depth].InBrackets)
            .GroupBy(entry => ReadKey(keys, entry.Steps[target.Depth].Text))
            .Where(row => row.Key is not null)
            .Select(row => new PostedRow(row.Key, places.GetValueOrDefault(row.Key!, -1), [.. row], target.Depth + 1))
            .OrderBy(row => (uint)row.From)
            .ThenBy(row => FieldPath.KeyText(row.Key), StringComparer.Ordinal);
    }

    private static object? ReadKey(ValueShape keys, string text) =>
        keys.Type == typeof(string) ? text
        : (keys.Kind == ValueKind.Enum ? keys.Read(text, CultureInfo.InvariantCulture) : keys.ReadInvariant(text)) is (var key, null) ? key
        : null;
}
