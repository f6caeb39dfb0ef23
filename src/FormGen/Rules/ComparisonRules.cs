using FormGen.Generator.Diagnostics;
using FormGen.Generator.Model;
using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Rules;

/// <summary>The rules that compare a field with another of the same object.</summary>
internal static class ComparisonRules
{
    public static RuleModel? Compare(RuleSite site)
    {
        if (FindOther(site) is not { } other)
        {
            return null;
        }

        // An inactive field is compared at its declared default, which only a normal model holds.
        site.Scope.ExposesModel |= site.Scope.Owner.IsConditional(other);
        site.Scope.ReadsContents();
        var type = site.Scope.Type;
        var related = site.Type.SameAs(other.Type.Underlying());
        var isObject = site.Category == TypeCategory.Unknown || other.Type.Category() == TypeCategory.Unknown || (type.IsReferenceType && other.Type.IsReferenceType && (site.Form.Converts(type, other.Type) || site.Form.Converts(other.Type, type)));
        if (!related && !isObject)
        {
            return Mismatch(site, other);
        }

        var read = site.Scope.Owner.Read(other);
        var test = !related ? $"!object.Equals(value, {read})"
            : site.IsString ? $"value != {read}"
            : $"!{Code.Generic}EqualityComparer<{(other.Type.IsNullableStruct() ? other.Type : type).InCode()}>.Default.Equals(value, {read})";
        return site.Rule("compare", test, related ? Mark(site, "compare", other) : null, LabelOf(site, other)) with { RunsOnNull = true };
    }

    public static RuleModel? GreaterThan(RuleSite site) => Order(site, "greaterThan", ">");

    public static RuleModel? LessThan(RuleSite site) => Order(site, "lessThan", "<");

    public static RuleModel? NotEqualTo(RuleSite site)
    {
        if (!site.Fits(!site.Category.IsContainer(), "single values") || FindOther(site) is not { } other)
        {
            return null;
        }

        // Two fields that are both still blank are not a repeat.
        var filled = site.IsString ? "value.Length != 0 && " : "";
        return site.Type.SameAs(other.Type.Underlying())
            ? Against(site, "notEqualTo", Mark(site, "notEqualTo", other), other, read => $"{filled}{Code.Generic}EqualityComparer<{site.Type.InCode()}>.Default.Equals({site.Value}, {read})")
            : Mismatch(site, other);
    }

    private static RuleModel? Order(RuleSite site, string key, string sign)
    {
        var hasOperators = site.Category.IsNumber() || site.Category.IsTemporal() || site.Category is TypeCategory.Enum or TypeCategory.Char;
        var isComparable = !site.IsString && site.Type.Implementations("System.IComparable`1").Any(comparable => comparable.TypeArguments[0].SameAs(site.Type));
        if (!site.Fits(hasOperators || isComparable, "numbers, dates, times, enums and types that implement IComparable<T>") || FindOther(site) is not { } other)
        {
            return null;
        }

        var otherType = other.Type.Underlying();
        if (!site.Type.SameAs(otherType) && !(site.Category.IsNumber() && otherType.Category().IsNumber() && (site.Form.Converts(site.Type, otherType) || site.Form.Converts(otherType, site.Type))))
        {
            return Mismatch(site, other);
        }

        site.Scope.ReadsContents();
        var orEqual = site.Attribute.Named<bool>("OrEqual");
        var keywords = site.Category.IsNumber() || site.Category.IsTemporal() ? Mark(site, orEqual ? key + "OrEqual" : key, other) : null;
        sign += orEqual ? "=" : "";
        key += site.Category.IsTemporal() && site.Category != TypeCategory.TimeSpan ? orEqual ? ".dateOrEqual" : ".date" : orEqual ? ".orEqual" : "";
        return Against(site, key, keywords, other, read => hasOperators
            ? $"!({site.Value} {sign} {read})"
            : $"!({Code.Generic}Comparer<{site.Type.InCode()}>.Default.Compare({site.Value}, {read}) {sign} 0)");
    }

    private static RuleModel Against(RuleSite site, string key, string? keywords, FieldSymbol other, Func<string, string> failsWhen)
    {
        var owner = site.Scope.Owner;
        var local = site.Local("other");
        var active = owner.IsActive(other, RuleSite.Context) is { } test ? test + " && " : "";
        return site.Rule(key, $"{active}{owner.Read(other)} is {{ }} {local} && {failsWhen(local)}", keywords, LabelOf(site, other));
    }

    private static FieldSymbol? FindOther(RuleSite site)
    {
        var other = site.Scope.Owner.FindOperand(site.Attribute);
        if (other is not null)
        {
            site.Scope.DependOn(other);
            site.Scope.ExposesModel |= other.IsComputed;
        }

        return other;
    }

    private static string? Mark(RuleSite site, string rule, FieldSymbol other) => site.Category.IsContainer() ? null : JsonText.ServerOnly(rule, other.Name);

    private static string LabelOf(RuleSite site, FieldSymbol other) => $"({Code.Services}Phrase){Labels.Of(site.Form, other.Attributes) ?? Code.Text(other.Name)}";

    private static RuleModel? Mismatch(RuleSite site, FieldSymbol other)
    {
        site.Form.Report(Descriptors.WrongValueType, site.Attribute.Locate(0), $"'{other.Name}'", site.Scope.Name, site.Scope.Type.ForPeople());
        return null;
    }
}
