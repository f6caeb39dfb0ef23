using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Diagnostics;

/// <summary>Every diagnostic. An error from the parser also makes the form's validator throw, so a broken rule never passes.</summary>
internal static class Descriptors
{
    private const string Category = "FormGen";
    private const string Help = "https://github.com/formgen/formgen/blob/main/docs/diagnostics.md#";

    public static readonly DiagnosticDescriptor UnlabelledRadioGroup = new(
        "FG0001", "A radio group has no label", "The radio group '{0}' has no label. Set Label or LabelledBy, so that a screen reader can say what it asks.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: Help + "fg0001");

    public static readonly DiagnosticDescriptor ChildIsNotRadio = new(
        "FG0002", "A child of a radio group is not a radio", "'{0}' is in the radio group '{1}' but is not a radio. {2}.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: Help + "fg0002");

    public static readonly DiagnosticDescriptor UnlabelledRadio = new(
        "FG0003", "A radio has no label", "This radio has no label, so it shows its raw value. Set Label, or write the label inside the tag.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: Help + "fg0003");

    public static readonly DiagnosticDescriptor RadioOutsideGroup = new(
        "FG0004", "A radio is outside any group", "This radio is outside any group, and will throw when it is drawn. Put it inside a <RadioGroup>.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: Help + "fg0004");

    public static readonly DiagnosticDescriptor DuplicateOption = new(
        "FG0005", "Two options have the same value", "'{0}' already has an option with the value {1}. Remove this one, or give it another value.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: Help + "fg0005");

    public static readonly DiagnosticDescriptor RadioGroupWithoutOptions = new(
        "FG0006", "A radio group has no finite options", "'{0}' cannot be a radio group: {1}. Use a plain enum, a bool or [OneOf].",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: Help + "fg0006");

    public static readonly DiagnosticDescriptor TooFewOptions = new(
        "FG0007", "A radio group has fewer than two options", "The radio group '{0}' has {1}. Offer at least two, or use a checkbox.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: Help + "fg0007");

    public static readonly DiagnosticDescriptor UnknownMember = new(
        "FG0010", "An attribute names a member that does not exist", "'{0}' has no {1} named '{2}'. {3}.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: Help + "fg0010");

    public static readonly DiagnosticDescriptor WrongValueType = new(
        "FG0011", "A value has the wrong type", "{0} cannot be compared with '{1}', which is of type '{2}'. Use a value of that type.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: Help + "fg0011");

    public static readonly DiagnosticDescriptor ValueNeverHeld = new(
        "FG0012", "A condition tests for a value that the member cannot hold", "A valid '{0}' never holds {1}: {2}. Use a value that it can hold.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: Help + "fg0012");

    public static readonly DiagnosticDescriptor ConditionCycle = new(
        "FG0013", "Conditions form a cycle", "Whether '{0}' exists depends on itself ({1}). Remove one of these conditions.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: Help + "fg0013");

    public static readonly DiagnosticDescriptor RuleDoesNotFit = new(
        "FG0020", "A rule does not fit its field's type", "[{0}] cannot apply to '{1}', which is of type '{2}'. It applies to {3}.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: Help + "fg0020");

    public static readonly DiagnosticDescriptor ContradictoryRules = new(
        "FG0021", "Rules cannot both hold", "The rules on '{0}' cannot both hold: {1}. Change one of them.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: Help + "fg0021");

    public static readonly DiagnosticDescriptor InvalidRegex = new(
        "FG0022", "A regular expression is invalid", "The pattern on '{0}' is not a regular expression. Correct it: {1}.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: Help + "fg0022");

    public static readonly DiagnosticDescriptor InvalidPlaceholder = new(
        "FG0023", "A message has an invalid placeholder", "The message of [{0}] on '{1}' will throw when it is shown. Use only {2}, and write a literal brace twice.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: Help + "fg0023");

    public static readonly DiagnosticDescriptor ChoiceAlwaysPresent = new(
        "FG0024", "A choice cannot be left unanswered", "[{0}] can never fail on '{1}', because an unanswered '{2}' holds a value. Make it '{2}?'.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: Help + "fg0024");

    public static readonly DiagnosticDescriptor RangeRounds = new(
        "FG0025", "Integer limits round a fractional value", "[Range] with int limits rounds '{0}' before it compares, so values up to half a unit beyond a limit are misjudged. Write the limits as doubles.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: Help + "fg0025");

    public static readonly DiagnosticDescriptor InvalidArgument = new(
        "FG0026", "An attribute's argument is invalid", "[{0}] on '{1}' has an invalid argument. {2}.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: Help + "fg0026");

    public static readonly DiagnosticDescriptor ValueAlwaysPresent = new(
        "FG0027", "[Required] can never fail", "[Required] can never fail on '{0}', because '{1}' is never null. Make it '{1}?', or {2}.",
        Category, DiagnosticSeverity.Info, isEnabledByDefault: true, helpLinkUri: Help + "fg0027");

    public static readonly DiagnosticDescriptor RulesClash = new(
        "FG0028", "Rules refuse what each other ask for", "The rules on '{0}' work against each other: {1}. Change one of them.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: Help + "fg0028");

    public static readonly DiagnosticDescriptor TransformNotStored = new(
        "FG0029", "A transform is on a property that cannot be written", "'{0}' cannot be written, so [{1}] changes what is validated but not what is submitted. Add a setter, or remove the attribute.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: Help + "fg0029");

    public static readonly DiagnosticDescriptor WrongSignature = new(
        "FG0030", "A method has the wrong signature", "'{0}' cannot be used by [{1}]. It must {2}.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: Help + "fg0030");

    /// <summary>Reported by the compiler itself, through <c>[Obsolete]</c> on the generated method.</summary>
    public static readonly DiagnosticDescriptor SyncValidate = new(
        "FG0031", "A model with async rules is validated synchronously", "{0} has an async rule, which {1} cannot run. Call ValidateAsync.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: Help + "fg0031");

    public static readonly DiagnosticDescriptor NotAField = new(
        "FG0032", "A rule is on something that is not a field", "[{0}] on '{1}' has no effect on a form, because {2}. Move it to a public instance property.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: Help + "fg0032");

    public static readonly DiagnosticDescriptor UnreachableType = new(
        "FG0033", "No form reaches a type with FormGen attributes", "No form reaches '{0}', so [{1}] has no effect. Mark the type [Form], or use it in one.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: Help + "fg0033");

    public static readonly DiagnosticDescriptor NameCollision = new(
        "FG0034", "A generated name is taken", "The form '{0}' would generate '{1}', which {2}. Choose another stem with [Form(Name = \"...\")].",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: Help + "fg0034");

    public static readonly DiagnosticDescriptor ContainerNotPartial = new(
        "FG0035", "A containing type must be partial", "Make '{0}' partial, so that the types for the form '{1}' can be generated inside it",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: Help + "fg0035");

    public static readonly DiagnosticDescriptor UnsupportedShape = new(
        "FG0036", "A type or property cannot be part of a form", "'{0}' cannot be part of a form: {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: Help + "fg0036");

    public static readonly DiagnosticDescriptor Inaccessible = new(
        "FG0037", "Generated code cannot reach a member", "The code generated for the form '{0}' cannot reach '{1}'. Make it internal or public.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: Help + "fg0037");

    public static readonly DiagnosticDescriptor UnlistedSubtype = new(
        "FG0038", "A subtype's rules do not run", "The rules of '{0}' do not run in '{1}', which is declared as '{2}'. List it on '{2}' with [JsonDerivedType].",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: Help + "fg0038");

    public static readonly DiagnosticDescriptor WrittenByAnotherGenerator = new(
        "FG0039", "A rule uses code that another generator writes", "A rule of the form '{0}' uses code that another generator writes, which FormGen cannot see ({1}). Declare that code in a C# file of your own, or in another project.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: Help + "fg0039");

    public static readonly DiagnosticDescriptor FormInRazor = new(
        "FG0040", "A form is declared in a Razor file", "Nothing is generated for '{0}', because FormGen cannot see into Razor files. Move it to '{1}.cs' or another C# file.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: Help + "fg0040");

    public static readonly DiagnosticDescriptor ChangesValues = new(
        "FG0041", "A form is changed through Values", "The form state cannot see a change made to '{0}', so it is not shown, and not validated before a submit. Change it through Fields, or call Update.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: Help + "fg0041");

    public static readonly DiagnosticDescriptor StepInsideGroup = new(
        "FG0042", "A step starts inside a group", "[Step] on '{0}' has no effect, because only a form's own properties start steps. Move it to the property that holds the '{1}'.",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: Help + "fg0042");
}
