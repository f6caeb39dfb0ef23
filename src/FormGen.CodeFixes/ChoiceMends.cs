using System.Text.RegularExpressions;
using FormGen.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FormGen.CodeFixes;

/// <summary>Mends for radio groups and lists of options.</summary>
internal static class ChoiceMends
{
    private static readonly Regex s_words = new(@"\p{Lu}{2,}(?!\p{Ll})|\p{Lu}?[^\p{Lu}\d_]+|\p{Lu}|\d+");

    public static Mend? AddLabel(Problem problem)
    {
        if (problem.Node.FirstAncestorOrSelf<AttributeSyntax>() is not { Parent.Parent: { } owner } attribute
            || problem.Model.GetDeclaredSymbol(owner, problem.CancellationToken) is not { } member)
        {
            return null;
        }

        var label = Code.Text(AsWords(member.Name));
        var arguments = attribute.ArgumentList?.Arguments ?? default;
        var edit = arguments.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == "Label") is { } blank ? Edit.Replace(blank.Expression, label)
            : attribute.ArgumentList is { } list ? Edit.After(list.OpenParenToken, $"Label = {label}{(arguments.Count == 0 ? "" : ", ")}")
            : Edit.After(attribute, $"(Label = {label})");
        return new($"Label the group {label}", edit);
    }

    /// <summary>The attribute is given no text, so the member keeps the label that it has.</summary>
    public static Mend? MarkAsRadio(Problem problem) =>
        problem.Node is EnumMemberDeclarationSyntax member ? new("Mark it [Radio]", [.. AttributeEdits.Add(member, problem.Model.Compilation, "FormGen", "Radio")]) : null;

    public static Mend? RemoveDuplicate(Problem problem) =>
        problem.Node.Parent is AttributeArgumentSyntax argument && argument.GetFirstToken().GetPreviousToken() is var comma && comma.IsKind(SyntaxKind.CommaToken)
            ? new("Remove the repeated value", Edit.Replace(argument.SyntaxTree, comma.SpanStart, argument.Span.End, ""))
            : null;

    // DeliverySpeed gives "Delivery speed", and VATRate gives "VAT rate".
    private static string AsWords(string name) => string.Join(" ", s_words.Matches(name).Cast<Match>().Select(match => match.Value).Select((word, i) =>
        word.Length > 1 && char.IsUpper(word[1]) ? word : (i == 0 ? char.ToUpperInvariant(word[0]) : char.ToLowerInvariant(word[0])) + word[1..]));
}
