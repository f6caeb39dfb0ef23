using System.Globalization;

namespace FormGen.State;

/// <summary>One form's nodes, and the edit that every change to them goes through.</summary>
/// <remarks>
/// An edit takes the form's lock. When the outermost one ends, conditions settle, the rules that are out of date
/// run once each, the lock is released, and only then are subscribers told and async rules started.
/// </remarks>
internal sealed class FormEngine
{
    private readonly Lock _lock = new();
    private int _depth;
    private int _assigning;
    private int _keys;
    private bool _validates;
    private FieldError[]? _errors;

    public FormEngine(FormState owner, FormSchema schema, FormStateOptions options)
    {
        Schema = schema;
        Triggers = options.ValidateOn;
        RuleCulture = options.Culture;
        Context = new()
        {
            Culture = options.Culture ?? CultureInfo.CurrentCulture,
            UICulture = options.Culture ?? CultureInfo.CurrentUICulture,
            Services = options.Services,
            TimeProvider = options.TimeProvider,
            User = options.User,
            Messages = options.Messages,
        };
        Notifier = new(this, owner);
        Reviews = new(this);
        Checks = new(this);
        Submission = new(this);
        Root = (GroupNode)schema.Shape.CreateNode(new(this, null, schema.Root, 0));
    }

    /// <summary>Raised under the lock as the outermost edit ends, before subscribers are told. A handler must be quick, and run no user's code.</summary>
    public event Action? Settled;

    /// <summary>Raised under the lock when a person leaves a field.</summary>
    public event Action<Node>? Left;

    public FormSchema Schema { get; }

    public RuleContext Context { get; }

    public CultureInfo Culture => Context.Culture!;

    /// <summary>The culture that the options asked for, which rules then run in.</summary>
    public CultureInfo? RuleCulture { get; }

    public ValidationTriggers Triggers { get; }

    public GroupNode Root { get; }

    public Notifier Notifier { get; }

    public ReviewQueue Reviews { get; }

    public CheckQueue Checks { get; }

    public Submission Submission { get; }

    /// <summary>Numbers the edits, so that a node can say in which one it changed.</summary>
    public int Stamp { get; private set; }

    /// <summary>The edit in which the form was last reset.</summary>
    public int ResetIn { get; private set; }

    /// <summary>Changes whenever a row may have a new path.</summary>
    public int StructureVersion { get; private set; }

    /// <summary>Changes whenever the errors, or their paths, may have.</summary>
    public int ErrorsVersion { get; private set; }

    /// <summary>Whether values are being loaded rather than edited.</summary>
    public bool IsLoading { get; private set; }

    /// <summary>Whether a parent is assigning its children, and so will store their values itself.</summary>
    public bool IsAssigning => _assigning > 0;

    public bool IsDisposed { get; private set; }

    /// <summary>Held to read several things at one moment.</summary>
    public Lock Lock => _lock;

    /// <summary>The same array for as long as the errors stay the same.</summary>
    public FieldError[] Errors
    {
        get
        {
            lock (_lock)
            {
                return _errors ??= Root.Totals.Errors == 0 ? [] : [.. ErrorCollector.Collect(Root).Select(entry => entry.Error)];
            }
        }
    }

    /// <summary>Begins an edit.</summary>
    /// <param name="validate">Whether rules run when it ends; null leaves that to the form's triggers.</param>
    /// <param name="trigger">What sort of edit it is.</param>
    public EditScope Edit(bool? validate = null, ValidationTriggers trigger = ValidationTriggers.Change)
    {
        _lock.Enter();
        if (_depth++ == 0)
        {
            Stamp++;
            _validates = false;
        }

        _validates |= validate ?? (Triggers & trigger) != 0;
        return new(this);
    }

    public AssignScope Assigning()
    {
        _assigning++;
        return new(this);
    }

    /// <summary>Makes <paramref name="values"/> the initial values, and gives them to the fields.</summary>
    public void Load(object values, AssignMode mode)
    {
        var baseline = mode == AssignMode.KeepEdits ? Schema.NormalizeObject(values, Context) : null;
        IsLoading = true;
        try
        {
            Root.Set(values, mode);
            Reviews.Run();

            // Copied from what the form now holds, so that it starts clean whatever setters and defaults did.
            Root.SetBaseline(baseline ?? Schema.Shape.Copy(Root.Value));
        }
        finally
        {
            IsLoading = false;
        }
    }

    /// <summary>Loads values, and forgets all that happened since the last load.</summary>
    public void Reset(object values)
    {
        var isFirst = Root.Baseline is null;
        Load(values, AssignMode.Replace);
        Submission.Reset();
        ResetIn = Stamp;
        if (isFirst)
        {
            return;
        }

        Root.Visit(static node =>
        {
            node.ForgetInteraction();
            node.Slot?.Forget();
            (node as GroupNode)?.SelfSlot?.Forget();
        });
    }

    /// <summary>Runs an action later, on the synchronisation context of the caller if it has one.</summary>
    public ITimer Delay(TimeSpan delay, Action action)
    {
        var context = SynchronizationContext.Current;
        return Context.TimeProvider.CreateTimer(_ => RunOn(context, action), null, delay, Timeout.InfiniteTimeSpan);
    }

    /// <summary>Fills a node's lazily made field under the lock, so that every thread gets the same object.</summary>
    public T Once<T>(ref T? location, Node node, Func<Node, T> create)
        where T : class
    {
        lock (_lock)
        {
            return location ??= create(node);
        }
    }

    public int NextKey() => ++_keys;

    public void NoteLeft(Node node) => Left?.Invoke(node);

    public void NoteErrorsChanged()
    {
        ErrorsVersion++;
        _errors = null;
    }

    public void NoteRestructured()
    {
        StructureVersion++;
        if (Root.Totals.Errors > 0)
        {
            NoteErrorsChanged();
        }
    }

    public void Close()
    {
        using var edit = Edit(validate: false);
        IsDisposed = true;
        Root.Visit(static node =>
        {
            node.Slot?.CancelPending();
            (node as GroupNode)?.SelfSlot?.CancelPending();
        });
        Notifier.AfterEdit(Submission.Cancel);
    }

    private static void RunOn(SynchronizationContext? context, Action action)
    {
        if (context is null || context == SynchronizationContext.Current)
        {
            action();
        }
        else
        {
            context.Post(static state => ((Action)state!)(), action);
        }
    }

    private void EndEdit()
    {
        if (_depth > 1)
        {
            _depth--;
            _lock.Exit();
            return;
        }

        Notifier.Batch? batch;
        try
        {
            Reviews.Run();
            if (_validates)
            {
                Checks.RunStale();
            }

            Checks.ReleaseWaiting();
            Settled?.Invoke();
            batch = Notifier.Collect();
        }
        finally
        {
            _depth = 0;
            _lock.Exit();
        }

        batch?.Publish();
    }

    public readonly ref struct EditScope(FormEngine form)
    {
        public void Dispose() => form.EndEdit();
    }

    public readonly ref struct AssignScope(FormEngine form)
    {
        public void Dispose() => form._assigning--;
    }
}
