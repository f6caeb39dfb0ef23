using FormGen.Blazor.Editing;
using FormGen.Blazor.Rendering;
using FormGen.CompilerServices;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;

namespace FormGen.Blazor;

/// <summary>Validates an <c>EditForm</c> whose model has <c>[Form]</c>, in place of <c>DataAnnotationsValidator</c>. It never changes the model.</summary>
public sealed class FormGenValidator : ComponentBase, IDisposable
{
    private HashSet<FieldIdentifier> _shown = [];
    private EditContext? _context;
    private ModelMirror _mirror = null!;
    private ValidationMessageStore _messages = null!;
    private bool _holdsSubmit;

    /// <summary>The culture, user and services that rules get. Without it, they get the app's services. It is read once.</summary>
    [Parameter]
    public FormStateOptions? Options { get; set; }

    [CascadingParameter]
    private EditContext? EditContext { get; set; }

    [Inject]
    private IServiceProvider Services { get; set; } = null!;

    /// <summary>
    /// Waits for async rules, shows every error, and returns whether there are none. <c>EditForm</c> cannot
    /// wait, so a model with async rules calls this from <c>OnSubmit</c>.
    /// </summary>
    /// <param name="cancellationToken">Stops the waiting.</param>
    public async Task<bool> ValidateAsync(CancellationToken cancellationToken = default)
    {
        _mirror.Follow();
        await _mirror.FinishAsync(cancellationToken);
        return _context!.Validate();
    }

    /// <inheritdoc/>
    void IDisposable.Dispose() => Release();

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        if (EditContext is null)
        {
            throw new InvalidOperationException("<FormGenValidator> must be inside an <EditForm>.");
        }

        if (EditContext == _context)
        {
            return;
        }

        var schema = SchemaOf(EditContext.Model.GetType())
            ?? throw new InvalidOperationException($"<FormGenValidator> cannot validate a {EditContext.Model.GetType()}. Put [Form] on that type.");
        Release();
        _mirror = new(schema, EditContext.Model, Options ?? new() { Services = Services });
        (_context, _messages, _shown) = (EditContext, new(EditContext), []);
        _mirror.Changed += (_, _) => _ = InvokeAsync(Publish);
        _context.OnFieldChanged += OnFieldChanged;
        _context.OnValidationRequested += OnValidationRequested;
    }

    // A proxy, such as Entity Framework makes, derives from the model.
    private static FormSchema? SchemaOf(Type? type) => type is null ? null : FormRegistry.Find(type) ?? SchemaOf(type.BaseType);

    private void OnFieldChanged(object? sender, FieldChangedEventArgs args)
    {
        _shown.Add(args.FieldIdentifier);
        _mirror.Follow();
        Publish();
    }

    private void OnValidationRequested(object? sender, ValidationRequestedEventArgs args)
    {
        _mirror.Follow();
        _shown = [.. _mirror.Identify(invalidOnly: false).Select(entry => entry.Id)];
        _ = _mirror.FinishAsync(CancellationToken.None);
        _holdsSubmit = true;
        Publish();
    }

    private void Publish()
    {
        _messages.Clear();
        foreach (var (field, id) in _mirror.Identify(invalidOnly: true).Where(entry => _shown.Contains(entry.Id)))
        {
            _messages.Add(id, field.Errors.Select(error => error.Message));
        }

        // A rule that has not answered has not passed.
        _holdsSubmit &= _mirror.IsValidating;
        if (_holdsSubmit)
        {
            _messages.Add(_context!.Field(""), FormScope.Of(_mirror.Engine.Root).Say("Still checking. Submit again in a moment."));
        }

        _context!.NotifyValidationStateChanged();
    }

    private void Release()
    {
        if (_context is not null)
        {
            _context.OnFieldChanged -= OnFieldChanged;
            _context.OnValidationRequested -= OnValidationRequested;
            _shown = [];
            _holdsSubmit = false;
            _mirror.Dispose();
            Publish();
        }
    }
}
