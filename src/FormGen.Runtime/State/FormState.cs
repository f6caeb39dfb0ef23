using System.ComponentModel;
using FormGen.State;

namespace FormGen;

/// <summary>A form being filled in, whatever its model's type. Any thread may use it; events are raised on the thread that made the change.</summary>
public abstract class FormState : INotifyPropertyChanged, IDisposable
{
    private InitialFormState? _initialState;
    private object? _status;
    private FormSteps? _steps;

    private protected FormState(FormSchema schema, object? initialValues, FormStateOptions? options)
    {
        ArgumentNullException.ThrowIfNull(schema);
        Engine = new(this, schema, options ?? new());
        ResetTo(
            initialValues ?? schema.Shape.CreateDefault()
                ?? throw new ArgumentNullException(
                    nameof(initialValues), $"A {schema.Shape.Type} cannot be constructed without values, so pass the initial ones."),
            options?.InitialState);
        _steps = FormSteps.AreDeclaredIn(Engine) ? new(Engine) : null;
    }

    /// <summary>Raised once after each edit, blur, async answer or step of a submit.</summary>
    public event EventHandler? Changed
    {
        add => Engine.Notifier.WatchForm().Changed += value;
        remove => Engine.Notifier.WatchForm().Changed -= value;
    }

    /// <inheritdoc/>
    public event PropertyChangedEventHandler? PropertyChanged
    {
        add => Engine.Notifier.WatchForm().PropertyChanged += value;
        remove => Engine.Notifier.WatchForm().PropertyChanged -= value;
    }

    /// <summary>Raised after the form was reset.</summary>
    public event EventHandler? WasReset;

    /// <summary>Every error in the form, in declaration order, whether or not its field is touched.</summary>
    public IReadOnlyList<FieldError> Errors => Engine.Errors;

    /// <summary>Whether there are no errors. An async rule may still be on its way: see <see cref="IsValidating"/>.</summary>
    public bool IsValid => Engine.Root.ReadTotals().Errors == 0;

    /// <summary>Whether the values differ from the initial ones, or some text does not parse.</summary>
    public bool IsDirty => Engine.Root.IsDirty;

    /// <summary>Whether any field is touched.</summary>
    public bool IsTouched => Engine.Root.ReadTotals().Touched > 0;

    /// <summary>Whether an async rule is waiting out its debounce or running.</summary>
    public bool IsValidating => Engine.Root.ReadTotals().Pending > 0;

    /// <summary>Whether a submit is under way.</summary>
    public bool IsSubmitting => Engine.Submission.IsSubmitting;

    /// <summary>How many submits were tried since the last reset.</summary>
    public int SubmitCount => Engine.Submission.Count;

    /// <summary>Anything of your own that belongs with the form, such as a message to show. A reset restores the initial one.</summary>
    public object? Status
    {
        get => _status;
        set
        {
            using var edit = Engine.Edit(validate: false);
            _status = value;
            Engine.Root.Poke();
        }
    }

    /// <summary>The steps that <see cref="StepAttribute"/> declares, and the current one. A form that declares none has one.</summary>
    public FormSteps Steps => _steps ?? Engine.Once(ref _steps, Engine.Root, static root => new(root.Form));

    internal FormEngine Engine { get; }

    /// <summary>The field at a path.</summary>
    /// <param name="path">A path such as <c>Friends[0].Name</c>.</param>
    /// <exception cref="ArgumentException">The form has no such field.</exception>
    public FieldState Field(string path) =>
        FindField(path) ?? throw new ArgumentException($"The {Engine.Schema.Shape.Type} form has no field at \"{path}\".", nameof(path));

    /// <summary>The field at a path, typed.</summary>
    /// <typeparam name="TValue">The field's type.</typeparam>
    /// <param name="path">A path such as <c>Friends[0].Name</c>.</param>
    /// <exception cref="ArgumentException">The form has no such field, or it has another type.</exception>
    public FieldState<TValue> Field<TValue>(string path) =>
        Field(path) as FieldState<TValue>
            ?? throw new ArgumentException($"\"{path}\" holds a {Field(path).Metadata.Type}, not a {typeof(TValue)}.", nameof(path));

    /// <summary>The field at a path, or null if there is none.</summary>
    /// <param name="path">A path such as <c>Friends[0].Name</c>.</param>
    public FieldState? FindField(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        using var edit = Engine.Edit(validate: false);
        return NodeFinder.Find(Engine.Root, path)?.State;
    }

    /// <summary>Touches or untouches several fields, and notifies once.</summary>
    /// <param name="paths">The fields. The empty path is the whole form.</param>
    /// <param name="touched">The flag.</param>
    /// <param name="validate">Whether rules run now. By default, if the form validates on blur.</param>
    public void SetTouched(IEnumerable<string> paths, bool touched = true, bool? validate = null)
    {
        using var edit = Engine.Edit(validate, ValidationTriggers.Blur);
        foreach (var field in paths.Select(Field).ToList())
        {
            Touching.Set(field.Node, touched);
        }
    }

    /// <summary>Takes a form post as one edit. Unknown keys, and values for fields that end up inactive or read-only, are ignored.</summary>
    /// <param name="pairs">The posted names and texts. A name is a field's path, in any letter case.</param>
    /// <param name="limits">How much the post may hold. By default, the limits among the form's services, or the standard ones.</param>
    /// <exception cref="FormLimitException">The post is past a limit. The form is unchanged.</exception>
    public void Bind(IEnumerable<KeyValuePair<string, string>> pairs, FormLimits? limits = null) => Bind<object>(pairs, [], limits);

    /// <inheritdoc cref="Bind(IEnumerable{KeyValuePair{string, string}}, FormLimits)"/>
    /// <typeparam name="TFile">The type of an uploaded file.</typeparam>
    /// <param name="pairs">The posted names and texts. A name is a field's path, in any letter case.</param>
    /// <param name="files">The posted files by name. Each goes to the field of that name if the field's type can hold it.</param>
    /// <param name="limits">How much the post may hold. By default, the limits among the form's services, or the standard ones.</param>
    public void Bind<TFile>(IEnumerable<KeyValuePair<string, string>> pairs, IEnumerable<KeyValuePair<string, TFile>> files, FormLimits? limits = null)
    {
        ArgumentNullException.ThrowIfNull(pairs);
        ArgumentNullException.ThrowIfNull(files);
        var boxed = files.Select(file => KeyValuePair.Create(file.Key, (object?)file.Value));
        Binding.Binder.Bind(Engine, new(pairs, boxed, limits ?? FormLimits.Of(Engine.Context.Services)));
    }

    /// <summary>Replaces the server's errors. Each stays until its field's value changes, or the next submit or reset.</summary>
    /// <param name="errors">Messages by path or JSON name, in any letter case. A key that names no active field gives a form error.</param>
    public void SetServerErrors(IEnumerable<KeyValuePair<string, string[]>> errors)
    {
        ArgumentNullException.ThrowIfNull(errors);
        using var edit = Engine.Edit(validate: false);
        ServerErrors.Replace(Engine, errors);
    }

    /// <summary>Runs every rule now, async ones afresh, and returns whether the form is valid. It touches nothing.</summary>
    /// <param name="cancellationToken">Stops the waiting.</param>
    public Task<bool> ValidateAsync(CancellationToken cancellationToken = default) => Engine.Root.State.ValidateAsync(cancellationToken);

    /// <summary>The fields that differ from the initial values. A list, or a group that was replaced whole, is one change.</summary>
    public IReadOnlyList<FieldChange> GetChanges()
    {
        lock (Engine.Lock)
        {
            return [.. FieldChange.In(Engine.Root)];
        }
    }

    /// <summary>Keeps a draft of the form in a store from now on. Call <see cref="DraftSession.RestoreAsync"/> to bring back the last one.</summary>
    /// <param name="store">Where drafts are kept.</param>
    /// <param name="key">Names this form's draft. Include the id of the record that the form edits.</param>
    /// <param name="options">When a draft is saved, and for how long it is kept.</param>
    public DraftSession UseDrafts(IDraftStore store, string key, DraftOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(store);
        ArgumentException.ThrowIfNullOrEmpty(key);
        return new(this, store, key, options ?? new());
    }

    /// <summary>Returns to the initial values and state, and clears the submit count.</summary>
    public void Reset() => ResetTo(Engine.Root.Baseline!, _initialState);

    /// <summary>Cancels async rules, timers and a submit under way. The values can still be read.</summary>
    public void Dispose()
    {
        Engine.Close();
        GC.SuppressFinalize(this);
    }

    private protected void ResetTo(object values, InitialFormState? state)
    {
        using (Engine.Edit(trigger: ValidationTriggers.Mount))
        {
            Engine.Reset(values);
            _initialState = state;
            Status = state?.Status;
            SetTouched(state?.Touched ?? [], validate: false);
            if (state?.Errors is { } errors)
            {
                // These are no answer to a submit, even if its handler is what resets the form.
                SetServerErrors(errors);
                Engine.Submission.IsRejected = false;
            }
        }

        WasReset?.Invoke(this, EventArgs.Empty);
    }
}
