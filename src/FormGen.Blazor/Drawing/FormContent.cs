using FormGen.Blazor.Rendering;
using FormGen.State;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FormGen.Blazor.Drawing;

/// <summary>The markup inside a <c>&lt;Form&gt;</c>, which may read any of the state and so follows every change.</summary>
internal sealed class FormContent : FormComponentBase
{
    [Parameter]
    public Node Root { get; set; } = null!;

    [Parameter]
    public RenderFragment? Content { get; set; }

    private protected override FieldChanges? Interest => null;

    private protected override Node FindNode() => Root;

    private protected override void Draw(RenderTreeBuilder builder)
    {
        builder.OpenComponent<UnclaimedErrors>(0);
        builder.AddComponentParameter(1, nameof(UnclaimedErrors.Root), Root);
        builder.CloseComponent();
        builder.AddContent(2, Content);
        if (Root.Form.Schema.HasAsyncRules && Root is GroupNode { Layout.Self: not null })
        {
            builder.OpenElement(3, "span");
            builder.AddAttribute(4, "class", "fg-error");
            builder.AddAttribute(5, "aria-live", "polite");
            PendingCheck.Draw(builder, 6, new(Root, this));
            builder.CloseElement();
        }
    }

    /// <summary>Shows the errors of the form as a whole when the user's markup does not, so that a submit never fails in silence.</summary>
    private sealed class UnclaimedErrors : FormComponentBase
    {
        [Parameter]
        public Node Root { get; set; } = null!;

        private protected override FieldChanges? Interest => FieldChanges.VisibleErrors;

        private protected override Node FindNode() => Root;

        private protected override void Draw(RenderTreeBuilder builder)
        {
            if (FormScope.Of(Root) is { Summaries: 0, FormErrorViews: 0 } && Root is GroupNode { Union: null } && Root.State.VisibleErrors.Count > 0)
            {
                new FieldView(Root, this).DrawErrors(builder, new Dictionary<string, object> { ["role"] = "alert" });
            }
        }
    }
}
