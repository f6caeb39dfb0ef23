namespace FormGen;

/// <summary>The number, date or time must be at least this.</summary>
/// <param name="limit">A number, or invariant text such as <c>"0.01"</c>, <c>"2030-01-31"</c> or <c>"09:00"</c>.</param>
[AttributeUsage(FieldTargets.Member)]
public sealed class MinAttribute(object limit) : FieldRuleAttribute
{
    /// <summary>The limit, as written.</summary>
    public object Limit { get; } = limit;

    /// <summary>Whether the limit itself is refused.</summary>
    public bool Exclusive { get; set; }
}

/// <summary>The number, date or time must be at most this.</summary>
/// <param name="limit">A number, or invariant text such as <c>"0.01"</c>, <c>"2030-01-31"</c> or <c>"17:00"</c>.</param>
[AttributeUsage(FieldTargets.Member)]
public sealed class MaxAttribute(object limit) : FieldRuleAttribute
{
    /// <summary>The limit, as written.</summary>
    public object Limit { get; } = limit;

    /// <summary>Whether the limit itself is refused.</summary>
    public bool Exclusive { get; set; }
}

/// <summary>The number must be above zero.</summary>
[AttributeUsage(FieldTargets.Member)]
public sealed class PositiveAttribute : FieldRuleAttribute;

/// <summary>The number must be below zero.</summary>
[AttributeUsage(FieldTargets.Member)]
public sealed class NegativeAttribute : FieldRuleAttribute;

/// <summary>The number must have no fraction.</summary>
[AttributeUsage(FieldTargets.Member)]
public sealed class IntegerAttribute : FieldRuleAttribute;

/// <summary>The number must be a whole multiple of this. It is judged in decimal, so 0.3 is a multiple of 0.1.</summary>
/// <param name="factor">A positive number, or invariant text such as <c>"0.05"</c>.</param>
[AttributeUsage(FieldTargets.Member)]
public sealed class MultipleOfAttribute(object factor) : FieldRuleAttribute
{
    /// <summary>The factor, as written.</summary>
    public object Factor { get; } = factor;
}

/// <summary>The date must be before now, by the context's <see cref="TimeProvider"/>.</summary>
[AttributeUsage(FieldTargets.Member)]
public sealed class PastAttribute : FieldRuleAttribute
{
    /// <summary>Whether now passes too; for a <see cref="DateOnly"/>, today.</summary>
    public bool OrPresent { get; set; }
}

/// <summary>The date must be after now, by the context's <see cref="TimeProvider"/>.</summary>
[AttributeUsage(FieldTargets.Member)]
public sealed class FutureAttribute : FieldRuleAttribute
{
    /// <summary>Whether now passes too; for a <see cref="DateOnly"/>, today.</summary>
    public bool OrPresent { get; set; }
}

/// <summary>The box must be ticked: false and null are both errors.</summary>
[AttributeUsage(FieldTargets.Member)]
public sealed class MustBeTrueAttribute : FieldRuleAttribute;

/// <summary>No two items of the list may be equal. Null items, and null keys, are not compared.</summary>
/// <param name="by">The item's field to compare. Without it, whole items are compared, field by field.</param>
[AttributeUsage(FieldTargets.Member, AllowMultiple = true)]
public sealed class UniqueItemsAttribute(string? by = null) : FieldRuleAttribute
{
    /// <summary>The item's field to compare.</summary>
    public string? By { get; } = by;
}
