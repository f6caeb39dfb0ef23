namespace FormGen;

/// <summary>The value must be greater, or later, than another field's. It passes while either is null or the other is inactive.</summary>
/// <param name="other">The other field's name.</param>
[AttributeUsage(FieldTargets.Member, AllowMultiple = true)]
public sealed class GreaterThanAttribute(string other) : FieldRuleAttribute
{
    /// <summary>The other field's name.</summary>
    public string Other { get; } = other;

    /// <summary>Whether an equal value passes.</summary>
    public bool OrEqual { get; set; }
}

/// <summary>The value must be less, or earlier, than another field's. It passes while either is null or the other is inactive.</summary>
/// <param name="other">The other field's name.</param>
[AttributeUsage(FieldTargets.Member, AllowMultiple = true)]
public sealed class LessThanAttribute(string other) : FieldRuleAttribute
{
    /// <summary>The other field's name.</summary>
    public string Other { get; } = other;

    /// <summary>Whether an equal value passes.</summary>
    public bool OrEqual { get; set; }
}

/// <summary>The value must differ from another field's. It passes while either is null or the other is inactive.</summary>
/// <param name="other">The other field's name.</param>
[AttributeUsage(FieldTargets.Member, AllowMultiple = true)]
public sealed class NotEqualToAttribute(string other) : FieldRuleAttribute
{
    /// <summary>The other field's name.</summary>
    public string Other { get; } = other;
}
