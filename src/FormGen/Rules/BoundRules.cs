using FormGen.Generator.Diagnostics;
using FormGen.Generator.Model;
using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace FormGen.Generator.Rules;

/// <summary>FormGen's own rules for numbers, dates and times. They compare in the field's own type, and NaN fails them all.</summary>
internal static class BoundRules
{
    public static RuleModel? Min(RuleSite site) => Bound(site, isMin: true);

    public static RuleModel? Max(RuleSite site) => Bound(site, isMin: false);

    public static RuleModel? Positive(RuleSite site) => Sign(site, "positive", isMin: true);

    public static RuleModel? Negative(RuleSite site) => Sign(site, "negative", isMin: false);

    public static RuleModel? Integer(RuleSite site) =>
        site.Fits(site.Category.IsNumber(), "numbers")
            ? site.Rule("integer", site.Category == TypeCategory.Integer ? null : $"!{site.Type.InCodeBare()}.IsInteger({site.Value})", JsonText.Object(("multipleOf", "1")))
            : null;

    public static RuleModel? MultipleOf(RuleSite site)
    {
        if (!site.Fits(site.Category.IsNumber(), "numbers"))
        {
            return null;
        }

        if (NumberLiterals.ToDecimal(site.Attribute.Argument<object>(0)) is not (> 0 and var factor))
        {
            return site.Invalid("The factor must be a number above zero", 0);
        }

        var test = site.Category == TypeCategory.Integer && NumberLiterals.Convert(factor, site.Type) is { } whole
            ? $"{site.Value} % {whole.Code} != 0"
            : $"!{Code.ValueChecks}IsMultipleOf({site.Value}, {Literals.Primitive(factor)})";
        return site.Rule("multipleOf", test, JsonText.Object(("multipleOf", NumberLiterals.TextOf(factor))), Literals.Primitive(factor));
    }

    public static RuleModel? Past(RuleSite site) => ByClock(site, "past", ">");

    public static RuleModel? Future(RuleSite site) => ByClock(site, "future", "<");

    /// <summary>The JSON Schema keyword of one limit. Dates use the names that Ajv's formats gave them.</summary>
    public static (string Name, string? Json) Keyword(RuleSite site, bool isMin, bool exclusive, string json)
    {
        var name = (exclusive ? "Exclusive" : "") + (isMin ? "Minimum" : "Maximum");
        return (site.Category.IsTemporal() ? "format" + name : char.ToLowerInvariant(name[0]) + name[1..], json);
    }

    private static RuleModel? Bound(RuleSite site, bool isMin)
    {
        if (!site.Fits(site.Category.IsNumber() || site.Category.IsTemporal(), "numbers, dates and times"))
        {
            return null;
        }

        var constant = site.Attribute.ConstructorArguments[0];
        if (Literals.Convert(site.Form, constant, site.Type) is not { } limit)
        {
            site.Form.Report(Descriptors.WrongValueType, site.Attribute.Locate(0), constant.ToCSharpString(), site.Scope.Name, site.Scope.Type.ForPeople());
            return null;
        }

        var exclusive = site.Attribute.Named<bool>("Exclusive");
        var variant = site.Category.IsTemporal() && site.Category != TypeCategory.TimeSpan ? exclusive ? ".dateExclusive" : ".date" : exclusive ? ".exclusive" : "";
        return site.Rule((isMin ? "min" : "max") + variant, Outside(site, isMin, exclusive, limit), JsonText.Object(Keyword(site, isMin, exclusive, limit.Json)), limit.Code);
    }

    private static RuleModel? Sign(RuleSite site, string key, bool isMin) =>
        site.Fits(site.Category.IsNumber(), "numbers")
            ? site.Rule(key, Outside(site, isMin, exclusive: true, NumberLiterals.Convert(0, site.Type)!), JsonText.Object(Keyword(site, isMin, exclusive: true, "0")))
            : null;

    private static string Outside(RuleSite site, bool isMin, bool exclusive, Literal limit) => $"!({site.Value} {(isMin ? ">" : "<")}{(exclusive ? "" : "=")} {limit.Code})";

    private static RuleModel? ByClock(RuleSite site, string key, string wrongSide)
    {
        var orPresent = site.Attribute.Named<bool>("OrPresent");
        return site.Fits(site.Category is TypeCategory.DateTime or TypeCategory.DateTimeOffset or TypeCategory.DateOnly, "DateTime, DateTimeOffset and DateOnly")
            ? site.Rule(orPresent ? key + ".orPresent" : key, $"{Code.ValueChecks}CompareToNow({site.Value}, {RuleSite.Context}) {wrongSide}{(orPresent ? "" : "=")} 0", JsonText.ServerOnly(orPresent ? key + "OrPresent" : key))
            : null;
    }
}
