using FormGen.Analyzers;
using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FormGen.CodeFixes;

/// <summary>Mends for code that uses a validator or a form state.</summary>
internal static class CallMends
{
    public static Mend? AwaitValidation(Problem problem)
    {
        if (problem.Node is not InvocationExpressionSyntax call || !CanAwait(call))
        {
            return null;
        }

        var name = call.Expression.GetLastToken();
        var isVerdict = name.ValueText == "IsValid";
        var needsBrackets = isVerdict || call.Parent is MemberAccessExpressionSyntax or ConditionalAccessExpressionSyntax or PostfixUnaryExpressionSyntax;
        return new(
            "Await ValidateAsync",
            Edit.Before(call, needsBrackets ? "(await " : "await "),
            Edit.Replace(name, "ValidateAsync"),
            Edit.After(call, isVerdict ? ").IsValid" : needsBrackets ? ")" : ""));
    }

    public static Mend? ChangeThroughState(Problem problem)
    {
        var values = problem.Node.DescendantNodes().OfType<MemberAccessExpressionSyntax>()
            .FirstOrDefault(access => access.SpanStart == problem.Node.SpanStart && ValuesAnalyzer.IsValues(problem.Model.GetSymbolInfo(access, problem.CancellationToken).Symbol));
        return values is null ? null : ThroughFields(problem, values) ?? ThroughUpdate(problem, values);
    }

    private static Mend? ThroughFields(Problem problem, MemberAccessExpressionSyntax values)
    {
        var target = problem.Node;
        var path = target.ToString()[values.Span.Length..];
        var field = SyntaxFactory.ParseExpression($"{values.Expression}.Fields{path}.Value");
        var isAssigned = target.Parent is not MemberAccessExpressionSyntax;
        return isAssigned && problem.Model.GetSpeculativeSymbolInfo(target.SpanStart, field, SpeculativeBindingOption.BindAsExpression).Symbol?.ContainingType.Is("FormGen.FieldState`1") == true
            ? new("Set the field's Value", Edit.Replace(values.Name, "Fields"), Edit.After(target, ".Value"))
            : null;
    }

    private static Mend? ThroughUpdate(Problem problem, MemberAccessExpressionSyntax values)
    {
        // A lambda cannot await or use a ref, and Update refuses a struct.
        var change = problem.Node.Parent is MemberAccessExpressionSyntax method ? method.Parent : problem.Node.Parent;
        if (change?.Parent is not ExpressionStatementSyntax || change.SpanStart != values.SpanStart || change.DescendantNodes().Any(node => node is AwaitExpressionSyntax)
            || problem.Model.GetTypeInfo(values, problem.CancellationToken).Type is not { IsReferenceType: true }
            || problem.Model.AnalyzeDataFlow(change).ReadInside.Any(read => read is IParameterSymbol { RefKind: not RefKind.None } or ILocalSymbol { IsRef: true }))
        {
            return null;
        }

        var name = "values";
        while (!problem.Model.LookupSymbols(change.SpanStart, name: name).IsEmpty)
        {
            name = "_" + name;
        }

        return new("Change it inside Update", Edit.Replace(values.Name, $"Update({name} => {name}"), Edit.After(change, ")"));
    }

    private static bool CanAwait(SyntaxNode node) => node.Ancestors().Select(ancestor => ancestor switch
    {
        AnonymousFunctionExpressionSyntax function => function.Modifiers.Any(SyntaxKind.AsyncKeyword),
        LocalFunctionStatementSyntax function => function.Modifiers.Any(SyntaxKind.AsyncKeyword),
        GlobalStatementSyntax => true,
        MemberDeclarationSyntax member => member.Modifiers.Any(SyntaxKind.AsyncKeyword),
        LockStatementSyntax or QueryBodySyntax or CatchFilterClauseSyntax => false,
        _ => (bool?)null,
    }).FirstOrDefault(answer => answer is not null) == true;
}
