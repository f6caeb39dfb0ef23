using System.Diagnostics.CodeAnalysis;
using FormGen.Blazor.Drawing;
using FormGen.Blazor.Rendering;
using FormGen.State;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FormGen.Blazor;

/// <summary>One field's label, hint, control and errors. It draws nothing while the field is inactive.</summary>
/// <typeparam name="TValue">The field's type.</typeparam>
public sealed class Field<TValue> : FormComponentBase
{
    private TextBox _textBox = new();

    /// <summary>The field.</summary>
    [Parameter, EditorRequired]
    public FieldState<TValue> For { get; set; } = null!;

    /// <summary>Replaces the model's label. Empty text leaves it out, for a control that has its own.</summary>
    [Parameter]
    public string? Label { get; set; }

    /// <summary>Replaces the model's line of help.</summary>
    [Parameter]
    public string? Hint { get; set; }

    /// <summary>The control's element, <c>input</c>, <c>textarea</c> or <c>select</c>, in place of the one that the model calls for.</summary>
    [Parameter]
    public string? As { get; set; }

    /// <summary>A component to use as the control. It gets the field as its <c>For</c> parameter, and any other attributes.</summary>
    [Parameter]
    [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.All)]
    public Type? Component { get; set; }

    /// <summary>Your own control. Give it <see cref="FieldStateExtensions.InputAttributes"/> to tie it to the label and errors. With <c>As="select"</c>, the options.</summary>
    [Parameter]
    public RenderFragment<FieldState<TValue>>? ChildContent { get; set; }

    /// <summary>Other attributes, for the control. They replace those that the model sets.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? AdditionalAttributes { get; set; }

    private protected override FieldChanges? Interest => InterestIn(For.Node, IsCustom);

    private bool IsCustom => ChildContent is not null || Component is not null;

    private protected override Node FindNode() => Required(For, "<Field> needs For, such as For=\"form.Fields.Email\".").Node;

    private protected override void OnNodeChanged(Node? before, Node? now) => _textBox = new();

    private protected override void Draw(RenderTreeBuilder builder)
    {
        if (As is not (null or "input" or "textarea" or "select"))
        {
            throw new InvalidOperationException($"The <Field> for {For.Path} has As=\"{As}\". Use input, textarea or select; set type for another kind of input.");
        }

        if (!For.IsActive)
        {
            return;
        }

        var view = new FieldView(For.Node, this) { Attributes = AdditionalAttributes, Element = As, GivenLabel = Label, GivenHint = Hint };
        var frame = view.Scope.Framed(For.Node);
        (frame.Id, frame.Hint) = (AdditionalAttributes.Text("id"), view.Hint);
        if (As == "select" && ChildContent is not null && For.Node is LeafNode)
        {
            builder.AddContent(0, inner => view.DrawFrame(inner, control => Choices.DrawSelect(control, view, ChildContent(For))));
        }
        else if (IsCustom)
        {
            builder.AddContent(1, inner => view.DrawFrame(inner, DrawCustom, touchesOnLeaving: true));
        }
        else
        {
            builder.AddContent(2, inner => Controls.Draw(inner, view, _textBox));
        }
    }

    private void DrawCustom(RenderTreeBuilder builder)
    {
        builder.AddContent(0, ChildContent, For);
        if (Component is not null)
        {
            builder.OpenComponent(1, Component);
            builder.AddMultipleAttributes(2, AdditionalAttributes);
            builder.AddComponentParameter(3, nameof(For), For);
            builder.CloseComponent();
        }
    }
}
