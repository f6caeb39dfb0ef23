using FormGen.Blazor.Drawing;
using FormGen.State;

namespace FormGen.Blazor.Editing;

/// <summary>A person's edits. A field that is read-only or gone ignores them, whatever the browser sent.</summary>
internal static class Edits
{
    public static void SetText(LeafNode leaf, string text, bool invariant) => Make(leaf, () => leaf.SetText(text, invariant));

    public static void SetValue(Node node, object? value) => Make(node, () => node.Set(value));

    public static void SwitchCase(GroupNode union, string? name) => Make(union, () => union.TrySwitchCase(name));

    /// <summary>Touches one field alone, and leaves its text and the fields inside it as they are.</summary>
    public static void Touch(Node node)
    {
        using var edit = node.Form.Edit(trigger: ValidationTriggers.Blur);
        node.SetTouched(node.IsActive);
    }

    public static bool CanAdd(ListNode list) => !(list.Count >= InputTraits.Of(list.Member).Number("maxItems"));

    /// <summary>Adds a row to a list, or gives a null group its fields.</summary>
    public static void Add(Node node, Func<object?>? create) => Make(node, () =>
    {
        if (node is ListNode { Shape.Key: null } list && CanAdd(list))
        {
            list.Insert(list.Count, create is null ? list.Shape.Item.CreateDefault() : create());
        }
        else if (node is GroupNode { IsPresent: false, Union: null })
        {
            node.Set(node.Member.Shape.CreateDefault());
        }
    });

    /// <summary>Removes a row from its list, or makes an optional group null.</summary>
    public static void Remove(Node node) => Make(node, () =>
    {
        if (node.Parent is ListNode { Shape.Key: null } list)
        {
            list.RemoveAt(node.Index);
        }
        else if (node is GroupNode group && Groups.IsAddedOnDemand(group))
        {
            node.Set(null);
        }
    });

    public static void Move(Node row, int by) => Make(row, () =>
    {
        if (row.Parent is ListNode { Shape.Key: null } list && (uint)(row.Index + by) < (uint)list.Count)
        {
            list.Move(row.Index, row.Index + by);
        }
    });

    public static void Make(Node node, Action change)
    {
        using var edit = node.Form.Edit();
        if (node.IsActive && !node.IsReadOnly)
        {
            change();
        }
    }
}
