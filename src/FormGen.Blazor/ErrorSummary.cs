using FormGen.Blazor.Drawing;
using FormGen.Blazor.Editing;
using FormGen.Blazor.Rendering;
using FormGen.State;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FormGen.Blazor;

/// <summary>After a failed submit, lists the form's errors as links to their fields, and takes focus.</summary>
public sealed class ErrorSummary : FormComponentBase
{
    private List<(FieldError Error, Node Node)>? _drawn;

    /// <summary>The text above the list.</summary>
    [Parameter]
    public string? Title { get; set; }

    /// <summary>Other attributes, for the summary's element.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? AdditionalAttributes { get; set; }

    [CascadingParameter]
    private FormState? Form { get; set; }

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    private protected override FieldChanges? Interest => null;

    /// <inheritdoc/>
    protected override void OnParametersSet() => _drawn = null;

    /// <inheritdoc/>
    protected override bool ShouldRender() => _drawn is null || !VisibleErrors.AreSame(_drawn, Collect());

    private protected override Node FindNode() => Required(Form, "<ErrorSummary> must be inside a <Form>.").Engine.Root;

    private protected override void OnNodeChanged(Node? before, Node? now)
    {
        (before is null ? null : FormScope.Of(before))?.Summaries -= 1;
        (now is null ? null : FormScope.Of(now))?.Summaries += 1;
    }

    private protected override void Draw(RenderTreeBuilder builder)
    {
        _drawn = Collect();
        if (_drawn.Count == 0)
        {
            return;
        }

        var view = new FieldView(Node!, this);
        var title = Title ?? view.Scope.Say("There is a problem");
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "role", "group");
        builder.AddAttribute(2, "aria-label", title);
        builder.AddAttribute(3, "tabindex", "-1");
        builder.AddAttribute(4, "autofocus", view.TakesFocus);
        builder.AddPassedAttributes(5, AdditionalAttributes, "fg-summary");
        builder.AddText(7, "span", "fg-label", null, title);
        builder.OpenElement(8, "ul");

        // A bare fragment would be resolved against <base href>, and lead to another page.
        var page = Navigation.Uri.Split('#')[0];
        foreach (var (error, node) in _drawn)
        {
            builder.OpenElement(9, "li");
            builder.OpenElement(10, node.Parent is null ? "span" : "a");
            builder.AddAttribute(11, "href", node.Parent is null ? null : $"{page}#{view.Scope.IdOf(Controls.DrawnAs(node))}");
            builder.AddAttribute(12, "onclick", view.Scope.Wizard?.LinkTo(node) ?? default);
            builder.AddContent(13, RowOf(Controls.DrawnAs(node)) is { } row ? view.Scope.Say("{0}: {1}", FieldView.LabelOf(row), error.Message) : error.Message);
            builder.CloseElement();
            builder.CloseElement();
        }

        builder.CloseElement();
        builder.CloseElement();
    }

    // Every row has the same fields, and so the same messages.
    private static Node? RowOf(Node? node) => node is null or { Parent: ListNode } ? node : RowOf(node.Parent);

    // Until a submit, fields show their own errors, and only the form's have nowhere else to appear.
    private List<(FieldError Error, Node Node)> Collect() => VisibleErrors.In(Form!).FindAll(entry => Form!.SubmitCount > 0 || entry.Node.Parent is null);
}
