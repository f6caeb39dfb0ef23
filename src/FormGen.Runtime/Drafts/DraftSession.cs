using FormGen.Drafts;
using FormGen.State;

namespace FormGen;

/// <summary>Keeps one form's draft in a store. A failing store or a bad draft is a status or a result here, never an exception.</summary>
public sealed class DraftSession : IDisposable
{
    private readonly FormEngine _form;
    private readonly FormSteps _steps;
    private readonly DraftSlot _slot;
    private readonly Debouncer _debouncer;
    private readonly Turns _turns = new();
    private (int ChangedIn, int MovedIn) _seen;
    private object? _baseline;

    // The revision that was offered to the person, and is done with if they submit without it.
    private string? _offered;
    private bool _isBehind;
    private bool _isSubmitted;
    private bool _isStopped;
    private int _lastLength;

    internal DraftSession(FormState form, IDraftStore store, string key, DraftOptions options)
    {
        (_form, _steps) = (form.Engine, form.Steps);
        _slot = new(store, key, options.Lifetime, _form.Context.TimeProvider);
        _debouncer = new(_form, options.Delay, options.Delay * 10, Save);
        lock (_form.Lock)
        {
            ObjectDisposedException.ThrowIf(_form.IsDisposed, form);
            (_seen, _baseline) = (Now, _form.Root.Baseline);
            _form.Settled += OnSettled;
            _form.Submission.Ended += OnSubmitEnded;
            if (form.IsDirty)
            {
                (_isBehind, Status) = (true, DraftStatus.Pending);
                _debouncer.NoteEdit();
            }
        }
    }

    /// <summary>Raised when <see cref="Status"/> has changed, and after each failure.</summary>
    public event EventHandler? Changed;

    /// <summary>How the stored draft stands to the form.</summary>
    public DraftStatus Status { get; private set; }

    /// <summary>Why the last save failed, while <see cref="Status"/> is <see cref="DraftStatus.Failed"/>.</summary>
    public Exception? Error { get; private set; }

    private (int, int) Now => (_form.Root.ChangedIn, _steps.MovedIn);

    /// <summary>Looks for a draft without changing the form, so that you can offer it.</summary>
    /// <param name="cancellationToken">Passed on to the store.</param>
    public Task<DraftResult> PeekAsync(CancellationToken cancellationToken = default) =>
        _turns.RunAsync(() => OpenAsync(null, cancellationToken)).WaitAsync(cancellationToken);

    /// <summary>Puts the stored draft into the form, as one edit. Sensitive fields, and those edited while it loads, keep their values.</summary>
    /// <param name="cancellationToken">Passed on to the store.</param>
    public Task<DraftResult> RestoreAsync(CancellationToken cancellationToken = default)
    {
        var askedIn = _form.Stamp;
        return _turns.RunAsync(() => OpenAsync(askedIn, cancellationToken)).WaitAsync(cancellationToken);
    }

    /// <summary>Saves now what is waiting for a pause or a retry. False if that failed or met a conflict.</summary>
    /// <param name="cancellationToken">Passed on to the store.</param>
    public Task<bool> FlushAsync(CancellationToken cancellationToken = default) =>
        _turns.RunAsync(() => WriteAsync(force: false, cancellationToken)).WaitAsync(cancellationToken);

    /// <summary>Drops the stored draft, whoever wrote it, in favour of what this form holds now. False if the store failed.</summary>
    /// <param name="cancellationToken">Passed on to the store.</param>
    public Task<bool> DiscardAsync(CancellationToken cancellationToken = default) =>
        _turns.RunAsync(() => WriteAsync(force: true, cancellationToken)).WaitAsync(cancellationToken);

    /// <summary>Starts a last save of what is waiting, and follows the form no further. Disposing the form does the same.</summary>
    public void Dispose()
    {
        lock (_form.Lock)
        {
            if (_isStopped)
            {
                return;
            }

            _isStopped = true;
            _debouncer.Cancel();
            _form.Settled -= OnSettled;

            // A submit's handler often leaves the page, and its draft must still go when it returns.
            if (!_form.Submission.IsSubmitting)
            {
                _form.Submission.Ended -= OnSubmitEnded;
            }
        }

        Save();
    }

    private void Save() => _ = FlushAsync();

    private void OnSettled()
    {
        if (_form.ResetIn == _form.Stamp && !_form.Schema.Shape.Same(_baseline, _form.Root.Baseline))
        {
            // Loading another record is not the person clearing this one, whose draft must outlast it.
            (_seen, _isBehind) = (Now, _isBehind && _isSubmitted);
            Show(_isBehind ? Status : DraftStatus.Idle);
        }
        else if (_seen != Now)
        {
            (_seen, _isBehind, _isSubmitted) = (Now, true, false);
            _debouncer.NoteEdit();
            Show(Status is DraftStatus.Idle or DraftStatus.Saved ? DraftStatus.Pending : Status);
        }

        _baseline = _form.Root.Baseline;
        if (_form.IsDisposed)
        {
            _form.Notifier.AfterEdit(Dispose);
        }
    }

    private void Show(DraftStatus status)
    {
        if (status != Status)
        {
            (Status, Error) = (status, null);
            _form.Notifier.AfterEdit(RaiseChanged);
        }
    }

    private void OnSubmitEnded(SubmitResult result)
    {
        lock (_form.Lock)
        {
            if (_isStopped)
            {
                _form.Submission.Ended -= OnSubmitEnded;
            }

            if (!result.Succeeded || result.IsPartial)
            {
                return;
            }

            // What was typed after the handler took the values was not submitted, so it stays a draft.
            (_isBehind, _isSubmitted) = (true, _form.Root.ChangedIn <= _form.Submission.DecidedIn);
        }

        Save();
    }

    private async Task<bool> WriteAsync(bool force, CancellationToken token)
    {
        try
        {
            ReadOnlyMemory<byte>? content;
            bool isSubmitted;
            lock (_form.Lock)
            {
                if (!_isBehind && !force)
                {
                    return true;
                }

                _debouncer.Cancel();
                (_isBehind, isSubmitted) = (false, _isSubmitted);
                content = isSubmitted ? null : DraftWriter.Write(_form, _steps, _lastLength);
                _lastLength = content?.Length ?? 0;
            }

            if (isSubmitted && _offered is { } offered)
            {
                await _slot.RemoveAsync(offered, token);
            }

            // With nothing to keep, someone else's draft is in no one's way.
            var written = await _slot.TryWriteAsync(content, force, token) || content is null;
            return Finish(!written ? DraftStatus.Conflict : content is null ? DraftStatus.Idle : DraftStatus.Saved, null);
        }
        catch (Exception failure)
        {
            return Finish(DraftStatus.Failed, failure);
        }
    }

    private bool Finish(DraftStatus status, Exception? error)
    {
        var isDone = status is DraftStatus.Idle or DraftStatus.Saved;
        bool changed;
        lock (_form.Lock)
        {
            status = isDone && _isBehind ? DraftStatus.Pending : status;
            _isBehind |= !isDone;
            changed = status != Status || error is not null;
            (Status, Error) = (status, error);
            if (error is null)
            {
                _debouncer.NoteSuccess();
            }
            else if (!_isStopped)
            {
                _debouncer.NoteFailure();
            }
        }

        if (changed)
        {
            RaiseChanged();
        }

        return isDone;
    }

    private async Task<DraftResult> OpenAsync(int? restoreAskedIn, CancellationToken token)
    {
        StoredDraft? stored;
        try
        {
            stored = await _slot.LoadAsync(token);
            if (stored is not null && _slot.HasExpired(stored))
            {
                await _slot.RemoveAsync(stored.Revision, token);
                return new(DraftOutcome.Expired);
            }
        }
        catch (Exception failure) when (!token.IsCancellationRequested)
        {
            return new(DraftOutcome.StoreFailed) { Error = failure };
        }

        token.ThrowIfCancellationRequested();
        var (document, result) = stored is null ? (null, new(DraftOutcome.None)) : DraftDocument.Open(stored);
        using (document)
        {
            _offered = document is null ? null : stored!.Revision;
            if (document is null || restoreAskedIn is not { } askedIn || _isStopped)
            {
                return result;
            }

            List<DraftProblem> problems;
            using (_form.Edit())
            {
                var wasEdited = _form.Root.ChangedIn > askedIn || _steps.MovedIn > askedIn;
                problems = DraftRestorer.Restore(_form, _steps, document.RootElement, askedIn);
                _slot.Adopt(stored!);

                // Restoring saves nothing by itself: two tabs that only open a draft are not in conflict.
                (_seen, _isBehind, _isSubmitted) = (wasEdited ? default : Now, wasEdited, false);
            }

            Finish(DraftStatus.Saved, null);
            return new(DraftOutcome.Restored) { SavedAt = stored!.SavedAt, Problems = problems };
        }
    }

    private void RaiseChanged() => Changed?.Invoke(this, EventArgs.Empty);
}
