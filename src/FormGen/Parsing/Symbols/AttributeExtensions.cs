using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FormGen.Generator.Parsing;

internal static class AttributeExtensions
{
    public static bool Is(this AttributeData attribute, string fullName) => attribute.AttributeClass.Is(fullName);

    public static AttributeData? Find(this IEnumerable<AttributeData> attributes, string fullName) => attributes.FirstOrDefault(attribute => attribute.Is(fullName));

    public static AttributeData? FindAttribute(this ISymbol symbol, string fullName) => symbol.GetAttributes().Find(fullName);

    public static bool HasAttribute(this ISymbol? symbol, string fullName) => symbol?.FindAttribute(fullName) is not null;

    /// <summary>Whether it is obsolete as an error, which no pragma lifts.</summary>
    public static bool IsForbidden(this ISymbol? symbol) => (symbol?.FindAttribute(KnownNames.Obsolete)).Argument<bool>(1);

    /// <summary>Whether it asks something of a form: it is a DataAnnotations rule or one of FormGen's own attributes.</summary>
    public static bool IsRuleLike(this AttributeData attribute) =>
        attribute.AttributeClass.SelfAndBases().Any(type => type.Is(KnownNames.Validation) || type.ContainingNamespace.Is("FormGen"));

    /// <summary>The name as it is written in brackets.</summary>
    public static string ShortName(this AttributeData attribute) =>
        attribute.AttributeClass?.Name is { } name ? name.EndsWith("Attribute", StringComparison.Ordinal) ? name[..^9] : name : "";

    /// <summary>Whether the compiler could bind it. One that is half typed is the compiler's to report.</summary>
    public static bool IsWellFormed(this AttributeData attribute) =>
        attribute.AttributeConstructor is { } constructor
        && attribute.ConstructorArguments.Length == constructor.Parameters.Length
        && attribute.ConstructorArguments.Concat(attribute.NamedArguments.Select(named => named.Value)).All(IsWellFormed);

    /// <summary>A positional argument, if it is there and of that type.</summary>
    public static T? Argument<T>(this AttributeData? attribute, int index) =>
        attribute?.ConstructorArguments.ElementAtOrDefault(index) is { Kind: not TypedConstantKind.Array, Value: T value } ? value : default;

    /// <summary>A named argument, if it is there and of that type.</summary>
    public static T? Named<T>(this AttributeData? attribute, string name, T? otherwise = default) =>
        attribute?.NamedArguments.FirstOrDefault(named => named.Key == name).Value is { Kind: not TypedConstantKind.Array, Value: T value } ? value : otherwise;

    /// <summary>The items of a <c>params</c> argument. A lone null binds as a null array, and means one null item.</summary>
    public static IReadOnlyList<TypedConstant> Items(this AttributeData attribute, int index) => attribute.ConstructorArguments[index] switch
    {
        { Kind: TypedConstantKind.Array, IsNull: false } array => array.Values.Length == 1 && array.Values[0] is { Kind: TypedConstantKind.Array, IsNull: false } inner ? inner.Values : array.Values,
        var single => new[] { single },
    };

    /// <summary>Where the attribute, or one of its positional arguments, is written. Null if it comes from another assembly.</summary>
    public static Location? Locate(this AttributeData attribute, int? argument = null)
    {
        var syntax = attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax;
        var narrowed = argument is { } index ? syntax?.ArgumentList?.Arguments.Where(each => each.NameEquals is null).ElementAtOrDefault(index)?.Expression : null;
        return (narrowed ?? (SyntaxNode?)syntax)?.GetLocation();
    }

    /// <summary>Where the value of one of its named arguments is written.</summary>
    public static Location? LocateNamed(this AttributeData attribute, string name) =>
        (attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax)?.ArgumentList?.Arguments
            .FirstOrDefault(each => each.NameEquals?.Name.Identifier.ValueText == name)?.Expression.GetLocation() ?? attribute.Locate();

    private static bool IsWellFormed(TypedConstant constant) => constant switch
    {
        { Kind: TypedConstantKind.Error } => false,
        { Kind: TypedConstantKind.Array } => constant.IsNull || constant.Values.All(IsWellFormed),
        _ => constant.Value is not ITypeSymbol type || !type.HasErrors(),
    };
}
