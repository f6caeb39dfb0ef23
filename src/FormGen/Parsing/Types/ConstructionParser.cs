using FormGen.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FormGen.Generator.Parsing;

/// <summary>Works out how an object is constructed, copied and written to.</summary>
/// <remarks>
/// A memberwise clone keeps all private state, so it is the usual copy. It would share a value that is kept somewhere unseen,
/// such as in a dictionary behind the properties; a type like that is constructed anew and given each property's value instead.
/// </remarks>
internal sealed class ConstructionParser
{
    private readonly ObjectScope _scope;
    private readonly FormContext _form;
    private readonly INamedTypeSymbol _type;
    private readonly IMethodSymbol? _constructor;

    public ConstructionParser(ObjectScope scope)
    {
        (_scope, _form, _type) = (scope, scope.Form, scope.Type);
        _constructor = ChooseConstructor();
    }

    private bool IsCopiedByConstructing =>
        _constructor is { Parameters.IsEmpty: true } && !_type.IsValueType && _scope.Fields.Exists(each => each.Storage.FieldName is null && (each.Setter is not null || IsFilledInPlace(each)));

    public Construction Parse() => new(
        _constructor is null ? null : Call(_constructor),
        [.. _constructor?.Parameters.Select(BlankArgument) ?? []],
        [.. Clone()],
        [.. _scope.Properties.Where(property => property.IsIgnored).Select(property => CopyStatement(property, "model", "source", publicOnly: true)).OfType<string>()]);

    /// <summary>A statement that writes <c>value</c> to a field of <c>model</c>; null if input must not or cannot write it.</summary>
    public string? SetterOf(FieldSymbol field, TypeRef type)
    {
        if (field.Setter is not null)
        {
            return Assign(field, "model", "value");
        }

        if (!field.IsConstructorBound && !IsFillable(field))
        {
            return null;
        }

        if (field.Storage.FieldName is not null)
        {
            return AssignStorage(field, "model", "value");
        }

        if (IsFillable(field) && field.Storage.Returned is { } behind)
        {
            return Refill(behind, "model", "value");
        }

        if (field.IsConstructorBound)
        {
            return Reconstruct(field);
        }

        return !IsFilledInPlace(field) || _constructor is not { Parameters.IsEmpty: true } || _type.IsValueType ? null
            : type.Collection is not null ? $"{Code.Services}Builders.Fill(model.{field.Property.Identifier()}, value);"
            : type.Kind == ShapeKind.Object ? $"{Code.Services}Builders.FillGroup({Code.ShapeOf(type.Id!)}, model.{field.Property.Identifier()}, value);"
            : null;
    }

    /// <summary>A get-only list or group whose getter cannot be seen into, and so can only be given new contents.</summary>
    public static bool IsFilledInPlace(FieldSymbol field) =>
        field is { Setter: null, IsConstructorBound: false, Storage: { FieldName: null, IsInSource: false } }
        && IsFillable(field)
        && !field.Type.SameAs(field.Property.ContainingType);

    private static bool IsFillable(FieldSymbol field) => field.Type.Category() switch
    {
        TypeCategory.List or TypeCategory.Dictionary => CollectionParser.IsFillable(field.Type),
        TypeCategory.Object => field.Type.IsReferenceType,
        _ => false,
    };

    private IMethodSymbol? ChooseConstructor()
    {
        var usable = _type.InstanceConstructors
            .Where(constructor => !_type.IsAbstract && _form.CanName(constructor) && !constructor.IsForbidden())
            .Where(constructor => constructor.Parameters.All(parameter =>
                parameter is { RefKind: RefKind.None, Type: { IsRefLikeType: false, TypeKind: not (TypeKind.Pointer or TypeKind.FunctionPointer) } } && !parameter.Type.HasErrors()))
            .Where(constructor => constructor.Parameters is not [var only] || !only.Type.SameAs(_type) || FieldFedBy(only) is not null);

        // A struct's implicit constructor skips the initialisers, so it comes last.
        return usable
            .OrderByDescending(constructor => constructor.Parameters.IsEmpty && !(_type.IsValueType && constructor.IsImplicitlyDeclared))
            .ThenByDescending(constructor => constructor.HasAttribute(KnownNames.Json + "JsonConstructorAttribute"))
            .ThenByDescending(constructor => constructor.Parameters.All(parameter => parameter.IsOptional || FieldFedBy(parameter) is not null))
            .ThenByDescending(constructor => constructor.Parameters.Length)
            .FirstOrDefault();
    }

    private FieldSymbol? FieldFedBy(IParameterSymbol parameter) => _scope.Properties.Find(property => property.IsReadable && FieldSymbol.Feeds(parameter, property.Property, _form));

    // Required members are left at their initialisers, which only a call that the compiler cannot see will allow.
    private string Call(IMethodSymbol constructor)
    {
        _form.NoteUse(constructor);
        return _type.HasRequiredMembers() ? _form.Accessors.Constructor(constructor) : $"new {_type.InCode()}";
    }

    private ConstructorArgument BlankArgument(IParameterSymbol parameter)
    {
        var type = parameter.Type;
        if (parameter is { HasExplicitDefaultValue: true, ExplicitDefaultValue: { } given })
        {
            return new($"({type.InCode()})({Literals.Primitive(given)})", null);
        }

        var isExpected = !parameter.IsOptional && !type.IsDeclaredNullable() && FieldFedBy(parameter) is { } fed && _scope.FindField(fed.Name) is not null && fed.Type.SameAs(type);
        return isExpected && type.SpecialType == SpecialType.System_String && type.NullableAnnotation == NullableAnnotation.NotAnnotated
            ? new("\"\"", null)
            : new($"default({type.InCode()})", isExpected && type.Category() is TypeCategory.List or TypeCategory.Dictionary or TypeCategory.Object ? _form.Types.Refer(type) : null);
    }

    private IEnumerable<string> Clone()
    {
        // Adding to the copy through the model's own methods must not add to the original.
        var collections = _scope.Properties.Where(property => property.Setter is null).SelectMany(property => property.Storage.Shown).Distinct<IFieldSymbol>(SymbolEqualityComparer.Default)
            .Select(store => Refill(store, "copy", Store(store, "model"))).OfType<string>().ToList();
        if (IsCopiedByConstructing)
        {
            var publicFields = _type.SelfAndBases().SelectMany(each => each.GetMembers()).OfType<IFieldSymbol>()
                .Where(member => member is { DeclaredAccessibility: Accessibility.Public, IsStatic: false, IsReadOnly: false } && !member.Type.HasErrors());
            return
            [
                $"{_type.InCode()} copy = {Call(_constructor!)}();",
                .. collections,
                .. _scope.Properties.Select(property => CopyStatement(property, "copy", "model", publicOnly: false)).OfType<string>(),
                .. publicFields.Select(member => $"copy.{member.Identifier()} = model.{member.Identifier()};"),
            ];
        }

        // The original's subscribers must not hear of edits to the copy.
        var events = _type.SelfAndBases().SelectMany(each => each.GetMembers()).OfType<IEventSymbol>().Where(each => !_type.IsValueType && IsFieldLike(each)).ToList();
        return events.Count + collections.Count == 0
            ? []
            : [$"{_type.InCode()} copy = base.Clone(model);", .. collections, .. events.Select(each => $"{_form.Accessors.Field(each.ContainingType, each.Name, each.OriginalDefinition.Type, "copy")} = null;")];
    }

    private string Store(IFieldSymbol store, string target) => _form.Accessors.Field(store.ContainingType, store.Name, store.OriginalDefinition.Type, target);

    /// <summary>A statement that gives a field a new collection of the items of <paramref name="source"/>; null if none can be made.</summary>
    private string? Refill(IFieldSymbol store, string target, string source)
    {
        _form.NoteUse(store.Type);
        return CollectionParser.Build(_form, store.Type) is { } build
            ? $"{{ object? like = {Store(store, "model")}; {Code.Generic}List<{store.Type.Element()!.InCode()}>? items = {source} is {{ }} given ? new(given) : null; {Store(store, target)} = items is null ? null : {build}; }}"
            : null;
    }

    private bool IsFieldLike(IEventSymbol member) =>
        member is { IsStatic: false, IsAbstract: false, IsExtern: false } && !member.Type.HasErrors() && _form.CanName(member.Type) && !member.ContainingType.IsFramework()
        && (member.AddMethod.HasAttribute(KnownNames.CompilerGenerated) || member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is VariableDeclaratorSyntax);

    private string? CopyStatement(FieldSymbol property, string target, string source, bool publicOnly)
    {
        if (!_scope.IsUsable(property))
        {
            return null;
        }

        _form.NoteUse(property.Property);
        var value = $"{source}.{property.Property.Identifier()}";
        return property.Setter is not null ? Assign(property, target, value)
            : property.Storage.FieldName is not null && (!publicOnly || property.IsConstructorBound) ? AssignStorage(property, target, value)
            : null;
    }

    private string Assign(FieldSymbol field, string target, string value) =>
        field.Setter!.IsInitOnly ? $"{_form.Accessors.Invoke(field.Setter, target, [value], force: true)};" : $"{target}.{field.Property.Identifier()} = {value};";

    private string AssignStorage(FieldSymbol field, string target, string value) =>
        $"{_form.Accessors.Field(field.Storage.FieldOwner, field.Storage.FieldName!, field.Property.OriginalDefinition.Type, target)} = {value};";

    private string? Reconstruct(FieldSymbol field)
    {
        var constructor = _type.InstanceConstructors
            .Where(each => each.DeclaredAccessibility == Accessibility.Public && !each.IsForbidden() && each.Parameters.All(parameter => parameter.RefKind == RefKind.None && FieldFedBy(parameter) is not null))
            .OrderByDescending(each => each.Parameters.Length)
            .FirstOrDefault(each => each.Parameters.Any(parameter => FieldFedBy(parameter) == field));
        if (constructor is null || _type.IsAbstract)
        {
            return null;
        }

        var fed = constructor.Parameters.Select(parameter => FieldFedBy(parameter)!).ToList();
        var arguments = fed.Select(each => each == field ? "value" : $"model.{each.Property.Identifier()}");
        var rest = _scope.Properties.Except(fed).Select(property => CopyStatement(property, "next", "model", publicOnly: false) is { } statement ? statement + " " : "");
        return $"{_type.InCode()} next = {Call(constructor)}({Code.List(arguments)}); {string.Concat(rest)}model = next;";
    }
}
