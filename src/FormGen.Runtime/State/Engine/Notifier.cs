using System.Runtime.ExceptionServices;

namespace FormGen.State;

/// <summary>Gathers what an edit touched, and tells subscribers once the edit is over.</summary>
internal sealed class Notifier(FormEngine form, FormState owner)
{
    private readonly List<FieldWatcher> _poked = [];
    private Batch? _current;
    private Batch? _spare;

    /// <summary>Watches the form as a whole. Null until someone subscribes.</summary>
    public FormWatcher? FormWatcher { get; private set; }

    public bool HasFieldWatchers { get; private set; }

    /// <summary>Whether this edit has anything to tell the form's own subscribers.</summary>
    public bool HasNews { get; set; }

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
        HasNews = true;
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

        if (HasNews && FormWatcher is not null)
        {
            Current.Form = (FormWatcher, FormWatcher.TakeChanges());
        }

        HasNews = false;
        var batch = _current;
        _current = null;
        return batch;
    }

    // A subscriber may edit the form, or another thread may, while a batch is being published; that edit gets its own.
    private Batch Current => _current ??= Interlocked.Exchange(ref _spare, null) ?? new(this);

    /// <summary>What one edit has to tell and to start.</summary>
    public sealed class Batch(Notifier notifier)
    {
        private ExceptionDispatchInfo? _failure;

        public List<(FieldWatcher Watcher, FieldChanges Changes)> Fields { get; } = [];

        public (FormWatcher Watcher, FormChanges Changes)? Form { get; set; }

        public List<Action> Actions { get; } = [];

        /// <summary>Tells everyone and starts everything, even if some of them throw. The first exception then reaches the caller.</summary>
        public void Publish()
        {
            foreach (var told in Fields)
            {
                Try(told, static told => told.Watcher.Raise(told.Changes));
            }

            if (Form is { } form)
            {
                Try(form, static told => told.Watcher.Raise(told.Changes));
            }

            foreach (var action in Actions)
            {
                Try(action, static action => action());
            }

            var failure = _failure;
            Fields.Clear();
            Actions.Clear();
            (Form, _failure) = (null, null);
            Volatile.Write(ref notifier._spare, this);
            failure?.Throw();
        }

        private void Try<T>(T state, Action<T> step)
        {
            try
            {
                step(state);
            }
            catch (Exception failure)
            {
                _failure ??= ExceptionDispatchInfo.Capture(failure);
            }
        }
    }
}
