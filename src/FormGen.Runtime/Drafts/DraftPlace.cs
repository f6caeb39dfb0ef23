using FormGen.Fields;
using FormGen.State;

namespace FormGen.Drafts;

/// <summary>Where a part of a draft will lie in the form, whose node for it may not exist yet. Null is the form itself.</summary>
/// <param name="parent">The group or list around it.</param>
/// <param name="index">Its place among that one's children.</param>
/// <param name="name">Its name, if it is a field.</param>
/// <param name="key">Its key, if it is a row of a dictionary.</param>
internal sealed class DraftPlace(DraftPlace? parent, int index, string? name, object? key = null)
{
    public string Path => FieldPath.Join(parent?.Path ?? "", name ?? new Row(key, null).StepAt(index));

    /// <summary>The node that is there now, or null.</summary>
    public Node? FindIn(GroupNode root) => (parent is null ? root : parent.FindIn(root)) switch
    {
        GroupNode group when name is not null && group.EnsureChildren() && group.Layout!.Index.Find(name) is >= 0 and var found
            => group.Children[found],
        ListNode list when name is null && index < list.Count && Equals(list[index].RowKey, key) => list[index],
        ListNode list when key is not null => list.FindByKey(key),
        _ => null,
    };
}
