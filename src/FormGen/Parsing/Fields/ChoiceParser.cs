using FormGen.Generator.Diagnostics;
using FormGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Parsing;

/// <summary>One option of a field, with the code of its label and, for an enum, its member.</summary>
internal sealed record ChoiceSymbol(Literal Literal, string? Label, IFieldSymbol? Member)
{
    public string InCode => $"new {Code.Services}Choice({Literal.Code}{(Label is null ? "" : ", " + Label)})";
}

/// <summary>Finds the values that a field offers, and checks that a radio group can be drawn from them.</summary>
internal static class ChoiceParser
{
    /// <summary>The options; null if they are not a finite set.</summary>
    public static List<ChoiceSymbol>? Parse(FieldScope scope, List<AttributeData> attributes)
    {
        var radioGroup = attributes.Find(KnownNames.RadioGroup);
        var offered = ListedBy(scope, attributes, KnownNames.OneOf) ?? ListedBy(scope, attributes, KnownNames.AllowedValues) ?? AllValues(scope, radioGroup is not null);
        var refused = (ListedBy(scope, attributes, KnownNames.NotOneOf) ?? []).Concat(ListedBy(scope, attributes, KnownNames.DeniedValues) ?? []).Select(literal => literal.Value);
        var choices = offered?.Where(literal => literal.Value is not null && !refused.Contains(literal.Value))
            .GroupBy(literal => literal.Value).Select(same => Describe(scope, same.First())).ToList();
        if (radioGroup is not null)
        {
            CheckRadioGroup(scope, radioGroup, choices);
        }

        return choices;
    }

    /// <summary>Every value of an enum that is not flags, or of a bool that is drawn as a choice.</summary>
    public static List<Literal>? AllValues(FieldScope scope, bool isRadioGroup) => scope.Category switch
    {
        TypeCategory.Enum when !scope.Type.Underlying().HasAttribute(KnownNames.Flags) =>
            [.. Literals.MembersOf(scope.Type.Underlying()).Select(member => Literals.OfEnum(scope.Form, scope.Type.Underlying(), member.ConstantValue!))],
        TypeCategory.Boolean when isRadioGroup || scope.Type.IsNullableStruct() => [Literals.OfBool(true), Literals.OfBool(false)],
        _ => null,
    };

    public static ChoiceSymbol Describe(FieldScope scope, Literal literal)
    {
        if (literal.Value is bool flag)
        {
            return new(literal, flag ? "\"Yes\"" : "\"No\"", null);
        }

        var aliases = scope.Category == TypeCategory.Enum ? Literals.MembersOf(scope.Type.Underlying()).Where(member => Equals(member.ConstantValue, literal.Value)).ToList() : [];
        var named = aliases.Find(alias => alias.HasAttribute(KnownNames.Radio)) ?? aliases.FirstOrDefault();
        if (named is null)
        {
            return new(literal, null, null);
        }

        var label = named.FindAttribute(KnownNames.Radio).Argument<string>(0) is { } text ? Code.Text(text) : Labels.Of(scope.Form, named.GetAttributes());
        return new(literal, label ?? Labels.Described(named.GetAttributes()) ?? Code.Text(named.Name), named);
    }

    // The rule that owns the attribute reports a value of the wrong type.
    private static List<Literal>? ListedBy(FieldScope scope, List<AttributeData> attributes, string attributeName) =>
        attributes.Find(attributeName) is { } attribute && attribute.IsWellFormed()
            ? [.. attribute.Items(0).Select(constant => Literals.Convert(scope.Form, constant, scope.Type)).OfType<Literal>()]
            : null;

    private static void CheckRadioGroup(FieldScope scope, AttributeData radioGroup, List<ChoiceSymbol>? choices)
    {
        var (form, type) = (scope.Form, scope.Type.Underlying());
        var isFlags = type.HasAttribute(KnownNames.Flags);
        if (choices is null)
        {
            form.Report(Descriptors.RadioGroupWithoutOptions, radioGroup.Locate(), scope.Name, isFlags ? "a flags enum can hold several options at once" : $"'{type.ForPeople()}' has no finite set of options");
            return;
        }

        var hasOwnLabel = !string.IsNullOrWhiteSpace(radioGroup.Named<string>("Label")) || !string.IsNullOrWhiteSpace(radioGroup.Named<string>("LabelledBy"));
        if (!hasOwnLabel && string.IsNullOrWhiteSpace(Labels.TextOf(scope.Field!.Attributes)))
        {
            form.Report(Descriptors.UnlabelledRadioGroup, radioGroup.Locate(), scope.Name);
        }

        if (scope.Category == TypeCategory.Enum && Literals.MembersOf(type).Any(member => member.HasAttribute(KnownNames.Radio)))
        {
            foreach (var member in choices.Select(choice => choice.Member).OfType<IFieldSymbol>().Where(member => !member.HasAttribute(KnownNames.Radio)))
            {
                var location = form.IsOwn(member) ? member.Locations[0] : radioGroup.Locate();
                form.Report(Descriptors.ChildIsNotRadio, location, $"{type.Name}.{member.Name}", scope.Name, "Mark it [Radio], or leave it out with [NotOneOf]");
            }
        }
    }
}
