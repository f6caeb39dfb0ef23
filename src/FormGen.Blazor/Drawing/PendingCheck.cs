using FormGen.Blazor.Rendering;
using FormGen.State;
using Microsoft.AspNetCore.Components.Rendering;

namespace FormGen.Blazor.Drawing;

/// <summary>Says that an async rule has yet to answer.</summary>
internal static class PendingCheck
{
    /// <summary>Draws the words, which the caller puts in a live region. A page of plain HTML could never take them back.</summary>
    public static void Draw(RenderTreeBuilder builder, int sequence, FieldView view) =>
        builder.AddText(sequence, "span", "fg-pending", null, !view.IsPosted && IsPending(view.Node) ? view.Scope.Say("Checking…") : null);

    // The fields inside a group or list speak for themselves, unless one control stands for them all.
    private static bool IsPending(Node node)
    {
        lock (node.Form.Lock)
        {
            return node.Totals.Pending > 0 && (Controls.IsPickedWhole(node) || node.Totals.Pending > node.Children.Sum(child => child.Totals.Pending));
        }
    }
}
