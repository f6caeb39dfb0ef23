namespace FormGen;

/// <summary>What every FormGen rule has: a message that you can replace, as on a DataAnnotations attribute.</summary>
public abstract class FieldRuleAttribute : Attribute
{
    private protected FieldRuleAttribute()
    {
    }

    /// <summary>The message. <c>{0}</c> is the field's label; <c>{1}</c> onward are the rule's arguments.</summary>
    public string? ErrorMessage { get; set; }

    /// <summary>The class whose static property holds the message, such as one generated from a resx file.</summary>
    public Type? ErrorMessageResourceType { get; set; }

    /// <summary>The property of <see cref="ErrorMessageResourceType"/> that holds the message.</summary>
    public string? ErrorMessageResourceName { get; set; }
}
