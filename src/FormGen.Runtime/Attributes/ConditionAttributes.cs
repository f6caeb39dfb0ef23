namespace FormGen;

/// <summary>The grammar that <see cref="WhenAttribute"/>, <see cref="RequiredWhenAttribute"/> and <see cref="ReadOnlyWhenAttribute"/> share. Several of one kind must all hold.</summary>
public abstract class FieldConditionAttribute : Attribute
{
    private protected FieldConditionAttribute(string member, object?[]? values)
    {
        Member = member;
        Values = values ?? [null];
    }

    /// <summary>The field or <see cref="bool"/> method that decides. An inactive field counts as empty.</summary>
    public string Member { get; }

    /// <summary>The values for which the condition holds. With none, it holds when the member is true or not empty.</summary>
    public IReadOnlyList<object?> Values { get; }

    /// <summary>Whether the condition is inverted.</summary>
    public bool Not { get; set; }
}

/// <summary>The field exists only while the condition holds. Otherwise it is not validated or bound, and holds its declared default.</summary>
/// <param name="member">The field or <see cref="bool"/> method that decides.</param>
/// <param name="values">The values for which the condition holds; none means true or not empty.</param>
[AttributeUsage(FieldTargets.Member, AllowMultiple = true)]
public sealed class WhenAttribute(string member, params object?[]? values) : FieldConditionAttribute(member, values);

/// <summary>The field is required while the condition holds.</summary>
/// <param name="member">The field or <see cref="bool"/> method that decides.</param>
/// <param name="values">The values for which the condition holds; none means true or not empty.</param>
[AttributeUsage(FieldTargets.Member, AllowMultiple = true)]
public sealed class RequiredWhenAttribute(string member, params object?[]? values) : FieldConditionAttribute(member, values)
{
    /// <inheritdoc cref="FieldRuleAttribute.ErrorMessage"/>
    public string? ErrorMessage { get; set; }

    /// <inheritdoc cref="FieldRuleAttribute.ErrorMessageResourceType"/>
    public Type? ErrorMessageResourceType { get; set; }

    /// <inheritdoc cref="FieldRuleAttribute.ErrorMessageResourceName"/>
    public string? ErrorMessageResourceName { get; set; }
}

/// <summary>While the condition holds, the field is shown and validated, but takes no input.</summary>
/// <param name="member">The field or <see cref="bool"/> method that decides.</param>
/// <param name="values">The values for which the condition holds; none means true or not empty.</param>
[AttributeUsage(FieldTargets.Member, AllowMultiple = true)]
public sealed class ReadOnlyWhenAttribute(string member, params object?[]? values) : FieldConditionAttribute(member, values);
