using FormGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Parsing;

internal static class SymbolExtensions
{
    private static readonly SymbolDisplayFormat s_inCode =
        SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    /// <summary>The namespace and metadata name, such as <c>System.Collections.Generic.List`1</c>.</summary>
    public static string FullName(this ISymbol? symbol) => symbol switch
    {
        null => "",
        { ContainingSymbol: null or INamespaceSymbol { IsGlobalNamespace: true } } => symbol.MetadataName,
        _ => $"{symbol.ContainingSymbol.FullName()}.{symbol.MetadataName}",
    };

    public static bool Is(this ISymbol? symbol, string fullName) =>
        symbol is not null && fullName.EndsWith(symbol.MetadataName, StringComparison.Ordinal) && symbol.FullName() == fullName;

    public static bool SameAs(this ISymbol? symbol, ISymbol? other) => SymbolEqualityComparer.Default.Equals(symbol, other);

    public static string InCode(this ITypeSymbol type) => type.TypeKind == TypeKind.Dynamic ? "object" : type.ToDisplayString(s_inCode);

    /// <summary>The name in code without a nullable reference mark, as <c>new</c> and <c>typeof</c> need it.</summary>
    public static string InCodeBare(this ITypeSymbol type) => type.WithNullableAnnotation(NullableAnnotation.NotAnnotated).InCode();

    public static string ForPeople(this ISymbol symbol) => symbol is ITypeSymbol ? symbol.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat) : symbol.Name;

    public static string Identifier(this ISymbol symbol) => Code.Identifier(symbol.Name);

    public static bool IsNullableStruct(this ITypeSymbol type) => type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;

    /// <summary>The type without <see cref="Nullable{T}"/>.</summary>
    public static ITypeSymbol Underlying(this ITypeSymbol type) => type.IsNullableStruct() ? ((INamedTypeSymbol)type).TypeArguments[0] : type;

    public static bool CanBeNull(this ITypeSymbol type) => !type.IsValueType || type.IsNullableStruct();

    /// <summary>Whether the declaration says that null is expected.</summary>
    public static bool IsDeclaredNullable(this ITypeSymbol type) =>
        type.IsNullableStruct() || (!type.IsValueType && type.NullableAnnotation == NullableAnnotation.Annotated);

    public static IEnumerable<INamedTypeSymbol> SelfAndBases(this ITypeSymbol? type)
    {
        for (var each = type as INamedTypeSymbol; each is { SpecialType: not (SpecialType.System_Object or SpecialType.System_ValueType) }; each = each.BaseType)
        {
            yield return each;
        }
    }

    /// <summary>The types whose members this one has, itself first.</summary>
    public static IEnumerable<INamedTypeSymbol> Hierarchy(this ITypeSymbol type) =>
        type.TypeKind == TypeKind.Interface ? type.SelfAndBases().Concat(type.AllInterfaces) : type.SelfAndBases();

    public static IEnumerable<INamedTypeSymbol> SelfAndContainers(this INamedTypeSymbol? type)
    {
        for (; type is not null; type = type.ContainingType)
        {
            yield return type;
        }
    }

    public static INamedTypeSymbol? FindBase(this ITypeSymbol? type, string fullName) => type.SelfAndBases().FirstOrDefault(each => each.Is(fullName));

    /// <summary>The forms of an interface that a type is or implements.</summary>
    public static IEnumerable<INamedTypeSymbol> Implementations(this ITypeSymbol type, string fullName) =>
        type.AllInterfaces.Prepend(type as INamedTypeSymbol).OfType<INamedTypeSymbol>().Where(each => each.Is(fullName));

    public static bool Implements(this ITypeSymbol type, string fullName) => type.Implementations(fullName).Any();

    public static bool HasRequiredMembers(this ITypeSymbol type) =>
        type.SelfAndBases().SelectMany(each => each.GetMembers()).Any(member => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true });

    public static bool IsPublicEverywhere(this ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => array.ElementType.IsPublicEverywhere(),
        INamedTypeSymbol named => named.SelfAndContainers().All(each => each.DeclaredAccessibility == Accessibility.Public && each.TypeArguments.All(IsPublicEverywhere)),
        _ => true,
    };

    /// <summary>Whether the type, or one that it is made of, could not be resolved.</summary>
    public static bool HasErrors(this ITypeSymbol type) => type switch
    {
        { TypeKind: TypeKind.Error } => true,
        IArrayTypeSymbol array => array.ElementType.HasErrors(),
        INamedTypeSymbol { IsUnboundGenericType: false } named => named.TypeArguments.Any(HasErrors),
        _ => false,
    };

    /// <summary>The type parameters in angle brackets, or nothing.</summary>
    public static string AngleList(this IEnumerable<ITypeSymbol> types) => types.Any() ? $"<{Code.List(types.Select(type => type.InCode()))}>" : "";

    public static string ConstraintClauses(this IEnumerable<ITypeParameterSymbol> parameters) => string.Concat(parameters.Select(parameter =>
    {
        var nullable = parameter.ReferenceTypeConstraintNullableAnnotation == NullableAnnotation.Annotated ? "?" : "";
        var kind = parameter.HasUnmanagedTypeConstraint ? "unmanaged"
            : parameter.HasValueTypeConstraint ? "struct"
            : parameter.HasReferenceTypeConstraint ? "class" + nullable
            : parameter.HasNotNullConstraint ? "notnull"
            : null;
        var parts = parameter.ConstraintTypes.Select(InCode).Prepend(kind).Append(parameter.HasConstructorConstraint ? "new()" : null).OfType<string>().ToList();
        return parts.Count == 0 ? "" : $" where {parameter.Identifier()} : {Code.List(parts)}";
    }));
}
