using FormGen.Blazor.Drawing;
using FormGen.Blazor.Rendering;
using FormGen.State;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.JSInterop;

namespace FormGen.Blazor;

/// <summary>Draws a form one step at a time, with its progress and buttons. Until the last step, submitting the form means Next.</summary>
public sealed class Wizard : FormComponentBase
{
    private ElementReference _heading;
    private FormStep? _drawn;

    // The step that the browser is known to show, and where focus is to go once it shows the next render.
    private FormStep? _shown;
    private bool _focusesErrors;
    private Node? _focusesField;

    /// <summary>Draws the fields of the step that it is given. Without it they are drawn from their metadata.</summary>
    [Parameter]
    public RenderFragment<FormStep>? ChildContent { get; set; }

    /// <summary>The text of the button on the last step.</summary>
    [Parameter]
    public string? SubmitLabel { get; set; }

    /// <summary>The level of a step's heading, from 1 to 6.</summary>
    [Parameter]
    public int HeadingLevel { get; set; } = 2;

    /// <summary>Other attributes, for the wizard's element.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? AdditionalAttributes { get; set; }

    private protected override FieldChanges? Interest => null;

    private protected override bool FollowsParent => true;

    [CascadingParameter]
    private FormState? Form { get; set; }

    [Inject]
    private IJSRuntime JS { get; set; } = null!;

    private FormSteps Steps => Form!.Steps;

    private FormScope Scope => FormScope.Of(Node!);

    /// <summary>Takes a submit of the form as Next, unless it is meant as a submit.</summary>
    internal async Task<bool> TryAdvanceAsync()
    {
        // A second press that was made before the browser showed this step was not meant for it.
        if (Request is not null || (Steps.IsLast && Steps.Current == _shown))
        {
            return false;
        }

        if (Steps.Current is var step && step == _shown && !await Steps.NextAsync() && Steps.Current == step)
        {
            _focusesErrors = true;
            StateHasChanged();
        }

        return true;
    }

    /// <summary>Takes a link to a field to the step that the field is on.</summary>
    internal EventCallback<MouseEventArgs> LinkTo(Node field) => EventCallback.Factory.Create<MouseEventArgs>(this, () =>
    {
        if (Steps.IndexOf(field) is { } index && index != Steps.Index && Steps[index].IsActive)
        {
            _focusesField = field;
            Steps.GoTo(index);
        }
    });

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        if (HeadingLevel is < 1 or > 6)
        {
            throw new InvalidOperationException($"HeadingLevel is {HeadingLevel}, and must be from 1 to 6.");
        }
    }

    /// <inheritdoc/>
    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        var (hasMoved, focusesErrors, field) = (_shown is not null && _shown != _drawn, _focusesErrors, _focusesField);
        (_shown, _focusesErrors, _focusesField) = (_drawn, false, null);
        if (field is not null)
        {
            await JS.CallAsync(Scripts.Form, "focusById", Scope.IdOf(Controls.DrawnAs(field)));
        }
        else if (focusesErrors || (hasMoved && ShowsErrors()))
        {
            await JS.CallAsync(Scripts.Form, "focusErrors", _heading);
        }
        else if (hasMoved)
        {
            await _heading.FocusAsync();
        }
    }

    private protected override Node FindNode() => Required(Form, "<Wizard> must be inside a <Form>.").Engine.Root;

    private protected override void OnNodeChanged(Node? before, Node? now)
    {
        if (before is not null && FormScope.Of(before).Wizard == this)
        {
            FormScope.Of(before).Wizard = null;
        }

        (now is null ? null : FormScope.Of(now))?.Wizard = this;
    }

    private protected override void Draw(RenderTreeBuilder builder)
    {
        _drawn = Steps.Current;
        List<FormStep> active = [.. Steps.Where(step => step.IsActive || step == _drawn)];
        builder.OpenElement(0, "div");
        builder.AddPassedAttributes(1, AdditionalAttributes, "fg-wizard");
        builder.AddContent(3, IsStatic ? null : inner => DrawProgress(inner, active));

        // A page with no script keeps nothing between posts, so it has all the steps at once.
        foreach (var step in IsStatic ? active : [_drawn])
        {
            builder.OpenElement(4, "div");
            builder.SetKey(step);
            builder.AddAttribute(5, "class", "fg-step");
            builder.OpenElement(6, $"h{HeadingLevel}");
            builder.AddAttribute(7, "tabindex", "-1");
            builder.AddElementReferenceCapture(8, element => _heading = element);
            builder.AddContent(9, step.Title.Length > 0 ? step.Title : Scope.Say("Step"));
            builder.CloseElement();
            builder.AddContent(10, ChildContent ?? DrawFields, step);
            builder.CloseElement();
        }

        builder.AddContent(11, DrawButtons);
        builder.CloseElement();
    }

    private static RenderFragment DrawFields(FormStep step) => builder =>
    {
        foreach (var node in step.Nodes)
        {
            AutoField.Add(builder, 0, node, templates: null);
        }
    };

    private void DrawProgress(RenderTreeBuilder builder, List<FormStep> active)
    {
        var place = active.IndexOf(_drawn!);
        builder.OpenElement(0, "ol");
        builder.AddAttribute(1, "class", "fg-progress");
        for (var i = 0; i < active.Count; i++)
        {
            builder.OpenElement(2, "li");
            builder.AddAttribute(3, "aria-current", i == place ? "step" : null);
            builder.AddAttribute(4, "data-passed", i < place);
            builder.AddContent(5, active[i].Title);
            builder.CloseElement();
        }

        builder.CloseElement();
        builder.OpenElement(6, "div");
        builder.AddAttribute(7, "class", "fg-hint");
        builder.AddAttribute(8, "role", "status");
        builder.AddContent(9, Scope.Say("Step {0} of {1}", place + 1, active.Count));
        builder.CloseElement();
    }

    private void DrawButtons(RenderTreeBuilder builder)
    {
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", "fg-actions");
        if (!IsStatic && !Steps.IsFirst)
        {
            builder.OpenElement(2, "button");
            builder.AddAttribute(3, "type", "button");
            builder.AddAttribute(4, "class", "fg-button");
            builder.AddAttribute(5, "onclick", EventCallback.Factory.Create(this, () => Steps.Back()));
            builder.AddContent(6, Scope.Say("Back"));
            builder.CloseElement();
        }

        // Until the page is interactive, Next would post the form as if it were finished.
        builder.OpenElement(7, "button");
        builder.AddAttribute(8, "disabled", Request is not null && !IsStatic);
        builder.AddContent(9, IsStatic || Steps.IsLast ? SubmitLabel ?? Scope.Say("Submit") : Scope.Say("Next"));
        builder.CloseElement();
        builder.CloseElement();
    }

    private bool ShowsErrors() => !_drawn!.IsValid && Editing.VisibleErrors.In(Form!).Exists(entry => Steps.IndexOf(entry.Node) == Steps.Index);
}
