namespace FormGen.Generator.Parsing;

/// <summary>The full names of the types that the parser looks for.</summary>
internal static class KnownNames
{
    public const string Own = "FormGen.";
    public const string Annotations = "System.ComponentModel.DataAnnotations.";
    public const string Json = "System.Text.Json.Serialization.";

    public const string Form = Own + "FormAttribute";
    public const string FormIgnore = Own + "FormIgnoreAttribute";
    public const string Each = Own + "EachAttribute";
    public const string Step = Own + "StepAttribute";
    public const string When = Own + "WhenAttribute";
    public const string RequiredWhen = Own + "RequiredWhenAttribute";
    public const string ReadOnlyWhen = Own + "ReadOnlyWhenAttribute";
    public const string OneOf = Own + "OneOfAttribute";
    public const string NotOneOf = Own + "NotOneOfAttribute";
    public const string RadioGroup = Own + "RadioGroupAttribute";
    public const string Radio = Own + "RadioAttribute";
    public const string Rule = Own + "RuleAttribute";
    public const string ValueRule = Own + "ValueRuleAttribute`1";
    public const string RuleContext = Own + "RuleContext";

    public const string Validation = Annotations + "ValidationAttribute";
    public const string ValidationContext = Annotations + "ValidationContext";
    public const string ValidatableObject = Annotations + "IValidatableObject";
    public const string Required = Annotations + "RequiredAttribute";
    public const string Display = Annotations + "DisplayAttribute";
    public const string AllowedValues = Annotations + "AllowedValuesAttribute";
    public const string DeniedValues = Annotations + "DeniedValuesAttribute";

    public const string JsonDerivedType = Json + "JsonDerivedTypeAttribute";
    public const string CompilerGenerated = "System.Runtime.CompilerServices.CompilerGeneratedAttribute";
    public const string Obsolete = "System.ObsoleteAttribute";
    public const string Flags = "System.FlagsAttribute";
}
