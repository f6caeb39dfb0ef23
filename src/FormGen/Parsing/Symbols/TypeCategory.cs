using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Parsing;

/// <summary>What sort of type a field has, leaving aside whether it is nullable.</summary>
internal enum TypeCategory
{
    /// <summary>A single value with no text form.</summary>
    Opaque,

    /// <summary><see cref="object"/> or a type parameter.</summary>
    Unknown,
    String,
    Char,
    Boolean,
    Integer,
    Fractional,
    Enum,
    DateTime,
    DateTimeOffset,
    DateOnly,
    TimeOnly,
    TimeSpan,
    Guid,
    Uri,
    Parsable,
    List,
    Dictionary,
    Object,
    Union,
}

internal static class TypeCategories
{
    private const int MaxListNesting = 8;

    public static TypeCategory Category(this ITypeSymbol declared)
    {
        var type = declared.Underlying();
        return type switch
        {
            { SpecialType: SpecialType.System_String } => TypeCategory.String,
            { SpecialType: SpecialType.System_Char } => TypeCategory.Char,
            { SpecialType: SpecialType.System_Boolean } => TypeCategory.Boolean,
            { SpecialType: (>= SpecialType.System_SByte and <= SpecialType.System_UInt64) or SpecialType.System_IntPtr or SpecialType.System_UIntPtr } => TypeCategory.Integer,
            { SpecialType: SpecialType.System_Decimal or SpecialType.System_Single or SpecialType.System_Double } => TypeCategory.Fractional,
            { SpecialType: SpecialType.System_Object } or { TypeKind: TypeKind.TypeParameter or TypeKind.Dynamic } => TypeCategory.Unknown,
            { TypeKind: TypeKind.Enum } => TypeCategory.Enum,
            IArrayTypeSymbol { IsSZArray: true, ElementType.SpecialType: not SpecialType.System_Byte } => TypeCategory.List,
            INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct or TypeKind.Interface } named => Categorize(named),
            _ => TypeCategory.Opaque,
        };
    }

    public static bool IsNumber(this TypeCategory category) => category is TypeCategory.Integer or TypeCategory.Fractional;

    public static bool IsTemporal(this TypeCategory category) => category is >= TypeCategory.DateTime and <= TypeCategory.TimeSpan;

    public static bool IsCollection(this TypeCategory category) => category is TypeCategory.List or TypeCategory.Dictionary;

    public static bool IsContainer(this TypeCategory category) => category >= TypeCategory.List;

    /// <summary>What a collection enumerates, if that is one type.</summary>
    public static ITypeSymbol? Element(this ITypeSymbol type) =>
        type is IArrayTypeSymbol array ? array.ElementType
        : type.Implementations("System.Collections.Generic.IEnumerable`1").ToList() is [var only] ? only.TypeArguments[0]
        : null;

    /// <summary>The type of a list's items or a dictionary's values.</summary>
    public static ITypeSymbol? ItemType(this ITypeSymbol type) => type.Category() switch
    {
        TypeCategory.List => type.Underlying().Element(),
        TypeCategory.Dictionary => ((INamedTypeSymbol)type.Underlying().Element()!).TypeArguments[1],
        _ => null,
    };

    /// <summary>The type at the bottom of any nested collections, without <see cref="Nullable{T}"/>.</summary>
    public static ITypeSymbol Innermost(this ITypeSymbol type)
    {
        // Collections that hold each other have no bottom.
        for (var depth = 0; depth < MaxListNesting && type.ItemType() is { } item; depth++)
        {
            type = item;
        }

        return type.Underlying();
    }

    public static bool IsFramework(this ITypeSymbol type) =>
        type.ContainingAssembly?.Name.Split('.')[0] is "System" or "Microsoft" or "mscorlib" or "netstandard"
        && type.OriginalDefinition.DeclaringSyntaxReferences.IsEmpty
        && type.FullName().Split('.') is ["System", ..] or ["Microsoft", "AspNetCore" or "Extensions" or "JSInterop" or "Net" or "Win32" or "EntityFrameworkCore", ..];

    private static TypeCategory Categorize(INamedTypeSymbol type)
    {
        var framework = type.IsFramework();
        if (framework && KnownValue(type.FullName()) is { } known)
        {
            return known;
        }

        if (type.Implementations("System.IParsable`1").Any(parsable => parsable.TypeArguments[0].SameAs(type)) && type.TypeKind != TypeKind.Interface)
        {
            return TypeCategory.Parsable;
        }

        if (type.Element() is { } element && !type.HasAttribute(KnownNames.Form) && IsPlainCollection(type, element, framework))
        {
            return element.Is("System.Collections.Generic.KeyValuePair`2") && (type.Implements("System.Collections.Generic.IDictionary`2") || type.Implements("System.Collections.Generic.IReadOnlyDictionary`2"))
                ? TypeCategory.Dictionary
                : TypeCategory.List;
        }

        return framework || IsClosedValue(type) ? TypeCategory.Opaque : type.HasAttribute(KnownNames.JsonDerivedType) ? TypeCategory.Union : TypeCategory.Object;
    }

    // A type that enumerates itself, as JSON nodes do, is a tree and not a list of anything else.
    // Nor is a class of the user's a list merely because it can be enumerated, if it has fields to fill in.
    private static bool IsPlainCollection(INamedTypeSymbol type, ITypeSymbol element, bool framework)
    {
        if (framework)
        {
            return type.FullName().StartsWith("System.Collections.", StringComparison.Ordinal) || (type.IsGenericType && CollectionParser.IsFillable(type))
                || type.FullName() is "Microsoft.AspNetCore.Http.IFormFileCollection" or "Microsoft.AspNetCore.Http.FormFileCollection";
        }

        var isCollection = type.Implements("System.Collections.Generic.ICollection`1") || type.Implements("System.Collections.Generic.IReadOnlyCollection`1");
        return !element.SameAs(type) && (isCollection || !Properties(type).Any(IsInput));
    }

    // Another assembly's type with nothing to set or check, such as a date of a calendar library, is one value.
    private static bool IsClosedValue(INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.IsEmpty
        && !type.SelfAndBases().Any(each => each.GetAttributes().Any(attribute => attribute.IsRuleLike() || attribute.Is(KnownNames.JsonDerivedType)))
        && !type.Implements(KnownNames.ValidatableObject)
        && !Properties(type).Any(property => IsInput(property) || CollectionParser.IsFillable(property.Type) || property.GetMethod.HasAttribute(KnownNames.CompilerGenerated)
            || (property.Type.Element() ?? property.Type.Underlying()) is INamedTypeSymbol held && Properties(held).Any(HasRules));

    private static IEnumerable<IPropertySymbol> Properties(INamedTypeSymbol type) =>
        type.Hierarchy().SelectMany(each => each.GetMembers()).OfType<IPropertySymbol>()
            .Where(property => property is { IsStatic: false, IsIndexer: false, DeclaredAccessibility: Accessibility.Public });

    private static bool IsInput(IPropertySymbol property) =>
        property.SetMethod?.DeclaredAccessibility == Accessibility.Public || HasRules(property);

    private static bool HasRules(IPropertySymbol property) =>
        property.ContainingType.InstanceConstructors.SelectMany(constructor => constructor.Parameters).Where(parameter => parameter.Name == property.Name).Prepend<ISymbol>(property)
            .Any(carrier => carrier.GetAttributes().Any(attribute => attribute.IsRuleLike()));

    private static TypeCategory? KnownValue(string fullName) => fullName switch
    {
        "System.DateTime" => TypeCategory.DateTime,
        "System.DateTimeOffset" => TypeCategory.DateTimeOffset,
        "System.DateOnly" => TypeCategory.DateOnly,
        "System.TimeOnly" => TypeCategory.TimeOnly,
        "System.TimeSpan" => TypeCategory.TimeSpan,
        "System.Guid" => TypeCategory.Guid,
        "System.Uri" => TypeCategory.Uri,
        "System.Half" => TypeCategory.Fractional,
        "System.Int128" or "System.UInt128" or "System.Numerics.BigInteger" => TypeCategory.Integer,
        _ => null,
    };
}
