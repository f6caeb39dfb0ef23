using System.Collections.Immutable;
using System.Composition;
using FormGen.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace FormGen.CodeFixes;

/// <summary>Offers the mend for each diagnostic that has a mechanical one, singly or through Fix All.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(FormCodeFix)), Shared]
public sealed class FormCodeFix : CodeFixProvider
{
    private static readonly Dictionary<string, Func<Problem, Mend?>> s_mends = new()
    {
        [Descriptors.UnlabelledRadioGroup.Id] = ChoiceMends.AddLabel,
        [Descriptors.ChildIsNotRadio.Id] = ChoiceMends.MarkAsRadio,
        [Descriptors.DuplicateOption.Id] = ChoiceMends.RemoveDuplicate,
        [Descriptors.UnknownMember.Id] = RuleMends.UseSuggestion,
        [Descriptors.ChoiceAlwaysPresent.Id] = RuleMends.MakeNullable,
        [Descriptors.RangeRounds.Id] = RuleMends.UseDoubleLimits,
        [Descriptors.ValueAlwaysPresent.Id] = RuleMends.MakeNullable,
        [Descriptors.SyncValidate.Id] = CallMends.AwaitValidation,
        [Descriptors.UnreachableType.Id] = TypeMends.MarkAsForm,
        [Descriptors.ContainerNotPartial.Id] = TypeMends.MakePartial,
        [Descriptors.UnlistedSubtype.Id] = TypeMends.ListSubtype,
        [Descriptors.ChangesValues.Id] = CallMends.ChangeThroughState,
    };

    public override ImmutableArray<string> FixableDiagnosticIds { get; } = s_mends.Keys.ToImmutableArray();

    public override FixAllProvider GetFixAllProvider() => new FixAll();

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            if (await FindMendAsync(context.Document, diagnostic, context.CancellationToken).ConfigureAwait(false) is { } mend)
            {
                context.RegisterCodeFix(ActionFor(mend, context.Document.Project.Solution, diagnostic.Id), diagnostic);
            }
        }
    }

    internal static CodeAction ActionFor(Mend mend, Solution solution, string? key) =>
        CodeAction.Create(mend.Title, cancellationToken => Task.FromResult(Edit.Apply(solution, mend.Edits, cancellationToken)), key);

    private static async Task<Mend?> FindMendAsync(Document? document, Diagnostic diagnostic, CancellationToken cancellationToken)
    {
        if (document is null || await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false) is not { } model)
        {
            return null;
        }

        var root = await model.SyntaxTree.GetRootAsync(cancellationToken).ConfigureAwait(false);
        var node = root.FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true);
        return s_mends[diagnostic.Id](new(diagnostic, node, model, cancellationToken)) is { } mend && mend.Edits.All(edit => edit.CanApplyTo(document.Project.Solution)) ? mend : null;
    }

    // Roslyn's batch fixer drops a fix whose edit touches another's, as two that list subtypes on one base type do.
    private sealed class FixAll : FixAllProvider
    {
        public override async Task<CodeAction?> GetFixAsync(FixAllContext fixAllContext)
        {
            var (solution, edits) = (fixAllContext.Solution, new List<Edit>());
            foreach (var project in fixAllContext.Scope == FixAllScope.Solution ? solution.Projects : [fixAllContext.Project])
            {
                var finding = fixAllContext is { Scope: FixAllScope.Document, Document: { } document } ? fixAllContext.GetDocumentDiagnosticsAsync(document) : fixAllContext.GetAllDiagnosticsAsync(project);
                var diagnostics = await finding.ConfigureAwait(false);
                foreach (var diagnostic in diagnostics.OrderBy(each => each.Location.SourceTree?.FilePath, StringComparer.Ordinal).ThenBy(each => each.Location.SourceSpan))
                {
                    var mend = await FindMendAsync(solution.GetDocument(diagnostic.Location.SourceTree), diagnostic, fixAllContext.CancellationToken).ConfigureAwait(false);
                    edits.AddRange(mend?.Edits ?? []);
                }
            }

            return edits.Count == 0 ? null : ActionFor(new($"Fix all {string.Join(", ", fixAllContext.DiagnosticIds)}", [.. edits]), solution, key: null);
        }
    }
}
