using FormGen.Generator.Model;
using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Compile = System.Func<FormGen.Generator.Rules.RuleSite, FormGen.Generator.Model.RuleModel?>;

namespace FormGen.Generator.Rules;

/// <summary>Hands each attribute to the rule that compiles it.</summary>
internal static class RuleParser
{
    /// <summary>Every built-in rule, by the full name of its attribute.</summary>
    public static IReadOnlyDictionary<string, Compile> BuiltIn { get; } = new Dictionary<string, Compile>
    {
        [KnownNames.Required] = PresenceRules.Required,
        [Annotation("StringLength")] = LengthRules.StringLength,
        [Annotation("MinLength")] = LengthRules.MinLength,
        [Annotation("MaxLength")] = LengthRules.MaxLength,
        [Annotation("Length")] = LengthRules.Length,
        [Annotation("Range")] = RangeRule.Compile,
        [Annotation("RegularExpression")] = PatternRules.RegularExpression,
        [Annotation("Compare")] = ComparisonRules.Compare,
        [Annotation("EmailAddress")] = FormatRules.EmailAddress,
        [Annotation("Phone")] = FormatRules.Phone,
        [Annotation("Url")] = FormatRules.Url,
        [Annotation("CreditCard")] = FormatRules.CreditCard,
        [Annotation("FileExtensions")] = FormatRules.FileExtensions,
        [Annotation("Base64String")] = FormatRules.Base64String,
        [Annotation("EnumDataType")] = ChoiceRules.EnumDataType,
        [KnownNames.AllowedValues] = ChoiceRules.AllowedValues,
        [KnownNames.DeniedValues] = ChoiceRules.DeniedValues,
        [Annotation("CustomValidation")] = AnnotationCalls.CustomValidation,

        [KnownNames.RequiredWhen] = PresenceRules.RequiredWhen,
        [Own("MustBeTrue")] = PresenceRules.MustBeTrue,
        [Own("Email")] = FormatRules.Email,
        [Own("HttpUrl")] = FormatRules.HttpUrl,
        [Own("Uuid")] = FormatRules.Uuid,
        [Own("Matches")] = PatternRules.Matches,
        [Own("Min")] = BoundRules.Min,
        [Own("Max")] = BoundRules.Max,
        [Own("Positive")] = BoundRules.Positive,
        [Own("Negative")] = BoundRules.Negative,
        [Own("Integer")] = BoundRules.Integer,
        [Own("MultipleOf")] = BoundRules.MultipleOf,
        [Own("Past")] = BoundRules.Past,
        [Own("Future")] = BoundRules.Future,
        [KnownNames.OneOf] = ChoiceRules.OneOf,
        [KnownNames.NotOneOf] = ChoiceRules.NotOneOf,
        [Own("UniqueItems")] = UniqueItemsRule.Compile,
        [Own("MaxFileSize")] = FileRules.MaxFileSize,
        [Own("FileType")] = FileRules.FileType,
        [Own("GreaterThan")] = ComparisonRules.GreaterThan,
        [Own("LessThan")] = ComparisonRules.LessThan,
        [Own("NotEqualTo")] = ComparisonRules.NotEqualTo,
        [KnownNames.Rule] = MethodRule.Compile,
    };

    public static List<RuleModel> Parse(FieldScope scope, IEnumerable<AttributeData> attributes)
    {
        var rules = new List<RuleModel>();
        foreach (var attribute in attributes.Where(attribute => attribute.IsRuleLike()))
        {
            if (!attribute.IsWellFormed())
            {
                // The compiler reports it, unless its argument is a type that another generator has yet to write.
                scope.Form.Error ??= $"The arguments of [{attribute.ShortName()}] on {scope.Name} could not be resolved.";
            }
            else if (CompilerOf(scope, attribute)?.Invoke(new(scope, attribute)) is { } rule)
            {
                rules.Add(rule);
            }
        }

        return rules;
    }

    /// <summary>Sorts rules by stage. After an error, a rule that throws comes first, so that the value can never pass.</summary>
    public static List<RuleModel> InRunningOrder(FormContext form, List<RuleModel> rules)
    {
        if (form.Error is { } error)
        {
            var broken = new RuleModel("Not compiled", "new(\"custom\")", $"{Code.UserCode}NotCompiled({Code.Text(error)})");
            rules.Insert(0, broken with { Stage = RuleStage.Required, Form = RuleForm.Reports, RunsOnNull = true });
        }

        return [.. rules.OrderBy(rule => rule.Stage)];
    }

    private static Compile? CompilerOf(FieldScope scope, AttributeData attribute)
    {
        var type = attribute.AttributeClass!;
        var name = type.FullName();
        if (BuiltIn.TryGetValue(name, out var builtIn))
        {
            // What an object or a type parameter holds is known only at run time, where the attribute itself can judge it.
            var needsRunTimeType = scope.Category == TypeCategory.Unknown && name.StartsWith(KnownNames.Annotations, StringComparison.Ordinal)
                && type.Name is not ("RequiredAttribute" or "CompareAttribute" or "CustomValidationAttribute" or "AllowedValuesAttribute" or "DeniedValuesAttribute");
            return needsRunTimeType ? AnnotationCalls.Attribute : builtIn;
        }

        return name == Annotation("DataType") ? null
            : type.FindBase(KnownNames.Validation) is not null ? AnnotationCalls.Attribute
            : type.FindBase(KnownNames.ValueRule) is not null ? ValueRule.Compile
            : null;
    }

    private static string Annotation(string name) => $"{KnownNames.Annotations}{name}Attribute";

    private static string Own(string name) => $"{KnownNames.Own}{name}Attribute";
}
