namespace FormGen;

/// <summary>The value must be one of these. They are also the field's options. On a list, it applies to each item.</summary>
/// <param name="values">The allowed values, in the order they are offered.</param>
[AttributeUsage(FieldTargets.Member)]
public sealed class OneOfAttribute(params object?[] values) : FieldRuleAttribute
{
    /// <summary>The allowed values.</summary>
    public IReadOnlyList<object?> Values { get; } = values;
}

/// <summary>The value must be none of these, and they are left out of the field's options. On a list, it applies to each item.</summary>
/// <param name="values">The refused values.</param>
[AttributeUsage(FieldTargets.Member)]
public sealed class NotOneOfAttribute(params object?[] values) : FieldRuleAttribute
{
    /// <summary>The refused values.</summary>
    public IReadOnlyList<object?> Values { get; } = values;
}

/// <summary>Draws an enum, a <see cref="bool"/> or a <see cref="OneOfAttribute"/> field as radio buttons. A value outside the options is an error.</summary>
[AttributeUsage(FieldTargets.Member)]
public sealed class RadioGroupAttribute : FieldRuleAttribute
{
    /// <summary>The question that the group asks. Without it, the group uses the field's <c>[Display(Name)]</c>, as messages always do.</summary>
    public string? Label { get; set; }

    /// <summary>The id of an element on the page that labels the group.</summary>
    public string? LabelledBy { get; set; }
}

/// <summary>Labels an enum member as an option. Once one member has it, each member that a radio group offers needs it.</summary>
/// <param name="label">The option's text. Without it, the member's <c>[Display(Name)]</c> or name is used.</param>
[AttributeUsage(AttributeTargets.Field)]
public sealed class RadioAttribute(string? label = null) : Attribute
{
    /// <summary>The option's text.</summary>
    public string? Label { get; } = label;
}
