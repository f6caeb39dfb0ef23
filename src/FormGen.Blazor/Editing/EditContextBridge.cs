using FormGen.State;
using Microsoft.AspNetCore.Components.Forms;

namespace FormGen.Blazor.Editing;

/// <summary>Shows a form state as an <see cref="EditContext"/>, to inputs that are bound to a field's <c>Value</c> or <c>Text</c>.</summary>
internal sealed class EditContextBridge : IDisposable
{
    private readonly FormState _form;
    private readonly Action<Action> _dispatch;
    private readonly ValidationMessageStore _messages;
    private readonly System.Runtime.CompilerServices.ConditionalWeakTable<Node, string> _boundProperty = [];
    private List<(FieldError Error, Node Node)> _published = [];

    /// <param name="form">The form.</param>
    /// <param name="dispatch">Runs an action on the renderer's thread, since a form may change on any.</param>
    public EditContextBridge(FormState form, Action<Action> dispatch)
    {
        (_form, _dispatch) = (form, dispatch);
        Context = new(form);
        _messages = new(Context);
        Context.OnFieldChanged += OnInput;
        Context.OnValidationRequested += (_, _) => form.Engine.Root.State.Blur();
        form.Changed += OnChanged;
        form.WasReset += OnReset;
        Publish();
    }

    public EditContext Context { get; }

    /// <summary>Errors that inputs keep to themselves, such as the text in an <c>InputNumber</c> that is no number.</summary>
    public string[] ForeignMessages()
    {
        var messages = Context.GetValidationMessages().ToList();
        _published.ForEach(entry => messages.Remove(entry.Error.Message));
        return [.. messages];
    }

    public void Dispose()
    {
        _form.Changed -= OnChanged;
        _form.WasReset -= OnReset;
    }

    private void OnInput(object? sender, FieldChangedEventArgs args)
    {
        if (args.FieldIdentifier.Model is FieldState field)
        {
            _boundProperty.AddOrUpdate(field.Node, args.FieldIdentifier.FieldName);
            Edits.Touch(field.Node);
        }
        else
        {
            // The input may have written straight to Values, which must not reach a submit unchecked.
            using var edit = _form.Engine.Edit();
            _form.Engine.Root.Set(_form.Engine.Root.Value, AssignMode.Update);
        }
    }

    private void OnChanged(object? sender, EventArgs args) => _dispatch(Publish);

    private void OnReset(object? sender, EventArgs args) => _dispatch(() =>
    {
        Context.MarkAsUnmodified();
        Context.NotifyValidationStateChanged();
    });

    private void Publish()
    {
        var errors = VisibleErrors.In(_form);
        if (VisibleErrors.AreSame(errors, _published))
        {
            return;
        }

        _published = errors;
        _messages.Clear();
        foreach (var (error, node) in errors)
        {
            _messages.Add(new FieldIdentifier(node.State, _boundProperty.TryGetValue(node, out var name) ? name : nameof(FieldState<>.Value)), error.Message);
        }

        Context.NotifyValidationStateChanged();
    }
}
