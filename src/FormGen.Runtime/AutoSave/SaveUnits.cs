using FormGen.CompilerServices;
using FormGen.State;

namespace FormGen.AutoSave;

/// <summary>Divides a form into the parts that are saved by themselves, and makes a saved value the clean one. Use it under the form's lock.</summary>
/// <param name="whole">The groups that the user wants saved whole.</param>
internal sealed class SaveUnits(HashSet<Node> whole)
{
    /// <summary>The units at or below a node that have something to save.</summary>
    public IEnumerable<Node> ChangedIn(Node node) => !node.Differs ? [] : IsDivided(node) ? node.Children.SelectMany(ChangedIn) : [node];

    /// <summary>The unit that a node is or lies in; or the node itself, if it is a group of several.</summary>
    public Node Around(Node node) =>
        node.Parent is { } parent && Around(parent) is var outer && (outer != parent || !IsDivided(parent)) ? outer : node;

    public bool IsUnit(Node node) => !node.IsDetached && Around(node) == node && !IsDivided(node);

    /// <summary>Whether the unit exists only because of a change that is not yet saved. A server would drop its value.</summary>
    public static bool AwaitsCondition(Node unit)
    {
        for (var node = unit; node.Parent is GroupNode group; node = group)
        {
            // A condition may also read what is never saved, so it is waited for only while a field that can go first is unsaved.
            if (IsNewlyShown(node) && group.Children.Any(static other => other.Differs && !IsNewlyShown(other)))
            {
                return true;
            }
        }

        return false;

        static bool IsNewlyShown(Node field) =>
            field is { Member.IsConditional: true, IsOwnActive: true } && !field.Member.IsActiveIn(field.Parent!.Baseline!, field.Form.Context);
    }

    /// <summary>New baselines for a unit and each group around it, innermost first. The old ones are shared, so they are copied and not changed.</summary>
    public static List<(Node Node, object? Baseline)> Rebase(Node unit, object? saved)
    {
        List<(Node, object?)> chain = [(unit, saved)];
        for (var node = unit; node.Parent is GroupNode { Layout: { } layout } group; node = group)
        {
            saved = node.Member.SetValue(layout.CopyToChange(group.Baseline!), saved);

            // A setter with a body may have changed other fields, which were not saved.
            foreach (var other in node.Member.Has(MemberTraits.CustomAccessors) ? group.Children : [])
            {
                if (other != node && !other.IsFrozen && !other.Member.Shape.Same(other.Member.GetValue(saved), other.Baseline))
                {
                    saved = other.Member.SetValue(saved, other.Baseline);
                }
            }

            chain.Add((group, saved));
        }

        return chain;
    }

    /// <summary>Gives the form the baselines that <see cref="Rebase"/> made.</summary>
    public static void Apply(List<(Node Node, object? Baseline)> chain)
    {
        // Fields may have been replaced during the save, and then the group that still stands hands their baselines down.
        var from = chain.FindLastIndex(static link => link.Node.IsDetached) + 1;
        for (var i = from + 1; i < chain.Count; i++)
        {
            chain[i].Node.SetOwnBaseline(chain[i].Baseline!);
        }

        chain[from].Node.SetBaseline(chain[from].Baseline);
        chain[from].Node.UpdateAncestorsDirty();
    }

    // A group with rules of its own can be judged only whole, and one that appeared or went is one change.
    private bool IsDivided(Node node) =>
        node is GroupNode { IsOwnActive: true, IsPresent: true, Baseline: { } baseline, Layout: { } layout } group
        && node.Member.Shape.LayoutOf(baseline) == layout
        && !whole.Contains(node)
        && (node.Parent is null || (group.Union is null && layout.Self is null && !node.Member.Has(MemberTraits.ChecksContents)));
}
