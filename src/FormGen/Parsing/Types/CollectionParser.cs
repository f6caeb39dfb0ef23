using FormGen.Generator.Diagnostics;
using FormGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Parsing;

/// <summary>Works out how a collection type is enumerated, counted and made.</summary>
internal static class CollectionParser
{
    private const string Immutable = "global::System.Collections.Immutable.";
    private const string FormFiles = "Microsoft.AspNetCore.Http.FormFileCollection";

    public static CollectionModel Parse(FormContext form, ITypeSymbol type, TypeCategory category)
    {
        var element = type.Element()!;
        ReportOwnRules(form, type);
        if (category == TypeCategory.Dictionary)
        {
            var (key, value) = (((INamedTypeSymbol)element).TypeArguments[0], ((INamedTypeSymbol)element).TypeArguments[1]);
            var keyCategory = key.Category();
            return new(
                form.Types.Refer(value),
                form.Types.Refer(key, keyCategory.IsContainer() || keyCategory == TypeCategory.Unknown ? TypeCategory.Opaque : keyCategory),
                type.TypeKind == TypeKind.Interface ? $"new {Code.Services}EntryEnumerator<{PairOf(element)}>({{0}})" : EnumerateOther(type, element),
                Build(form, type),
                IsSet: false);
        }

        var enumerate = type is IArrayTypeSymbol ? "{0}"
            : type.FindBase("System.Collections.Generic.List`1") is not null ? "global::System.Runtime.InteropServices.CollectionsMarshal.AsSpan({0})"
            : EnumerateOther(type, element);
        var isSet = type.Implements("System.Collections.Generic.ISet`1") || type.Implements("System.Collections.Generic.IReadOnlySet`1") || type.Implements("System.Collections.Immutable.IImmutableSet`1");
        return new(form.Types.Refer(element), null, enumerate, Build(form, type), isSet);
    }

    /// <summary>An expression that makes one from <c>items</c> and an old one, <c>like</c>. Null if it cannot be made, or would lose what it keeps beside its items.</summary>
    public static string? Build(FormContext form, ITypeSymbol type) =>
        OwnProperties(type).Any(property => property.SetMethod?.DeclaredAccessibility == Accessibility.Public) ? null
        : type.Category() == TypeCategory.Dictionary ? BuildDictionary(form, type, PairOf(type.Element()!))
        : BuildList(form, type, type.Element()!.InCode());

    /// <summary>Whether items can be added to it, so that a get-only property of this type can be filled.</summary>
    public static bool IsFillable(ITypeSymbol type) =>
        type is INamedTypeSymbol { IsReferenceType: true }
        && type.Implements("System.Collections.Generic.ICollection`1")
        && !type.SelfAndBases().Any(each => each.Name.StartsWith("ReadOnly", StringComparison.Ordinal) || each.ContainingNamespace.Name is "Immutable" or "Frozen");

    /// <summary>The code of the length of a string, array or collection; null if the type has none.</summary>
    public static string? LengthOf(ITypeSymbol type, string value)
    {
        if (type is IArrayTypeSymbol || type.SpecialType == SpecialType.System_String || type.Is("System.Collections.Immutable.ImmutableArray`1"))
        {
            return value + ".Length";
        }

        var counts = type.Hierarchy().Select(each => each.GetMembers("Count").OfType<IPropertySymbol>().FirstOrDefault()).OfType<IPropertySymbol>()
            .Where(count => count is { DeclaredAccessibility: Accessibility.Public, IsStatic: false, Type.SpecialType: SpecialType.System_Int32 }).ToList();
        return counts.Count == 1 || (counts.Count > 1 && type.TypeKind != TypeKind.Interface) ? value + ".Count"
            : type.Category().IsCollection() ? $"global::System.Linq.Enumerable.Count({value})"
            : null;
    }

    private static IEnumerable<INamedTypeSymbol> OwnTypes(ITypeSymbol type) => type.SelfAndBases().TakeWhile(each => !each.IsFramework());

    private static IEnumerable<IPropertySymbol> OwnProperties(ITypeSymbol type) =>
        OwnTypes(type).SelectMany(each => each.GetMembers()).OfType<IPropertySymbol>().Where(property => !property.IsIndexer);

    private static void ReportOwnRules(FormContext form, ITypeSymbol type)
    {
        const string Reason = "only a collection's items are validated. Move";
        if (OwnProperties(type).FirstOrDefault(property => HasRules(property) && !property.HasAttribute(KnownNames.FormIgnore)) is { } ruled)
        {
            form.Report(Descriptors.UnsupportedShape, ruled.Locations[0], ruled.Name, $"it belongs to a collection, and {Reason} it to a class that holds the collection");
        }
        else if (OwnTypes(type).Any(HasRules) || type.Implements(KnownNames.ValidatableObject))
        {
            form.Report(Descriptors.UnsupportedShape, null, type.ForPeople(), $"it has rules of its own, and {Reason} them to the property that holds it");
        }

        static bool HasRules(ISymbol symbol) => symbol.GetAttributes().Any(attribute => attribute.IsRuleLike() && !attribute.Is(KnownNames.Form));
    }

    private static string PairOf(ITypeSymbol entry) => Code.List(((INamedTypeSymbol)entry).TypeArguments.Select(each => each.InCode()));

    private static string EnumerateOther(ITypeSymbol type, ITypeSymbol element)
    {
        var hasStructEnumerator = type.SelfAndBases().SelectMany(each => each.GetMembers("GetEnumerator")).OfType<IMethodSymbol>()
            .FirstOrDefault(method => method is { DeclaredAccessibility: Accessibility.Public, Parameters.IsEmpty: true }) is { ReturnType.IsValueType: true };
        return hasStructEnumerator ? "{0}" : $"new {Code.Services}ItemEnumerator<{element.InCode()}>({{0}})";
    }

    private static string? BuildList(FormContext form, ITypeSymbol type, string item) => type is IArrayTypeSymbol ? "items.ToArray()" : FrameworkName(type) switch
    {
        "List" or "IList" or "ICollection" or "IEnumerable" or "IReadOnlyList" or "IReadOnlyCollection" => "items",
        "HashSet" or "ISet" or "IReadOnlySet" => Comparing($"{Code.Generic}HashSet<{item}>"),
        "SortedSet" => Comparing($"{Code.Generic}SortedSet<{item}>"),
        "ReadOnlyCollection" or "Queue" or "LinkedList" => $"new {type.InCodeBare()}(items)",
        "IFormFileCollection" when form.Compilation.GetTypeByMetadataName(FormFiles) is not null => $"{Code.Services}Builders.AddAll(new global::{FormFiles}(), items)",
        "ImmutableArray" => $"{Immutable}ImmutableArray.CreateRange(items)",
        "ImmutableList" or "IImmutableList" => $"{Immutable}ImmutableList.CreateRange(items)",
        "ImmutableHashSet" or "IImmutableSet" => ComparingImmutable("ImmutableHashSet", item),
        "ImmutableSortedSet" => ComparingImmutable("ImmutableSortedSet", item),
        _ => BuildByAdding(form, type),
    };

    private static string? BuildDictionary(FormContext form, ITypeSymbol type, string pair) => FrameworkName(type) switch
    {
        "Dictionary" or "IDictionary" or "IReadOnlyDictionary" => Comparing($"{Code.Generic}Dictionary<{pair}>"),
        "SortedDictionary" or "SortedList" or "OrderedDictionary" => $"{Code.Services}Builders.AddAll(new {type.InCodeBare()}((like as {type.InCodeBare()})?.Comparer), items)",
        "ReadOnlyDictionary" => $"new {type.InCodeBare()}(new {Code.Generic}Dictionary<{pair}>(items))",
        "ImmutableDictionary" or "IImmutableDictionary" => ComparingImmutable("ImmutableDictionary", pair),
        "ImmutableSortedDictionary" => ComparingImmutable("ImmutableSortedDictionary", pair),
        _ => BuildByAdding(form, type),
    };

    private static string? FrameworkName(ITypeSymbol type) => type.IsFramework() ? type.Name : null;

    private static string Comparing(string type) => $"new {type}(items, (like as {type})?.Comparer)";

    private static string ComparingImmutable(string type, string arguments) => $"{Immutable}{type}.CreateRange((like as {Immutable}{type}<{arguments}>)?.KeyComparer, items)";

    private static string? BuildByAdding(FormContext form, ITypeSymbol type)
    {
        if (type is not INamedTypeSymbol { IsAbstract: false } named || !IsFillable(type) || type.HasRequiredMembers()
            || named.InstanceConstructors.FirstOrDefault(each => each.Parameters.IsEmpty && form.CanName(each) && !each.IsForbidden()) is not { } constructor)
        {
            return null;
        }

        form.NoteUse(constructor);
        return $"{Code.Services}Builders.AddAll(new {type.InCodeBare()}(), items)";
    }
}
