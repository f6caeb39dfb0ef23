using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Diagnostics;

/// <summary>Every diagnostic. An error from the parser also makes the form's validator throw, so a broken rule never passes.</summary>
internal static class Descriptors
{
    private const string Category = "FormGen";

    /// <summary>Reported by the compiler itself, through <c>[Obsolete]</c> on the generated method.</summary>
    public const string SyncValidateId = "FG0031";

    public static readonly DiagnosticDescriptor UnlabelledRadioGroup = new(
        "FG0001", "A radio group has no label", "The radio group '{0}' has no label. Set Label or LabelledBy, so that a screen reader can say what it asks.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor ChildIsNotRadio = new(
        "FG0002", "A child of a radio group is not a radio", "'{0}' is in the radio group '{1}' but is not a radio. {2}.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor RadioGroupWithoutOptions = new(
        "FG0006", "A radio group has no finite options", "'{0}' cannot be a radio group: {1}. Use a plain enum, a bool or [OneOf].",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor UnknownMember = new(
        "FG0010", "An attribute names a member that does not exist", "'{0}' has no {1} named '{2}'. {3}.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor WrongValueType = new(
        "FG0011", "A value has the wrong type", "{0} cannot be compared with '{1}', which is of type '{2}'. Use a value of that type.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor ConditionCycle = new(
        "FG0013", "Conditions form a cycle", "Whether '{0}' exists depends on itself ({1}). Remove one of these conditions.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor RuleDoesNotFit = new(
        "FG0020", "A rule does not fit its field's type", "[{0}] cannot apply to '{1}', which is of type '{2}'. It applies to {3}.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor ContradictoryRules = new(
        "FG0021", "Rules cannot both hold", "The rules on '{0}' cannot both hold: {1}. Change one of them.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor InvalidRegex = new(
        "FG0022", "A regular expression is invalid", "The pattern on '{0}' is not a regular expression. Correct it: {1}.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor InvalidArgument = new(
        "FG0026", "An attribute's argument is invalid", "[{0}] on '{1}' has an invalid argument. {2}.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor WrongSignature = new(
        "FG0030", "A method has the wrong signature", "'{0}' cannot be used by [{1}]. It must {2}.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NameCollision = new(
        "FG0034", "A generated name is taken", "The form '{0}' would generate '{1}', which {2}. Choose another stem with [Form(Name = \"...\")].",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor ContainerNotPartial = new(
        "FG0035", "A containing type must be partial", "Make '{0}' partial, so that the types for the form '{1}' can be generated inside it",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor UnsupportedShape = new(
        "FG0036", "A type or property cannot be part of a form", "'{0}' cannot be part of a form: {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor Inaccessible = new(
        "FG0037", "Generated code cannot reach a member", "The code generated for the form '{0}' cannot reach '{1}'. Make it internal or public.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
}
