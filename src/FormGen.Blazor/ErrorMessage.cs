using FormGen.Blazor.Drawing;
using FormGen.Blazor.Rendering;
using FormGen.State;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FormGen.Blazor;

/// <summary>A field's visible errors, announced as they appear. It is for a control that is not inside a <see cref="Field{TValue}"/>.</summary>
public sealed class ErrorMessage : FormComponentBase
{
    /// <summary>The field or group. Without it, the errors of the enclosing form as a whole are shown.</summary>
    [Parameter]
    public FieldState? For { get; set; }

    /// <summary>Other attributes, for the element that holds the messages.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? AdditionalAttributes { get; set; }

    [CascadingParameter]
    private FormState? Form { get; set; }

    private protected override FieldChanges? Interest => FieldChanges.VisibleErrors | FieldChanges.IsValidating | (Node is ListNode ? FieldChanges.IsValid : 0);

    private protected override Node FindNode() => For?.Node ?? Required(Form, "<ErrorMessage> must be inside a <Form>, or be given For.").Engine.Root;

    private protected override void OnNodeChanged(Node? before, Node? now)
    {
        Count(before, -1);
        Count(now, 1);

        static void Count(Node? node, int change)
        {
            if (node is { Parent: null })
            {
                FormScope.Of(node).FormErrorViews += change;
            }
        }
    }

    private protected override void Draw(RenderTreeBuilder builder) => new FieldView(Node!, this).DrawErrors(builder, AdditionalAttributes);
}
