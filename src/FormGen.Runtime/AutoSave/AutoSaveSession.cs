using FormGen.AutoSave;
using FormGen.State;

namespace FormGen;

/// <summary>Saves a form's valid changed fields one at a time. A change of status raises the form's <c>Changed</c>.</summary>
public sealed class AutoSaveSession : IDisposable
{
    private readonly FormEngine _form;
    private readonly Func<FieldChange, object, CancellationToken, Task> _save;
    private readonly SaveUnits _units;
    private readonly Debouncer _debouncer;
    private readonly Turns _turns = new();
    private readonly CancellationTokenSource _stop = new();
    private readonly Dictionary<Node, Attempt> _attempts = [];

    // The saves that wait for that of the field which shows theirs.
    private readonly Dictionary<Node, Attempt> _held = [];
    private int _seen;

    // Whether a save was put off because a submit was under way.
    private bool _awaitsSubmit;

    internal AutoSaveSession(FormState form, Func<FieldChange, object, CancellationToken, Task> save, AutoSaveOptions options)
    {
        (_form, _save) = (form.Engine, save);
        _units = new([.. options.Groups.Select(path => form.Field(path).Node)]);
        _debouncer = new(_form, options.Delay, TimeSpan.MaxValue, () => _ = SaveAsync(_form.Root, Cause.Pause));
        lock (_form.Lock)
        {
            ObjectDisposedException.ThrowIf(_form.IsDisposed, form);
            _form.Settled += OnSettled;
            _form.Left += OnLeft;
            _seen = _form.Root.ChangedIn;
            if (form.IsDirty)
            {
                _debouncer.NoteEdit();
            }
        }
    }

    private enum Cause
    {
        Pause,
        Blur,
        Flush,
    }

    private bool IsStopped => _form.IsDisposed || _stop.IsCancellationRequested;

    /// <summary>How far a field has got. One in a list or group that is saved whole has that one's status; a group has the most pressing of its fields'.</summary>
    /// <param name="field">A field, list or group of the form.</param>
    public AutoSaveStatus StatusOf(FieldState field)
    {
        lock (_form.Lock)
        {
            var unit = UnitOf(field);
            var attempts = AttemptsAt(unit).ToList();
            return attempts.Exists(static attempt => attempt.HasFailed) ? AutoSaveStatus.Failed
                : attempts.Exists(static attempt => attempt.Status == AutoSaveStatus.Saving) ? AutoSaveStatus.Saving
                : unit.Differs ? AutoSaveStatus.Pending
                : attempts.Exists(static attempt => attempt.Status == AutoSaveStatus.Saved) ? AutoSaveStatus.Saved
                : AutoSaveStatus.Unchanged;
        }
    }

    /// <summary>What the handler threw, while the field's status is <see cref="AutoSaveStatus.Failed"/>. Null if it set a server error instead.</summary>
    /// <param name="field">A field, list or group of the form.</param>
    public Exception? ErrorOf(FieldState field)
    {
        lock (_form.Lock)
        {
            return AttemptsAt(UnitOf(field)).FirstOrDefault(static attempt => attempt is { HasFailed: true, Error: not null })?.Error;
        }
    }

    /// <summary>Saves every valid change now, and retries those that failed. Returns whether the form is then clean.</summary>
    /// <param name="cancellationToken">Stops the waiting, though not the saves.</param>
    public async Task<bool> FlushAsync(CancellationToken cancellationToken = default)
    {
        // A save under way may leave its field dirty, if that was edited meanwhile.
        await _turns.Idle.WaitAsync(cancellationToken);
        await SaveAsync(_form.Root, Cause.Flush).WaitAsync(cancellationToken);
        return !_form.Root.IsDirty;
    }

    /// <summary>Stops saving, and cancels the handler's token. Disposing the form also stops saving, but lets a save under way finish.</summary>
    public void Dispose()
    {
        lock (_form.Lock)
        {
            _form.Settled -= OnSettled;
            _form.Left -= OnLeft;
            _debouncer.Cancel();
        }

        _stop.Cancel();
    }

    private static bool IsWithin(Node? node, Node scope) => node is not null && (node == scope || IsWithin(node.Parent, scope));

    private Node UnitOf(FieldState field)
    {
        ArgumentNullException.ThrowIfNull(field);
        return field.Node.Form == _form
            ? _units.Around(field.Node)
            : throw new ArgumentException($"{field.Path} is a field of another form.", nameof(field));
    }

    // A group that was saved whole because it was new is divided afterwards, so its attempt lies above its fields.
    private IEnumerable<Attempt> AttemptsAt(Node unit) =>
        _attempts.Values.Where(attempt => IsWithin(attempt.Unit, unit) || (attempt.Status == AutoSaveStatus.Saved && IsWithin(unit, attempt.Unit)));

    private void OnSettled()
    {
        if (_form.ResetIn == _form.Stamp)
        {
            _attempts.Clear();
            _held.Clear();
        }

        if (_form.IsDisposed)
        {
            _debouncer.Cancel();
        }
        else if (_seen != _form.Root.ChangedIn || (_awaitsSubmit && !_form.Submission.IsSubmitting))
        {
            (_seen, _awaitsSubmit) = (_form.Root.ChangedIn, false);
            _debouncer.NoteEdit();
        }
    }

    private void OnLeft(Node node) => _form.Notifier.AfterEdit(() => _ = SaveAsync(node, Cause.Blur));

    private Task SaveAsync(Node scope, Cause cause)
    {
        List<Attempt> due;
        lock (_form.Lock)
        {
            due = [.. _units.ChangedIn(_units.Around(scope)).Where(unit => IsDue(unit, cause)).Select(unit => new Attempt(unit))];
        }

        return Task.WhenAll(due.ConvertAll(CheckAndSaveAsync));
    }

    private bool IsDue(Node unit, Cause cause)
    {
        var last = _attempts.GetValueOrDefault(unit) is { HasFailed: true } failed ? failed : null;
        return cause == Cause.Flush
            || (last is null ? cause == Cause.Blur || !HoldsNewSecret(unit) : last.Error is not null);
    }

    // Half a password must not be saved because its owner stopped to think.
    private static bool HoldsNewSecret(Node node) => node.Differs && node.IsOwnActive && (node.IsSensitive || node.Children.Any(HoldsNewSecret));

    private async Task CheckAndSaveAsync(Attempt attempt)
    {
        // Rules run before the save takes its turn, so that a slow one holds up no other field.
        var unit = attempt.Unit;
        try
        {
            if (!IsStopped && await _form.Checks.ValidateAsync([unit], askAgain: false, () => unit.Totals.Errors == 0, _stop.Token))
            {
                await SaveInTurnAsync(attempt);
            }
        }
        catch (Exception failure) when (IsStopped && failure is OperationCanceledException or ObjectDisposedException)
        {
            // Saving was stopped while a rule ran.
        }
    }

    private async Task SaveInTurnAsync(Attempt attempt)
    {
        if (!await _turns.RunAsync(() => TrySaveAsync(attempt)))
        {
            return;
        }

        Attempt[] released;
        lock (_form.Lock)
        {
            released = [.. _held.Values];
            _held.Clear();
        }

        await Task.WhenAll(released.Select(CheckAndSaveAsync));
    }

    private async Task<bool> TrySaveAsync(Attempt attempt)
    {
        var unit = attempt.Unit;
        try
        {
            if (Begin(attempt) is not var (change, baselines, before, startedIn))
            {
                return false;
            }

            var saving = _save(change, _form.Schema.Shape.Copy(baselines[^1].Baseline)!, _stop.Token);
            _form.Submission.Follows = _turns.Idle;
            await saving;
            using var edit = _form.Edit(validate: false);
            if (_form.Submission.RejectedIn > startedIn)
            {
                End(attempt, AutoSaveStatus.Failed, null);
                if (unit.ChangedIn != attempt.ChangedIn)
                {
                    // The verdict is on a value that the field no longer has.
                    ServerErrors.Clear(unit);
                }

                return false;
            }

            // If other initial values were loaded meanwhile, they are not the ones that this change was made to.
            if (ReferenceEquals(before, _form.Root.Baseline) || _form.Schema.Shape.Same(before, _form.Root.Baseline))
            {
                SaveUnits.Apply(baselines);
            }

            End(attempt, AutoSaveStatus.Saved, null);
            return true;
        }
        catch (Exception failure)
        {
            using var edit = _form.Edit(validate: false);
            _attempts[unit] = attempt;
            End(attempt, AutoSaveStatus.Failed, failure);
            return false;
        }
    }

    private (FieldChange Change, List<(Node Node, object? Baseline)> Baselines, object? Before, int StartedIn)? Begin(Attempt attempt)
    {
        using var edit = _form.Edit(validate: false);
        var unit = attempt.Unit;
        _awaitsSubmit |= _form.Submission.IsSubmitting;

        // A field that has been edited since it fell due is being typed in, and the next pause will bring it back.
        if (IsStopped || _form.Submission.IsSubmitting || unit.ChangedIn != attempt.ChangedIn
            || !unit.Differs || unit.Totals is not { Errors: 0, Pending: 0 } || !_units.IsUnit(unit))
        {
            return null;
        }

        if (SaveUnits.AwaitsCondition(unit))
        {
            _held[unit] = attempt;
            return null;
        }

        var value = unit.IsOwnActive ? unit.Value : unit.InactiveValue;
        _attempts[unit] = attempt;
        _form.Root.Poke();
        return (new(unit, value), SaveUnits.Rebase(unit, unit.Member.Shape.Copy(value)), _form.Root.Baseline, _form.Stamp);
    }

    private void End(Attempt attempt, AutoSaveStatus status, Exception? error)
    {
        (attempt.Status, attempt.Error) = (status, error);
        _form.Root.Poke();
        if (IsStopped)
        {
            return;
        }

        if (error is not null)
        {
            _debouncer.NoteFailure();
        }
        else if (!_attempts.Values.Any(static other => other is { HasFailed: true, Error: not null }))
        {
            _debouncer.NoteSuccess();
        }

        // An edit back to the old value was no change when it was made, and is one now.
        if (attempt.Unit.Differs && attempt.Unit.ChangedIn != attempt.ChangedIn)
        {
            _debouncer.NoteEdit();
        }
    }

    /// <summary>One try at saving one value of a unit.</summary>
    private sealed class Attempt(Node unit)
    {
        public Node Unit { get; } = unit;

        public int ChangedIn { get; } = unit.ChangedIn;

        public AutoSaveStatus Status { get; set; } = AutoSaveStatus.Saving;

        public Exception? Error { get; set; }

        /// <summary>Whether it failed, and the unit still holds the value that it failed to save.</summary>
        public bool HasFailed => Status == AutoSaveStatus.Failed && Unit.Differs && Unit.ChangedIn == ChangedIn;
    }
}
