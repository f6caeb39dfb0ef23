using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FormGen.Generator.Parsing;

/// <summary>Where a property keeps its value, as far as can be told.</summary>
/// <param name="IsAuto">Whether its accessors do nothing but read and write one field.</param>
/// <param name="FieldName">The field that its getter returns, if it is of the property's own type.</param>
/// <param name="FieldOwner">The type that declares that field.</param>
/// <param name="IsInSource">Whether its getter's body can be seen.</param>
internal sealed record PropertyStorage(bool IsAuto, string? FieldName, INamedTypeSymbol FieldOwner, bool IsInSource)
{
    /// <summary>The collections in its type's fields that its getter names, if it is a collection that is not simply one of them.</summary>
    public IReadOnlyList<IFieldSymbol> Shown { get; private init; } = [];

    /// <summary>The one of those that its getter returns as it is, under a wider type.</summary>
    public IFieldSymbol? Returned { get; private init; }

    public static PropertyStorage Of(IPropertySymbol property, FormContext form)
    {
        var backing = $"<{property.Name}>k__BackingField";
        if (property.IsAbstract || !form.IsOwn(property))
        {
            var autoGetter = property.GetMethod.HasAttribute(KnownNames.CompilerGenerated) || HasBackingField(property);
            var autoSetter = property.SetMethod is null || property.SetMethod.HasAttribute(KnownNames.CompilerGenerated) || IsAutoInSource(property);
            return new(autoGetter && autoSetter, autoGetter ? backing : null, property.ContainingType, IsInSource: false);
        }

        if (HasBackingField(property))
        {
            return new(IsAutoInSource(property), backing, property.ContainingType, IsInSource: true);
        }

        var declaration = property.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() as PropertyDeclarationSyntax;
        var returned = ReturnedName(declaration);
        var field = returned is null ? null : property.ContainingType.SelfAndBases().SelectMany(type => type.GetMembers(returned)).OfType<IFieldSymbol>().FirstOrDefault();
        var fits = field is { IsStatic: false } && field.Type.SameAs(property.Type) && field.ContainingType.SameAs(property.ContainingType);
        var shown = fits || declaration is null || !property.Type.Category().IsCollection() ? [] : CollectionsNamedIn(declaration, property.ContainingType, form);
        return new(IsAuto: false, fits ? field!.Name : null, property.ContainingType, IsInSource: true) { Shown = shown, Returned = shown.Find(field.SameAs) };
    }

    private static List<IFieldSymbol> CollectionsNamedIn(PropertyDeclarationSyntax declaration, INamedTypeSymbol owner, FormContext form) =>
    [
        .. declaration.DescendantNodes().OfType<IdentifierNameSyntax>().Select(name => name.Identifier.ValueText).Distinct()
            .SelectMany(name => owner.SelfAndBases().SelectMany(type => type.GetMembers(name)).Take(1)).OfType<IFieldSymbol>()
            .Where(field => !field.IsStatic && !field.Type.HasErrors() && form.CanName(field.Type) && field.Type.Category().IsCollection() && CollectionParser.IsFillable(field.Type)),
    ];

    private static bool HasBackingField(IPropertySymbol property) =>
        property.ContainingType.GetMembers($"<{property.Name}>k__BackingField").Length > 0;

    private static bool IsAutoInSource(IPropertySymbol property) => property.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() switch
    {
        ParameterSyntax => true,
        PropertyDeclarationSyntax { AccessorList: { } list } => list.Accessors.All(accessor => accessor.Body is null && accessor.ExpressionBody is null),
        _ => false,
    };

    private static string? ReturnedName(PropertyDeclarationSyntax? property)
    {
        var getter = property?.AccessorList?.Accessors.FirstOrDefault(accessor => accessor.IsKind(SyntaxKind.GetAccessorDeclaration));
        var expression = (property?.ExpressionBody ?? getter?.ExpressionBody)?.Expression
            ?? (getter?.Body?.Statements is [ReturnStatementSyntax only] ? only.Expression : null);
        if (expression is AssignmentExpressionSyntax lazy && lazy.IsKind(SyntaxKind.CoalesceAssignmentExpression))
        {
            expression = lazy.Left;
        }

        return (expression is MemberAccessExpressionSyntax { Expression: ThisExpressionSyntax } access ? access.Name : expression) is IdentifierNameSyntax name
            ? name.Identifier.ValueText
            : null;
    }
}
