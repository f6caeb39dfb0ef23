namespace FormGen.State;

/// <summary>Runs an action once edits have paused, or again after a failure. Use it under the form's lock; the action runs outside it.</summary>
/// <remarks>An edit only notes the time. The one timer, when it fires, waits again for whatever is left of the pause.</remarks>
internal sealed class Debouncer(FormEngine form, TimeSpan pause, TimeSpan longestWait, Action action)
{
    private readonly TimeProvider _clock = form.Context.TimeProvider;
    private ITimer? _timer;
    private long _firstEdit;
    private long _lastEdit;
    private int _generation;
    private int _failures;
    private bool _awaitsPause;

    public static TimeSpan Checked(TimeSpan value)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(value, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(value, TimeSpan.FromDays(1));
        return value;
    }

    public void NoteEdit()
    {
        _lastEdit = _clock.GetTimestamp();
        if (!_awaitsPause)
        {
            (_awaitsPause, _firstEdit) = (true, _lastEdit);
            Arm(pause);
        }
    }

    /// <summary>Runs the action again after 2 seconds, then 4, and so on up to a minute.</summary>
    public void NoteFailure()
    {
        _failures = Math.Min(_failures + 1, 6);
        if (!_awaitsPause)
        {
            Arm(TimeSpan.FromSeconds(Math.Min(1 << _failures, 60)));
        }
    }

    public void NoteSuccess() => _failures = 0;

    public void Cancel()
    {
        _awaitsPause = false;
        _generation++;
        _timer?.Dispose();
    }

    private void Arm(TimeSpan wait)
    {
        var generation = ++_generation;
        _timer?.Dispose();

        // Never zero, which a test clock would run at once, in the middle of the edit.
        _timer = form.Delay(wait > TimeSpan.Zero ? wait : TimeSpan.FromMilliseconds(1), () => Fire(generation));
    }

    private void Fire(int generation)
    {
        lock (form.Lock)
        {
            if (generation != _generation)
            {
                return;
            }

            var left = pause - _clock.GetElapsedTime(_lastEdit);
            if (_awaitsPause && left > TimeSpan.Zero && _clock.GetElapsedTime(_firstEdit) < longestWait)
            {
                Arm(left);
                return;
            }

            _awaitsPause = false;
        }

        action();
    }
}
