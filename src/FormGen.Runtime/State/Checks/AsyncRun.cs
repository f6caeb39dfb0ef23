namespace FormGen.State;

/// <summary>One attempt at a slot's async rules for one set of inputs. A newer edit cancels it, and then its answer is ignored.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage(
    "Design", "CA1001", Justification = "The token source has no timer or wait handle, and a rule may hold its token after the run ends.")]
internal sealed class AsyncRun(RuleSlot slot, FieldError[] placeholders)
{
    private readonly CancellationTokenSource _cancellation = new();
    private Stage _stage;
    private ITimer? _timer;

    private enum Stage
    {
        Idle,
        Waiting,
        Running,
        Ended,
    }

    public FieldError[] Errors { get; private set; } = [];

    /// <summary>Whether a rule threw.</summary>
    public bool Failed => Array.Exists(Errors, static error => error.Exception is not null);

    private FormEngine Form => slot.Node.Form;

    /// <summary>Makes the run pending, and starts it after its debounce or as soon as the edit ends.</summary>
    public void Begin(bool atOnce)
    {
        if (_stage is Stage.Running or Stage.Ended || Form.IsDisposed)
        {
            return;
        }

        if (_stage == Stage.Idle)
        {
            _stage = Stage.Waiting;
            slot.Node.AddTotals(new(Pending: 1));
        }

        var debounce = placeholders.Max(placeholder => placeholder.Rule.DebounceMs);
        if (atOnce || debounce <= 0 || Form.Checks.IsAwaited)
        {
            Form.Notifier.AfterEdit(Start);
        }
        else
        {
            _timer ??= Form.Delay(TimeSpan.FromMilliseconds(debounce), Start);
        }
    }

    public void Cancel()
    {
        if (_stage == Stage.Running)
        {
            // Cancelling runs the rule's callbacks, which must not meet a form in the middle of an edit.
            Form.Notifier.AfterEdit(_cancellation.Cancel);
        }

        End();
    }

    private void End()
    {
        if (_stage is Stage.Waiting or Stage.Running)
        {
            slot.Node.AddTotals(new(Pending: -1));
        }

        _stage = Stage.Ended;
        _timer?.Dispose();
    }

    private void Start()
    {
        using (Form.Edit(validate: false))
        {
            if (_stage != Stage.Waiting)
            {
                return;
            }

            _stage = Stage.Running;
        }

        _ = RunAsync();
    }

    // No ConfigureAwait(false): the answer must come back on the context that made the edit.
    private async Task RunAsync()
    {
        var errors = new List<FieldError>();
        foreach (var placeholder in placeholders.TakeWhile(_ => !_cancellation.IsCancellationRequested))
        {
            try
            {
                if (await placeholder.Pending!.RunAsync(placeholder, Form.Context, _cancellation.Token) is { } error)
                {
                    errors.Add(error);
                }
            }
            catch (Exception failure)
            {
                errors.Add(RuleSlot.CouldNotCheck(placeholder, failure));
            }
        }

        using (Form.Edit(validate: false))
        {
            if (_stage == Stage.Running)
            {
                Errors = [.. errors];
                End();
                slot.OnAsyncDone();
            }
        }
    }
}
