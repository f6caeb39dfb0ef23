using FormGen.Generator.Model;
using FormGen.Generator.Parsing;

namespace FormGen.Generator.Rules;

/// <summary>The rules that ask for a value.</summary>
internal static class PresenceRules
{
    public static RuleModel Required(RuleSite site)
    {
        site.Scope.Traits.Add("Required");
        var allowsBlank = site.Attribute.Named<bool>("AllowEmptyStrings");
        return site.Rule("required", IsMissing(site, allowsBlank), Keywords(site, allowsBlank)) with { Stage = RuleStage.Required, RunsOnNull = true };
    }

    /// <summary>As <c>[Required]</c>, except that an empty list is missing too: a list is seldom null, so the rule would otherwise never fail.</summary>
    public static RuleModel? RequiredWhen(RuleSite site)
    {
        // Several conditions make one rule, which takes the message of the first that has one.
        var all = site.Scope.Field!.Attributes.Where(attribute => attribute.Is(KnownNames.RequiredWhen)).ToList();
        if (site.Attribute != (all.Find(attribute => attribute.NamedArguments.Any(named => named.Key != "Not")) ?? all[0]))
        {
            return null;
        }

        var missing = site.Category.IsCollection()
            ? $"!({site.Form.Types.Refer(site.Scope.Type).IsPresent("value") ?? "true"} && {CollectionParser.LengthOf(site.Type, site.Value)} > 0)"
            : IsMissing(site, allowsBlank: false);
        var test = missing is null ? null : $"{missing} && {Code.ConditionMethod(ConditionKind.RequiredWhen, site.Scope.Name)}(model, {RuleSite.Context})";
        return site.Rule("required", test, Keywords(site, allowsBlank: false)) with { Stage = RuleStage.Required, RunsOnNull = true };
    }

    public static RuleModel? MustBeTrue(RuleSite site) =>
        site.Fits(site.Category == TypeCategory.Boolean, "bool") ? site.Rule("mustBeTrue", "value != true", JsonText.Object(("const", "true"))) with { RunsOnNull = true } : null;

    private static string Keywords(RuleSite site, bool allowsBlank) => JsonText.Object(("x-notBlank", site.IsString && !allowsBlank ? "true" : null));

    private static string? IsMissing(RuleSite site, bool allowsBlank)
    {
        if (site.Category == TypeCategory.Unknown && !allowsBlank && !site.Type.IsValueType)
        {
            var text = site.Local("text");
            return $"(value is null || (value is string {text} && {Code.TextChecks}IsBlank({text})))";
        }

        return site.IsString && !allowsBlank ? $"{Code.TextChecks}IsBlank(value)" : site.Scope.Type.CanBeNull() ? "value is null" : null;
    }
}
