namespace FormGen.JsonSchema;

/// <summary>The patterns that say built-in rules to other validators. Stored definitions hold them, so they never change.</summary>
internal static class KnownPatterns
{
    /// <summary>What <see cref="char.IsWhiteSpace(char)"/> takes, as the inside of a class.</summary>
    public const string WhiteSpace = @"\t-\r \x85\xA0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u3000";

    public const string NotBlank = $"[^{WhiteSpace}]";
    public const string Blank = $"^[{WhiteSpace}]*$";
    public const string Email = $@"^(?:[a-zA-Z0-9.!#$%&'*+/=?^_`{{|}}~-]+@{DomainLabel}(?:\.{DomainLabel})*)?$";
    public const string EmailAddress = @"^[^@\r\n]+@[^@\r\n]+$";
    public const string Url = "^([Hh][Tt][Tt][Pp][Ss]?|[Ff][Tt][Pp])://";
    public const string Uuid = "^(?:[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12})?$";

    private const string DomainLabel = "[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?";
}
