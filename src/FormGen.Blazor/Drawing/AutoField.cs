using FormGen.State;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FormGen.Blazor.Drawing;

/// <summary>One field of any kind, drawn from its metadata or by the user's template.</summary>
internal sealed class AutoField : FormComponentBase
{
    private readonly TextBox _textBox = new();
    private RenderFragment? _template;

    [Parameter]
    public Node Field { get; set; } = null!;

    [Parameter]
    public TemplateSet? Templates { get; set; }

    /// <summary>Whether a group is drawn as its fields alone.</summary>
    [Parameter]
    public bool IsBare { get; set; }

    private protected override FieldChanges? Interest => InterestIn(Field, _template is not null);

    public static void Add(RenderTreeBuilder builder, int sequence, Node node, TemplateSet? templates, bool isBare = false)
    {
        builder.OpenRegion(sequence);
        builder.OpenComponent<AutoField>(0);
        builder.SetKey(node);
        builder.AddComponentParameter(1, nameof(Field), node);
        builder.AddComponentParameter(2, nameof(Templates), templates);
        builder.AddComponentParameter(3, nameof(IsBare), isBare);
        builder.CloseComponent();
        builder.CloseRegion();
    }

    private protected override Node FindNode() => Field;

    private protected override void Draw(RenderTreeBuilder builder)
    {
        if (!Field.IsActive)
        {
            return;
        }

        var view = new FieldView(Field, this) { Templates = Templates };
        var isBare = IsBare && Field is GroupNode;
        _template = isBare ? null : Templates?.Find(Field);
        if (_template is not null)
        {
            builder.AddContent(0, _template);
        }
        else if (isBare)
        {
            builder.AddContent(1, inner => Groups.DrawInside(inner, view));
            builder.AddContent(2, Field is GroupNode { Parent: not null, Union: null } ? view.DrawErrors : null);
        }
        else if (!IsBare && !Groups.IsDrawn(Field))
        {
            // Its errors stop a submit all the same.
            builder.AddContent(3, Field.Member.HasCheck ? view.DrawErrors : null);
        }
        else
        {
            builder.AddContent(4, inner => Controls.Draw(inner, view, _textBox));
        }
    }
}
