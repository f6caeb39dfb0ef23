using FormGen.Generator.Model;
using FormGen.Generator.Parsing;

namespace FormGen.Generator.Rules;

/// <summary>The rules that ask for text in a known format. FormGen's own pass empty text, as browsers do.</summary>
internal static class FormatRules
{
    public static RuleModel? EmailAddress(RuleSite site) =>
        OnText(site, "emailAddress", $"!{Code.TextChecks}IsEmailAddress(value)", Pattern(@"^[^@\r\n]+@[^@\r\n]+$"));

    public static RuleModel? Phone(RuleSite site) => OnText(site, "phone", $"!{Code.TextChecks}IsPhone(value)", JsonText.ServerOnly("phone"));

    public static RuleModel? CreditCard(RuleSite site) => OnText(site, "creditCard", $"!{Code.TextChecks}IsCreditCard(value)", JsonText.ServerOnly("creditCard"));

    public static RuleModel? Base64String(RuleSite site) => OnText(site, "base64String", "!global::System.Buffers.Text.Base64.IsValid(value)", JsonText.ServerOnly("base64String"));

    public static RuleModel? Url(RuleSite site) =>
        site.Fits(site.Category is TypeCategory.String or TypeCategory.Uri, "text and Uri")
            ? site.Rule("url", $"!{Code.TextChecks}IsUrl(value)", Pattern("^([Hh][Tt][Tt][Pp][Ss]?|[Ff][Tt][Pp])://"))
            : null;

    public static RuleModel? FileExtensions(RuleSite site)
    {
        var listed = site.Attribute.Named<string>("Extensions");
        var extensions = (string.IsNullOrWhiteSpace(listed) ? "png,jpg,jpeg,gif" : listed!)
            .Replace(" ", "").Replace(".", "").ToLowerInvariant().Split(',').Select(extension => "." + extension).ToList();
        var allowed = site.Static("string[]", $"[{Code.List(extensions.Select(Code.Text))}]");
        return OnText(site, "fileExtensions", $"!{Code.TextChecks}HasExtension(value, {allowed})", null, Code.Text(Code.List(extensions)));
    }

    public static RuleModel? Email(RuleSite site) => OnText(site, "email", $"value.Length != 0 && !{Code.TextChecks}IsHtmlEmail(value)", Format("email"));

    public static RuleModel? Uuid(RuleSite site) => OnText(site, "uuid", $"value.Length != 0 && !{Code.TextChecks}IsUuid(value)", Format("uuid"));

    public static RuleModel? HttpUrl(RuleSite site) =>
        site.Fits(site.Category is TypeCategory.String or TypeCategory.Uri, "text and Uri")
            ? site.Rule("httpUrl", $"{(site.IsString ? "value.Length != 0 && " : "")}!{Code.TextChecks}IsHttpUrl(value)", Format("uri"))
            : null;

    private static RuleModel? OnText(RuleSite site, string key, string failsWhen, string? keywords = null, params string[] arguments) =>
        site.Fits(site.IsString, "text") ? site.Rule(key, failsWhen, keywords, arguments) : null;

    private static string Format(string name) => JsonText.Object(("format", JsonText.Quote(name)));

    private static string Pattern(string pattern) => JsonText.Object(("pattern", JsonText.Quote(pattern)));
}
