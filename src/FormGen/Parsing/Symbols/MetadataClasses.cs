using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Parsing;

/// <summary>Finds the classes that hold attributes on behalf of a model, as is usual where a tool writes the model.</summary>
internal static class MetadataClasses
{
    private const string Mvc = "Microsoft.AspNetCore.Mvc.ModelMetadataTypeAttribute";

    /// <summary>Those that a type and its bases name with <c>[MetadataType]</c> or <c>[ModelMetadataType]</c>, and their bases, nearest first.</summary>
    public static IEnumerable<INamedTypeSymbol> Of(INamedTypeSymbol type) =>
        type.SelfAndBases().SelectMany(each => each.GetAttributes()).Select(NamedBy).OfType<ITypeSymbol>().SelectMany(named => named.Hierarchy()).Where(named => !named.HasErrors());

    /// <summary>Their public properties and fields, each of which stands for the model's property of that name.</summary>
    public static IEnumerable<ISymbol> MembersFor(INamedTypeSymbol type) =>
        Of(type).SelectMany(each => each.GetMembers()).Where(member => member is (IPropertySymbol or IFieldSymbol) and { DeclaredAccessibility: Accessibility.Public });

    private static ITypeSymbol? NamedBy(AttributeData attribute) =>
        attribute.Is(KnownNames.Annotations + "MetadataTypeAttribute") || attribute.Is(Mvc) ? attribute.Argument<ITypeSymbol>(0)
        : attribute.Is(Mvc + "`1") ? attribute.AttributeClass!.TypeArguments[0]
        : null;
}
