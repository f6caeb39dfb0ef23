using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FormGen.Generator.Caching;

/// <summary>The names that one file declares and mentions, read from its syntax alone.</summary>
internal sealed class FileSummary
{
    private static readonly ConditionalWeakTable<SyntaxTree, FileSummary> s_byTree = new();

    private readonly CompilationUnitSyntax _root;
    private string[]? _mentions;

    private FileSummary(SyntaxTree tree)
    {
        _root = tree.GetCompilationUnitRoot();
        AffectsAll = _root.AttributeLists.Count > 0 || _root.Usings.Any(directive => directive.GlobalKeyword.IsKind(SyntaxKind.GlobalKeyword));
        Collect(_root.Members, "");
    }

    /// <summary>Whether it can change the meaning of a file that never names anything in it.</summary>
    public bool AffectsAll { get; private set; }

    /// <summary>Its types and extension methods, which other files reach by these names.</summary>
    public HashSet<string> Declares { get; } = [];

    public HashSet<string> Namespaces { get; } = [];

    public string[] Mentions =>
        _mentions ??= [.. _root.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken)).Select(token => token.ValueText).Distinct()];

    public static FileSummary Of(SyntaxTree tree) => s_byTree.GetValue(tree, static tree => new(tree));

    private void Collect(SyntaxList<MemberDeclarationSyntax> members, string space)
    {
        foreach (var member in members)
        {
            switch (member)
            {
                case BaseNamespaceDeclarationSyntax inner:
                    Namespaces.Add($"{space}.{inner.Name}");
                    Collect(inner.Members, $"{space}.{inner.Name}");
                    break;
                case BaseTypeDeclarationSyntax type:
                    // An extension block has no name, and may add operators.
                    AffectsAll |= type.Identifier.ValueText.Length == 0;
                    Declare(type.Identifier.ValueText);
                    Collect((type as TypeDeclarationSyntax)?.Members ?? default, space);
                    break;
                case DelegateDeclarationSyntax callback:
                    Declare(callback.Identifier.ValueText);
                    break;
                case MethodDeclarationSyntax { ParameterList.Parameters: [var first, ..] } method when first.Modifiers.Any(SyntaxKind.ThisKeyword):
                    Declare(method.Identifier.ValueText);
                    break;
            }
        }
    }

    private void Declare(string name)
    {
        Declares.Add(name);
        if (name.EndsWith("Attribute", StringComparison.Ordinal))
        {
            Declares.Add(name[..^"Attribute".Length]);
        }
    }
}
