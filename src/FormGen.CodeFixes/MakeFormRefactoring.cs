using System.Composition;
using FormGen.Analyzers;
using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeRefactorings;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FormGen.CodeFixes;

/// <summary>On the header of a type that has DataAnnotations, offers to make it a form.</summary>
[ExportCodeRefactoringProvider(LanguageNames.CSharp, Name = nameof(MakeFormRefactoring)), Shared]
public sealed class MakeFormRefactoring : CodeRefactoringProvider
{
    public override async Task ComputeRefactoringsAsync(CodeRefactoringContext context)
    {
        var (document, span, cancellationToken) = (context.Document, context.Span, context.CancellationToken);
        var root = await document.GetSyntaxRootAsync(cancellationToken).ConfigureAwait(false);
        if (root?.FindToken(span.Start).Parent?.FirstAncestorOrSelf<TypeDeclarationSyntax>() is not { } declaration || span.Start > declaration.Identifier.Span.End)
        {
            return;
        }

        var model = await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false);
        if (model?.Compilation.GetTypeByMetadataName(KnownNames.Form) is not null
            && model.GetDeclaredSymbol(declaration, cancellationToken).SelfAndBases().Any(Demands.HasRules)
            && TypeMends.MarkAsForm(declaration, model, cancellationToken) is { } mend && mend.Edits.All(edit => edit.CanApplyTo(document.Project.Solution)))
        {
            context.RegisterRefactoring(FormCodeFix.ActionFor(mend, document.Project.Solution, nameof(MakeFormRefactoring)));
        }
    }
}
