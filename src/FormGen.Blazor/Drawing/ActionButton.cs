using FormGen.Blazor.Posting;
using FormGen.Blazor.Rendering;
using Microsoft.AspNetCore.Components.Rendering;

namespace FormGen.Blazor.Drawing;

/// <summary>A button that changes which fields there are: by an event on an interactive page, and by a post on any other.</summary>
internal sealed record ActionButton(FieldView View, RowAction Action, string Text)
{
    /// <summary>The name that a screen reader says, where the text alone would not tell which row is meant.</summary>
    public string? Name { get; init; }

    /// <summary>It stays focusable, as a disabled button would drop the focus that it had when it was pressed.</summary>
    public bool IsSpent { get; init; }

    public void Draw(RenderTreeBuilder builder)
    {
        var posts = View.IsPosted && !IsSpent;
        builder.OpenElement(0, "button");
        builder.AddAttribute(1, "type", posts ? "submit" : "button");
        builder.AddAttribute(2, "class", "fg-button");
        builder.AddAttribute(3, "name", posts ? PostKeys.Action : null);
        builder.AddAttribute(4, "value", posts ? Action.Write(View.Node) : null);
        builder.AddAttribute(5, "aria-label", Name);
        builder.AddAttribute(6, "aria-disabled", Markup.True(IsSpent));
        builder.AddAttribute(7, "data-adds", Action == RowAction.Add && !IsSpent);
        builder.AddAttribute(8, "onclick", View.On<Microsoft.AspNetCore.Components.Web.MouseEventArgs>(_ => Action.Apply(View.Node)));
        builder.AddContent(9, Text);
        builder.CloseElement();
    }
}
