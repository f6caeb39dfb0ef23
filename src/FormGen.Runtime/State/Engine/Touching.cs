namespace FormGen.State;

/// <summary>Sets the touched flags of a field and all that is inside it.</summary>
internal static class Touching
{
    /// <summary>Touches each active field and ends its typing, as leaving it would.</summary>
    public static void TouchAll(Node node)
    {
        if (!node.IsOwnActive)
        {
            return;
        }

        node.SetTouched(true);
        (node as LeafNode)?.Commit();
        for (var i = 0; i < node.Children.Count; i++)
        {
            TouchAll(node.Children[i]);
        }
    }

    public static void Set(Node node, bool touched)
    {
        if (!touched)
        {
            node.Visit(static each => each.SetTouched(false));
        }
        else if (node.IsActive)
        {
            TouchAll(node);
            node.Form.NoteLeft(node);
        }
    }
}
