using FormGen.Generator.Diagnostics;
using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace FormGen.Analyzers;

/// <summary>Finds the rules that are written where a form never looks.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class PlacementAnalyzer() : FormAnalyzer(KnownNames.Form, Descriptors.NotAField)
{
    protected override void Register(CompilationStartAnalysisContext context) => context.RegisterSyntaxNodeAction(
        attribute => Analyze(attribute, context.Compilation), SyntaxKind.Attribute);

    private static void Analyze(SyntaxNodeAnalysisContext context, Compilation compilation)
    {
        var (attribute, cancellationToken) = ((AttributeSyntax)context.Node, context.CancellationToken);
        if (attribute.Parent is not AttributeListSyntax { Parent: BasePropertyDeclarationSyntax or FieldDeclarationSyntax or ParameterSyntax } list
            || context.SemanticModel.GetTypeInfo(attribute, cancellationToken).Type is not { } kind || !Demands.IsAny(kind))
        {
            return;
        }

        var declaration = list.Parent is FieldDeclarationSyntax fields ? fields.Declaration.Variables.First() : list.Parent!;
        if (context.SemanticModel.GetDeclaredSymbol(declaration, cancellationToken) is not { ContainingType: { } owner } member
            || WhyNotAField(member, list.Target?.Identifier.ValueText, () => new(owner, compilation, report: null, cancellationToken)) is not { } reason)
        {
            return;
        }

        // DataAnnotations have other readers: of a method's parameters, and of types that are in no form.
        var isInModel = member is not IParameterSymbol { ContainingSymbol: not IMethodSymbol { MethodKind: MethodKind.Constructor } };
        if (Demands.IsOwn(kind) || (isInModel && FormSurvey.Of(compilation, cancellationToken).Reaches(owner)))
        {
            context.ReportDiagnostic(Diagnostic.Create(Descriptors.NotAField, attribute.GetLocation(), attribute.Name.ToString(), member.Name, reason));
        }
    }

    private static string? WhyNotAField(ISymbol member, string? target, Func<FormContext> form) => member switch
    {
        IFieldSymbol => "it is not a property",
        _ when target == "field" => "the attribute is put on its backing field",
        IPropertySymbol { IsIndexer: true } => "it is an indexer",
        IPropertySymbol { IsStatic: true } => "it is static",
        IPropertySymbol { DeclaredAccessibility: not Accessibility.Public } => "it is not public",
        IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } } parameter =>
            FieldSymbol.AllOf(parameter.ContainingType, form()).Exists(field => field.Carriers.Any(parameter.SameAs)) ? null : "no public property has its name and type",
        IParameterSymbol => "it is a method's parameter",
        _ => null,
    };
}
