using FormGen.Blazor.Editing;
using FormGen.Blazor.Posting;
using FormGen.State;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FormGen.Blazor.Drawing;

/// <summary>How a list's rows and buttons are drawn.</summary>
internal sealed record ListStyle(RenderFragment<Node>? Row = null, bool HasButtons = true, bool Reorder = false, string? AddLabel = null);

/// <summary>Draws lists and dictionaries.</summary>
internal static class Lists
{
    public static void Draw(RenderTreeBuilder builder, FieldView view, ListStyle style) =>
        view.DrawFieldset(builder, "fg-list", content => DrawRows(content, view, style));

    private static void DrawRows(RenderTreeBuilder builder, FieldView view, ListStyle style)
    {
        var list = (ListNode)view.Node;
        var hasButtons = style.HasButtons && list.Shape.Key is null && !list.IsReadOnly;
        view.AddBlank(builder, 0);
        foreach (var row in list.Children)
        {
            builder.OpenComponent<ListRow>(1);
            builder.SetKey(row);
            builder.AddComponentParameter(2, nameof(ListRow.Row), row);
            builder.AddComponentParameter(3, nameof(ListRow.Content), style.Row);
            builder.AddComponentParameter(4, nameof(ListRow.Templates), view.Templates);
            builder.AddComponentParameter(5, nameof(ListRow.Label), view.GivenLabel is { Length: > 0 } label && row.RowKey is null
                ? view.Scope.Say("{0} {1}", label, row.Index + 1)
                : FieldView.LabelOf(row));
            builder.AddComponentParameter(6, nameof(ListRow.CanRemove), hasButtons);
            builder.AddComponentParameter(7, nameof(ListRow.CanMove), hasButtons && style.Reorder);
            builder.AddComponentParameter(8, nameof(ListRow.IsLast), style.Reorder && row.Index == list.Count - 1);
            builder.CloseComponent();
        }

        if (hasButtons)
        {
            var text = style.AddLabel ?? view.Scope.Say("Add to {0}", view.Label);
            builder.AddContent(9, new ActionButton(view, RowAction.Add, text) { IsSpent = !Edits.CanAdd(list) }.Draw);
        }
    }
}
