using FormGen.Blazor.Rendering;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.JSInterop;

namespace FormGen.Blazor.Drafts;

/// <summary>Runs the drafts of one <c>&lt;Form&gt;</c> under one key, and tells the person what there is to know or decide.</summary>
internal sealed class DraftKeeper : ComponentBase, IAsyncDisposable
{
    private DraftSession? _session;
    private DotNetObjectReference<DraftKeeper>? _self;
    private IJSObjectReference? _listening;
    private ElementReference _element;

    // What the last look at the store found, until that is answered or out of date.
    private DraftResult? _found;
    private bool _isDisposed;

    [Parameter]
    public FormState Form { get; set; } = null!;

    [Parameter]
    public string Key { get; set; } = "";

    [Parameter]
    public IDraftStore? Store { get; set; }

    [Parameter]
    public DraftOptions? Options { get; set; }

    [Parameter]
    public bool Offers { get; set; }

    [Inject]
    private IJSRuntime JS { get; set; } = null!;

    private FormScope Scope => FormScope.Of(Form.Engine.Root);

    /// <summary>The keeper of a form's drafts. Another key gets a new one.</summary>
    public static RenderFragment For<TModel>(Form<TModel> form) => builder =>
    {
        builder.OpenComponent<DraftKeeper>(0);
        builder.SetKey(form.DraftKey);
        builder.AddComponentParameter(1, nameof(Form), form.State);
        builder.AddComponentParameter(2, nameof(Key), form.DraftKey);
        builder.AddComponentParameter(3, nameof(Store), form.DraftStore);
        builder.AddComponentParameter(4, nameof(Options), form.DraftOptions);
        builder.AddComponentParameter(5, nameof(Offers), form.OfferDraft);
        builder.CloseComponent();
    };

    [JSInvokable]
    public Task Flush() => InvokeAsync(() => _session!.FlushAsync());

    public async ValueTask DisposeAsync()
    {
        _isDisposed = true;
        Form.WasReset -= OnReset;
        Form.Engine.Submission.Ended -= OnSubmitEnded;
        _session?.Changed -= OnChanged;
        _session?.Dispose();
        try
        {
            if (_listening is { } listening)
            {
                await listening.InvokeVoidAsync("abort");
                await listening.DisposeAsync();
            }
        }
        catch (Exception failure) when (failure is JSDisconnectedException or OperationCanceledException)
        {
            // The page is gone, and its listeners with it; or the call timed out, which must not end the circuit.
        }

        _self?.Dispose();
    }

    // Not sooner: a page that is only being rendered to HTML has no browser to ask, and no edits to keep.
    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (firstRender)
        {
            _session = Form.UseDrafts(Store ?? new IndexedDbDraftStore(JS), Key, Options);
            _session.Changed += OnChanged;
            Form.WasReset += OnReset;
            Form.Engine.Submission.Ended += OnSubmitEnded;
            StateHasChanged();
            await Task.WhenAll(LookAsync(restores: !Offers), ListenAsync());
        }
    }

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        var (message, answers) = Notice();
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", "fg-draft");
        builder.AddAttribute(2, "tabindex", "-1");
        builder.AddAttribute(3, "data-status", _session?.Status.ToString().ToLowerInvariant());
        builder.AddAttribute(4, "data-notice", message is not null);
        builder.AddElementReferenceCapture(5, element => _element = element);

        // Saving is routine and is only shown; what needs attention is announced as well.
        builder.OpenElement(6, "div");
        builder.AddAttribute(7, "role", "status");
        builder.AddContent(8, message is null ? null : Scope.Say(message));
        builder.AddContent(9, _found is { Problems.Count: > 0 } && _session?.Status is not (DraftStatus.Failed or DraftStatus.Conflict) ? DrawProblems : null);
        builder.CloseElement();
        builder.AddText(10, "span", null, null, message is null && _session?.Status == DraftStatus.Saved ? Scope.Say("Draft saved") : null);
        foreach (var (text, answer) in answers)
        {
            builder.OpenElement(11, "button");
            builder.SetKey(text);
            builder.AddAttribute(12, "type", "button");
            builder.AddAttribute(13, "class", "fg-button");
            builder.AddAttribute(14, "onclick", EventCallback.Factory.Create(this, () => AnswerAsync(answer)));
            builder.AddContent(15, Scope.Say(text));
            builder.CloseElement();
        }

        builder.CloseElement();
    }

    private (string? Message, (string Text, Func<Task> Answer)[] Answers) Notice() => (_session?.Status, _found?.Outcome) switch
    {
        (DraftStatus.Failed, _) =>
            ("Your draft could not be saved. Keep this page open while it is tried again.", [("Try now", () => _session!.FlushAsync())]),
        (_, DraftOutcome.Available) => ("You have an unfinished draft.", [("Restore it", RestoreAsync), ("Discard it", DiscardAsync)]),
        (_, DraftOutcome.Corrupt or DraftOutcome.NewerVersion or DraftOutcome.TooLarge) =>
            ("A saved draft could not be opened. No new one is saved until you discard it.", [("Discard it", DiscardAsync)]),
        (DraftStatus.Conflict, _) =>
            ("A different draft was saved elsewhere, so your changes here are not saved.", [("Use that draft", RestoreAsync), ("Keep my changes", DiscardAsync)]),
        (_, DraftOutcome.StoreFailed) => ("Your draft could not be loaded.", [("Try now", () => LookAsync(restores: !Offers && !Form.IsDirty))]),
        (_, DraftOutcome.Restored) when _found!.Problems.Count == 0 => ("Your draft was restored.", [("Start again", StartAgainAsync)]),
        (_, DraftOutcome.Restored) => ("Your draft was restored, except for:", [("Start again", StartAgainAsync), ("Close", CloseAsync)]),
        _ => (null, []),
    };

    private void DrawProblems(RenderTreeBuilder builder)
    {
        const int Shown = 20;
        var problems = _found!.Problems;
        builder.OpenElement(0, "ul");
        foreach (var problem in problems.Take(Shown))
        {
            var label = problem.Path.Length == 0 ? Scope.Say("Step")
                : Form.FindField(problem.Path) is { } field ? Drawing.FieldView.LabelOf(field.Node)
                : problem.Path;
            builder.AddText(1, "li", null, null, problem.Text is null ? label : Scope.Say("{0}: {1}", label, problem.Text));
        }

        builder.AddText(2, "li", null, null, problems.Count > Shown ? Scope.Say("{0} more", problems.Count - Shown) : null);
        builder.CloseElement();
    }

    private async Task ListenAsync()
    {
        try
        {
            await using var module = await JS.InvokeAsync<IJSObjectReference>("import", Scripts.Drafts);
            if (!_isDisposed)
            {
                _listening = await module.InvokeAsync<IJSObjectReference>("flushWhenHidden", _self = DotNetObjectReference.Create(this));
            }
        }
        catch (Exception failure) when (failure is JSDisconnectedException or JSException)
        {
            // The script could not be fetched. Saves after a pause go on, and report their own failures.
        }
    }

    private async Task LookAsync(bool restores)
    {
        _found = await (restores ? _session!.RestoreAsync() : _session!.PeekAsync());
        StateHasChanged();
    }

    private Task RestoreAsync() => LookAsync(restores: true);

    private async Task DiscardAsync() => _found = await _session!.DiscardAsync() ? null : _found;

    private Task<bool> StartAgainAsync()
    {
        Form.Reset();
        return _session!.FlushAsync();
    }

    private Task CloseAsync()
    {
        _found = null;
        return Task.CompletedTask;
    }

    // The button is about to go, and focus would fall to the page.
    private async Task AnswerAsync(Func<Task> answer)
    {
        await _element.FocusAsync();
        await answer();
    }

    private void OnReset(object? sender, EventArgs args)
    {
        if (_found is { Restored: true })
        {
            _found = null;
            _ = InvokeAsync(StateHasChanged);
        }
    }

    private void OnChanged(object? sender, EventArgs args)
    {
        // A save that lands shows that whatever was found is no longer in the way.
        // An edit accepts a restored draft, but a list of what was lost is needed while that is typed again.
        if ((_session!.Status, _found) is (DraftStatus.Saved, { Restored: false }) or (DraftStatus.Pending, { Restored: true, Problems.Count: 0 }))
        {
            _found = null;
        }

        _ = InvokeAsync(StateHasChanged);
    }

    private void OnSubmitEnded(SubmitResult result)
    {
        if (result is { Succeeded: true, IsPartial: false })
        {
            _found = null;
            _ = InvokeAsync(StateHasChanged);
        }
    }
}
