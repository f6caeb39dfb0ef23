using System.Text.Json;
using FormGen.CompilerServices;
using FormGen.Fields;
using FormGen.State;

namespace FormGen.Drafts;

/// <summary>Lays a draft over a copy of a form's values, and notes what a model cannot carry. What the draft does not hold stays as it is.</summary>
/// <param name="context">What conditions need.</param>
/// <param name="keepsEditsAfter">Fields that were edited after this edit keep their values.</param>
internal sealed class DraftReader(RuleContext context, int keepsEditsAfter)
{
    private bool _wasRefused;

    public List<DraftProblem> Problems { get; } = [];

    /// <summary>The fields whose text has to be set or cleared once they have their values.</summary>
    public List<(DraftPlace Place, JsonElement Entry, object? Value)> Texts { get; } = [];

    /// <summary>For each list that the form has, which of its rows each restored row continues.</summary>
    public List<(ListNode List, Node?[] Rows)> Plans { get; } = [];

    /// <summary>The rows that continue one of the initial values' rows, but have no node that does.</summary>
    public List<(DraftPlace Place, int From, object? Initial)> Origins { get; } = [];

    /// <summary>Reads one entry. False if nothing of it could be taken.</summary>
    /// <param name="member">The field or item.</param>
    /// <param name="node">Its node, if the form has one.</param>
    /// <param name="entry">What the draft holds for it.</param>
    /// <param name="place">Where it lies.</param>
    /// <param name="value">What it holds now, which is never changed; and then what it is to hold.</param>
    public bool TryRead(Member member, Node? node, JsonElement entry, DraftPlace? place, ref object? value)
    {
        if (node is { Differs: true } && (node is ContainerNode container ? container.RestructuredIn : node.ChangedIn) > keepsEditsAfter)
        {
            return false;
        }

        if (member.Shape is ValueShape)
        {
            return TryReadValue(member, node as LeafNode, entry, place!, ref value);
        }

        if (entry.Single().ValueKind == JsonValueKind.Null)
        {
            return TryReadNull(member, node, entry, place, ref value);
        }

        if (member.Shape is CollectionShape list && entry.Part(DraftFormat.Rows) is { ValueKind: JsonValueKind.Array } rows)
        {
            value = ReadRows(member.Item!, list, node as ListNode, rows, place, value);
            return true;
        }

        if (member.Shape is not CollectionShape && entry.Part(DraftFormat.Fields).ValueKind == JsonValueKind.Object)
        {
            return TryReadObject(member.Shape, node as GroupNode, entry, place, ref value);
        }

        // An entry with no content stands for an object that the form refers to but does not edit.
        var isEmpty = entry.ValueKind == JsonValueKind.Object && entry.Single().ValueKind == JsonValueKind.Undefined
            && entry.Part(DraftFormat.Rows).ValueKind == JsonValueKind.Undefined
            && entry.Part(DraftFormat.Fields).ValueKind == JsonValueKind.Undefined;
        return isEmpty || Refuse(place, DraftProblemKind.DoesNotFit, entry.Shown());
    }

    public bool Refuse(DraftPlace? place, DraftProblemKind kind, string? text)
    {
        Problems.Add(new(place?.Path ?? "", kind, text));
        return false;
    }

    private bool TryReadValue(Member member, LeafNode? node, JsonElement entry, DraftPlace place, ref object? value)
    {
        if (entry.Single() is not { ValueKind: JsonValueKind.String or JsonValueKind.Null } single)
        {
            return Refuse(place, DraftProblemKind.DoesNotFit, null);
        }

        var (shape, text) = ((ValueShape)member.Shape, single.GetString());
        if (text != DraftFormat.Write(shape, value))
        {
            var reading = text is null && member.Has(MemberTraits.Nullable) ? default : DraftFormat.Read(shape, text);
            if (reading.Problem is not null)
            {
                return Refuse(place, DraftProblemKind.DoesNotFit, entry.Shown());
            }

            value = reading.Value;
        }

        if (node is { Problem: not null } or { IsOwnActive: false } || entry.Part(DraftFormat.Text).ValueKind == JsonValueKind.String)
        {
            Texts.Add((place, entry, value));
        }

        return true;
    }

    private bool TryReadNull(Member member, Node? node, JsonElement entry, DraftPlace? place, ref object? value)
    {
        var type = member.Shape.Type;
        var isNullable = member.Has(MemberTraits.Nullable) || member.Shape is UnionShape
            || (member.List is not null && (!type.IsValueType || Nullable.GetUnderlyingType(type) is not null));
        if (place is null || (value is not null && !isNullable))
        {
            return Refuse(place, DraftProblemKind.DoesNotFit, null);
        }

        if (entry.Part(DraftFormat.Fields).ValueKind == JsonValueKind.Object)
        {
            // Read for the sake of its unparsed text alone.
            TryReadObject(member.Shape, node as GroupNode, entry, place, ref value);
        }

        value = null;
        return true;
    }

    private bool TryReadObject(Shape shape, GroupNode? node, JsonElement entry, DraftPlace? place, ref object? value)
    {
        var name = entry.Part(DraftFormat.Case).AsText();
        if ((shape is UnionShape union ? union.FindCase(name ?? "")?.Shape : shape.LayoutOf(null)) is not { } layout)
        {
            return Refuse(place, DraftProblemKind.NotInForm, name);
        }

        if ((value is not null && shape.LayoutOf(value) == layout ? layout.CopyToChange(value) : layout.CreateDefault()) is not { } owner)
        {
            return Refuse(place, DraftProblemKind.DoesNotFit, null);
        }

        value = ReadFields(layout, node?.Layout == layout ? node : null, entry.Part(DraftFormat.Fields), place, owner);
        return true;
    }

    private object ReadFields(ObjectShape layout, GroupNode? node, JsonElement fields, DraftPlace? place, object owner)
    {
        var entries = new List<(int Index, JsonElement Entry, bool IsLocked)>();
        foreach (var field in fields.EnumerateObject())
        {
            if (layout.Index.Find(field.Name) is >= 0 and var index)
            {
                entries.Add((index, field.Value, IsLocked(layout.Members[index], owner)));
            }
            else
            {
                Refuse(new(place, -1, field.Name), DraftProblemKind.NotInForm, field.Value.Shown());
            }
        }

        // A field that is read-only now may take input once the others have their values, as it would for the person.
        var written = new List<(Member Member, object? Value, DraftPlace Place, JsonElement Entry)>();
        foreach (var (index, entry, isLocked) in entries.OrderBy(static each => each.IsLocked).DistinctBy(static each => each.Index))
        {
            var (member, child) = (layout.Members[index], node?.Children[index]);
            var at = new DraftPlace(place, index, member.Name);
            if (DraftFormat.Excludes(member, layout) || !member.CanWrite || member.Shape is CollectionShape { CanBuild: false })
            {
                Refuse(at, DraftProblemKind.NotWritable, DraftFormat.Excludes(member, layout) ? null : entry.Shown());
                continue;
            }

            var value = child is null ? member.GetValue(owner) : child.Value;
            if (isLocked && IsLocked(member, owner))
            {
                RefuseIfChanged(member, entry, at, value);
            }
            else if (TryRead(member, child, entry, at, ref value))
            {
                written.Add((member, value, at, entry));
                TrySet(member, ref owner, value);
            }
        }

        // A setter with a body may have refused its value for want of a later field's, or cleared an earlier field.
        foreach (var (member, value, at, entry) in layout.Index.HasCustomAccessors || _wasRefused ? written : [])
        {
            if (!TrySet(member, ref owner, value))
            {
                Refuse(at, DraftProblemKind.DoesNotFit, entry.Shown());
            }
        }

        return owner;
    }

    private bool IsLocked(Member member, object owner)
    {
        try
        {
            return member.IsReadOnlyIn(owner, context);
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // A condition that cannot answer has not said that the field takes input.
            return true;
        }
    }

    private bool TrySet(Member member, ref object owner, object? value)
    {
        try
        {
            owner = member.Shape is ValueShape && member.Shape.Same(member.GetValue(owner), value) ? owner : member.SetValue(owner, value);
            return true;
        }
        catch (Exception refusal) when (refusal is not OutOfMemoryException)
        {
            _wasRefused = true;
            return false;
        }
    }

    private void RefuseIfChanged(Member member, JsonElement entry, DraftPlace place, object? current)
    {
        if (!Agrees(member, entry, current))
        {
            Refuse(place, DraftProblemKind.NotWritable, entry.Shown());
        }
    }

    // Whether the draft holds just what the field does, in which case nothing is lost by leaving it.
    private bool Agrees(Member member, JsonElement entry, object? current)
    {
        var (trial, value) = (new DraftReader(context, int.MaxValue), current);
        trial.TryRead(member, null, entry, new(null, 0, member.Name), ref value);
        return trial.Problems.Count == 0 && member.Shape.Same(value, current);
    }

    private object ReadRows(Member item, CollectionShape shape, ListNode? node, JsonElement entries, DraftPlace? place, object? current)
    {
        var sources = new RowSources(shape, node, current);
        var rows = new List<Row>(entries.GetArrayLength());
        var nodes = new List<Node?>();
        var keys = new HashSet<object>();
        foreach (var entry in entries.EnumerateArray())
        {
            object? key = null;
            if (shape.Key is { } keyShape)
            {
                var text = entry.Part(DraftFormat.Key).AsText();
                if (text is null || DraftFormat.Read(keyShape, text) is not { Problem: null, Value: { } read } || !keys.Add(key = read))
                {
                    Refuse(new(place, rows.Count, null, text), DraftProblemKind.DoesNotFit, entry.Shown());
                    continue;
                }
            }

            var at = new DraftPlace(place, rows.Count, null, key);
            var (row, value, from) = sources.Take(key, entry, each => IsSameRecord(shape.Item.LayoutOf(each), each, entry));
            var initial = value;
            if (TryRead(item, row, entry, at, ref value) || row is not null)
            {
                rows.Add(new(key, value));
                nodes.Add(row);
                if (row is null && from >= 0)
                {
                    Origins.Add((at, from, initial));
                }
            }
        }

        return Build(shape, node, rows, nodes, place, current);
    }

    private object Build(CollectionShape shape, ListNode? node, List<Row> rows, List<Node?> nodes, DraftPlace? place, object? current)
    {
        try
        {
            var built = shape.Build(rows, current);
            if (node is not null && !shape.IsUnordered)
            {
                Plans.Add((node, [.. nodes]));
            }

            return built;
        }
        catch (ArgumentException)
        {
            // Keys that differ as text are the same to the dictionary's comparer.
            Refuse(place, DraftProblemKind.DoesNotFit, null);
            return current ?? shape.Build([], null);
        }
    }

    // The initial rows may have changed since the draft was saved. One whose read-only fields, such as an id, differ is another record.
    private bool IsSameRecord(ObjectShape? layout, object? initial, JsonElement entry) =>
        layout is null || initial is null || entry.Part(DraftFormat.Fields) is not { ValueKind: JsonValueKind.Object } fields
        || Array.TrueForAll(layout.Members, member =>
            !member.Has(MemberTraits.ReadOnly) || member.IsComputed
            || !fields.TryGetProperty(member.Name, out var held) || Agrees(member, held, member.GetValue(initial)));
}
