using FormGen.Blazor.Drawing;
using FormGen.Blazor.Rendering;
using FormGen.State;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FormGen.Blazor;

/// <summary>A list's rows, with buttons to add and remove them. A row keeps its elements, and focus, when it moves.</summary>
/// <typeparam name="TList">The list's type.</typeparam>
/// <typeparam name="TItem">The items' type.</typeparam>
/// <typeparam name="TRow">The fields of a row.</typeparam>
public sealed class FieldArray<TList, TItem, TRow> : FormComponentBase
{
    /// <summary>The list.</summary>
    [Parameter, EditorRequired]
    public ListFieldState<TList, TItem, TRow> For { get; set; } = null!;

    /// <summary>Draws one row from its fields. Without it, rows are drawn from their metadata.</summary>
    [Parameter]
    public RenderFragment<TRow>? ChildContent { get; set; }

    /// <summary>Replaces the model's label.</summary>
    [Parameter]
    public string? Label { get; set; }

    /// <summary>The text of the button that adds a row.</summary>
    [Parameter]
    public string? AddLabel { get; set; }

    /// <summary>Makes the item of a new row. Without it, the item has its declared defaults.</summary>
    [Parameter]
    public Func<TItem>? NewItem { get; set; }

    /// <summary>Whether each row has buttons that move it up and down.</summary>
    [Parameter]
    public bool Reorder { get; set; }

    /// <summary>Whether the buttons are drawn. Turn them off to write your own, or for a fixed set of rows.</summary>
    [Parameter]
    public bool Buttons { get; set; } = true;

    /// <summary>Other attributes, for the list's <c>fieldset</c>.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? AdditionalAttributes { get; set; }

    private protected override FieldChanges? Interest => FrameChanges;

    private protected override Node FindNode() => Required(For, "<FieldArray> needs For, such as For=\"form.Fields.Lines\".").Node;

    private protected override void Draw(RenderTreeBuilder builder)
    {
        if (!For.IsActive)
        {
            return;
        }

        var view = new FieldView(For.Node, this) { Attributes = AdditionalAttributes, GivenLabel = Label };
        var frame = view.Scope.Framed(For.Node);
        frame.Id = AdditionalAttributes.Text("id");
        frame.CreateItem = NewItem is null ? null : () => NewItem();
        Lists.Draw(builder, view, new(ChildContent is null ? null : DrawRow, Buttons, Reorder, AddLabel));
    }

    private RenderFragment DrawRow(Node row) => ChildContent!((TRow)row.View);
}
