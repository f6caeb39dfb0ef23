using System.Text.RegularExpressions;
using FormGen.Generator.Diagnostics;
using FormGen.Generator.Model;
using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Rules;

/// <summary>The rules that run a regular expression.</summary>
internal static class PatternRules
{
    private const string RegexName = "System.Text.RegularExpressions.Regex";
    private const string RegexType = "global::" + RegexName;

    public static RuleModel? RegularExpression(RuleSite site)
    {
        var pattern = site.Attribute.Argument<string>(0) ?? "";
        var timeout = site.Attribute.Named("MatchTimeoutInMilliseconds", 2000);
        if (!site.Fits(!site.Category.IsCollection(), "text and other single values"))
        {
            return null;
        }

        if (WhyInvalid(pattern) is { } reason)
        {
            site.Form.Report(Descriptors.InvalidRegex, site.Attribute.Locate(0), site.Scope.Name, reason);
            return null;
        }

        if (timeout is < -1 or 0 or int.MaxValue)
        {
            return site.Invalid("MatchTimeoutInMilliseconds must be above zero, or -1 for no limit", "MatchTimeoutInMilliseconds");
        }

        site.Scope.ReadsContents();
        var regex = site.Static(RegexType, $"new({Code.Text(pattern)}, default, global::System.TimeSpan.FromMilliseconds({Code.Number(timeout)}D))");
        var test = site.IsString ? $"SpansWhole({regex}, value)" : $"SpansWholeValue({regex}, {site.Value}, {RuleSite.Context})";
        var keywords = site.IsString ? JsonText.Object(("x-wholePattern", JsonText.Quote(pattern))) : null;
        return site.Rule("regularExpression", $"!{Code.TextChecks}{test}", keywords, Code.Text(pattern));
    }

    public static RuleModel? Matches(RuleSite site)
    {
        if (!site.Fits(site.IsString, "text") || FindRegex(site) is not var (read, member))
        {
            return null;
        }

        // Options other than those that only affect speed cannot be written in a schema's pattern.
        var generated = member.FindAttribute("System.Text.RegularExpressions.GeneratedRegexAttribute");
        var options = (RegexOptions)generated.Argument<int>(1) & ~(RegexOptions.Compiled | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant | (RegexOptions)1024);
        var keywords = generated.Argument<string>(0) is { } pattern && options == RegexOptions.None ? JsonText.Object(("x-searchPattern", JsonText.Quote(pattern))) : null;
        var regex = site.Static(RegexType, $"{Code.TextChecks}WithTimeLimit({read})");
        return site.Rule("matches", $"value.Length != 0 && !{Code.TextChecks}Matches({regex}, value)", keywords);
    }

    private static (string Read, ISymbol Member)? FindRegex(RuleSite site)
    {
        var (form, attribute) = (site.Form, site.Attribute);
        var type = attribute.Argument<ITypeSymbol>(0) ?? site.Scope.Owner.Type;
        var name = attribute.Argument<string>(attribute.ConstructorArguments.Length - 1) ?? "";
        if (type.SelfAndBases().SelectMany(each => each.GetMembers(name)).FirstOrDefault() is IFieldSymbol { IsStatic: true } field && field.Type.Is(RegexName))
        {
            return !form.CanName(field) && form.IsOwn(field) && !field.ContainingType.IsStatic ? (form.Accessors.Field(field.ContainingType, field.Name, field.Type, null), field)
                : form.RequireNameable(field, attribute.Locate()) ? ($"{field.ContainingType.InCode()}.{field.Identifier()}", field)
                : null;
        }

        var method = MethodFinder.Find(
            site, candidate => candidate is { IsStatic: true, Parameters.IsEmpty: true } && candidate.ReturnType.Is(RegexName) ? null : "be static, take nothing and return a Regex", includeGetters: true);
        return method is null ? null : (form.Accessors.Invoke(method, "", []), method.AssociatedSymbol ?? method);
    }

    private static string? WhyInvalid(string pattern)
    {
        try
        {
            _ = new Regex(pattern);
            return pattern.Length == 0 ? "it is empty" : null;
        }
        catch (ArgumentException failure)
        {
            return failure.Message.TrimEnd('.');
        }
    }
}
