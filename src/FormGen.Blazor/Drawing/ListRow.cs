using System.Globalization;
using FormGen.Binding;
using FormGen.Blazor.Posting;
using FormGen.Blazor.Rendering;
using FormGen.Fields;
using FormGen.State;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FormGen.Blazor.Drawing;

/// <summary>One row of a list, with its buttons.</summary>
internal sealed class ListRow : FormComponentBase
{
    [Parameter]
    public Node Row { get; set; } = null!;

    [Parameter]
    public RenderFragment<Node>? Content { get; set; }

    [Parameter]
    public TemplateSet? Templates { get; set; }

    [Parameter]
    public string Label { get; set; } = "";

    [Parameter]
    public bool CanRemove { get; set; }

    [Parameter]
    public bool CanMove { get; set; }

    [Parameter]
    public bool IsLast { get; set; }

    private protected override FieldChanges? Interest => Content is null ? FrameChanges : AllChanges;

    private protected override Node FindNode() => Row;

    private protected override void Draw(RenderTreeBuilder builder)
    {
        var view = new FieldView(Row, this) { Templates = Templates };

        // Any other row is one field, which brings its own label and errors.
        var isFrame = Row is GroupNode { Union: null } && Templates?.Find(Row) is null;
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", "fg-row");
        if (isFrame)
        {
            builder.AddAttribute(2, "role", "group");
            builder.AddAttribute(3, "id", view.Id);
            builder.AddAttribute(4, "aria-label", Label);
            builder.AddAttribute(5, "data-invalid", view.Errors.Count > 0);
            view.AddFocusTarget(builder, 6);
        }

        if (Content is not null)
        {
            builder.AddContent(8, Content, Row);
        }
        else if (isFrame)
        {
            builder.AddText(9, "span", "fg-label", null, Row.RowKey is null ? null : Label);
            builder.AddContent(10, inner => Groups.DrawInside(inner, view));
        }
        else
        {
            AutoField.Add(builder, 11, Row, Templates);
        }

        builder.AddContent(12, isFrame ? view.DrawErrors : null);
        builder.AddContent(13, CanRemove ? inner => DrawButtons(inner, view) : null);
        if (view.IsPosted)
        {
            // Keeps a blank row in being, and a moved one with the values that are not on the page, such as its id.
            var origin = view.Scope.RowOrigins?.GetValueOrDefault(Row, -1) ?? Row.Index;
            builder.AddHidden(14, FieldPath.Join(Row.Path, Post.RowKey), origin < 0 ? "" : origin.ToString(CultureInfo.InvariantCulture));
        }

        builder.CloseElement();
    }

    private void DrawButtons(RenderTreeBuilder builder, FieldView view)
    {
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", "fg-actions");
        if (CanMove)
        {
            builder.AddContent(2, Button(RowAction.Up, "Move up", isSpent: Row.Index == 0));
            builder.AddContent(3, Button(RowAction.Down, "Move down", isSpent: IsLast));
        }

        builder.AddContent(4, Button(RowAction.Remove, "Remove", isSpent: false));
        builder.CloseElement();

        RenderFragment Button(RowAction action, string text, bool isSpent) =>
            new ActionButton(view, action, view.Scope.Say(text)) { Name = view.Scope.Say("{0} {1}", view.Scope.Say(text), Label), IsSpent = isSpent }.Draw;
    }
}
