namespace FormGen;

/// <summary>The text must be an address that <c>&lt;input type="email"&gt;</c> accepts. Empty text passes.</summary>
[AttributeUsage(FieldTargets.Member)]
public sealed class EmailAttribute : FieldRuleAttribute;

/// <summary>The text or <see cref="Uri"/> must be an absolute http or https address with a host. Empty text passes.</summary>
[AttributeUsage(FieldTargets.Member)]
public sealed class HttpUrlAttribute : FieldRuleAttribute;

/// <summary>The text must be a UUID in the 8-4-4-4-12 form. Empty text passes.</summary>
[AttributeUsage(FieldTargets.Member)]
public sealed class UuidAttribute : FieldRuleAttribute;

/// <summary>The text must match a regex of your own, such as a <c>[GeneratedRegex]</c>. Anchor it to match the whole text. Empty text passes.</summary>
[AttributeUsage(FieldTargets.Member, AllowMultiple = true)]
public sealed class MatchesAttribute : FieldRuleAttribute
{
    /// <summary>Uses a regex of the model. It may be private.</summary>
    /// <param name="regex">The static method, property or field that gives the regex.</param>
    public MatchesAttribute(string regex) => Regex = regex;

    /// <summary>Uses a regex of another type.</summary>
    /// <param name="type">The type that declares it.</param>
    /// <param name="regex">The static method, property or field that gives the regex.</param>
    public MatchesAttribute(Type type, string regex)
    {
        Type = type;
        Regex = regex;
    }

    /// <summary>The type that declares the regex, if it is not the model.</summary>
    public Type? Type { get; }

    /// <summary>The name of the member that gives the regex.</summary>
    public string Regex { get; }
}
