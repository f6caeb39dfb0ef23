using FormGen.Generator.Model;
using FormGen.Generator.Parsing;

namespace FormGen.Generator.Rules;

/// <summary>The rules on the length of text, in UTF-16 units, or of a collection.</summary>
internal static class LengthRules
{
    public static RuleModel? StringLength(RuleSite site)
    {
        var (max, min) = (site.Attribute.Argument<int>(0), site.Attribute.Named<int>("MinimumLength"));
        return !site.Fits(site.IsString, "text") ? null
            : max < 0 ? site.Invalid("The maximum cannot be negative", 0)
            : Between(site, min == 0 ? "stringLength" : "stringLength.between", min, max, Code.Number(max), Code.Number(min));
    }

    public static RuleModel? MinLength(RuleSite site) =>
        site.Attribute.Argument<int>(0) is >= 0 and var min ? Between(site, "minLength", min, null, Code.Number(min)) : site.Invalid("The length cannot be negative", 0);

    /// <summary>With no length, or -1, it only tells a database to allow as much as it can.</summary>
    public static RuleModel? MaxLength(RuleSite site) => (site.Attribute.Argument<object>(0) ?? -1) switch
    {
        -1 => null,
        int max and > 0 => Between(site, "maxLength", 0, max, Code.Number(max)),
        _ => site.Invalid("The length must be above zero", 0),
    };

    public static RuleModel? Length(RuleSite site)
    {
        var (min, max) = (site.Attribute.Argument<int>(0), site.Attribute.Argument<int>(1));
        return min < 0 ? site.Invalid("The minimum cannot be negative", 0) : Between(site, "length", min, max, Code.Number(min), Code.Number(max));
    }

    private static RuleModel? Between(RuleSite site, string key, int min, int? max, params string[] arguments)
    {
        var length = CollectionParser.LengthOf(site.Type, site.Value);
        if (!site.Fits(length is not null, "text, arrays and collections"))
        {
            return null;
        }

        if (min > max)
        {
            return site.Contradicts($"the minimum length, {min}, is above the maximum, {max}");
        }

        var low = min > 0 ? Code.Number(min) : null;
        var high = max is { } limit ? Code.Number(limit) : null;
        var test = (low, high) switch
        {
            (null, null) => null,
            (null, _) => $"{length} > {high}",
            (_, null) => $"{length} < {low}",
            _ => $"({length} < {low} || {length} > {high})",
        };
        var unit = site.Category switch
        {
            TypeCategory.String => "Length",
            TypeCategory.List => "Items",
            TypeCategory.Dictionary => "Properties",
            _ => null,
        };
        return site.Rule(key, test, unit is null ? null : JsonText.Object(("min" + unit, low), ("max" + unit, high)), arguments);
    }
}
