using FormGen.Generator.Diagnostics;
using FormGen.Generator.Model;
using FormGen.Generator.Rules;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Parsing;

/// <summary>Parses one field: its type, its conditions, transforms and rules, and those of its items.</summary>
internal static class FieldParser
{
    public static FieldModel Parse(ObjectScope owner, FieldSymbol field, ConstructionParser construction, bool withRules)
    {
        var form = owner.Form;
        form.Error = null;
        form.NearestLocation = form.IsOwn(field.Property.Locations.FirstOrDefault()) ? field.Property.Locations[0] : form.NearestLocation;
        form.NoteUse(field.Property);
        var type = IsView(owner, field) ? form.Types.Refer(field.Type, TypeCategory.Opaque) : form.Types.Refer(field.Type);
        var scope = new FieldScope(owner, field, field.Type, "_" + field.Name);
        if (!withRules)
        {
            return scope.ToModel(type, []);
        }

        var setter = construction.SetterOf(field, type);
        DescribeStorage(scope, type, setter);
        TrimWarnings.Note(form, field);
        var attributes = FieldAttributes.Of(field);
        var conditions = ConditionParser.Parse(scope);
        var item = ParseItem(scope, type, attributes);
        var model = ParseValue(scope, type, attributes.Own, []);
        FieldAdvice.OnField(scope, isWritable: setter is not null);
        return model with { Setter = setter, Conditions = [.. conditions], Item = item };
    }

    /// <summary>Whether it is a computed property that must not be entered, though its type has fields.</summary>
    private static bool IsView(ObjectScope owner, FieldSymbol field)
    {
        if (!field.IsComputed || field.Storage.FieldName is not null)
        {
            return false;
        }

        // One that leads back to its own type, such as Money.Negated, would never end.
        if (owner.Form.Types.IsInProgress(field.Type))
        {
            return true;
        }

        // Nor would a list of its own type that it makes from other fields. What it picks from another field is validated there, and may throw while that is empty.
        var held = field.Type.Innermost();
        return held.Category().IsContainer() && field.Attributes.Find(KnownNames.Each) is null && ReadsAnalyzer.Analyze(owner, field) is { IsEverything: false } reads
            && reads.Paths.Any(path => path != field.Name && (owner.Form.Types.IsInProgress(held) || Stores(owner.FindField(path))));

        bool Stores(FieldSymbol? other) => other?.Storage.FieldName is not null && other.Type.Innermost().SameAs(held);
    }

    private static void DescribeStorage(FieldScope scope, TypeRef type, string? setter)
    {
        var field = scope.Field!;
        if (!field.Storage.IsAuto)
        {
            scope.Traits.Add("CustomAccessors");
        }

        if (setter is not null && ConstructionParser.IsFilledInPlace(field))
        {
            scope.Traits.Add("FilledInPlace");
        }

        if (setter is null && !field.Storage.IsAuto)
        {
            scope.DependOn(field);
            scope.ExposesModel |= field.Attributes.Any(attribute => attribute.IsRuleLike()) || type.Innermost.Id is not null;
        }

        if (type.Kind == ShapeKind.Object && field.Type.IsDeclaredNullable() && !field.Attributes.Any(attribute => attribute.AttributeClass.FindBase(KnownNames.Required) is not null))
        {
            scope.Traits.Add("OptionalGroup");
        }
    }

    private static FieldModel? ParseItem(FieldScope list, TypeRef type, FieldAttributes attributes)
    {
        if (type.Collection is not { } collection)
        {
            if (attributes.Each is { } misplaced)
            {
                list.Form.Report(Descriptors.RuleDoesNotFit, misplaced.Locate(), "Each", list.Name, list.Type.ForPeople(), "lists and dictionaries");
            }

            return null;
        }

        var scope = new FieldScope(list.Owner, list.Field, list.Type.ItemType()!, "Item" + list.Slot, isItem: true);
        if (attributes.Each is null && attributes.OfItems.Count == 0 && scope.Category is not (TypeCategory.Enum or TypeCategory.Unknown) && !scope.Type.IsDeclaredNullable())
        {
            return null;
        }

        List<RuleModel> required = attributes.Each.Named<bool>("Required") ? [PresenceRules.Required(new(scope, attributes.Each!))] : [];
        var item = ParseValue(scope, collection.Item, attributes.OfItems, required);
        list.Reads.Add(scope.Reads);
        return item;
    }

    private static FieldModel ParseValue(FieldScope scope, TypeRef type, List<AttributeData> attributes, List<RuleModel> rules)
    {
        var transforms = TransformParser.Parse(scope, attributes);
        var choices = ChoiceParser.Parse(scope, attributes);
        rules.AddRange(RuleParser.Parse(scope, attributes));
        if (ChoiceRules.RadioGroup(scope, attributes, choices) is { } radio)
        {
            rules.Add(radio);
        }

        var metadata = MetadataParser.Parse(scope, attributes, choices);
        FieldAdvice.OnValue(scope, attributes, choices);
        return scope.ToModel(type, RuleParser.InRunningOrder(scope.Form, rules)) with { Transforms = [.. transforms], Metadata = [.. metadata] };
    }
}
