using Microsoft.CodeAnalysis;

namespace FormGen.CodeFixes;

/// <summary>A diagnostic, and the code that it points at.</summary>
internal sealed record Problem(Diagnostic Diagnostic, SyntaxNode Node, SemanticModel Model, CancellationToken CancellationToken)
{
    public string? Property(string key) => Diagnostic.Properties.TryGetValue(key, out var value) ? value : null;
}
