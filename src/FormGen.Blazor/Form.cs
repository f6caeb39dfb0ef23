using FormGen.Blazor.Drafts;
using FormGen.Blazor.Drawing;
using FormGen.Blazor.Editing;
using FormGen.Blazor.Posting;
using FormGen.Blazor.Rendering;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.AspNetCore.Http;
using Microsoft.JSInterop;

namespace FormGen.Blazor;

/// <summary>A <c>form</c> element for a form state. It submits, moves focus to errors, and cascades the state and an <c>EditContext</c>.</summary>
/// <typeparam name="TModel">The form's model.</typeparam>
public sealed class Form<TModel> : ComponentBase, IDisposable
{
    private FormState<TModel>? _state;
    private EditContextBridge? _bridge;
    private FormPost? _post;
    private Func<TModel, CancellationToken, Task>? _handler;
    private ElementReference _element;
    private bool _isAttached;
    private bool _focusesErrors;

    /// <summary>The form's state.</summary>
    [Parameter, EditorRequired]
    public FormState<TModel> State { get; set; } = null!;

    /// <summary>
    /// A method, sync or async, to call when a valid form is submitted. It may take the values, and then a
    /// <see cref="CancellationToken"/>. Give a lambda's parameter its type: <c>(SignUp values) => …</c>.
    /// Your component renders afterwards, unless this is a lambda that captures a local: call <c>StateHasChanged</c> in that.
    /// </summary>
    [Parameter]
    public Delegate? OnSubmit { get; set; }

    /// <summary>The name by which a post finds this form. It is the model's name unless you set it, as two forms of one model on a static page must.</summary>
    [Parameter]
    public string? FormName { get; set; }

    /// <summary>Whether Enter moves to the next field, and submits only from the last. A phone labels its Enter key to match.</summary>
    [Parameter]
    public bool EnterMovesFocus { get; set; }

    /// <summary>Turns drafts on, and names this form's. Include the id of the record that the form edits. It needs an interactive page.</summary>
    [Parameter]
    public string? DraftKey { get; set; }

    /// <summary>Where drafts are kept; by default in the browser. It is read when <see cref="DraftKey"/> or <see cref="State"/> changes.</summary>
    [Parameter]
    public IDraftStore? DraftStore { get; set; }

    /// <summary>When a draft is saved, and for how long it is kept. It is read when <see cref="DraftKey"/> or <see cref="State"/> changes.</summary>
    [Parameter]
    public DraftOptions? DraftOptions { get; set; }

    /// <summary>Whether the person is asked before a draft is restored.</summary>
    [Parameter]
    public bool OfferDraft { get; set; }

    /// <summary>The fields and buttons. This markup is redrawn whenever the state changes; the fields in it, only when they do.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    /// <summary>Other attributes, for the <c>form</c> element.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? AdditionalAttributes { get; set; }

    [Inject]
    private IJSRuntime JS { get; set; } = null!;

    [CascadingParameter]
    private HttpContext? Request { get; set; }

    /// <inheritdoc/>
    void IDisposable.Dispose() => Release();

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        _handler = OnSubmit is null ? null : Handler.Adapt<TModel>(OnSubmit, nameof(OnSubmit));
        if (State is null)
        {
            throw new InvalidOperationException("<Form> needs State, such as a new SignUpFormState().");
        }

        if (State != _state)
        {
            Release();
            _state = State;
            _bridge = new(State, action => _ = InvokeAsync(action));
            _post = Request is null ? null : new(State, Request);
            State.Engine.Submission.Ended += OnSubmitEnded;
            if (Request is not null && AssignedRenderMode is null)
            {
                _bridge.Context.SetFieldCssClassProvider(new NameCheck());
            }
        }
    }

    /// <inheritdoc/>
    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        var (attaches, focuses) = (!_isAttached, _focusesErrors);
        (_isAttached, _focusesErrors) = (true, false);
        if (attaches)
        {
            await JS.CallAsync(Scripts.Form, "attach", _element);
        }

        if (focuses)
        {
            await JS.CallAsync(Scripts.Form, "focusErrors", _element);
        }
    }

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        builder.OpenElement(0, "form");

        // Blazor's inputs refuse a new EditContext, so a new state gets new components.
        builder.SetKey(State);
        builder.AddAttribute(1, "method", "post");
        builder.AddAttribute(2, "novalidate", true);
        builder.AddAttribute(3, "data-enter-moves", EnterMovesFocus);
        builder.AddAttribute(4, "enctype", _post?.Encoding);
        builder.AddPassedAttributes(5, AdditionalAttributes, "fg-form");
        builder.AddAttribute(7, "onsubmit", EventCallback.Factory.Create(this, SubmitAsync));

        // The browser's own reset would empty the controls, and leave the state to submit values that no one can see.
        builder.AddAttribute(8, "onreset", EventCallback.Factory.Create<EventArgs>(this, ResetAsync));
        builder.AddEventPreventDefaultAttribute(9, "onreset", true);
        builder.AddElementReferenceCapture(10, element => (_element, _isAttached) = (element, false));
        if (ClaimPostName() is { } name)
        {
            builder.AddNamedEvent("onsubmit", name);
            builder.AddContent(11, _post!.DrawHiddenInputs);
        }

        builder.AddContent(12, string.IsNullOrEmpty(DraftKey) ? null : DraftKeeper.For(this));
        builder.AddCascade<FormState>(13, State, inner => inner.AddCascade(0, _bridge!.Context, DrawContent));
        builder.CloseElement();
    }

    private void DrawContent(RenderTreeBuilder builder)
    {
        builder.OpenComponent<FormContent>(0);
        builder.AddComponentParameter(1, nameof(FormContent.Root), State.Engine.Root);
        builder.AddComponentParameter(2, nameof(FormContent.Content), ChildContent);
        builder.CloseComponent();
    }

    // Numbering the forms instead could send a post to the wrong one, if the page had changed meanwhile.
    private string? ClaimPostName()
    {
        var name = FormName ?? typeof(TModel).ToString();
        return _post is null ? null
            : _post.TryClaim(name) ? name
            : AssignedRenderMode is not null ? null
            : throw new InvalidOperationException($"Two forms on this page are named \"{name}\", so a post could not tell them apart. Give each <Form> its own FormName.");
    }

    private Task SubmitAsync() => Handler.RunAsEventAsync(OnSubmit, ChildContent, async () =>
    {
        if (FormScope.Of(State.Engine.Root).Wizard is { } wizard && await wizard.TryAdvanceAsync())
        {
            return;
        }

        if (_post is null || await _post.ReceiveAsync())
        {
            await State.SubmitAsync(HandleAsync);
        }
    });

    private Task ResetAsync(EventArgs args)
    {
        State.Reset();
        return Events.CallPassedAsync(AdditionalAttributes, "onreset", args);
    }

    private Task HandleAsync(TModel values, CancellationToken cancellationToken)
    {
        _bridge!.Context.Validate();
        var root = State.Engine.Root;
        var messages = _post is { RevealedFields: true }
            ? [FormScope.Of(root).Say("More fields apply now. Check them, then submit again.")]
            : _bridge.ForeignMessages();
        if (messages.Length > 0)
        {
            root.State.SetServerErrors(messages);
            return Task.CompletedTask;
        }

        return _handler?.Invoke(values, cancellationToken) ?? Task.CompletedTask;
    }

    private void OnSubmitEnded(SubmitResult result)
    {
        _post?.OnSubmitEnded(result);
        if (!result.Succeeded)
        {
            _focusesErrors = true;
            _ = InvokeAsync(StateHasChanged);
        }
    }

    private void Release()
    {
        _bridge?.Dispose();
        _post?.Release();
        _state?.Engine.Submission.Ended -= OnSubmitEnded;
    }
}
