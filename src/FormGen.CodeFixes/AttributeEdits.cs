using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace FormGen.CodeFixes;

/// <summary>Writes attributes as the code around them is written.</summary>
internal static class AttributeEdits
{
    /// <summary>Puts an attribute last on a declaration, and imports its namespace if need be.</summary>
    public static IEnumerable<Edit> Add(MemberDeclarationSyntax declaration, Compilation compilation, string space, string name, string arguments = "")
    {
        var tree = declaration.SyntaxTree;
        var inScope = compilation.GetSemanticModel(tree).LookupNamespacesAndTypes(declaration.SpanStart, name: name + "Attribute");
        if (inScope.IsEmpty)
        {
            yield return Import(tree.GetCompilationUnitRoot(), space);
        }

        var qualifier = inScope.Any(found => found.ContainingNamespace.ToDisplayString() != space) ? space + "." : "";
        var first = declaration.AttributeLists.LastOrDefault()?.GetLastToken().GetNextToken() ?? declaration.GetFirstToken();
        var indent = tree.GetText().ToString(TextSpan.FromBounds(tree.GetText().Lines.GetLineFromPosition(first.SpanStart).Start, first.SpanStart));
        var gap = declaration is TypeDeclarationSyntax && string.IsNullOrWhiteSpace(indent) ? NewLineOf(tree) + indent : " ";
        yield return Edit.Before(first, $"[{qualifier}{name}{arguments}]{gap}");
    }

    private static Edit Import(CompilationUnitSyntax file, string space)
    {
        var (directive, newLine) = ($"using {space};", NewLineOf(file.SyntaxTree));
        return (file.Usings.LastOrDefault() ?? (SyntaxNode?)file.Externs.LastOrDefault()) is { } last
            ? Edit.Insert(file.SyntaxTree, last.FullSpan.End, directive + newLine)
            : Edit.Insert(file.SyntaxTree, StartOfCode(file), directive + newLine + newLine);
    }

    // After a file's header, but not between a type and its documentation or inside an #if.
    private static int StartOfCode(CompilationUnitSyntax file) =>
        file.GetLeadingTrivia().Where(trivia => trivia.Kind() is SyntaxKind.SingleLineDocumentationCommentTrivia or SyntaxKind.MultiLineDocumentationCommentTrivia or SyntaxKind.IfDirectiveTrivia)
            .Select(trivia => trivia.FullSpan.Start).DefaultIfEmpty(file.SpanStart).First();

    private static string NewLineOf(SyntaxTree tree) => tree.GetText().Lines[0] is var line && line.EndIncludingLineBreak - line.End == 2 ? "\r\n" : "\n";
}
