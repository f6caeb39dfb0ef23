using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Diagnostics;

/// <summary>Warns of fields that compile and run, but cannot do what their author meant. The generator skips all of it.</summary>
internal static class FieldAdvice
{
    /// <summary>Advice on a field as a member of its object.</summary>
    public static void OnField(FieldScope scope, bool isWritable)
    {
        if (!IsWanted(scope))
        {
            return;
        }

        ConditionAdvice.Give(scope);
        ComparisonAdvice.Give(scope);
        foreach (var transform in scope.Field!.Attributes.Where(attribute => !isWritable && TransformParser.IsTransform(attribute)))
        {
            scope.Form.Advise(Descriptors.TransformNotStored, transform.Locate(), scope.Name, transform.ShortName());
        }
    }

    /// <summary>Advice on the rules of one value: a field's, or its items'.</summary>
    public static void OnValue(FieldScope scope, List<AttributeData> attributes, List<ChoiceSymbol>? choices)
    {
        if (!IsWanted(scope))
        {
            return;
        }

        var limits = new ValueLimits(scope.Form, scope.Type, attributes);
        if (limits.FindClash() is var (attribute, reason))
        {
            scope.Form.Advise(Descriptors.RulesClash, attribute.Locate(), scope.Name, reason);
        }

        OptionAdvice.Give(scope, attributes, choices, limits);

        // What suits one type argument may not suit the next.
        if (scope.Field!.Property.OriginalDefinition.Type.SameAs(scope.Field.Type))
        {
            CheckPresence(scope, attributes, choices);
            CheckRounding(scope, attributes);
        }
    }

    // After an error the attributes may be half typed, and the error is the thing to mend.
    private static bool IsWanted(FieldScope scope) => scope.Form is { IsAnalyzing: true, Error: null };

    private static void CheckPresence(FieldScope scope, List<AttributeData> attributes, List<ChoiceSymbol>? choices)
    {
        if (scope.IsItem || scope.Type.CanBeNull() || scope.Category.IsContainer())
        {
            return;
        }

        // A choice is safe if its default is no option and some rule holds it to the options.
        var refusesDefault = choices?.Exists(choice => ValueLimits.IsDefault(choice.Literal.Value)) == false
            && attributes.Exists(attribute => attribute.Is(KnownNames.RadioGroup) || ValueLimits.Offers(attribute));
        var isGuarded = refusesDefault || RefusesZero(scope, attributes);
        var type = scope.Type.ForPeople();
        foreach (var attribute in attributes)
        {
            if (attribute.Is(KnownNames.RequiredWhen) || (attribute.Is(KnownNames.Required) && choices is not null && !isGuarded))
            {
                scope.Form.Advise(Descriptors.ChoiceAlwaysPresent, attribute.Locate(), attribute.ShortName(), scope.Name, type);
            }
            else if (attribute.Is(KnownNames.Required))
            {
                scope.Form.Advise(Descriptors.ValueAlwaysPresent, attribute.Locate(), scope.Name, type, scope.Category == TypeCategory.Boolean ? "use [MustBeTrue]" : "remove the attribute");
            }
        }
    }

    // The usual ways to make an enum's first member mean "not chosen".
    private static bool RefusesZero(FieldScope scope, List<AttributeData> attributes) => attributes.Exists(attribute =>
        ValueLimits.Withholds(attribute) ? attribute.Items(0).Any(item => item.Kind != TypedConstantKind.Array && ValueLimits.IsDefault(item.Value))
        : attribute.Is(ValueLimits.Range) ? attribute.Argument<int>(0) > 0
        : attribute.Is(KnownNames.Annotations + "EnumDataTypeAttribute") && !Literals.MembersOf(scope.Type).Any(member => ValueLimits.IsDefault(member.ConstantValue)));

    private static void CheckRounding(FieldScope scope, List<AttributeData> attributes)
    {
        if (scope.Category == TypeCategory.Fractional && attributes.Find(ValueLimits.Range) is { } range && range.Argument<object>(0) is int
            && attributes.Find(KnownNames.Own + "IntegerAttribute") is null)
        {
            scope.Form.Advise(Descriptors.RangeRounds, range.Locate(), scope.Name);
        }
    }
}
