using FormGen.Generator.Model;
using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Rules;

/// <summary>The rules that list values. DataAnnotations' own judge null too, and compare boxed values, so their types must match exactly.</summary>
internal static class ChoiceRules
{
    public static RuleModel? OneOf(RuleSite site)
    {
        if (site.Attribute.Items(0).Count == 0)
        {
            return site.Invalid("List at least one value");
        }

        // Text that cannot be null is empty until something is chosen.
        var unchosen = site.IsString && site.Scope.Type.NullableAnnotation == NullableAnnotation.NotAnnotated ? "value.Length != 0 && " : "";
        return Listed(site, exactType: false) is { } values ? Among(site, "oneOf", values, unchosen + "!") : null;
    }

    public static RuleModel? NotOneOf(RuleSite site) => Listed(site, exactType: false) is { } values ? Among(site, "notOneOf", values, "") : null;

    public static RuleModel? AllowedValues(RuleSite site) =>
        Listed(site, exactType: true) is { } values ? Among(site, "allowedValues", values, "!") with { RunsOnNull = true } : null;

    public static RuleModel? DeniedValues(RuleSite site) =>
        Listed(site, exactType: true) is { } values ? Among(site, "deniedValues", values, "") with { RunsOnNull = true } : null;

    /// <summary>Refuses a number that is no member of a radio group's enum. Values that a list leaves out are that list's to refuse.</summary>
    public static RuleModel? RadioGroup(FieldScope scope, List<AttributeData> attributes, List<ChoiceSymbol>? choices)
    {
        if (attributes.Find(KnownNames.RadioGroup) is not { } attribute || choices is null || scope.Category != TypeCategory.Enum
            || attributes.Exists(other => other.Is(KnownNames.OneOf) || other.Is(KnownNames.AllowedValues)))
        {
            return null;
        }

        var keywords = JsonText.Object(("enum", JsonText.Array(choices.Select(choice => choice.Literal))));
        return new RuleSite(scope, attribute).Rule("oneOf", "!" + Literals.EqualsAny(scope.Type, "value", ChoiceParser.AllValues(scope, isRadioGroup: true)!), keywords, Argument(choices));
    }

    public static RuleModel? EnumDataType(RuleSite site)
    {
        if (site.Attribute.Argument<ITypeSymbol>(0) is not INamedTypeSymbol { EnumUnderlyingType: not null } type)
        {
            return site.Invalid("Name an enum", 0);
        }

        var isWhole = site.Type.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt64;
        if (!site.Fits(site.IsString || isWhole || site.Type.SameAs(type), $"'{type.Name}', whole numbers and text") || !site.Form.RequireNameable(type, site.Attribute.Locate(0)))
        {
            return null;
        }

        var flags = Code.Bool(type.HasAttribute(KnownNames.Flags));
        var test = site.IsString ? $"NamesEnumValue<{type.InCode()}>(value, {flags})" : $"IsEnumValue(unchecked(({type.InCode()}){site.Value}), {flags})";
        return site.Rule("enumDataType", $"!{Code.ValueChecks}{test}");
    }

    private static List<Literal>? Listed(RuleSite site, bool exactType) =>
        site.Fits(site.Category is not (TypeCategory.Opaque or TypeCategory.Uri or TypeCategory.Parsable) && !site.Category.IsContainer(), "text, numbers, enums, dates and other values that can be written as constants")
            ? Literals.ConvertAll(site.Form, site.Attribute, 0, site.Scope.Type, site.Scope.Name, exactType && site.Category != TypeCategory.Unknown)
            : null;

    private static RuleModel Among(RuleSite site, string key, List<Literal> values, string negation)
    {
        // Empty text, where the rule lets it through, is one more value to a schema.
        var passing = negation.Length > 1 && !values.Exists(value => value.Value is "") ? values.Append(Literals.Convert("", site.Type)!) : values;
        var listed = JsonText.Object(("enum", JsonText.Array(passing)));
        var keywords = site.Category == TypeCategory.Unknown ? null : negation.Length > 0 ? listed : JsonText.Object(("not", listed));
        return site.Rule(key, negation + Literals.EqualsAny(site.Scope.Type, "value", values), keywords, Argument(values.Select(value => ChoiceParser.Describe(site.Scope, value))));
    }

    // Typed as object, so that the array is one argument and not the whole list of them.
    private static string Argument(IEnumerable<ChoiceSymbol> choices) => $"(object)new object?[] {{ {Code.List(choices.Select(choice => choice.InCode))} }}";
}
