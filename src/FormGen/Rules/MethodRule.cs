using FormGen.Generator.Model;
using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Rules;

/// <summary><c>[Rule]</c>: a method of the user's, called directly, or left for later if it is async.</summary>
internal static class MethodRule
{
    public static RuleModel? Compile(RuleSite site)
    {
        var (scope, form) = (site.Scope, site.Form);
        var takesValue = scope.Field is not null;
        if (MethodFinder.Find(site, candidate => WhyNot(site, candidate, takesValue)) is not { } method)
        {
            return null;
        }

        var debounce = site.Attribute.Named<int>("DebounceMs");
        if (debounce < 0)
        {
            return site.Invalid("DebounceMs cannot be negative", "DebounceMs");
        }

        var extras = method.Parameters.Skip(takesValue ? 1 : 0).ToList();
        scope.DependOn(method, extras.Where(parameter => MethodArguments.IsModel(scope.Owner, parameter)));
        if (takesValue)
        {
            scope.ReadsContents();
        }

        var (answer, isAsync) = AnswerOf(method);
        var runsOnNull = takesValue && method.Parameters[0].Type.IsDeclaredNullable();
        var arguments = extras.Select(parameter => MethodArguments.Extra(scope.Owner, parameter, isAsync ? "context" : RuleSite.Context, isAsync ? "token" : "default"));
        var call = form.Accessors.Invoke(method, "model", takesValue ? arguments.Prepend(runsOnNull ? "value" : site.Value) : arguments);
        var givesMessage = answer.SpecialType == SpecialType.System_String;
        var (code, shape) = isAsync ? (Defer(site, call, answer), RuleForm.Statement) : givesMessage ? (call, RuleForm.Message) : ("!" + call, RuleForm.FailsWhen);
        var errorCode = site.Attribute.Named<string>("Code") is { Length: > 0 } given ? given : null;
        (string, string?)[] settings =
        [
            ("Code", errorCode is null ? null : Code.Text(errorCode)),
            ("DebounceMs", debounce > 0 ? Code.Number(debounce) : null),
        ];
        var rule = site.Rule(takesValue ? "rule" : "rule.model", code, JsonText.Custom(errorCode ?? method.Name), [], settings);

        // On a class it is one of the class's attributes, which all run before IValidatableObject.
        var stage = isAsync ? RuleStage.Async : takesValue ? RuleStage.Method : RuleStage.BuiltIn;
        return rule with { Title = $"Rule {method.Name}", Stage = stage, Form = shape, RunsOnNull = runsOnNull };
    }

    private static string Defer(RuleSite site, string call, ITypeSymbol answer) =>
        $"check.Defer<{site.Scope.Owner.Type.InCode()}, {site.Scope.Type.InCode()}, {answer.InCode()}>({RuleModel.Site}, model, value, static async (model, value, context, token) => await {call});";

    private static (ITypeSymbol Answer, bool IsAsync) AnswerOf(IMethodSymbol method) =>
        method.ReturnType is INamedTypeSymbol task && (task.Is("System.Threading.Tasks.Task`1") || task.Is("System.Threading.Tasks.ValueTask`1"))
            ? (task.TypeArguments[0], true)
            : (method.ReturnType, false);

    private static string? WhyNot(RuleSite site, IMethodSymbol method, bool takesValue)
    {
        if (AnswerOf(method).Answer.SpecialType is not (SpecialType.System_String or SpecialType.System_Boolean))
        {
            return "return string? or bool, or a Task or ValueTask of one";
        }

        if (takesValue && !(method.Parameters.FirstOrDefault() is { } first && site.Form.Converts(first.Type.IsDeclaredNullable() ? site.Scope.Type : site.Type, first.Type)))
        {
            return $"take the value, a '{site.Type.ForPeople()}', as its first parameter";
        }

        return MethodArguments.WhyNotExtras(site.Scope.Owner, method.Parameters.Skip(takesValue ? 1 : 0));
    }
}
