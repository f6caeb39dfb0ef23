using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Parsing;

/// <summary>A field's attributes, divided between the field itself and its items.</summary>
internal sealed record FieldAttributes(List<AttributeData> Own, List<AttributeData> OfItems, AttributeData? Each)
{
    public static FieldAttributes Of(FieldSymbol field)
    {
        var isCollection = field.Type.Category().IsCollection();
        var each = field.Attributes.Find(KnownNames.Each);
        var divided = new FieldAttributes([], [], each);
        if (each is null && !isCollection)
        {
            divided.Own.AddRange(field.Attributes);
            return divided;
        }

        // [Each] reaches only as far as the declaration that it is written on.
        var afterEach = field.Carriers.SelectMany(carrier => carrier.GetAttributes().SkipWhile(attribute => !attribute.Is(KnownNames.Each)).Skip(1)).ToList();
        foreach (var attribute in field.Attributes)
        {
            var forItems = isCollection && (attribute.Is(KnownNames.OneOf) || attribute.Is(KnownNames.NotOneOf) || (afterEach.Contains(attribute) && CanApplyToItems(attribute)));
            (forItems ? divided.OfItems : divided.Own).Add(attribute);
        }

        return divided;
    }

    private static bool CanApplyToItems(AttributeData attribute) =>
        attribute.IsRuleLike() && attribute.AttributeClass.FullName() is not
            (KnownNames.When or KnownNames.RequiredWhen or KnownNames.ReadOnlyWhen or KnownNames.Step or KnownNames.Own + "SensitiveAttribute");
}
