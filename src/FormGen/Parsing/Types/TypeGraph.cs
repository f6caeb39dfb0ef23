using FormGen.Generator.Diagnostics;
using FormGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Parsing;

/// <summary>The types that one form reaches. Each object and union is parsed once, when it is first referred to.</summary>
internal sealed class TypeGraph(FormContext form)
{
    // A generic type can reach ever larger versions of itself.
    private const int MaxTypeNesting = 8;
    private const int MaxTypes = 1_000;

    private readonly Dictionary<ITypeSymbol, string> _objectIds = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ITypeSymbol, string> _unionIds = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ITypeSymbol> _inProgress = new(SymbolEqualityComparer.Default);
    private readonly HashSet<string> _ids = [];
    private readonly List<ObjectModel?> _objects = [];
    private readonly List<UnionModel> _unions = [];

    public IEnumerable<ObjectModel> Objects => _objects.OfType<ObjectModel>();

    public IEnumerable<INamedTypeSymbol> ObjectTypes => _objectIds.Keys.OfType<INamedTypeSymbol>();

    public IEnumerable<UnionModel> Unions => _unions;

    /// <summary>Whether the type is being parsed now, so that a reference to it closes a cycle.</summary>
    public bool IsInProgress(ITypeSymbol type) => _inProgress.Contains(type.Underlying());

    /// <summary>The form's own model, which has fields even if it could be parsed or enumerated.</summary>
    public TypeRef ReferToModel(INamedTypeSymbol model) =>
        Refer(model.WithNullableAnnotation(NullableAnnotation.NotAnnotated), model.HasAttribute(KnownNames.JsonDerivedType) ? TypeCategory.Union : TypeCategory.Object);

    public TypeRef Refer(ITypeSymbol type) => Refer(type, type.Category());

    public TypeRef Refer(ITypeSymbol declared, TypeCategory category)
    {
        form.CancellationToken.ThrowIfCancellationRequested();
        var type = declared.Underlying();
        form.NoteUse(type);
        var presence = type.Is("System.Collections.Immutable.ImmutableArray`1")
            ? declared.IsNullableStruct() ? "{0} is { IsDefault: false }" : "!{0}.IsDefault"
            : declared.CanBeNull() ? "{0} is not null" : null;
        var single = new TypeRef(ShapeKind.Value, declared.InCode(), type.InCodeBare(), presence, declared.IsNullableStruct());
        if (category.IsContainer() && (Nesting(type) > MaxTypeNesting || _objects.Count > MaxTypes || NeverReachesItems(type)))
        {
            form.Report(Descriptors.UnsupportedShape, null, type.ForPeople(), $"its types expand without end, or to more than {MaxTypes}. Put [FormIgnore] on the property that leads to it");
            return single;
        }

        return category switch
        {
            TypeCategory.Unknown => single with { Kind = ShapeKind.Unknown, IsDynamic = type is IDynamicTypeSymbol },
            TypeCategory.Object => single with { Kind = ShapeKind.Object, Id = IdOfObject((INamedTypeSymbol)type) },
            TypeCategory.Union => single with { Kind = ShapeKind.Union, Id = IdOfUnion((INamedTypeSymbol)type) },
            TypeCategory.List => single with { Kind = ShapeKind.List, Collection = CollectionParser.Parse(form, type, category) },
            TypeCategory.Dictionary => single with { Kind = ShapeKind.Dictionary, Collection = CollectionParser.Parse(form, type, category) },
            _ => single with { Converter = ConverterOf(declared, category) },
        };
    }

    public string IdOfObject(INamedTypeSymbol type)
    {
        if (!_objectIds.TryGetValue(type, out var id))
        {
            _objectIds[type] = id = NewId(type, "");
            var place = _objects.Count;
            _objects.Add(null);
            var (error, location) = (form.Error, form.NearestLocation);
            _inProgress.Add(type);
            _objects[place] = ObjectParser.Parse(form, (INamedTypeSymbol)type.WithNullableAnnotation(NullableAnnotation.NotAnnotated), id);
            _inProgress.Remove(type);
            (form.Error, form.NearestLocation) = (error, location);
        }

        return id;
    }

    /// <summary>Whether a type's views may be as visible as the form's generated types.</summary>
    public bool IsExposed(ITypeSymbol type) => type.IsPublicEverywhere() || !form.Model.IsPublicEverywhere();

    private string IdOfUnion(INamedTypeSymbol type)
    {
        if (!_unionIds.TryGetValue(type, out var id))
        {
            _unionIds[type] = id = NewId(type, "Case");
            _unions.Add(UnionParser.Parse(form, type, id));
        }

        return id;
    }

    // Collections that hold each other, with no object between them, never reach an item.
    private static bool NeverReachesItems(ITypeSymbol type)
    {
        ITypeSymbol? inner = type;
        for (var depth = 0; inner is not null && depth <= MaxTypeNesting; depth++)
        {
            inner = inner.ItemType();
        }

        return inner is not null;
    }

    // The ID names classes whose members are the model's properties, and a class cannot share a name with its member.
    private string NewId(INamedTypeSymbol type, string suffix)
    {
        var stem = Stem(type) + suffix;
        var id = stem;
        for (var n = 2; IsTakenByProperty(type, id) || IsTakenByProperty(form.Model, id) || !_ids.Add(id); n++)
        {
            id = stem + Code.Number(n);
        }

        return id;
    }

    private static bool IsTakenByProperty(INamedTypeSymbol type, string id) =>
        type.Hierarchy().Any(each => each.GetMembers(id + "FieldSet").Length + each.GetMembers(id + "Accessors").Length > 0);

    private static string Stem(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => Stem(array.ElementType) + "Array",
        INamedTypeSymbol { TypeArguments.Length: > 0 } generic when !generic.IsDefinition => $"{type.Name}Of{string.Concat(generic.TypeArguments.Select(Stem))}",
        _ => type.Name,
    };

    private static int Nesting(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => 1 + Nesting(array.ElementType),
        INamedTypeSymbol named => 1 + named.SelfAndContainers().SelectMany(each => each.TypeArguments).Select(Nesting).DefaultIfEmpty().Max(),
        _ => 1,
    };

    private static string? ConverterOf(ITypeSymbol declared, TypeCategory category)
    {
        const string For = Code.Services + "TextConverters.For";
        var type = declared.Underlying();
        var converter = category switch
        {
            TypeCategory.Opaque => null,
            TypeCategory.String => $"{For}String(nullable: {Code.Bool(declared.NullableAnnotation != NullableAnnotation.NotAnnotated)})",
            TypeCategory.Integer or TypeCategory.Parsable => $"{For}{category}<{type.InCodeBare()}>()",
            TypeCategory.Fractional => $"{For}Number<{type.InCodeBare()}>()",
            TypeCategory.Enum => $"{For}Enum<{type.InCodeBare()}>(flags: {Code.Bool(type.HasAttribute(KnownNames.Flags))})",
            _ => $"{For}{category}()",
        };
        return converter is not null && declared.IsNullableStruct() ? $"{For}Nullable({converter})" : converter;
    }
}
