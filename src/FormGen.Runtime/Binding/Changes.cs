using FormGen.CompilerServices;
using FormGen.Fields;
using FormGen.State;
using FormGen.Text;

namespace FormGen.Binding;

/// <summary>What a post does to one node, worked out before anything is changed.</summary>
/// <param name="Value">What the node will hold, for conditions to be judged on.</param>
internal abstract record Change(object? Value)
{
    /// <summary>Makes the change. The problems of groups and lists are only collected, since any later change inside one would clear it.</summary>
    public abstract void Apply(Node node, List<(Node Node, TextProblem Problem)> problems);
}

/// <summary>Text for a field, and why it is refused whatever it says.</summary>
internal sealed record TextChange(object? Value, string Text, bool IsInvariant, TextProblem? Refusal = null) : Change(Value)
{
    public override void Apply(Node node, List<(Node, TextProblem)> problems)
    {
        var leaf = (LeafNode)node;
        if (Refusal is not null)
        {
            leaf.RefuseText(Text, IsInvariant, Refusal);
            return;
        }

        leaf.SetText(Text, IsInvariant);
        if (leaf.Kind is ValueKind.Boolean or ValueKind.Enum)
        {
            // Nobody typed "on", so it is not text to show again.
            leaf.Commit();
        }
    }
}

/// <summary>A value that has no text: a file, or the null of a group that was removed.</summary>
internal sealed record ValueChange(object? Value) : Change(Value)
{
    public override void Apply(Node node, List<(Node, TextProblem)> problems) => node.Set(Value);
}

/// <summary>Input that cannot be taken at all. The node keeps its value and has an error.</summary>
internal sealed record Refusal(object? Value, TextProblem Problem) : Change(Value)
{
    public override void Apply(Node node, List<(Node, TextProblem)> problems) => problems.Add((node, Problem));
}

/// <summary>Changes to some of an object's fields, after a change of case if it is a union.</summary>
internal sealed record GroupChange(object? Value, UnionCase? Case, List<(int Index, Change Change)> Fields) : Change(Value)
{
    public override void Apply(Node node, List<(Node, TextProblem)> problems)
    {
        var group = (GroupNode)node;
        group.Errors?.SetProblem(null);
        if (Case is not null)
        {
            group.TrySwitchCase(Case.Name);
        }

        if (group.Layout is null && !group.EnsureChildren())
        {
            problems.Add((node, new("depth", Walk.MaxDepth)));
            return;
        }

        foreach (var (index, change) in Fields)
        {
            change.Apply(group.Children[index], problems);
        }
    }
}

/// <summary>All the rows that a list will have.</summary>
internal sealed record ListChange(object? Value, List<RowSource> Rows, List<Change> Changes) : Change(Value)
{
    public override void Apply(Node node, List<(Node, TextProblem)> problems) =>
        ((ListNode)node).Rewrite(Rows, row => Changes[row.Index].Apply(row, problems));
}

/// <summary>A row that stays as it is.</summary>
internal sealed record NoChange(object? Value) : Change(Value)
{
    public override void Apply(Node node, List<(Node, TextProblem)> problems)
    {
    }
}
