using FormGen.Generator.Model;
using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Rules;

/// <summary>A user's subclass of <c>ValueRuleAttribute&lt;T&gt;</c>, constructed once and called with the typed value.</summary>
internal static class ValueRule
{
    public static RuleModel? Compile(RuleSite site)
    {
        var rule = site.Attribute.AttributeClass.FindBase(KnownNames.ValueRule)!;
        var checks = rule.TypeArguments[0];
        if (!site.Fits(site.Form.Converts(site.Type, checks), $"'{checks.ForPeople()}'") || AnnotationCalls.Construct(site) is not { } construction)
        {
            return null;
        }

        site.Scope.ReadsContents();
        var instance = site.Static(rule.InCode(), construction);
        return site.WithInfo(
            $"{Code.Services}RuleInfo.Of({instance}, {site.Message() ?? "null"})",
            $"!{instance}.IsValid({site.Value}, {Code.UserCode}ContextOf({RuleSite.Context}))");
    }
}
