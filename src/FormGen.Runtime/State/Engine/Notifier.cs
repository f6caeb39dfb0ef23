namespace FormGen.State;

/// <summary>Gathers what an edit touched, and tells subscribers once the edit is over.</summary>
internal sealed class Notifier(FormEngine form, FormState owner)
{
    private readonly List<FieldWatcher> _poked = [];
    private Batch? _current;
    private Batch? _spare;
    private bool _anyPoked;

    /// <summary>Watches the form as a whole. Null until someone subscribes.</summary>
    public FormWatcher? FormWatcher { get; private set; }

    public bool HasFieldWatchers { get; private set; }

    public FormWatcher WatchForm()
    {
        lock (form.Lock)
        {
            return FormWatcher ??= new(owner);
        }
    }

    public FieldWatcher Watch(FieldState state)
    {
        lock (form.Lock)
        {
            HasFieldWatchers = true;
            var watcher = state.Node.Watchers;
            while (watcher is not null && watcher.State != state)
            {
                watcher = watcher.Next;
            }

            return watcher ?? (state.Node.Watchers = new(state, state.Node.Watchers));
        }
    }

    public void Poke(Node node)
    {
        _anyPoked = true;
        for (var watcher = node.Watchers; watcher is { IsPoked: false }; watcher = watcher.Next)
        {
            watcher.IsPoked = true;
            _poked.Add(watcher);
        }
    }

    /// <summary>Runs an action when the edit is over and the lock is free.</summary>
    public void AfterEdit(Action action) => Current.Actions.Add(action);

    /// <summary>Works out what really changed. Null if there is no one to tell and nothing to do.</summary>
    public Batch? Collect()
    {
        if (_poked.Count > 0)
        {
            foreach (var watcher in _poked)
            {
                watcher.IsPoked = false;
                if (watcher.TakeChanges() is not FieldChanges.None and var changes)
                {
                    Current.Fields.Add((watcher, changes));
                }
            }

            _poked.Clear();
        }

        if (_anyPoked && FormWatcher is not null)
        {
            Current.Form = (FormWatcher, FormWatcher.TakeChanges());
        }

        _anyPoked = false;
        var batch = _current;
        _current = null;
        return batch;
    }

    // A subscriber may edit the form, or another thread may, while a batch is being published; that edit gets its own.
    private Batch Current => _current ??= Interlocked.Exchange(ref _spare, null) ?? new(this);

    /// <summary>What one edit has to tell and to start.</summary>
    public sealed class Batch(Notifier notifier)
    {
        public List<(FieldWatcher Watcher, FieldChanges Changes)> Fields { get; } = [];

        public (FormWatcher Watcher, FormChanges Changes)? Form { get; set; }

        public List<Action> Actions { get; } = [];

        public void Publish()
        {
            try
            {
                foreach (var (watcher, changes) in Fields)
                {
                    watcher.Raise(changes);
                }

                Form?.Watcher.Raise(Form.Value.Changes);
            }
            finally
            {
                // Even if a subscriber throws, a pending rule must start, or the form would wait for ever.
                Actions.ForEach(static action => action());
                Fields.Clear();
                Actions.Clear();
                Form = null;
                Volatile.Write(ref notifier._spare, this);
            }
        }
    }
}
