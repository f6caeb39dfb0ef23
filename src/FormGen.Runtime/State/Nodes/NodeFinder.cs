using FormGen.Fields;

namespace FormGen.State;

/// <summary>Follows paths through a form's nodes.</summary>
internal static class NodeFinder
{
    /// <summary>The node at a path, or null. A null group on the way is given its fields.</summary>
    public static Node? Find(Node start, string path, bool loosely = false) =>
        FindNearest(start, path, loosely, create: true) is (var node, "") ? node : null;

    /// <summary>The deepest node on the way along a path, and the part of the path that is left.</summary>
    public static (Node Node, string Remainder) FindNearest(Node start, string path, bool loosely, bool create)
    {
        var (node, end) = (start, 0);
        foreach (var step in FieldPath.Parse(path) ?? [])
        {
            if (Step(node, step, loosely, create) is not { } next)
            {
                break;
            }

            (node, end) = (next, step.End);
        }

        return (node, end > 0 && end < path.Length && path[end] == '.' ? path[(end + 1)..] : path[end..]);
    }

    /// <summary>The child that one step leads to, or null. Loosely, a name may be in any case or a JSON name, and a row may follow a dot.</summary>
    public static Node? Step(Node node, PathStep step, bool loosely, bool create)
    {
        if (node is ListNode list && (step.InBrackets || loosely))
        {
            return list.Shape.Key is not null ? list.FindByKey(step.Text) : step.TryGetIndex(out var row) && row < list.Count ? list[row] : null;
        }

        if (node is GroupNode group && (!step.InBrackets || loosely) && (group.Layout is not null || (create && group.EnsureChildren())))
        {
            var index = loosely ? group.Layout!.Index.FindLoosely(step.Text) : group.Layout!.Index.Find(step.Text);
            return index < 0 ? null : group.Children[index];
        }

        return null;
    }
}
