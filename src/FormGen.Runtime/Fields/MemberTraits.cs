using System.ComponentModel;
using FormGen.Rules;

namespace FormGen.CompilerServices;

/// <summary>Facts about a field that the engine and the components act on.</summary>
[Flags]
[EditorBrowsable(EditorBrowsableState.Never)]
public enum MemberTraits
{
    /// <summary>An ordinary field.</summary>
    None = 0,

    /// <summary>It is always required.</summary>
    Required = 1,

    /// <summary>It is declared as able to hold null.</summary>
    Nullable = 2,

    /// <summary>It is a group whose rules apply only once something in it is filled.</summary>
    OptionalGroup = 4,

    /// <summary>Its accessors have bodies, so its value may change with other fields, and setting it may change them.</summary>
    CustomAccessors = 8,

    /// <summary>Its setter fills the object that the getter gives, rather than replacing it.</summary>
    FilledInPlace = 16,

    /// <summary>Its rules or conditions may read any field of its owner.</summary>
    ReadsAll = 32,

    /// <summary>It is a group or list whose rules look inside it.</summary>
    ChecksContents = 64,

    /// <summary>It must stay out of drafts and of pages rendered on the server.</summary>
    Sensitive = 128,

    /// <summary>It is drawn as radio buttons.</summary>
    RadioGroup = 256,

    /// <summary>It never takes input.</summary>
    ReadOnly = 512,

    /// <summary>It is left out when fields are drawn from metadata.</summary>
    NotDrawn = 1024,

    /// <summary>JSON serialisation ignores it.</summary>
    JsonIgnored = 2048,

    /// <summary>It is an enum that JSON writes by name.</summary>
    JsonEnumNames = 4096,

    /// <summary>It is a group or list with rules somewhere inside it.</summary>
    RulesInside = 8192,
}

/// <summary>One option of a field.</summary>
/// <param name="value">The value.</param>
/// <param name="label">Its text; without one, the value is its own text.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Choice(object? value, Phrase? label = null)
{
    internal object? Value { get; } = value;

    internal Phrase? Label { get; } = label;

    internal string LabelIn(Locale locale) => locale.Say(Label) ?? locale.Translate(Convert.ToString(Value, locale.Culture) ?? "");
}

/// <summary>A condition as data, for schemas. The compiled test is beside it on the member.</summary>
/// <param name="field">The deciding field, or null if a method decides.</param>
/// <param name="not">Whether it is inverted.</param>
/// <param name="values">The values for which it holds; none means true or not empty.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Condition(string? field, bool not, object?[] values)
{
    internal string? Field { get; } = field;

    internal bool Not { get; } = not;

    internal object?[] Values { get; } = values;
}
