using System.ComponentModel.DataAnnotations;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using FormGen.CompilerServices;
using FormGen.Text;

namespace FormGen.Blazor.Drawing;

/// <summary>The HTML that a member's type, rules and name call for, so that a phone shows the right keyboard.</summary>
internal sealed class InputTraits
{
    private static readonly ConditionalWeakTable<Member, InputTraits> s_known = [];

    private readonly Member _member;
    private readonly Dictionary<string, JsonNode?> _keywords = [];

    private InputTraits(Member member)
    {
        _member = member;
        foreach (var (keyword, value) in member.Rules.Where(rule => rule.Keywords is not null).SelectMany(rule => JsonNode.Parse(rule.Keywords!)!.AsObject()))
        {
            _keywords[keyword] = value;
        }

        Autocomplete = FindPurpose();
        Type = FindType();
    }

    public string Type { get; }

    public string? Autocomplete { get; }

    public string? InputMode => Kind switch
    {
        // Some phones' keypads have no minus key.
        ValueKind.Integer or ValueKind.Number when ExpectsNegatives => null,
        ValueKind.Integer => "numeric",
        ValueKind.Number => "decimal",
        _ when Type is "email" or "tel" or "url" => Type,
        _ when Autocomplete == "cc-number" || (_member.Mask is { } mask && mask.AsSpan().IndexOfAny('A', '*') < 0) => "numeric",
        _ => null,
    };

    public string? Autocapitalize => Autocomplete switch
    {
        _ when Type is "email" or "url" or "password" || Kind is ValueKind.Guid => "none",
        _ when _member.TransformNames.Contains("upperCase") => "characters",
        _ when _member.TransformNames.Contains("lowerCase") => "none",
        "username" => "none",
        "postal-code" => "characters",
        "name" or "given-name" or "family-name" or "address-level2" or "address-line1" or "country-name" or "organization" => "words",
        _ => null,
    };

    public bool IsMultiline => _member.DataType is DataType.MultilineText or DataType.Html;

    // A [Range] from the integer 0 rounds a fraction first, and so reaches down to -0.5.
    private bool ExpectsNegatives => (Number("minimum") ?? Number("exclusiveMinimum")) is < 0 and not -0.5 || (Number("maximum") ?? Number("exclusiveMaximum")) <= 0;

    private ValueKind Kind => _member.Shape is ValueShape shape ? shape.Kind : ValueKind.Opaque;

    public static InputTraits Of(Member member) => s_known.GetValue(member, static member => new(member));

    /// <summary>The value of a JSON Schema keyword of the member's rules, if it is a number.</summary>
    public double? Number(string keyword) =>
        _keywords.GetValueOrDefault(keyword) is JsonValue value && value.GetValueKind() == JsonValueKind.Number ? value.GetValue<double>() : null;

    public string? Text(string keyword) => _keywords.GetValueOrDefault(keyword)?.ToString();

    private bool HasRule(string code) => Array.Exists(_member.Rules, rule => rule.Wording.Code == code);

    // Numbers are typed as text, because a number input reports what it cannot read as empty.
    private string FindType() => Kind switch
    {
        ValueKind.Date => "date",
        ValueKind.Time => "time",
        ValueKind.DateTime => _member.DataType == DataType.Date ? "date" : "datetime-local",
        _ => Autocomplete switch
        {
            "new-password" or "current-password" => "password",
            "email" or "tel" or "url" => Autocomplete,
            _ => "text",
        },
    };

    private string? FindPurpose() => _member.DataType switch
    {
        // A form that sets rules for a password is choosing one; a form that signs in sets none.
        DataType.Password => Array.Exists(_member.Rules, rule => rule.Wording.Code != "required") ? "new-password" : "current-password",
        var type when type == DataType.EmailAddress || Text("format") == "email" || HasRule("email") || HasRule("emailAddress") => "email",
        var type when type == DataType.PhoneNumber || HasRule("phone") => "tel",
        var type when type is DataType.Url or DataType.ImageUrl || Kind == ValueKind.Uri || Text("format") == "uri" || HasRule("url") || HasRule("httpUrl") => "url",
        var type when type == DataType.CreditCard || HasRule("creditCard") => "cc-number",
        DataType.PostalCode => "postal-code",
        _ => _member.Name.ToLowerInvariant() switch
        {
            "fullname" => "name",
            "firstname" or "givenname" => "given-name",
            "lastname" or "familyname" or "surname" => "family-name",
            "username" => "username",
            "company" or "organization" or "organisation" => "organization",
            "street" => "address-line1",
            "city" or "town" => "address-level2",
            "postcode" or "postalcode" or "zipcode" => "postal-code",
            "country" => "country-name",
            "birthday" or "birthdate" or "dateofbirth" => "bday",
            _ => null,
        },
    };
}
