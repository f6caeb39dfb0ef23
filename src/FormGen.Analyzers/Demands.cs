using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FormGen.Analyzers;

/// <summary>Tells the attributes that ask something of a form from those that only describe it.</summary>
internal static class Demands
{
    /// <summary>One of FormGen's own, which nothing else reads.</summary>
    public static bool IsOwn(ITypeSymbol? attribute) =>
        attribute.SelfAndBases().Any(type => type.ContainingNamespace.Is("FormGen")) && !attribute.Is(KnownNames.Form) && !attribute.Is(KnownNames.FormIgnore);

    /// <summary>One of FormGen's own, or a DataAnnotations rule.</summary>
    public static bool IsAny(ITypeSymbol? attribute) =>
        IsOwn(attribute) || (attribute.FindBase(KnownNames.Validation) is not null && !attribute.Is(KnownNames.Annotations + "DataTypeAttribute"));

    /// <summary>The attributes that a type declares on itself, its properties and its constructors' parameters.</summary>
    public static IEnumerable<AttributeData> DeclaredBy(INamedTypeSymbol type) =>
        type.GetMembers().OfType<IPropertySymbol>().Concat<ISymbol>(type.InstanceConstructors.SelectMany(constructor => constructor.Parameters)).Prepend(type)
            .SelectMany(symbol => symbol.GetAttributes());

    public static bool HasRules(INamedTypeSymbol type) =>
        DeclaredBy(type).Any(attribute => IsAny(attribute.AttributeClass)) || type.Interfaces.Any(each => each.Is(KnownNames.ValidatableObject));
}
