using FormGen.Blazor.Rendering;
using FormGen.CompilerServices;
using FormGen.State;
using FormGen.Text;
using Microsoft.AspNetCore.Components.Rendering;

namespace FormGen.Blazor.Drawing;

/// <summary>Chooses the control for a field, from its metadata alone.</summary>
internal static class Controls
{
    /// <summary>Whether the node is a list that one control edits, in place of a control for each row.</summary>
    public static bool IsPickedWhole(Node node) =>
        node is ListNode { Shape.Key: null } list && (Files.IsFile(list.Shape.Item) || node.Member.Item is { Shape: ValueShape, Choices: not null });

    /// <summary>The node whose control stands for this one.</summary>
    public static Node DrawnAs(Node node) => node.Parent is { } list && IsPickedWhole(list) ? list : node;

    public static void Draw(RenderTreeBuilder builder, FieldView view, TextBox textBox)
    {
        var node = view.Node;
        var type = view.Attributes.Text("type");
        if (Files.IsFile(IsPickedWhole(node) ? node.Member.Item!.Shape : node.Member.Shape))
        {
            builder.AddContent(0, inner => view.DrawFrame(inner, control => Files.Draw(control, view)));
        }
        else if (IsPickedWhole(node) || (view.Element is null && Choices.IsFlags(node)))
        {
            builder.AddContent(1, inner => view.DrawFieldset(inner, "fg-field fg-checks", content => Choices.DrawCheckboxes(content, view)));
        }
        else if (node is ListNode)
        {
            builder.AddContent(2, inner => Lists.Draw(inner, view, new()));
        }
        else if (node is GroupNode)
        {
            builder.AddContent(3, inner => Groups.Draw(inner, view));
        }
        else if (view.Element is null && type is null && view.Member.Has(MemberTraits.RadioGroup))
        {
            builder.AddContent(4, inner => DrawRadios(inner, view));
        }
        else if (type == "checkbox" || (view.Element is null && type is null && view.Member.Shape.Type == typeof(bool)))
        {
            builder.AddContent(5, inner => view.DrawFrame(inner, control => Choices.DrawCheckbox(control, view), hasLabel: false));
        }
        else if (view.Element == "select" || (view.Element is null && type is null && Choices.OptionsOf(node).Count > 0))
        {
            builder.AddContent(6, inner => view.DrawFrame(inner, control => Choices.DrawSelect(control, view)));
        }
        else if (type == "hidden" && node is LeafNode { Kind: not ValueKind.Opaque })
        {
            builder.AddContent(7, inner => textBox.Draw(inner, view with { GivenHint = "" }));
            builder.AddContent(8, view.DrawErrors);
        }
        else if (node is LeafNode { Kind: not ValueKind.Opaque })
        {
            builder.AddContent(9, inner => view.DrawFrame(inner, control => textBox.Draw(control, view)));
        }
        else
        {
            throw new InvalidOperationException(
                $"{node.Path} holds a {view.Member.Shape.Type}, which has no text form and so no built-in control. " +
                "Give it a FieldTemplate or child content, or leave it out with [ScaffoldColumn(false)].");
        }
    }

    private static void DrawRadios(RenderTreeBuilder builder, FieldView view)
    {
        builder.OpenComponent<RadioGroup<object?>>(0);

        // Passed whole, as one by one they would be taken for parameters: "disabled" for Disabled, say.
        builder.AddComponentParameter(1, nameof(RadioGroup<>.AdditionalAttributes), view.Attributes);
        builder.AddComponentParameter(2, nameof(RadioGroup<>.For), view.Node.State.As<object?>());
        builder.AddComponentParameter(3, nameof(RadioGroup<>.Label), view.GivenLabel);
        builder.AddComponentParameter(4, nameof(RadioGroup<>.Hint), view.GivenHint);
        builder.AddComponentParameter(5, nameof(RadioGroup<>.Name), view.Attributes.Text("name"));
        builder.CloseComponent();
    }
}
