using FormGen.Blazor.Drawing;
using FormGen.Blazor.Rendering;
using FormGen.State;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FormGen.Blazor;

/// <summary>Draws a whole model from its metadata: fields, groups, lists and unions, each while its conditions hold.</summary>
public sealed class AutoFields : FormComponentBase
{
    private readonly TemplateSet _templates = new();

    /// <summary>The one field, list or group to draw. Without it, the whole of the enclosing form is drawn.</summary>
    [Parameter]
    public FieldState? For { get; set; }

    /// <summary>Any number of <see cref="FieldTemplate{TValue}"/> components.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    [CascadingParameter]
    private FormState? Form { get; set; }

    private protected override FieldChanges? Interest => FieldChanges.None;

    private protected override Node FindNode() => For?.Node ?? Required(Form, "<AutoFields> must be inside a <Form>, or be given For.").Engine.Root;

    private protected override void Draw(RenderTreeBuilder builder)
    {
        _templates.Root = Node!.Form.Root;
        if (ChildContent is not null)
        {
            // Components render in the order they are added, so the templates are known before any field is drawn.
            builder.AddCascade(0, _templates, ChildContent);
        }

        AutoField.Add(builder, 1, Node, ChildContent is null ? null : _templates, isBare: true);
    }
}
