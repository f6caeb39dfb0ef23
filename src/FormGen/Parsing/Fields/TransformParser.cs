using FormGen.Generator.Rules;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Parsing;

/// <summary>Compiles a field's transforms into expressions on <c>value</c>.</summary>
internal static class TransformParser
{
    private const string Custom = KnownNames.Own + "TransformAttribute";

    public static bool IsTransform(AttributeData attribute) => attribute.Is(Custom) || TextMethodOf(attribute) is not null;

    /// <summary>One expression for each attribute. A broken one leaves the value as it is.</summary>
    public static List<string> Parse(FieldScope scope, IEnumerable<AttributeData> attributes) =>
        [.. attributes.Where(IsTransform).Select(attribute => (attribute.IsWellFormed() ? Parse(new(scope, attribute)) : null) ?? "value")];

    /// <summary>What a schema calls a transform.</summary>
    public static string NameOf(AttributeData attribute) =>
        TextMethodOf(attribute) switch { "Trim" => "trim", "ToLowerInvariant" => "lowerCase", "ToUpperInvariant" => "upperCase", _ => "custom" };

    private static string? TextMethodOf(AttributeData attribute) =>
        attribute.Is(KnownNames.Own + "TrimAttribute") ? "Trim"
        : attribute.Is(KnownNames.Own + "LowerCaseAttribute") ? "ToLowerInvariant"
        : attribute.Is(KnownNames.Own + "UpperCaseAttribute") ? "ToUpperInvariant"
        : null;

    private static string? Parse(RuleSite site)
    {
        if (TextMethodOf(site.Attribute) is { } textMethod)
        {
            return site.Fits(site.IsString, "text") ? $"value?.{textMethod}()" : null;
        }

        if (!site.Fits(!site.Category.IsContainer(), "single values"))
        {
            return null;
        }

        var (form, type) = (site.Form, site.Scope.Type);
        var method = MethodFinder.Find(site, candidate =>
            candidate is { IsStatic: true, Parameters: [{ RefKind: RefKind.None } parameter] } && form.Converts(type.Underlying(), parameter.Type) && form.Converts(candidate.ReturnType, type)
                ? null
                : $"be static, take one '{type.ForPeople()}' and return one");
        if (method is null)
        {
            return null;
        }

        if (!type.CanBeNull() || method.Parameters[0].Type.IsDeclaredNullable())
        {
            return form.Accessors.Invoke(method, "", ["value"]);
        }

        return $"value is null ? value : ({type.InCode()}){form.Accessors.Invoke(method, "", [site.Value])}";
    }
}
