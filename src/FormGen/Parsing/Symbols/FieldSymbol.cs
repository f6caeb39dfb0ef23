using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Parsing;

/// <summary>A public instance property of an object, with every attribute that applies to it.</summary>
internal sealed class FieldSymbol
{
    private FieldSymbol(IReadOnlyList<IPropertySymbol> declarations, IReadOnlyList<IParameterSymbol> parameters, IEnumerable<ISymbol> standIns, FormContext form)
    {
        Property = declarations[0];
        Storage = PropertyStorage.Of(Property, form);

        // An override may declare only one accessor.
        var overrides = declarations.TakeWhile((_, i) => i == 0 || declarations[i - 1].IsOverride).ToList();
        IsReadable = overrides.Any(each => each.GetMethod?.DeclaredAccessibility == Accessibility.Public);
        Setter = overrides.Select(each => each.SetMethod).FirstOrDefault(setter => setter is not null) is { DeclaredAccessibility: Accessibility.Public } open && !open.IsForbidden() ? open : null;
        IsConstructorBound = parameters.Any(parameter => parameter.ContainingSymbol.DeclaredAccessibility == Accessibility.Public);
        Carriers = [.. declarations, .. parameters, .. standIns];
        Attributes = Merge(Carriers);
    }

    /// <summary>The most derived declaration.</summary>
    public IPropertySymbol Property { get; }

    public string Name => Property.Name;

    public ITypeSymbol Type => Property.Type;

    public PropertyStorage Storage { get; }

    public bool IsReadable { get; }

    /// <summary>Its public <c>set</c> or <c>init</c> accessor.</summary>
    public IMethodSymbol? Setter { get; }

    public bool IsConstructorBound { get; }

    /// <summary>The declarations, constructor parameters and members of metadata classes that its attributes come from.</summary>
    public IReadOnlyList<ISymbol> Carriers { get; }

    public IReadOnlyList<AttributeData> Attributes { get; }

    public bool IsIgnored => Attributes.Find(KnownNames.FormIgnore) is not null;

    /// <summary>Whether its value is worked out from others rather than kept.</summary>
    public bool IsComputed => Setter is null && !IsConstructorBound && !Storage.IsAuto;

    /// <summary>An object's public instance properties, those of its base types first.</summary>
    public static List<FieldSymbol> AllOf(INamedTypeSymbol type, FormContext form)
    {
        var hierarchy = type.Hierarchy().ToList();
        var parameters = hierarchy.SelectMany(each => each.InstanceConstructors).SelectMany(constructor => constructor.Parameters)
            .ToLookup(parameter => parameter.Name, StringComparer.OrdinalIgnoreCase);
        var standIns = MetadataClasses.MembersFor(type).ToLookup(member => member.Name);
        return
        [
            .. Enumerable.Reverse(hierarchy).SelectMany(each => each.GetMembers()).OfType<IPropertySymbol>()
                .Where(property => property is { IsStatic: false, IsIndexer: false, DeclaredAccessibility: Accessibility.Public, CanBeReferencedByName: true })
                .GroupBy(property => property.Name)
                .Select(group => group.Reverse().Where(each => each.Type.SameAs(group.Last().Type) || group.Last().IsOverride).ToList())
                .Select(declarations => new FieldSymbol(declarations, [.. parameters[declarations[0].Name].Where(parameter => Feeds(parameter, declarations[0], form))], standIns[declarations[0].Name], form)),
        ];
    }

    /// <summary>Whether a constructor parameter gives a property its value.</summary>
    public static bool Feeds(IParameterSymbol parameter, IPropertySymbol property, FormContext form) =>
        string.Equals(parameter.Name, property.Name, StringComparison.OrdinalIgnoreCase)
        && (parameter.Name == property.Name || property.ContainingType.GetMembers(parameter.Name).OfType<IPropertySymbol>().Any() is false)
        && form.Converts(property.Type, parameter.Type);

    /// <summary>Merges the attributes of several declarations, nearest first. One that is repeated further off is left out.</summary>
    public static List<AttributeData> Merge(IEnumerable<ISymbol> carriers)
    {
        var merged = new List<AttributeData>();
        foreach (var carrier in carriers)
        {
            var nearer = merged.Count;
            foreach (var attribute in carrier.GetAttributes())
            {
                if (nearer == 0 || !merged.Take(nearer).Any(other => Replaces(other, attribute)))
                {
                    merged.Add(attribute);
                }
            }
        }

        return merged;
    }

    private static bool Replaces(AttributeData nearer, AttributeData further)
    {
        if (!nearer.AttributeClass.SameAs(further.AttributeClass))
        {
            return false;
        }

        var usage = further.AttributeClass.SelfAndBases().Select(type => type.FindAttribute("System.AttributeUsageAttribute")).FirstOrDefault(found => found is not null);
        return !usage.Named<bool>("AllowMultiple") || nearer.ToString() == further.ToString();
    }
}
