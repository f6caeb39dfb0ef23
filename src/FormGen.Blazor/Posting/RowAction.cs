using FormGen.Blazor.Editing;
using FormGen.Blazor.Rendering;
using FormGen.State;

namespace FormGen.Blazor.Posting;

/// <summary>What a button other than submit asks for.</summary>
internal enum RowAction
{
    /// <summary>Only to draw the form again, with the fields that its values now call for.</summary>
    Show,
    Add,
    Remove,
    Up,
    Down,
}

internal static class RowActions
{
    public static string Write(this RowAction action, Node target) => $"{action}:{target.Path}";

    /// <summary>Reads what <see cref="Write"/> wrote. Null if it names no action or no field.</summary>
    public static (RowAction Action, Node Target)? Read(string text, Node root) =>
        text.Split(':', 2) is [var name, var path] && Enum.TryParse<RowAction>(name, out var action) && NodeFinder.Find(root, path) is { } target
            ? (action, target)
            : null;

    public static void Apply(this RowAction action, Node target)
    {
        switch (action)
        {
            case RowAction.Add:
                Edits.Add(target, FormScope.Of(target).Framed(target).CreateItem);
                break;
            case RowAction.Remove:
                Edits.Remove(target);
                break;
            case RowAction.Up or RowAction.Down:
                Edits.Move(target, action == RowAction.Up ? -1 : 1);
                break;
        }
    }
}
