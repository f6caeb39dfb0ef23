using FormGen.Generator.Model;
using FormGen.Generator.Rules;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Parsing;

/// <summary>Reads what a field's attributes say about how it is shown, named and kept.</summary>
internal static class MetadataParser
{
    private const string DataType = "global::" + KnownNames.Annotations + "DataType.";

    /// <summary>Gives the initialisers of the field's metadata, and adds to its traits.</summary>
    public static List<string> Parse(FieldScope scope, List<AttributeData> attributes, List<ChoiceSymbol>? choices)
    {
        var form = scope.Form;
        var display = attributes.Find(KnownNames.Display);
        var radioGroup = attributes.Find(KnownNames.RadioGroup);
        var dataType = DataTypeOf(attributes);
        var mask = attributes.Find(KnownNames.Own + "InputMaskAttribute");
        var transforms = attributes.FindAll(TransformParser.IsTransform).ConvertAll(transform => Code.Text(TransformParser.NameOf(transform)));
        (string Name, string? Code)[] metadata =
        [
            ("Label", Labels.Of(form, attributes)),
            ("Hint", Labels.Part(form, display, "Description") ?? Labels.Described(attributes)),
            ("Placeholder", Labels.Part(form, display, "Prompt")),
            ("RadioLabel", TextIfAny(radioGroup.Named<string>("Label"))),
            ("LabelledBy", TextIfAny(radioGroup.Named<string>("LabelledBy"))),
            ("Step", TitleOf(scope, attributes.Find(KnownNames.Step))),
            ("JsonName", TextIfAny(attributes.Find(KnownNames.Json + "JsonPropertyNameAttribute").Argument<string>(0))),
            ("DataType", dataType is null ? null : DataType + dataType),
            ("Mask", mask is not null && new RuleSite(scope, mask) is var site && site.Fits(site.IsString, "text") ? TextIfAny(mask.Argument<string>(0)) : null),
            ("TransformNames", transforms.Count == 0 ? null : $"[{Code.List(transforms)}]"),
            ("Choices", choices is null ? null : $"[{Code.List(choices.Select(choice => choice.InCode))}]"),
        ];
        (string Name, bool Holds)[] traits =
        [
            ("Nullable", scope.Type.CanBeNull() && scope.Type.NullableAnnotation != NullableAnnotation.NotAnnotated),
            ("RadioGroup", radioGroup is not null),
            ("Sensitive", dataType is "Password" or "CreditCard" or "Upload" || attributes.Exists(MarksSensitive)),
            ("ReadOnly", attributes.Exists(MarksReadOnly)),
            ("NotDrawn", !display.Named("AutoGenerateField", true) || attributes.Find(KnownNames.Annotations + "ScaffoldColumnAttribute").Argument<object>(0) is false),
            ("JsonIgnored", attributes.Find(KnownNames.Json + "JsonIgnoreAttribute") is { } ignore && ignore.Named("Condition", 1) == 1),
            ("JsonEnumNames", scope.Category == TypeCategory.Enum && attributes.Concat(scope.Type.Underlying().GetAttributes()).Any(WritesEnumNames)),
        ];
        scope.Traits.UnionWith(traits.Where(trait => trait.Holds).Select(trait => trait.Name));
        return [.. metadata.Where(each => each.Code is not null).Select(each => $"{each.Name} = {each.Code}")];
    }

    private static string? TextIfAny(string? text) => string.IsNullOrWhiteSpace(text) ? null : Code.Text(text);

    private static string? TitleOf(FieldScope scope, AttributeData? step)
    {
        var title = TextIfAny(step.Argument<string>(0));
        if (title is null && step?.IsWellFormed() == true)
        {
            new RuleSite(scope, step).Invalid("Give the step a title", 0);
        }

        return title;
    }

    private static string? DataTypeOf(List<AttributeData> attributes)
    {
        if (attributes.Find(KnownNames.Annotations + "DataTypeAttribute")?.ConstructorArguments.FirstOrDefault() is { Kind: TypedConstantKind.Enum, Type: { } type } declared)
        {
            return Literals.MembersOf(type).FirstOrDefault(member => Equals(member.ConstantValue, declared.Value))?.Name;
        }

        return attributes.SelectMany(attribute => attribute.AttributeClass.SelfAndBases()).Select(attribute => attribute.FullName() switch
        {
            KnownNames.Annotations + "EmailAddressAttribute" or KnownNames.Own + "EmailAttribute" => "EmailAddress",
            KnownNames.Annotations + "UrlAttribute" or KnownNames.Own + "HttpUrlAttribute" => "Url",
            KnownNames.Annotations + "PhoneAttribute" => "PhoneNumber",
            KnownNames.Annotations + "CreditCardAttribute" => "CreditCard",
            _ => null,
        }).FirstOrDefault(implied => implied is not null);
    }

    private static bool MarksSensitive(AttributeData attribute) =>
        attribute.Is(KnownNames.Own + "SensitiveAttribute")
        || attribute.Is(KnownNames.Annotations + "CreditCardAttribute")
        || (attribute.Is("System.ComponentModel.PasswordPropertyTextAttribute") && attribute.Argument<bool>(0));

    private static bool MarksReadOnly(AttributeData attribute) =>
        (attribute.Is(KnownNames.Annotations + "EditableAttribute") && !attribute.Argument<bool>(0))
        || (attribute.Is("System.ComponentModel.ReadOnlyAttribute") && attribute.Argument<bool>(0))
        || attribute.Is("Microsoft.AspNetCore.Mvc.ModelBinding.BindNeverAttribute");

    private static bool WritesEnumNames(AttributeData attribute) =>
        attribute.Is(KnownNames.Json + "JsonConverterAttribute") && attribute.Argument<ITypeSymbol>(0).SelfAndBases().Any(converter => converter.Name == "JsonStringEnumConverter");
}
