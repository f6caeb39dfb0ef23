using System.Globalization;
using FormGen.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace FormGen.Generator.Parsing;

/// <summary>What the parsers of one form share: its compilation, the types found so far, and where problems go.</summary>
internal sealed class FormContext
{
    private readonly Action<Diagnostic>? _report;
    private readonly Dictionary<SyntaxTree, SemanticModel> _semanticModels = [];

    public FormContext(INamedTypeSymbol model, Compilation compilation, Action<Diagnostic>? report, CancellationToken cancellationToken)
    {
        Model = model;
        Compilation = compilation;
        CancellationToken = cancellationToken;
        _report = report;
        NearestLocation = model.Locations[0];
        Types = new(this);
        Accessors = new(this);
    }

    public INamedTypeSymbol Model { get; }

    public Compilation Compilation { get; }

    public CancellationToken CancellationToken { get; }

    public TypeGraph Types { get; }

    public PrivateAccess Accessors { get; }

    public SortedSet<string> SuppressedWarnings { get; } = new(StringComparer.Ordinal);

    public SortedSet<string> TrimSuppressions { get; } = new(StringComparer.Ordinal);

    /// <summary>The last place in the user's own code on the way here. A problem in another assembly's type is shown there.</summary>
    public Location NearestLocation { get; set; }

    /// <summary>The first error of the field or object being parsed.</summary>
    public string? Error { get; set; }

    /// <summary>Set when an attribute names something that generated code cannot find or reach.</summary>
    public bool MetHiddenMember { get; set; }

    /// <summary>Whether an analyzer is listening, so that advice which does not affect the generated code is worth working out.</summary>
    public bool IsAnalyzing => _report is not null;

    public void Report(DiagnosticDescriptor descriptor, Location? location, params object?[] arguments) =>
        Report(Diagnostic.Create(descriptor, IsOwn(location) ? location : NearestLocation, arguments));

    public void Report(Diagnostic diagnostic)
    {
        if (diagnostic.DefaultSeverity == DiagnosticSeverity.Error)
        {
            Error ??= $"{diagnostic.Id}: {diagnostic.GetMessage(CultureInfo.InvariantCulture)}";
        }

        _report?.Invoke(diagnostic);
    }

    /// <summary>Reports a warning, unless it is about another project's code, which the user cannot mend from here.</summary>
    public void Advise(DiagnosticDescriptor descriptor, Location? location, params object?[] arguments)
    {
        if (IsOwn(location))
        {
            Report(descriptor, location, arguments);
        }
    }

    public bool IsOwn(Location? location) => location?.SourceTree is { } tree && Compilation.ContainsSyntaxTree(tree);

    /// <summary>Whether it is declared in this project. An editor sees the source of other projects too, and a build does not.</summary>
    public bool IsOwn(ISymbol symbol) => symbol.ContainingAssembly.SameAs(Compilation.Assembly);

    /// <summary>Whether generated code, which stands beside the model, can name it.</summary>
    public bool CanName(ISymbol symbol) =>
        Compilation.IsSymbolAccessibleWithin(symbol, (ISymbol?)Model.ContainingType ?? Compilation.Assembly)
        && !((symbol as INamedTypeSymbol) ?? symbol.ContainingType).SelfAndContainers().Any(type => type.IsFileLocal);

    public bool RequireNameable(ISymbol symbol, Location? location)
    {
        if (!CanName(symbol))
        {
            MetHiddenMember = true;
            Report(Descriptors.Inaccessible, location, Model.Name, symbol.ToDisplayString());
            return false;
        }

        NoteUse(symbol);
        return true;
    }

    /// <summary>Notes that generated code names a symbol, which may be obsolete or experimental.</summary>
    public void NoteUse(ISymbol symbol)
    {
        foreach (var attribute in symbol.GetAttributes())
        {
            if (attribute.Is(KnownNames.Obsolete))
            {
                SuppressedWarnings.UnionWith(attribute.Named<string>("DiagnosticId") is { } id && SyntaxFacts.IsValidIdentifier(id) ? [id] : ["CS0612", "CS0618"]);
            }
            else if (attribute.Is("System.Diagnostics.CodeAnalysis.ExperimentalAttribute") && attribute.Argument<string>(0) is { } id && SyntaxFacts.IsValidIdentifier(id))
            {
                SuppressedWarnings.Add(id);
            }
        }

        foreach (var part in NamedWith(symbol).OfType<ISymbol>())
        {
            NoteUse(part);
        }
    }

    public bool Converts(ITypeSymbol from, ITypeSymbol to) => Compilation.ClassifyCommonConversion(from, to) is { IsImplicit: true, IsUserDefined: false };

    public SemanticModel SemanticModelOf(SyntaxTree tree) =>
        _semanticModels.TryGetValue(tree, out var known) ? known : _semanticModels[tree] = Compilation.GetSemanticModel(tree);

    public void ReportUnknownMember(Location? location, ITypeSymbol owner, string kind, string? name, IEnumerable<string> candidates)
    {
        MetHiddenMember = true;
        var nearest = Spelling.Nearest(name ?? "", candidates);
        var advice = nearest is not null ? $"Use '{nearest}' if that was meant"
            : IsOwn(owner) ? "Name one with nameof"
            : "A private member of another assembly cannot be seen: make it public, or put [Form] on its type";
        Report(Diagnostic.Create(
            Descriptors.UnknownMember,
            IsOwn(location) ? location : NearestLocation,
            System.Collections.Immutable.ImmutableDictionary<string, string?>.Empty.Add(Spelling.SuggestionKey, nearest),
            owner.ForPeople(), kind, name, advice));
    }

    // What the compiler also checks where a symbol is named.
    private IEnumerable<ISymbol?> NamedWith(ISymbol symbol) => symbol switch
    {
        IArrayTypeSymbol array => [array.ElementType],
        INamedTypeSymbol type => [type.ContainingType ?? (ISymbol?)(IsOwn(type) ? null : type.ContainingModule), .. type.TypeArguments],
        IPropertySymbol property => [property.ContainingType, property.GetMethod, property.SetMethod, property.OverriddenProperty],
        IMethodSymbol method => [method.ContainingType, method.OverriddenMethod],
        IModuleSymbol module => [module.ContainingAssembly],
        ITypeParameterSymbol => [],
        _ => [symbol.ContainingType],
    };
}
