using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FormGen.Analyzers.Razor;

/// <summary>Tells the code that a person wrote in a Razor file, which <c>#line</c> maps back to it, from the code that Razor adds.</summary>
internal static class RazorMapping
{
    public static bool IsMapped(SyntaxToken token) =>
        token.GetLocation().GetMappedLineSpan().HasMappedPath && token.SyntaxTree!.GetLineVisibility(token.SpanStart) != LineVisibility.Hidden;

    /// <summary>The first expression or parameter name of the person's own, leaving out child content.</summary>
    public static SyntaxNode? FirstMapped(SyntaxNode node) =>
        node.DescendantNodesAndSelf(each => each is not BlockSyntax).OfType<ExpressionSyntax>().FirstOrDefault(each => IsMapped(each.GetFirstToken()) && IsMapped(each.GetLastToken()));

    /// <summary>For <c>@bind</c>, Razor writes its own assignment to a copy of the expression. This finds the original, which comes before it.</summary>
    public static SyntaxNode AsWritten(SyntaxNode copy) =>
        IsMapped(copy.GetFirstToken()) ? copy : copy.FirstAncestorOrSelf<BlockSyntax>()?.DescendantNodes()
            .LastOrDefault(each => each.SpanStart < copy.SpanStart && each.Span.Length == copy.Span.Length && each.ToString() == copy.ToString() && IsMapped(each.GetFirstToken())) ?? copy;

    /// <summary>The Razor file that a tree was generated from.</summary>
    public static string? SourceOf(SyntaxTree tree, CancellationToken cancellationToken) =>
        (tree.GetCompilationUnitRoot(cancellationToken).GetFirstDirective() as PragmaChecksumDirectiveTriviaSyntax)?.File.ValueText;
}
