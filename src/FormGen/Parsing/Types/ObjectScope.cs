using FormGen.Generator.Diagnostics;
using FormGen.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FormGen.Generator.Parsing;

/// <summary>One object type and its properties, as the rules on it see them.</summary>
internal sealed class ObjectScope
{
    private readonly Dictionary<string, FieldSymbol> _fieldsByName;

    public ObjectScope(FormContext form, INamedTypeSymbol type)
    {
        Form = form;
        Type = type;
        Properties = FieldSymbol.AllOf(type, form);
        Fields = Properties.FindAll(property => !property.IsIgnored && IsUsable(property));
        _fieldsByName = Fields.ToDictionary(field => field.Name);
    }

    public FormContext Form { get; }

    public INamedTypeSymbol Type { get; }

    /// <summary>Every public instance property, whether or not it is a field.</summary>
    public List<FieldSymbol> Properties { get; }

    public List<FieldSymbol> Fields { get; }

    /// <summary>Whether generated code can read and hold the property's value.</summary>
    public bool IsUsable(FieldSymbol property) => WhyNotAField(property) is null;

    public FieldSymbol? FindField(string name) => _fieldsByName.TryGetValue(name, out var found) ? found : null;

    /// <summary>The property that a condition or comparison names: a field, or an ignored property. Reports one that is missing.</summary>
    public FieldSymbol? FindOperand(AttributeData attribute, string kind = "field", IEnumerable<string>? otherCandidates = null)
    {
        if (GroupNamedBy(attribute) is { } group)
        {
            var advice = $"It names a member of '{group}', and only those of '{Type.Name}' can be named. Use a method that reads it";
            Form.Report(Descriptors.InvalidArgument, attribute.Locate(0), attribute.ShortName(), Type.Name, advice);
            return null;
        }

        var name = attribute.Argument<string>(0);
        var found = Properties.Find(property => property.Name == name && IsUsable(property));
        if (found is null)
        {
            Form.ReportUnknownMember(attribute.Locate(0), Type, kind, name, Fields.Select(each => each.Name).Concat(otherCandidates ?? []));
        }

        return found;
    }

    /// <summary>The code of a property's value in <c>model</c>, transformed.</summary>
    public string Read(FieldSymbol property) =>
        Code.Read(property.Name, FindField(property.Name) is not null && FieldAttributes.Of(property).Own.Exists(TransformParser.IsTransform), property.Type is IDynamicTypeSymbol);

    /// <summary>The test that a property is active; null if it always is.</summary>
    public string? IsActive(FieldSymbol property, string context) =>
        IsConditional(property) ? $"{Code.ConditionMethod(ConditionKind.When, property.Name)}(model, {context})" : null;

    public bool IsConditional(FieldSymbol property) => FindField(property.Name) is not null && property.Attributes.Find(KnownNames.When) is not null;

    /// <summary>Reports the properties that have rules and cannot be fields, so that no rule is skipped in silence.</summary>
    public void ReportUnusableProperties()
    {
        foreach (var property in Properties.Where(property => !property.IsIgnored))
        {
            if (WhyNotAField(property) is { } reason && (property.Attributes.Any(attribute => attribute.IsRuleLike()) || property.Type is IArrayTypeSymbol { IsSZArray: false } || HasStaticAbstractMembers(property.Type)))
            {
                Form.Report(Descriptors.UnsupportedShape, property.Property.Locations[0], property.Name, reason + ". Change it, or mark it [FormIgnore]");
            }
        }
    }

    private static bool HasStaticAbstractMembers(ITypeSymbol type) => type is IArrayTypeSymbol array
        ? HasStaticAbstractMembers(array.ElementType)
        : type.TypeKind == TypeKind.Interface && type.Hierarchy().SelectMany(each => each.GetMembers()).Any(member => member is { IsStatic: true, IsAbstract: true } and not ITypeSymbol);

    // nameof(Billing.Country) is just "Country", which would be taken for this object's own. [Compare] must take it so, as the framework does.
    private string? GroupNamedBy(AttributeData attribute) =>
        attribute.AttributeClass.FindBase(KnownNames.Validation) is null
        && attribute.ApplicationSyntaxReference?.GetSyntax() is AttributeSyntax { ArgumentList.Arguments: [{ Expression: InvocationExpressionSyntax { ArgumentList.Arguments: [var named] } }, ..] }
        && named.Expression is MemberAccessExpressionSyntax path && path.GetFirstToken().ValueText is var first
        && Form.IsOwn(path.GetLocation()) && Properties.Exists(property => property.Name == first) && !Type.Hierarchy().Any(each => each.Name == path.Expression.GetLastToken().ValueText)
            ? first
            : null;

    // Only a member of one of its own type's bases gives way to it.
    private bool IsHidden(IPropertySymbol property) =>
        Type.Hierarchy().SelectMany(each => each.GetMembers(property.Name))
            .Any(other => !property.ContainingType.Hierarchy().Any(other.ContainingType.SameAs) && Form.CanName(other));

    private string? WhyNotAField(FieldSymbol property) => property switch
    {
        { IsReadable: false } => "it has no public getter",
        { Type: { IsRefLikeType: true } or { TypeKind: TypeKind.Pointer or TypeKind.FunctionPointer } or { SpecialType: SpecialType.System_Void } or { IsStatic: true } } => "its type cannot be kept in a form state",
        { Type: IArrayTypeSymbol { IsSZArray: false } grid } when grid.ElementType.Category().IsContainer() => "the items of a multidimensional array have no paths",
        _ when property.Type.HasErrors() => "its type could not be resolved, as happens when another generator writes it",
        _ when property.Attributes.Find(KnownNames.Obsolete).Argument<bool>(1) || property.Property.GetMethod.IsForbidden() => "it is obsolete as an error",
        _ when HasStaticAbstractMembers(property.Type) => "an interface with static abstract members cannot be a type argument",
        _ when IsHidden(property.Property) => "another member of that name hides it, or makes it ambiguous",
        _ when !Form.CanName(property.Type) => "generated code cannot reach its type",
        _ => null,
    };
}
