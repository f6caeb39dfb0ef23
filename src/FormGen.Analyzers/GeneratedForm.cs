using FormGen.Generator.Diagnostics;
using FormGen.Generator.Model;
using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FormGen.Analyzers;

/// <summary>
/// Compares a form with the code that was generated for it. An analyzer sees what every generator wrote, and a generator sees none of it,
/// so a rule can look sound here and still have been compiled to a call that throws.
/// </summary>
internal static class GeneratedForm
{
    private const string StandIn = "NotCompiled";

    public static void ReportUnseenCode(FormContext form, FormModel parsed)
    {
        // A fault that shows here too has been reported, by the parser or by the compiler.
        if (parsed.Objects.SelectMany(each => each.AllMembers).SelectMany(member => member.Rules).Any(rule => rule.Code?.StartsWith(Code.UserCode + StandIn, StringComparison.Ordinal) == true))
        {
            return;
        }

        var reasons = ((INamespaceOrTypeSymbol)form.Model.ContainingSymbol).GetTypeMembers(parsed.Names.Validator.Name, form.Model.Arity)
            .SelectMany(validator => validator.DeclaringSyntaxReferences)
            .Where(part => part.SyntaxTree.FilePath.EndsWith(parsed.Names.FileName, StringComparison.Ordinal) && part.SyntaxTree.ToString().Contains(StandIn))
            .SelectMany(part => part.GetSyntax(form.CancellationToken).DescendantNodes()).Select(ReasonOf).OfType<string>();
        foreach (var reason in reasons)
        {
            form.Report(Descriptors.WrittenByAnotherGenerator, form.Model.Locations[0], form.Model.Name, reason.TrimEnd('.'));
        }
    }

    private static string? ReasonOf(SyntaxNode node) =>
        node is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name.Identifier.ValueText: StandIn }, ArgumentList.Arguments: [{ Expression: LiteralExpressionSyntax reason }] }
            ? reason.Token.ValueText
            : null;
}
