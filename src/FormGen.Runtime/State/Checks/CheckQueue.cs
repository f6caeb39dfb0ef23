namespace FormGen.State;

/// <summary>The verdicts that are out of date, and the calls that wait for all of them to be in.</summary>
internal sealed class CheckQueue(FormEngine form)
{
    private readonly Queue<RuleSlot> _fields = [];
    private readonly Queue<RuleSlot> _objects = [];
    private readonly List<(Node Scope, TaskCompletionSource Done)> _waiting = [];

    /// <summary>Whether a submit or a validation is waiting, so that nothing should be debounced.</summary>
    public bool IsAwaited => _waiting.Count > 0;

    public void Queue(RuleSlot slot) => (slot.IsSelf ? _objects : _fields).Enqueue(slot);

    /// <summary>Runs what is out of date. Fields go first, since an object's own rules wait on them.</summary>
    public void RunStale()
    {
        Run(_fields);
        Run(_objects);
    }

    /// <summary>Runs every rule in a part of the form, waits for the async ones, and decides while the verdicts still stand.</summary>
    /// <param name="scopes">The parts of the form.</param>
    /// <param name="askAgain">Whether async rules that have already answered for these values run again.</param>
    /// <param name="decide">Called under the form's lock, once nothing is pending.</param>
    /// <param name="cancellationToken">Stops the waiting, though not the rules.</param>
    public async Task<T> ValidateAsync<T>(IReadOnlyList<Node> scopes, bool askAgain, Func<T> decide, CancellationToken cancellationToken)
    {
        for (var first = true; ; first = false)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var done = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
            using (form.Edit(validate: false))
            {
                ObjectDisposedException.ThrowIf(form.IsDisposed, typeof(FormState));
                if (first)
                {
                    CatchUp(scopes);
                }

                form.Reviews.Run();
                foreach (var scope in scopes)
                {
                    RunAll(scope, first ? !askAgain : null);
                }

                KeepOnlyStale(_fields);
                KeepOnlyStale(_objects);
                if (scopes.FirstOrDefault(scope => scope.Totals.Pending > 0) is not { } pending)
                {
                    return decide();
                }

                _waiting.Add((pending, done));
            }

            await done.Task.WaitAsync(cancellationToken);
        }
    }

    /// <summary>Wakes the calls whose part of the form has nothing pending.</summary>
    public void ReleaseWaiting()
    {
        for (var i = _waiting.Count - 1; i >= 0; i--)
        {
            if (_waiting[i].Scope.Totals.Pending == 0)
            {
                _ = form.IsDisposed ? _waiting[i].Done.TrySetCanceled() : _waiting[i].Done.TrySetResult();
                _waiting.RemoveAt(i);
            }
        }
    }

    // Some things change without an edit: the user or a service that a condition reads, and the live values if written to directly.
    private void CatchUp(IReadOnlyList<Node> scopes)
    {
        if (!form.Root.Matches(form.Root.Value))
        {
            form.Root.Follow(form.Root.Value);
        }

        foreach (var scope in scopes)
        {
            scope.Visit(form.Reviews.QueuePull);
        }
    }

    private static void Run(Queue<RuleSlot> slots)
    {
        while (slots.TryDequeue(out var slot))
        {
            if (slot.IsStale)
            {
                slot.Run();
            }
        }
    }

    private static void KeepOnlyStale(Queue<RuleSlot> slots)
    {
        for (var left = slots.Count; left > 0; left--)
        {
            if (slots.Dequeue() is { IsStale: true } slot)
            {
                slots.Enqueue(slot);
            }
        }
    }

    private static void RunAll(Node node, bool? forgetOnlyFailed)
    {
        RunNow(node.Slot, forgetOnlyFailed);
        for (var i = 0; i < node.Children.Count; i++)
        {
            RunAll(node.Children[i], forgetOnlyFailed);
        }

        RunNow((node as GroupNode)?.SelfSlot, forgetOnlyFailed);
    }

    private static void RunNow(RuleSlot? slot, bool? forgetOnlyFailed)
    {
        if (forgetOnlyFailed is { } onlyIfFailed)
        {
            slot?.ForgetAsync(onlyIfFailed);
        }

        slot?.Run();
        slot?.StartAsync();
    }
}
