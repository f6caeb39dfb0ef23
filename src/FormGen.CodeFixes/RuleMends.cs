using FormGen.Generator.Model;
using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FormGen.CodeFixes;

/// <summary>Mends for a rule's arguments, and for the type of its field.</summary>
internal static class RuleMends
{
    public static Mend? UseSuggestion(Problem problem)
    {
        if (problem.Property(Spelling.SuggestionKey) is not { } name || problem.Node.Parent is not AttributeArgumentSyntax { Parent: AttributeArgumentListSyntax list } argument)
        {
            return null;
        }

        // The member is the model's own, unless the attribute names another type or is about a list's items.
        var owner = list.Arguments.Select(each => each.Expression).OfType<TypeOfExpressionSyntax>().FirstOrDefault()?.Type;
        var container = owner is null ? null : problem.Model.GetTypeInfo(owner, problem.CancellationToken).Type;
        var isInScope = !problem.Model.LookupSymbols(argument.SpanStart, container, name).IsEmpty
            || (owner is null && argument.FirstAncestorOrSelf<ParameterListSyntax>()?.Parameters.Any(parameter => parameter.Identifier.ValueText == name) == true);
        return new($"Use '{name}'", Edit.Replace(argument.Expression, isInScope ? $"nameof({(owner is null ? "" : $"{owner}.")}{Code.Identifier(name)})" : Code.Text(name)));
    }

    public static Mend? MakeNullable(Problem problem)
    {
        var type = problem.Node.FirstAncestorOrSelf<AttributeListSyntax>()?.Parent switch
        {
            PropertyDeclarationSyntax property when IsFreeStanding(property, problem) => property.Type,
            ParameterSyntax { Parent.Parent: RecordDeclarationSyntax } parameter => parameter.Type,
            _ => null,
        };
        return type is null or NullableTypeSyntax ? null : new($"Make it '{type}?'", Edit.After(type, "?"));
    }

    public static Mend? UseDoubleLimits(Problem problem) =>
        problem.Node is AttributeSyntax { ArgumentList: { } list }
            ? new("Write the limits as doubles", [.. list.Arguments.Where(argument => argument.NameEquals is null).Select(argument => AsDouble(argument.Expression))])
            : null;

    // The type of any other property has to match that of something else.
    private static bool IsFreeStanding(PropertyDeclarationSyntax declaration, Problem problem) =>
        declaration.AccessorList?.Accessors.All(accessor => accessor is { Body: null, ExpressionBody: null }) == true
        && problem.Model.GetDeclaredSymbol(declaration, problem.CancellationToken) is { Type.IsValueType: true, IsOverride: false, IsVirtual: false, IsAbstract: false } property
        && !property.ContainingType.AllInterfaces.Any(each => each.GetMembers(property.Name).Any());

    private static Edit AsDouble(ExpressionSyntax limit) => limit switch
    {
        LiteralExpressionSyntax or PrefixUnaryExpressionSyntax when limit.ToString().TrimStart('-').All(c => char.IsDigit(c) || c == '_') => Edit.After(limit, ".0"),
        NameSyntax or MemberAccessExpressionSyntax or ParenthesizedExpressionSyntax => Edit.Before(limit, "(double)"),
        _ => Edit.Replace(limit, $"(double)({limit})"),
    };
}
