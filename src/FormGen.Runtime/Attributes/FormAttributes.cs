namespace FormGen;

/// <summary>Makes a type a form: for <c>X</c>, the compiler writes <c>XValidator</c>, <c>XFields</c> and <c>XFormState</c> beside it.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class FormAttribute : Attribute
{
    /// <summary>The stem of the generated names, in place of the type's own name.</summary>
    public string? Name { get; set; }
}

/// <summary>Leaves a property out of the form. It keeps its value in copies, and is never validated, drawn or bound.</summary>
[AttributeUsage(FieldTargets.Member)]
public sealed class FormIgnoreAttribute : Attribute;

/// <summary>Applies the rules and transforms written after it to each item of a list, rather than to the list.</summary>
/// <example><c>[MaxLength(3), Each(Required = true), Trim, Email]</c></example>
[AttributeUsage(FieldTargets.Member)]
public sealed class EachAttribute : Attribute
{
    /// <summary>Whether a null or blank item is an error.</summary>
    public bool Required { get; set; }
}

/// <summary>Keeps a field, and all that is inside it, out of drafts and out of pages rendered on the server.</summary>
[AttributeUsage(FieldTargets.Member)]
public sealed class SensitiveAttribute : Attribute;

/// <summary>Starts a step of a long form. The fields declared after this one belong to the step until another starts.</summary>
/// <param name="title">The step's title. Fields that name the same title share one step.</param>
[AttributeUsage(FieldTargets.Member)]
public sealed class StepAttribute(string title) : Attribute
{
    /// <summary>The step's title.</summary>
    public string Title { get; } = title;
}

/// <summary>Shows a string in a pattern, and stores it without the pattern's punctuation.</summary>
/// <param name="pattern"><c>#</c> is a digit, <c>A</c> a letter, <c>*</c> either; <c>\</c> escapes; the rest is shown as written.</param>
[AttributeUsage(FieldTargets.Member)]
public sealed class InputMaskAttribute(string pattern) : Attribute
{
    /// <summary>The pattern, such as <c>## ## ## ## ##</c>.</summary>
    public string Pattern { get; } = pattern;
}

internal static class FieldTargets
{
    /// <summary>A property, or the positional parameter of a record that declares one.</summary>
    public const AttributeTargets Member = AttributeTargets.Property | AttributeTargets.Parameter;
}
