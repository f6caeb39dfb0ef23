using FormGen.AutoSave;

namespace FormGen.State;

/// <summary>Runs a form's submits, one at a time.</summary>
internal sealed class Submission(FormEngine form)
{
    private CancellationTokenSource? _running;
    private bool _isChecking;
    private bool _isAbandoned;

    /// <summary>Raised when a submit has ended with a result, after the form has stopped submitting.</summary>
    public event Action<SubmitResult>? Ended;

    /// <summary>Raised, outside any edit, when a submit has started and before anything is validated.</summary>
    public event Action? Started;

    public bool IsSubmitting => _running is not null;

    public int Count { get; set; }

    /// <summary>Whether server errors were set since the handler was called.</summary>
    public bool IsRejected { get; set; }

    /// <summary>The edit in which a handler was last given the values.</summary>
    public int DecidedIn { get; private set; }

    /// <summary>The edit in which a server error was last set.</summary>
    public int RejectedIn { get; private set; }

    /// <summary>An automatic save that has to land before a submit may. It never fails.</summary>
    public Task Follows { get; set; } = Task.CompletedTask;

    public async Task<SubmitResult<TResult>> RunAsync<TResult>(
        Func<object, CancellationToken, Task<TResult>> handler, CancellationToken cancellationToken, bool isPartial = false)
    {
        ObjectDisposedException.ThrowIf(form.IsDisposed, typeof(FormState));
        using var cancellation = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        SubmitResult<TResult> result;
        try
        {
            if (!TryBegin(cancellation, isPartial))
            {
                return new(SubmitStatus.AlreadySubmitting, [], default);
            }

            Started?.Invoke();
            await Follows.WaitAsync(cancellation.Token);
            result = await ValidateAndHandleAsync(handler, isPartial, cancellation.Token);
            result.IsPartial = isPartial;
        }
        finally
        {
            End(cancellation);
        }

        Ended?.Invoke(result);
        return result;
    }

    /// <summary>Clears the count. A submit that still waits for its checks is cancelled, since the values it was meant for are gone.</summary>
    public void Reset()
    {
        Count = 0;
        if (_isChecking)
        {
            _isAbandoned = true;
            form.Notifier.AfterEdit(Cancel);
        }
    }

    public void NoteRejection() => (IsRejected, RejectedIn) = (true, form.Stamp);

    public void Cancel()
    {
        try
        {
            _running?.Cancel();
        }
        catch (ObjectDisposedException)
        {
            // The submit ended on another thread meanwhile.
        }
    }

    private bool TryBegin(CancellationTokenSource cancellation, bool isPartial)
    {
        using var edit = form.Edit(validate: false);
        if (IsSubmitting)
        {
            return false;
        }

        _running = cancellation;
        (_isChecking, _isAbandoned) = (true, false);
        ServerErrors.Clear(form.Root);
        if (!isPartial)
        {
            Count++;
            Touching.TouchAll(form.Root);
        }

        form.Root.Poke();
        return true;
    }

    private async Task<SubmitResult<TResult>> ValidateAndHandleAsync<TResult>(
        Func<object, CancellationToken, Task<TResult>> handler, bool isPartial, CancellationToken token)
    {
        var (errors, values) = await (isPartial
            ? PartialCheck.RunAsync(form, DecidePartly, token)
            : form.Checks.ValidateAsync([form.Root], askAgain: false, Decide, token));
        if (values is null)
        {
            return new(SubmitStatus.Invalid, errors, default);
        }

        var answer = await handler(values, token);
        return IsRejected
            ? new(SubmitStatus.Rejected, isPartial ? Array.FindAll(form.Errors, error => error.Code == "server") : form.Errors, answer)
            : new(SubmitStatus.Succeeded, [], answer);
    }

    // The handler gets a copy, so later edits do not reach it and nothing that it does reaches the form.
    private object? TakeValues() => form.Schema.Shape.Copy(form.Root.Value);

    private void EndChecks()
    {
        if (_isAbandoned)
        {
            throw new OperationCanceledException();
        }

        (_isChecking, IsRejected, DecidedIn) = (false, false, form.Stamp);
    }

    private (FieldError[] Errors, object? Values) DecidePartly(PartialCheck check)
    {
        EndChecks();
        return check.Show() is { Length: > 0 } errors ? (errors, null) : ([], TakeValues());
    }

    private (FieldError[] Errors, object? Values) Decide()
    {
        EndChecks();
        if (form.Errors.Length == 0)
        {
            return ([], TakeValues());
        }

        // A field may have appeared since the submit began, and its error must be seen.
        Touching.TouchAll(form.Root);
        return (form.Errors, null);
    }

    private void End(CancellationTokenSource cancellation)
    {
        using var edit = form.Edit(validate: false);
        if (_running == cancellation)
        {
            (_running, _isChecking) = (null, false);
            form.Root.Poke();
        }
    }
}
