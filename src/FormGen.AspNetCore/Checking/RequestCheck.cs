using System.Collections;
using System.Globalization;
using System.Text.Json;
using FormGen.Binding;
using FormGen.Fields;
using FormGen.Rules;
using FormGen.State;
using Microsoft.AspNetCore.Http;

namespace FormGen.AspNetCore.Checking;

/// <summary>One error of a request.</summary>
/// <param name="Key">The field, as the client names it.</param>
/// <param name="Message">What is wrong.</param>
/// <param name="Text">What was typed, if it did not parse.</param>
internal readonly record struct RequestError(string Key, string Message, string? Text = null);

/// <summary>Normalises and validates the models of one request, with its services, user, culture and cancellation.</summary>
internal sealed class RequestCheck
{
    private readonly HttpContext _http;
    private readonly FormLimits _limits;

    public RequestCheck(HttpContext http)
    {
        _http = http;
        _limits = FormLimits.Of(http.RequestServices);
        Context = new()
        {
            Services = http.RequestServices,
            User = http.User,
            Culture = CultureInfo.CurrentCulture,
            UICulture = CultureInfo.CurrentUICulture,
            MaxErrors = _limits.MaxErrors,
        };
    }

    public List<RequestError> Errors { get; } = [];

    public RuleContext Context { get; }

    private bool IsFull => Errors.Count >= _limits.MaxErrors;

    /// <summary>Checks what a deserialiser made, and returns what the handler should get in its place.</summary>
    public async Task<object> CheckAsync(FormType type, object value, JsonNamingPolicy? naming)
    {
        var sanitizer = new Sanitizer(Context, _limits);
        try
        {
            if (type.Holding == Holding.Model)
            {
                value = sanitizer.Clean(type.Schema, value);
                await ValidateAsync(type.Schema, value, "", naming);
                return value;
            }

            // All the rows are cleaned first, so that no rule runs for a request that is past a limit.
            var rows = (IList)value;
            sanitizer.CountRows(rows.Count);
            for (var i = 0; i < rows.Count; i++)
            {
                rows[i] = rows[i] is { } row ? sanitizer.Clean(type.Schema, row) : null;
            }

            for (var i = 0; i < rows.Count && !IsFull; i++)
            {
                await ValidateAsync(type.Schema, rows[i], FieldPath.Row(i), naming);
            }
        }
        catch (FormLimitException refusal)
        {
            Add(new("", refusal.Message));
        }

        return value;
    }

    /// <summary>Binds a post over the initial values, or the model's defaults, checks the outcome and returns it.</summary>
    public async Task<object> BindAsync(FormSchema schema, object? initial, PostedValues posted, Predicate<string>? maySet = null)
    {
        // The state only binds. The validator runs the rules: one at a time, since they share the request's services.
        using var state = new BoundState(schema, initial, new() { Services = _http.RequestServices, User = _http.User, ValidateOn = ValidationTriggers.None });
        var root = state.Engine.Root;

        // The binder takes any value that has no text form as it does a file.
        var bytes = PostedBytes.In(posted, schema);
        var files = posted.Files.Concat(bytes.Select(each => KeyValuePair.Create(each.Key, (object?)each.Bytes)));
        try
        {
            Binder.Bind(state.Engine, new(posted.Pairs, files, _limits) { MaySet = maySet });
        }
        catch (FormLimitException refusal)
        {
            Add(new("", refusal.Message));
            return root.Value!;
        }

        foreach (var (key, member, _) in bytes.Where(each => each.Bytes is null))
        {
            Add(new(key, new FieldError(member, new("base64String"), Locale.Of(Context)).Message));
        }

        var unread = ErrorCollector.Collect(root);
        foreach (var (error, node) in unread.TakeWhile(_ => !IsFull))
        {
            Add(new(error.Path, error.Message, node.IsSensitive ? null : (node as LeafNode)?.TypedText));
        }

        foreach (var error in await RunRulesAsync(schema, root.Value!, unread.Select(each => each.Error)))
        {
            Add(new(error.Path, error.Message));
        }

        return root.Value!;
    }

    private async Task ValidateAsync(FormSchema schema, object? model, string prefix, JsonNamingPolicy? naming)
    {
        if (model is null)
        {
            Add(new(prefix, new FieldError(schema.Root, new("required"), Locale.Of(Context)).Message));
            return;
        }

        var undefined = UndefinedEnums.In(schema, model, Context);
        foreach (var error in undefined.Concat(await RunRulesAsync(schema, model, undefined)))
        {
            Add(new(FieldPath.Join(prefix, JsonKeys.Of(error.Path, schema, model, naming)), error.Message));
        }
    }

    // A field whose input could not be read has no value worth a verdict.
    private async Task<IEnumerable<FieldError>> RunRulesAsync(FormSchema schema, object model, IEnumerable<FieldError> unread)
    {
        var paths = unread.Select(error => error.Path).ToHashSet();
        return (await schema.ValidateObjectAsync(model, Context, _http.RequestAborted)).Errors.Where(error => !paths.Contains(error.Path));
    }

    private void Add(RequestError error)
    {
        if (!IsFull)
        {
            Errors.Add(error);
        }
    }

    private sealed class BoundState(FormSchema schema, object? initial, FormStateOptions options) : FormState(schema, initial, options);
}
