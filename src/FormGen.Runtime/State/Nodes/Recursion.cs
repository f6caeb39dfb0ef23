using FormGen.Fields;

namespace FormGen.State;

/// <summary>Keeps the tree of nodes finite where a model refers back to itself or nests too deep.</summary>
internal static class Recursion
{
    public static bool HasRoomBelow(GroupNode group) => Ancestors(group).Count(each => each.Layout is { IsRecursive: true }) < Walk.MaxDepth;

    /// <summary>Whether the group was refused its fields for its depth, rather than because they are elsewhere in the form.</summary>
    public static bool IsTooDeep(GroupNode group) => group.IsReference && !HasRoomBelow(group) && !LeadsBack(group, group.Instance);

    /// <summary>Enters an object that the group is to hold. False if it must be only a reference; otherwise call <see cref="Walk.Leave"/>.</summary>
    public static bool TryEnter(GroupNode group, object value, ref Walk walk) =>
        HasRoomBelow(group) && (walk.IsInside(value) || !LeadsBack(group, value)) && walk.Enter(value);

    private static bool LeadsBack(GroupNode group, object? value) => Ancestors(group).Any(each => each.Instance == value);

    private static IEnumerable<GroupNode> Ancestors(Node start)
    {
        for (var node = start.Parent; node is not null; node = node.Parent)
        {
            if (node is GroupNode group)
            {
                yield return group;
            }
        }
    }
}
