using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using FormGen.Fields;
using FormGen.State;

namespace FormGen;

/// <summary>A form being filled in. It edits its own deep copy, so the object passed in is never changed.</summary>
/// <typeparam name="T">The model.</typeparam>
/// <param name="schema">The form's schema.</param>
/// <param name="initialValues">The values to start from. Without them, a new model's defaults.</param>
/// <param name="options">Culture, services and behaviour.</param>
public class FormState<T>(FormSchema<T> schema, T? initialValues = default, FormStateOptions? options = null)
    : FormState(schema, initialValues, options)
{
    /// <summary>The form's fields and rules.</summary>
    public FormSchema<T> Schema => (FormSchema<T>)Engine.Schema;

    /// <summary>The current values: transformed, with inactive fields at their defaults. This is the live object; change it through a field or <see cref="Update"/>.</summary>
    public T Values => (T)Engine.Root.Value!;

    /// <summary>A copy of the values that dirtiness is measured against.</summary>
    public T InitialValues => (T)Engine.Schema.Shape.Copy(Engine.Root.Baseline)!;

    /// <summary>The field that an accessor leads to.</summary>
    /// <typeparam name="TValue">The field's type.</typeparam>
    /// <param name="accessor">One of the generated accessors.</param>
    public FieldState<TValue> Field<TValue>(FieldAccessor<T, TValue> accessor) => Engine.Root.State.As<T>().Field(accessor);

    /// <summary>Takes new values as an edit, and notifies once. Fields whose values stay the same are left alone.</summary>
    /// <param name="values">The values, which are copied.</param>
    /// <param name="validate">Whether rules run now. By default, if the form validates on change.</param>
    public void SetValues(T values, bool? validate = null)
    {
        using var edit = Engine.Edit(validate);
        Engine.Root.Set(Box(values), AssignMode.Update);
    }

    /// <summary>Changes any number of values, at any depth, and notifies once. For a record, use <see cref="SetValues"/> and <c>with</c>.</summary>
    /// <param name="change">Changes the model that it is given.</param>
    /// <param name="validate">Whether rules run now. By default, if the form validates on change.</param>
    /// <exception cref="InvalidOperationException">The model is a struct, which cannot be changed this way.</exception>
    public void Update(Action<T> change, bool? validate = null)
    {
        ArgumentNullException.ThrowIfNull(change);
        if (typeof(T).IsValueType)
        {
            throw new InvalidOperationException($"{typeof(T)} is a struct, so Update would change only a copy. Call SetValues.");
        }

        using var edit = Engine.Edit(validate);
        try
        {
            change(Values);
        }
        finally
        {
            SetValues(Values, validate);
        }
    }

    /// <summary>Starts again from new initial values and state.</summary>
    /// <param name="initialValues">The new initial values, which are copied.</param>
    /// <param name="initialState">The errors, touched fields and status to start with.</param>
    public void Reset(T initialValues, InitialFormState? initialState = null) => ResetTo(Box(initialValues), initialState);

    /// <summary>Takes data that arrived after the form was shown as its initial values.</summary>
    /// <param name="initialValues">The loaded values, which are copied.</param>
    /// <param name="keepEdits">Whether dirty fields keep what the person entered; an edited list is kept whole. If not, this is a reset.</param>
    public void Reinitialize(T initialValues, bool keepEdits = false)
    {
        if (!keepEdits)
        {
            Reset(initialValues);
            return;
        }

        using var edit = Engine.Edit(trigger: ValidationTriggers.Mount);
        Engine.Load(Box(initialValues), AssignMode.KeepEdits);
    }

    /// <summary>The changes as a JSON merge patch (RFC 7396), which holds a changed list whole.</summary>
    /// <param name="typeInfo">How the model is serialised. Without it, as System.Text.Json's web defaults would, less computed properties.</param>
    public JsonObject GetMergePatch(JsonTypeInfo<T>? typeInfo = null)
    {
        lock (Engine.Lock)
        {
            return JsonValues.MergePatch(ToJson((T)Engine.Root.Baseline!), ToJson(Values));
        }

        JsonObject ToJson(T model) =>
            (typeInfo is null ? JsonValues.Write(Engine.Schema.Root, model) : JsonSerializer.SerializeToNode(model, typeInfo))!.AsObject();
    }

    /// <summary>Touches every field, runs all rules and, if there are no errors, calls the handler.</summary>
    /// <param name="handler">Gets a copy of the values. To reject them it calls <see cref="FormState.SetServerErrors"/>. What it throws reaches the caller.</param>
    /// <param name="cancellationToken">Passed on to the handler.</param>
    public async Task<SubmitResult> SubmitAsync(Func<T, CancellationToken, Task> handler, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(handler);
        return await SubmitAsync(
            async (values, token) =>
            {
                await handler(values, token);
                return true;
            },
            cancellationToken);
    }

    /// <inheritdoc cref="SubmitAsync(Func{T, CancellationToken, Task}, CancellationToken)"/>
    /// <typeparam name="TResult">What the handler returns, which the result then holds.</typeparam>
    public Task<SubmitResult<TResult>> SubmitAsync<TResult>(
        Func<T, CancellationToken, Task<TResult>> handler, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(handler);
        return Engine.Submission.RunAsync((values, token) => handler((T)values, token), cancellationToken);
    }

    /// <summary>Submits an unfinished form: values may be missing, but those that are there must pass every rule.</summary>
    /// <param name="handler">As for a submit, except that required fields may be empty.</param>
    /// <param name="cancellationToken">Passed on to the handler.</param>
    public async Task<SubmitResult> SaveForLaterAsync(Func<T, CancellationToken, Task> handler, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(handler);
        return await Engine.Submission.RunAsync(
            async (values, token) =>
            {
                await handler((T)values, token);
                return true;
            },
            cancellationToken,
            isPartial: true);
    }

    /// <summary>From now on saves each valid changed field by itself, after a pause or on blur. A saved field counts as clean.</summary>
    /// <param name="save">
    /// Gets the change, and the initial values with that change alone. One call runs at a time. If it throws, it is
    /// tried again; to reject the value it sets a server error.
    /// </param>
    /// <param name="options">The pause, and the groups to save whole.</param>
    /// <exception cref="ArgumentException">The options name a group that the form does not have.</exception>
    public AutoSaveSession UseAutoSave(Func<FieldChange, T, CancellationToken, Task> save, AutoSaveOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(save);
        return new(this, (change, values, token) => save(change, (T)values, token), options ?? new());
    }

    private static object Box(T values) => values ?? throw new ArgumentNullException(nameof(values));
}
