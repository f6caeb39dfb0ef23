using System.Globalization;
using FormGen.Generator.Diagnostics;
using FormGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Parsing;

/// <summary>Reads the cases of a base type from its <c>[JsonDerivedType]</c> attributes.</summary>
internal static class UnionParser
{
    public static UnionModel Parse(FormContext form, INamedTypeSymbol union, string id)
    {
        var listed = new List<(INamedTypeSymbol Type, object? Discriminator)>();
        foreach (var attribute in union.GetAttributes().Where(attribute => attribute.Is(KnownNames.JsonDerivedType) && attribute.IsWellFormed()))
        {
            if (attribute.Argument<ITypeSymbol>(0) is not INamedTypeSymbol { IsUnboundGenericType: false } type || !form.Converts(type, union))
            {
                form.Report(Descriptors.UnsupportedShape, attribute.Locate(0), attribute.Argument<ITypeSymbol>(0)?.ForPeople() ?? "null", $"a case must be a closed type that derives from '{union.Name}'");
            }
            else if (!type.IsAbstract && form.RequireNameable(type, attribute.Locate(0)) && !listed.Exists(each => each.Type.SameAs(type)))
            {
                listed.Add((type, attribute.Argument<object>(1)));
            }
        }

        // As in System.Text.Json, a base type that can be constructed is a case whether or not it lists itself.
        if (!union.IsAbstract && !listed.Exists(each => each.Type.SameAs(union)))
        {
            listed.Add((union, null));
        }

        HashSet<string> propertyNames = [id + "FieldSet", id + "Accessors"];
        var cases = listed.ConvertAll(each =>
        {
            var objectId = form.Types.IdOfObject(each.Type);
            var name = Convert.ToString(each.Discriminator ?? each.Type.Name, CultureInfo.InvariantCulture);
            var discriminator = each.Discriminator is null ? "null" : each.Discriminator is int ? name : Code.Text(name);
            return new CaseModel(objectId, propertyNames.Add(each.Type.Name) ? each.Type.Name : objectId + "Case", name, discriminator, Labels.OfType(form, each.Type));
        });
        var discriminatorName = union.FindAttribute(KnownNames.Json + "JsonPolymorphicAttribute").Named<string>("TypeDiscriminatorPropertyName") ?? "$type";
        return new(id, union.InCodeBare(), union.Name, discriminatorName, form.Types.IsExposed(union), [.. cases]);
    }
}
