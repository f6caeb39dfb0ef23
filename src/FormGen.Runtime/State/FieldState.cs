using System.Collections;
using System.ComponentModel;
using FormGen.Rules;
using FormGen.State;

namespace FormGen;

/// <summary>The state of one field of a form, whatever its type. It stays the same object through edits, resets and row moves.</summary>
public abstract class FieldState : INotifyPropertyChanged, INotifyDataErrorInfo
{
    private protected FieldState(Node node) => Node = node;

    /// <summary>Raised once after each edit that changed anything about this field, and after no other.</summary>
    public event EventHandler? Changed
    {
        add => Watcher.Changed += value;
        remove => Watcher.Changed -= value;
    }

    /// <inheritdoc/>
    public event PropertyChangedEventHandler? PropertyChanged
    {
        add => Watcher.PropertyChanged += value;
        remove => Watcher.PropertyChanged -= value;
    }

    event EventHandler<DataErrorsChangedEventArgs>? INotifyDataErrorInfo.ErrorsChanged
    {
        add => Watcher.ErrorsChanged += value;
        remove => Watcher.ErrorsChanged -= value;
    }

    /// <summary>Where the field now is, such as <c>Phones[1].Number</c>.</summary>
    public string Path => Node.Path;

    /// <summary>A number that no other field of the form has, and that stays with a row when it moves.</summary>
    public int Key => Node.Key;

    /// <summary>The field's label, or its radio group's, in the form's culture.</summary>
    public string Label => Locale.Of(Node.Form.Context).Say(Node.Member.RadioLabel ?? Node.Member.Label);

    /// <summary>The values that the field offers, labelled in the form's culture; none if they are not a finite set.</summary>
    public IReadOnlyList<FieldOption> Options => FieldOption.ListOf(Node.Member, Locale.Of(Node.Form.Context));

    /// <summary>What the model declares about the field.</summary>
    public FieldMetadata Metadata => Node.Member.Metadata;

    /// <summary>What a text box shows: what was typed, until blur, or else the value in the form's culture. Setting it is <see cref="SetText"/>.</summary>
    [System.Diagnostics.CodeAnalysis.AllowNull]
    public string Text
    {
        get
        {
            lock (Node.Form.Lock)
            {
                return (Node as LeafNode)?.GetText() ?? "";
            }
        }

        set => SetText(value);
    }

    /// <summary>The field's own errors. Those inside a group or list are on the fields there.</summary>
    public IReadOnlyList<FieldError> Errors
    {
        get
        {
            if (Node.Errors is not { } errors)
            {
                return [];
            }

            lock (Node.Form.Lock)
            {
                return errors.All;
            }
        }
    }

    /// <summary>The errors to show: all of them once the field is touched, and until then only the server's.</summary>
    public IReadOnlyList<FieldError> VisibleErrors => Node.Errors is null ? [] : ErrorsIf(Node.Parent is null ? Node.IsOwnTouched : IsTouched);

    /// <summary>Whether neither the field nor anything inside it has an error.</summary>
    public bool IsValid => Node.ReadTotals().Errors == 0;

    /// <summary>Whether the field, or one inside it, was left or submitted since it appeared.</summary>
    public bool IsTouched => Node.ReadTotals().Touched > 0;

    /// <summary>Whether the value differs from the initial one, or the text does not parse.</summary>
    public bool IsDirty => Node.IsDirty;

    /// <summary>Whether the field exists now: its conditions hold, and its row or case has not been removed.</summary>
    public bool IsActive => Node.IsActive;

    /// <summary>Whether the field must be filled in now.</summary>
    public bool IsRequired => Node.IsRequired;

    /// <summary>Whether the field takes no input now.</summary>
    public bool IsReadOnly => Node.IsReadOnly;

    /// <summary>Whether an async rule of the field, or of one inside it, is waiting out its debounce or running.</summary>
    public bool IsValidating => Node.ReadTotals().Pending > 0;

    bool INotifyDataErrorInfo.HasErrors => DataErrors.Count > 0;

    internal Node Node { get; }

    internal FieldWatcher Watcher => Node.Form.Notifier.Watch(this);

    // XAML bindings report no blur, so there an edit shows the errors too.
    internal IReadOnlyList<FieldError> DataErrors => Node is LeafNode { WasEdited: true } ? Errors : VisibleErrors;

    /// <summary>Takes what a person typed. Text that does not parse stays, is an error, and leaves the value as it was. A read-only field ignores it.</summary>
    /// <param name="text">The text, in the form's culture.</param>
    /// <param name="validate">Whether rules run now. By default, if the form validates on change.</param>
    /// <exception cref="InvalidOperationException">The field is a group, a list or a value with no text form.</exception>
    public void SetText(string? text, bool? validate = null)
    {
        var leaf = Node as LeafNode
            ?? throw new InvalidOperationException($"{Path} is a group or a list, which has no text. Set the text of a field inside it.");
        using var edit = Node.Form.Edit(validate);
        if (!leaf.IsReadOnly)
        {
            leaf.SetText(text ?? "");
        }
    }

    /// <summary>Says that the person left the field: it is touched, and its text is tidied.</summary>
    public void Blur() => SetTouched(true);

    /// <summary>Touches or untouches the field and all that is inside it.</summary>
    /// <param name="touched">The flag.</param>
    /// <param name="validate">Whether rules run now. By default, if the form validates on blur.</param>
    public void SetTouched(bool touched, bool? validate = null)
    {
        using var edit = Node.Form.Edit(validate, ValidationTriggers.Blur);
        Touching.Set(Node, touched);
    }

    /// <summary>Replaces this field's server errors. They stay until its value changes, or the next submit or reset.</summary>
    /// <param name="messages">The messages; none clears them.</param>
    public void SetServerErrors(params IReadOnlyList<string> messages)
    {
        ArgumentNullException.ThrowIfNull(messages);
        using var edit = Node.Form.Edit(validate: false);
        ServerErrors.Set(Node, messages);
    }

    /// <summary>Runs the rules of the field and all that is inside it now, async ones afresh, and returns whether it is valid.</summary>
    /// <param name="cancellationToken">Stops the waiting.</param>
    public Task<bool> ValidateAsync(CancellationToken cancellationToken = default) =>
        Node.Form.Checks.ValidateAsync([Node], askAgain: true, () => IsValid, cancellationToken);

    /// <summary>Returns the field and all that is inside it to the initial value, untouched.</summary>
    public void Reset()
    {
        using var edit = Node.Form.Edit();
        if (!Node.IsFrozen)
        {
            Node.Set(Node.Baseline);
            Node.SetBaseline(Node.Baseline);
            Node.UpdateAncestorsDirty();
        }

        Node.Visit(static node => node.ForgetInteraction());
    }

    /// <summary>The path.</summary>
    public override string ToString() => Path;

    IEnumerable INotifyDataErrorInfo.GetErrors(string? propertyName) =>
        propertyName is null or "" or nameof(Text) or nameof(FieldState<>.Value) ? DataErrors.Select(error => error.Message).ToArray() : [];

    /// <summary>This state, or another of the same node where a case or a nullable struct is seen as a narrower type.</summary>
    internal FieldState<TValue> As<TValue>() => this as FieldState<TValue> ?? new(Node);

    private IReadOnlyList<FieldError> ErrorsIf(bool touched)
    {
        if (touched || Node.Errors is not { } errors)
        {
            return Errors;
        }

        lock (Node.Form.Lock)
        {
            return errors.FromServer;
        }
    }
}
