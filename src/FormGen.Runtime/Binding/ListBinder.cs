using FormGen.CompilerServices;
using FormGen.Fields;
using FormGen.State;
using FormGen.Text;

namespace FormGen.Binding;

/// <summary>Turns a post's keys into the rows of a list, set or dictionary. An index only orders its row, and never sizes anything.</summary>
internal static class ListBinder
{
    public static Change? Plan(Binder binder, Target target, CollectionShape shape)
    {
        if (target.Entries.Count == 0 || !shape.CanBuild)
        {
            return null;
        }

        var existing = target.Node is ListNode list ? [.. list.Children.Select(row => new Row(row.RowKey, row.Value))] : shape.RowsOf(target.Value);
        var posted = shape.Key is { } key ? PostedRows.ByKey(target, key, existing) : PostedRows.ByIndex(target, shape);
        var taken = new bool[existing.Count];
        var (sources, changes) = (new List<RowSource>(), new List<Change>());
        foreach (var row in posted)
        {
            binder.CountRow();
            var marked = row.TakeMarks();
            var from = shape.Key is null ? marked ?? row.From : row.From;

            // No two rows continue the same one, or a post could copy a row's read-only values.
            from = from >= 0 && from < existing.Count && !taken[from] ? from : -1;
            var value = from < 0 ? shape.Item.CreateDefault() : existing[from].Value;
            var before = binder.Recognized;
            var change = binder.Plan(new(target.Member.Item!, value, from < 0 ? null : target.Node?.Children[from], row.Entries, row.Depth));
            if (marked is not null || binder.Recognized > before)
            {
                sources.Add(new(from, new(row.Key, value)));
                changes.Add(change ?? new NoChange(value));
                if (from >= 0)
                {
                    taken[from] = true;
                }
            }
        }

        // A file input with nothing chosen posts blank text, which is no request to drop the files.
        if (sources.Count == 0 && (shape.Item is ValueShape { Kind: ValueKind.Opaque } || !target.OwnEntries().Exists(entry => entry.Text?.Trim() is "")))
        {
            return null;
        }

        binder.Recognized++;
        return Build(target, shape, sources, changes);
    }

    private static Change Build(Target target, CollectionShape shape, List<RowSource> sources, List<Change> changes)
    {
        try
        {
            List<Row> rows = [.. sources.Select((source, i) => source.Content with { Value = target.Member.Item!.TransformValue(changes[i].Value) })];
            return new ListChange(rows.Count == 0 && target.Value is null ? null : shape.Build(rows, target.Value), sources, changes);
        }
        catch (ArgumentException)
        {
            // The collection refused a row: a dictionary whose comparer finds two keys equal, say.
            return new Refusal(target.Value, shape.Key is null ? TextProblems.Value : LeafBinder.Repeated);
        }
    }
}
