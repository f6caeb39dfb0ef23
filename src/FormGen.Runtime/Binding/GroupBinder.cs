using FormGen.CompilerServices;
using FormGen.State;
using FormGen.Text;

namespace FormGen.Binding;

/// <summary>Shares a post's keys out among an object's fields, after choosing its case if it is a union.</summary>
internal static class GroupBinder
{
    public static Change? Plan(Binder binder, Target target)
    {
        var shape = target.Member.Shape;
        if (target.Node is GroupNode { IsReference: true })
        {
            return null;
        }

        if (shape is UnionShape union)
        {
            return PlanUnion(binder, target, union);
        }

        // A group with no keys may still be on the page, if all it has is unticked checkboxes.
        var layout = shape.LayoutOf(target.Value)!;
        if (target.Entries.Count == 0 && target.Depth > 0 && (target.Value is null || layout.IsRecursive))
        {
            return null;
        }

        var before = binder.Recognized;
        var change = PlanFields(binder, target, layout, null);
        if (binder.Recognized > before)
        {
            return change;
        }

        if (target.OwnEntries().Exists(entry => entry.Text is ""))
        {
            binder.Recognized++;
            return target.Member.Has(MemberTraits.Nullable) ? new ValueChange(null) : change;
        }

        return target.Value is null ? null : change;
    }

    private static Change? PlanUnion(Binder binder, Target target, UnionShape union)
    {
        var naming = target.Entries.ToLookup(entry => entry.EndsAt(target.Depth) || entry.EndsWith(target.Depth, union.DiscriminatorName));
        var names = naming[true].Select(entry => entry.Text?.Trim()).OfType<string>().ToList();
        target = target with { Entries = [.. naming[false]] };
        if (names.Count == 0)
        {
            var before = binder.Recognized;
            var change = union.LayoutOf(target.Value) is { } current && target.Entries.Count > 0 ? PlanFields(binder, target, current, null) : null;
            return binder.Recognized > before ? change : null;
        }

        binder.Recognized++;
        return names.Where(name => name.Length > 0).Select(union.FindCase).Distinct().ToList() switch
        {
            [] when target.Depth > 0 => new ValueChange(null),
            [{ } same] when same.Shape == union.LayoutOf(target.Value) => PlanFields(binder, target, same.Shape, same),
            [{ } other] when other.Shape.CreateDefault() is { } fresh => PlanFields(binder, target with { Value = fresh, Node = null }, other.Shape, other),
            [_, _, ..] => new Refusal(target.Value, LeafBinder.Repeated),
            _ => new Refusal(target.Value, TextProblems.Choice),
        };
    }

    private static Change PlanFields(Binder binder, Target target, ObjectShape layout, UnionCase? chosen)
    {
        // A type that holds itself can be made to branch without end, just as a list can be made to grow.
        if (layout.IsRecursive && target.Depth > 0 && target.Member.List is null)
        {
            binder.CountRow();
        }

        var shares = Share(target, layout);
        var nodes = target.Node is GroupNode { Layout: not null } group ? group.Children : null;
        if ((target.Value ?? layout.CreateDefault()) is not { } current)
        {
            binder.Recognized += shares.Count(share => share is not null);
            return new Refusal(null, TextProblems.Value);
        }

        var start = layout.CopyToChange(current);
        var planned = new List<(int Index, Change Change)>();
        for (var i = 0; i < shares.Length; i++)
        {
            var member = layout.Members[i];
            if (!TakesInput(member) || (target.Depth == 0 && binder.Post.MaySet?.Invoke(member.Name) == false))
            {
                // A read-only input is posted too, and may be all that there is of its row.
                binder.Recognized += shares[i] is null ? 0 : 1;
                continue;
            }

            // What an inactive field remembers comes back with it, so conditions must see that.
            if (nodes?[i] is { IsOwnActive: false } hidden)
            {
                start = member.SetValue(start, hidden.Value);
            }

            var value = nodes is null ? member.GetValue(current) : nodes[i].Value;
            if (binder.Plan(new(member, value, nodes?[i], shares[i] ?? [], target.Depth + 1)) is { } change)
            {
                planned.Add((i, change));
            }
        }

        var (result, admitted) = Admission.Settle(layout, start, planned.ConvertAll(each => new Offer(layout.Members[each.Index], each.Change.Value)), binder.Context);
        var staysNull = target.Value is null && layout.Same(result, current);
        return new GroupChange(staysNull ? null : result, chosen, [.. planned.Where((_, i) => admitted[i])]);
    }

    private static bool TakesInput(Member member) => member.CanWrite && !Admission.IsAlwaysReadOnly(member) && member.Shape is not CollectionShape { CanBuild: false };

    private static List<PostEntry>?[] Share(Target target, ObjectShape layout)
    {
        var shares = new List<PostEntry>?[layout.Members.Length];
        foreach (var entry in target.Entries)
        {
            if (entry.Steps.Count > target.Depth && Find(layout, entry.Steps[target.Depth].Text) is >= 0 and var index)
            {
                (shares[index] ??= new(1)).Add(entry);
            }
        }

        return shares;
    }

    // A loose match ignores underscores, and the frameworks' own keys, such as _handler, must not reach a field called Handler.
    private static int Find(ObjectShape layout, string name) =>
        name.StartsWith('_')
            ? Array.FindIndex(layout.Members, member => name.Equals(member.Name, StringComparison.OrdinalIgnoreCase) || name.Equals(member.JsonName, StringComparison.OrdinalIgnoreCase))
            : layout.Index.FindLoosely(name);
}
