using System.Text.Json;
using System.Text.Json.Nodes;
using FormGen.CompilerServices;
using FormGen.Fields;
using FormGen.JsonSchema;
using FormGen.Rules;

namespace FormGen;

/// <summary>A form's fields and rules as an object, whatever its model's type.</summary>
public abstract class FormSchema
{
    private readonly bool _rulesReadModel;

    private protected FormSchema(Shape shape, Phrase label, bool hasAsyncRules, bool rulesReadModel)
    {
        Shape = shape;
        Root = Member.Standalone(label, shape);
        HasAsyncRules = hasAsyncRules;
        _rulesReadModel = rulesReadModel;
    }

    /// <summary>The model's fields, in declaration order.</summary>
    public IReadOnlyList<FieldMetadata> Fields => Root.Metadata.Fields;

    /// <summary>Whether any rule is async, so that only <c>ValidateAsync</c> can judge a model.</summary>
    public bool HasAsyncRules { get; }

    internal Shape Shape { get; }

    /// <summary>Stands for the model as a whole.</summary>
    internal Member Root { get; }

    /// <summary>What the form was loaded from, if it was defined at run time.</summary>
    internal JsonElement? Definition { get; init; }

    /// <summary>The form as JSON Schema 2020-12, labelled in the current culture. A form that was loaded gives its definition.</summary>
    /// <param name="options">How the app writes names and enums in JSON. Without it, as System.Text.Json's web defaults do.</param>
    public JsonObject ToJsonSchema(JsonSerializerOptions? options = null) => Definition is { } given ? JsonObject.Create(given)! : SchemaWriter.Write(this, options);

    internal static InvalidOperationException NeedsAsync() => new("This model has an async rule. Call ValidateAsync.");

    /// <summary>The model as users' rules should see it: itself if it is already normal, or else a normal copy.</summary>
    internal object Settle(object model, RuleContext? context)
    {
        var walk = new Walk(context);
        return !_rulesReadModel || Shape.IsNormal(model, Root, ref walk) ? model : NormalizeObject(model, context);
    }

    internal object NormalizeObject(object model, RuleContext? context)
    {
        var walk = new Walk(context);
        return Shape.Normalize(Shape.Copy(model), Root, ref walk)!;
    }

    internal Task<ValidationReport> ValidateObjectAsync(object model, RuleContext? context, CancellationToken cancellationToken)
    {
        if (cancellationToken.IsCancellationRequested)
        {
            return Task.FromCanceled<ValidationReport>(cancellationToken);
        }

        var check = new Checker(context, context?.ErrorLimit ?? 0);
        try
        {
            Run(model, ref check);
        }
        catch (Exception failure)
        {
            return Task.FromException<ValidationReport>(failure);
        }

        return check.Count == 0 ? Completed.Valid
            : check.HasPending ? AsyncRule.CompleteAsync(check.ToDraft(), UserCode.ContextOf(context), cancellationToken)
            : Task.FromResult(check.ToReport());
    }

    private protected void Run(object model, ref Checker check)
    {
        using var scope = new CultureScope(check.Context);
        model = Settle(model, check.Context);
        if (check.Context?.Fields is { } paths)
        {
            MetadataCheck.Run(Shape, model, FieldSelection.Of(Shape, paths), ref check);
        }
        else
        {
            Shape.Check(model, ref check);
        }
    }

    private static class Completed
    {
        public static readonly Task<ValidationReport> Valid = Task.FromResult(ValidationReport.Valid);
    }
}

/// <summary>A form's fields and rules as an object, for code that works with any form. It is thread-safe, and never changes a model.</summary>
/// <typeparam name="T">The model.</typeparam>
public sealed class FormSchema<T> : FormSchema
{
    internal FormSchema(Shape shape, Phrase label, bool hasAsyncRules, bool rulesReadModel)
        : base(shape, label, hasAsyncRules, rulesReadModel)
    {
    }

    /// <summary>Finds the model's errors.</summary>
    /// <param name="model">The model.</param>
    /// <param name="context">Services, culture, and how much to validate.</param>
    /// <exception cref="InvalidOperationException">The form has an async rule.</exception>
    public ValidationReport Validate(T model, RuleContext? context = null)
    {
        var check = new Checker(context, context?.ErrorLimit ?? 0);
        RunSync(model, ref check);
        return check.ToReport();
    }

    /// <summary>Whether the model has no errors. It stops at the first.</summary>
    /// <param name="model">The model.</param>
    /// <param name="context">Services, culture, and how much to validate.</param>
    /// <exception cref="InvalidOperationException">The form has an async rule.</exception>
    public bool IsValid(T model, RuleContext? context = null)
    {
        var check = Checker.ForVerdict();
        check.Walk = new(context);
        RunSync(model, ref check);
        return check.Count == 0;
    }

    /// <summary>Finds the model's errors, async rules included. They run one at a time, and what one throws reaches the caller.</summary>
    /// <param name="model">The model.</param>
    /// <param name="context">Services, culture, and how much to validate.</param>
    /// <param name="cancellationToken">Passed to async rules.</param>
    public Task<ValidationReport> ValidateAsync(T model, RuleContext? context = null, CancellationToken cancellationToken = default) =>
        ValidateObjectAsync(Box(model), context, cancellationToken);

    /// <summary>A deep copy of the model with its transforms applied and its inactive fields at their declared defaults.</summary>
    /// <param name="model">The model.</param>
    /// <param name="context">What condition methods need.</param>
    public T Normalize(T model, RuleContext? context = null) => (T)NormalizeObject(Box(model), context);

    private static object Box(T model) => model ?? throw new ArgumentNullException(nameof(model));

    private void RunSync(T model, ref Checker check) => Run(HasAsyncRules ? throw NeedsAsync() : Box(model), ref check);
}
