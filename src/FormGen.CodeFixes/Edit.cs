using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace FormGen.CodeFixes;

/// <summary>A change to the text of one file. Edits are small and equal by value, so those of many fixes merge, and the user's layout is kept.</summary>
internal sealed record Edit(SyntaxTree Tree, TextChange Change)
{
    public static Edit Insert(SyntaxTree tree, int position, string text) => new(tree, new(new(position, 0), text));

    public static Edit Before(SyntaxNodeOrToken code, string text) => Insert(code.SyntaxTree!, code.SpanStart, text);

    public static Edit After(SyntaxNodeOrToken code, string text) => Insert(code.SyntaxTree!, code.Span.End, text);

    public static Edit Replace(SyntaxNodeOrToken code, string text) => new(code.SyntaxTree!, new(code.Span, text));

    public static Edit Replace(SyntaxTree tree, int start, int end, string text) => new(tree, new(TextSpan.FromBounds(start, end), text));

    /// <summary>Whether it is to a file of the user's, and not to a generator's output.</summary>
    public bool CanApplyTo(Solution solution) => solution.GetDocumentId(Tree) is { } id && solution.ContainsDocument(id);

    public static Solution Apply(Solution solution, IEnumerable<Edit> edits, CancellationToken cancellationToken) =>
        edits.Distinct().GroupBy(edit => edit.Tree, edit => edit.Change).Aggregate(solution, (changed, file) =>
            changed.WithDocumentText(solution.GetDocumentId(file.Key)!, file.Key.GetText(cancellationToken).WithChanges(file.OrderBy(change => change.Span))));
}
