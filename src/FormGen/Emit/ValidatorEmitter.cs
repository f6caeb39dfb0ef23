using System.Globalization;
using FormGen.Generator.Diagnostics;
using FormGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Emit;

/// <summary>Writes <c>XValidator</c>: its public methods, and inside it a shape for each type that the form reaches.</summary>
internal static class ValidatorEmitter
{
    public static void Emit(CodeWriter writer, ShapeGraph graph)
    {
        var (form, names) = (graph.Form, graph.Form.Names);
        var model = form.Root.BareName;
        var parameters = $"{model} model, {Code.Runtime}RuleContext? context = null";
        using var type = FormEmitter.Declare(writer, names, names.Validator, "static", $"Validates a <c>{names.ModelName}</c>. It is thread-safe, and never changes the model.");

        writer.Summary("The form's fields and rules, as an object.");
        writer.Line($"public static {Code.Runtime}FormSchema<{model}> Schema {{ get; }} = {Code.Services}FormRegistry.Create<{model}>(");
        writer.Line($"    {Code.ShapeOf(form.Root)}, {form.Label}, hasAsyncRules: {Code.Bool(graph.HasAsyncRules)}, rulesReadModel: {Code.Bool(graph.RulesReadModel)});");

        writer.Summary("Finds the model's errors. The context gives services and a culture, or limits what is validated.");
        EmitSync(writer, graph, $"{Code.Runtime}ValidationReport", "Validate", parameters, "default", "check.ToReport()");

        writer.Summary("Whether the model has no errors. It stops at the first.");
        EmitSync(writer, graph, "bool", "IsValid", parameters, $"{Code.Services}Checker.ForVerdict()", "check.Count == 0");

        writer.Summary("Finds the model's errors, async rules included.");
        writer.Line($"public static global::System.Threading.Tasks.Task<{Code.Runtime}ValidationReport> ValidateAsync({parameters}, global::System.Threading.CancellationToken cancellationToken = default) =>");
        writer.Line("    Schema.ValidateAsync(model, context, cancellationToken);");

        writer.Summary("A deep copy of the model with its transforms applied and its inactive fields at their declared defaults.");
        writer.Line($"public static {model} Normalize({parameters}) => Schema.Normalize(model, context);");

        var shapes = new ShapeEmitter(writer, graph);
        foreach (var each in form.Objects)
        {
            shapes.Emit(each);
        }

        foreach (var each in form.Unions)
        {
            shapes.Emit(each);
        }

        FormEmitter.EmitAccessorClasses(writer, form, fileLocal: false);
    }

    private static void EmitSync(CodeWriter writer, ShapeGraph graph, string returns, string name, string parameters, string checker, string result)
    {
        var root = graph.Form.Root;
        if (graph.HasAsyncRules)
        {
            var refusal = Descriptors.SyncValidate;
            var message = Diagnostic.Create(refusal, null, graph.Form.Names.ModelName, name).GetMessage(CultureInfo.InvariantCulture);
            writer.Line($"[global::System.Obsolete({Code.Text(message)}, error: true, DiagnosticId = \"{refusal.Id}\", UrlFormat = \"{refusal.HelpLinkUri}\")]");
        }

        var header = $"public static {returns} {name}({parameters})";
        if (graph.HasAsyncRules || graph.RulesReadModel)
        {
            writer.Line($"{header} => Schema.{name}(model, context);");
            return;
        }

        using var method = writer.Block(header);
        writer.Line($"if ({(root.Presence is null ? "" : "model is null || ")}context is not null) return Schema.{name}(model, context);");
        writer.Gap();
        writer.Line($"{Code.Services}Checker check = {checker};");
        writer.Line($"{Code.ShapeClass(root.Id!)}.CheckAll(model, ref check);");
        writer.Line($"return {result};");
    }
}
