using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace FormGen.Generator.Parsing;

/// <summary>The fields that some code reads, as paths from their object.</summary>
internal sealed class ReadSet
{
    public SortedSet<string> Paths { get; } = new(StringComparer.Ordinal);

    public bool IsEverything { get; set; }

    public bool IsEmpty => !IsEverything && Paths.Count == 0;

    public void Add(ReadSet other)
    {
        Paths.UnionWith(other.Paths);
        IsEverything |= other.IsEverything;
    }
}

/// <summary>Finds the fields that a method reads, through helpers and computed properties. Any use of the model that it cannot follow reads everything.</summary>
internal sealed class ReadsAnalyzer(ObjectScope owner)
{
    private readonly ReadSet _reads = new();
    private readonly HashSet<ISymbol> _followed = new(SymbolEqualityComparer.Default);

    public static ReadSet Analyze(ObjectScope owner, IMethodSymbol method, IEnumerable<IParameterSymbol> modelParameters)
    {
        var analyzer = new ReadsAnalyzer(owner);
        if (!method.IsStatic)
        {
            analyzer.Follow(analyzer.Resolve(method), null);
        }

        foreach (var parameter in modelParameters)
        {
            analyzer.Follow(method, parameter.Ordinal);
        }

        return analyzer._reads;
    }

    public static ReadSet Analyze(ObjectScope owner, FieldSymbol property)
    {
        var analyzer = new ReadsAnalyzer(owner);
        analyzer.ReadProperty(property.Property, null);
        return analyzer._reads;
    }

    /// <summary>Follows the model through a body: as <c>this</c>, or as the parameter at <paramref name="ordinal"/>.</summary>
    private void Follow(IMethodSymbol? method, int? ordinal)
    {
        method = method?.OriginalDefinition;
        method = method?.PartialImplementationPart ?? method;
        var parameter = ordinal is { } index ? method?.Parameters[index] : null;
        if (_reads.IsEverything || (method is not null && !_followed.Add((ISymbol?)parameter ?? method)))
        {
            return;
        }

        if (BodyOf(method) is not { } body)
        {
            _reads.IsEverything = true;
            return;
        }

        foreach (var operation in body.DescendantsAndSelf())
        {
            var isModel = parameter is null
                ? operation is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance }
                : operation is IParameterReferenceOperation reference && reference.Parameter.SameAs(parameter);
            if (isModel && !IsInNameOf(operation))
            {
                NoteUse(operation);
            }
            else if (operation is IParameterReferenceOperation { Parameter: { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } } captured } && !IsInNameOf(operation))
            {
                ReadCaptured(captured);
            }
        }
    }

    private void NoteUse(IOperation model)
    {
        while (model.Parent is IConversionOperation { OperatorMethod: null } conversion)
        {
            model = conversion;
        }

        switch (model.Parent)
        {
            // An extension block's member gets the model through the block's parameter, and not as its own instance.
            case IMemberReferenceOperation { Member.ContainingType.CanBeReferencedByName: false } or IInvocationOperation { TargetMethod.ContainingType.CanBeReferencedByName: false }:
                _reads.IsEverything = true;
                break;
            case IPropertyReferenceOperation { Property.IsIndexer: false } read when read.Instance == model:
                ReadProperty(read.Property, read);
                break;
            case IFieldReferenceOperation read when read.Instance == model:
                ReadField(read.Field);
                break;
            case IInvocationOperation call when call.Instance == model:
                Follow(call.IsVirtual ? Resolve(call.TargetMethod) : call.TargetMethod, null);
                break;
            case IMethodReferenceOperation reference when reference.Instance == model:
                Follow(Resolve(reference.Method), null);
                break;

            // A call that a query or an initialiser makes is not named in the file, so the parse cache would miss an edit to its body.
            case IArgumentOperation { Parameter: { } parameter, Parent: IInvocationOperation { IsVirtual: false, IsImplicit: false, TargetMethod: { IsImplicitlyDeclared: false, ContainingType.CanBeReferencedByName: true } } call }:
                Follow(call.TargetMethod, parameter.Ordinal);
                break;
            default:
                _reads.IsEverything = true;
                break;
        }
    }

    private void ReadProperty(IPropertySymbol property, IOperation? read)
    {
        var known = owner.Properties.Find(each => each.Name == property.Name && property.DeclaredAccessibility == Accessibility.Public);
        var isField = known is not null && owner.FindField(known.Name) is not null;
        if (isField)
        {
            _reads.Paths.Add(known!.Storage.IsAuto ? Extend(known.Name, read) : known.Name);
        }

        // The engine notices when a stored field changes. Anything else changes with whatever its getter reads.
        if (!isField || (known!.IsComputed && known.Storage.FieldName is null))
        {
            Follow(Resolve((known?.Property ?? property).GetMethod), null);
        }
    }

    private void ReadField(IFieldSymbol field)
    {
        if (owner.Fields.Find(each => each.Storage.FieldName == field.Name) is { } backed)
        {
            _reads.Paths.Add(backed.Name);
        }
        else
        {
            _reads.IsEverything |= !field.IsReadOnly || field.Type.Category().IsContainer();
        }
    }

    // A primary constructor's parameter is a field in all but name.
    private void ReadCaptured(IParameterSymbol parameter)
    {
        if (owner.Fields.Find(each => each.Carriers.Any(carrier => carrier.OriginalDefinition.SameAs(parameter))) is { Storage.FieldName: null } fed)
        {
            _reads.Paths.Add(fed.Name);
        }
        else
        {
            _reads.IsEverything = true;
        }
    }

    // Address.City is narrower than Address, for as long as each step is a plain stored field of a group.
    private string Extend(string path, IOperation? read)
    {
        var next = read?.Parent switch
        {
            IPropertyReferenceOperation direct when direct.Instance == read => direct,
            IConditionalAccessOperation { WhenNotNull: IPropertyReferenceOperation { Instance: IConditionalAccessInstanceOperation } guarded } access when access.Operation == read => guarded,
            _ => null,
        };
        return next is { Property: { IsIndexer: false, DeclaredAccessibility: Accessibility.Public, IsVirtual: false, IsOverride: false } inner }
            && read!.Type?.Category() == TypeCategory.Object && !read.Type.IsNullableStruct() && PropertyStorage.Of(inner, owner.Form).IsAuto
            ? Extend($"{path}.{inner.Name}", next)
            : path;
    }

    /// <summary>The body that a virtual or interface call reaches on this object.</summary>
    private IMethodSymbol? Resolve(IMethodSymbol? method)
    {
        if (method?.ContainingType.TypeKind == TypeKind.Interface)
        {
            method = owner.Type.FindImplementationForInterfaceMember(method) as IMethodSymbol;
        }

        return method is null or { IsVirtual: false, IsAbstract: false, IsOverride: false }
            ? method
            : owner.Type.SelfAndBases().SelectMany(type => type.GetMembers(method.Name)).OfType<IMethodSymbol>().FirstOrDefault(candidate => Overrides(candidate, method));
    }

    private static bool Overrides(IMethodSymbol? candidate, IMethodSymbol method) =>
        candidate is not null && (candidate.OriginalDefinition.SameAs(method.OriginalDefinition) || Overrides(candidate.OverriddenMethod, method));

    private IOperation? BodyOf(IMethodSymbol? method)
    {
        var form = owner.Form;
        var syntax = method?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(form.CancellationToken);
        var body = syntax switch
        {
            BaseMethodDeclarationSyntax declared => declared.Body ?? (SyntaxNode?)declared.ExpressionBody,
            AccessorDeclarationSyntax accessor => accessor.Body ?? (SyntaxNode?)accessor.ExpressionBody,
            LocalFunctionStatementSyntax local => local.Body ?? (SyntaxNode?)local.ExpressionBody,
            _ => syntax as ArrowExpressionClauseSyntax,
        };
        return body is not null && form.Compilation.ContainsSyntaxTree(body.SyntaxTree) ? form.SemanticModelOf(body.SyntaxTree).GetOperation(body, form.CancellationToken) : null;
    }

    private static bool IsInNameOf(IOperation? operation) => operation is not null && (operation is INameOfOperation || IsInNameOf(operation.Parent));
}
