using System.Globalization;
using System.Runtime.CompilerServices;
using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FormGen.Analyzers;

/// <summary>Every form of a compilation, parsed once for all the analyzers: what is wrong with them, and which types they reach.</summary>
internal sealed class FormSurvey
{
    private static readonly ConditionalWeakTable<Compilation, StrongBox<FormSurvey?>> s_surveys = new();

    private readonly ILookup<SyntaxTree?, Diagnostic> _problems;
    private readonly HashSet<ITypeSymbol> _objects = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ITypeSymbol> _reached = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ITypeSymbol> _metadataClasses = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ITypeSymbol, IPropertySymbol> _holders = new(SymbolEqualityComparer.Default);

    private FormSurvey(Compilation compilation, CancellationToken cancellationToken)
    {
        var problems = new List<Diagnostic>();
        var steps = new StepSurvey();
        foreach (var model in FormsIn(compilation.Assembly.GlobalNamespace, cancellationToken))
        {
            var form = new FormContext(model, compilation, problems.Add, cancellationToken);
            if (FormParser.Parse(form) is { } parsed)
            {
                GeneratedForm.ReportUnseenCode(form, parsed);
            }

            // A type that an earlier form held may be this one's model, or one of its cases.
            foreach (var type in form.Types.ObjectTypes.Where(type => _objects.Add(type) || form.Converts(type, model)))
            {
                var scope = new ObjectScope(form, type);
                Note(scope);
                steps.Note(scope);
            }
        }

        // Two forms that share a type each find its problems.
        _problems = problems.Concat(steps.Problems).GroupBy(problem => (problem.Location, problem.GetMessage(CultureInfo.InvariantCulture)), (_, same) => same.First())
            .ToLookup(problem => problem.Location.SourceTree);
    }

    public static FormSurvey Of(Compilation compilation, CancellationToken cancellationToken)
    {
        // Not a Lazy, which would keep one caller's cancellation and throw it at the next.
        var slot = s_surveys.GetOrCreateValue(compilation);
        lock (slot)
        {
            return slot.Value ??= new(compilation, cancellationToken);
        }
    }

    public IEnumerable<Diagnostic> ProblemsIn(SyntaxTree tree) => _problems[tree];

    /// <summary>Whether a form runs the type's rules, as its own or as those of a base type.</summary>
    public bool Reaches(INamedTypeSymbol type) => _reached.Contains(type.OriginalDefinition);

    /// <summary>Whether it holds attributes on behalf of a type that a form reaches.</summary>
    public bool IsMetadataClass(INamedTypeSymbol type) => _metadataClasses.Contains(type.OriginalDefinition);

    /// <summary>A field that holds objects declared as exactly this type, alone or in a collection.</summary>
    public IPropertySymbol? FindHolder(INamedTypeSymbol type) => _holders.TryGetValue(type, out var holder) ? holder : null;

    private static IEnumerable<INamedTypeSymbol> FormsIn(INamespaceOrTypeSymbol place, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var members = place is INamespaceSymbol space ? space.GetMembers() : place.GetTypeMembers();
        var inside = members.SelectMany(member => FormsIn(member, cancellationToken));
        return place is INamedTypeSymbol type && type.HasAttribute(KnownNames.Form) ? inside.Prepend(type) : inside;
    }

    private void Note(ObjectScope scope)
    {
        _reached.UnionWith(scope.Type.Hierarchy().Concat(scope.Type.AllInterfaces).Select(type => type.OriginalDefinition));
        _metadataClasses.UnionWith(MetadataClasses.Of(scope.Type).Select(type => type.OriginalDefinition));
        foreach (var field in scope.Fields.Where(field => !field.IsComputed))
        {
            var held = field.Type.Innermost();
            if (held.Category() is TypeCategory.Object or TypeCategory.Union && !_holders.ContainsKey(held))
            {
                _holders[held] = field.Property;
            }
        }
    }
}
