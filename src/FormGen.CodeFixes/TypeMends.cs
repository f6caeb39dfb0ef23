using FormGen.Analyzers;
using FormGen.Generator.Model;
using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FormGen.CodeFixes;

/// <summary>Mends for a type's declaration.</summary>
internal static class TypeMends
{
    public static Mend? MakePartial(Problem problem) =>
        problem.Node is TypeDeclarationSyntax type ? new($"Make '{type.Identifier.ValueText}' partial", Partial(type)) : null;

    public static Mend? MarkAsForm(Problem problem) => problem.Node is TypeDeclarationSyntax type ? MarkAsForm(type, problem.Model, problem.CancellationToken) : null;

    /// <summary>All that a type needs to be a form: the attribute, partial containers, and a stem whose names are free.</summary>
    public static Mend? MarkAsForm(TypeDeclarationSyntax declaration, SemanticModel model, CancellationToken cancellationToken)
    {
        if (model.GetDeclaredSymbol(declaration, cancellationToken) is not { } type || FormParser.WhyNot(type) is not null || type.HasAttribute(KnownNames.Form))
        {
            return null;
        }

        var place = (INamespaceOrTypeSymbol)type.ContainingSymbol;
        var stem = Enumerable.Range(2, 98).Select(n => type.Name + Code.Number(n)).Prepend(type.Name + "Form").Prepend(type.Name)
            .First(each => FormNamer.GeneratedNames(each).All(name => place.GetMembers(name).IsEmpty));
        var marking = AttributeEdits.Add(declaration, model.Compilation, "FormGen", "Form", stem == type.Name ? "" : $"(Name = {Code.Text(stem)})");
        var containers = declaration.Ancestors().OfType<TypeDeclarationSyntax>().Where(container => !container.Modifiers.Any(SyntaxKind.PartialKeyword));
        return new($"Make '{type.Name}' a form", [.. marking, .. containers.Select(Partial)]);
    }

    public static Mend? ListSubtype(Problem problem)
    {
        var compilation = problem.Model.Compilation;
        if (problem.Model.GetDeclaredSymbol(problem.Node, problem.CancellationToken) is not INamedTypeSymbol subtype
            || DocumentationCommentId.GetFirstSymbolForDeclarationId(problem.Property(ReachAnalyzer.BaseTypeKey) ?? "", compilation) is not INamedTypeSymbol { IsGenericType: false } parent
            || parent.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(problem.CancellationToken) is not TypeDeclarationSyntax declaration
            || !compilation.ContainsSyntaxTree(declaration.SyntaxTree) || !compilation.IsSymbolAccessibleWithin(subtype, parent))
        {
            return null;
        }

        var name = subtype.ToMinimalDisplayString(compilation.GetSemanticModel(declaration.SyntaxTree), declaration.SpanStart);
        var arguments = $"(typeof({name}), {Code.Text(char.ToLowerInvariant(subtype.Name[0]) + subtype.Name[1..])})";
        return new($"List '{subtype.Name}' on '{parent.Name}'", [.. AttributeEdits.Add(declaration, compilation, KnownNames.Json.TrimEnd('.'), "JsonDerivedType", arguments)]);
    }

    private static Edit Partial(TypeDeclarationSyntax type) => Edit.Before(type.Keyword, "partial ");
}
