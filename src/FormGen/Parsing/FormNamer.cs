using System.Globalization;
using System.Runtime.CompilerServices;
using FormGen.Generator.Diagnostics;
using FormGen.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FormGen.Generator.Parsing;

/// <summary>Names and places a form's three types, and checks that they can stand there.</summary>
internal static class FormNamer
{
    // Found once for each namespace or container, so that many forms side by side take linear time.
    private static readonly ConditionalWeakTable<INamespaceOrTypeSymbol, ILookup<string, INamedTypeSymbol>> s_formsByGeneratedName = new();

    /// <summary>The names of the validator, the accessors and the form state.</summary>
    public static string[] GeneratedNames(INamedTypeSymbol model) => GeneratedNames(model.FindAttribute(KnownNames.Form).Named<string>("Name") ?? model.Name);

    public static string[] GeneratedNames(string stem) => [stem + "Validator", stem + "Fields", stem + (stem.EndsWith("Form", StringComparison.Ordinal) ? "State" : "FormState")];

    public static FormNames? Name(FormContext form)
    {
        var model = form.Model;
        var marking = model.FindAttribute(KnownNames.Form)?.Locate();
        var names = GeneratedNames(model);
        if (model.FindAttribute(KnownNames.Form).Named<string>("Name") is { } stem && !SyntaxFacts.IsValidIdentifier(stem))
        {
            form.Report(Descriptors.InvalidArgument, model.FindAttribute(KnownNames.Form)!.LocateNamed("Name"), "Form", model.Name, "Name must be a C# identifier");
            return null;
        }

        var containers = model.ContainingType.SelfAndContainers().Reverse().ToList();
        foreach (var container in containers.Where(container => !IsPartial(container)))
        {
            form.Report(Descriptors.ContainerNotPartial, container.Locations[0], container.Name, model.Name);
        }

        if (names.Select(name => (Name: name, Reason: WhyTaken(model, name, isState: name == names[2]))).FirstOrDefault(each => each.Reason is not null) is { Reason: not null } taken)
        {
            form.Report(Descriptors.NameCollision, marking, model.Name, taken.Name, taken.Reason);
        }

        if (form.Error is not null)
        {
            return null;
        }

        var space = model.ContainingNamespace.IsGlobalNamespace ? null : model.ContainingNamespace.ToDisplayString();
        return new(
            FileNameOf(model),
            model.Name,
            space,
            [.. containers.Select(container => $"partial {KeywordOf(container)} {Declared(container.Name)}{container.TypeParameters.AngleList()}")],
            model.ContainingType is { } outer ? outer.InCode() + "." : space is null ? "global::" : $"global::{space}.",
            model.TypeParameters.AngleList(),
            model.TypeParameters.ConstraintClauses(),
            Declare(model, names[0]),
            Declare(model, names[1]),
            Declare(model, names[2]),
            CanRegister: !model.IsGenericType && form.Compilation.IsSymbolAccessibleWithin(model, form.Compilation.Assembly));
    }

    private static string? WhyTaken(INamedTypeSymbol model, string name, bool isState)
    {
        var place = (INamespaceOrTypeSymbol)model.ContainingSymbol;
        if (s_formsByGeneratedName.GetValue(place, IndexForms)[name].FirstOrDefault(other => !other.SameAs(model) && other.Arity == model.Arity) is { } rival)
        {
            return $"the form '{rival.Name}' generates too";
        }

        if (model.ContainingType?.Name == name || (name.EndsWith("Fields", StringComparison.Ordinal) && model.SelfAndBases().Any(type => type.GetMembers(name).OfType<IPropertySymbol>().Any())))
        {
            return "is the name of its container or of one of its properties";
        }

        return Existing(model, name).Any(existing => !CanMerge(existing, isState)) ? "already exists and is not a partial class that it could join" : null;
    }

    private static IEnumerable<ISymbol> Existing(INamedTypeSymbol model, string name) =>
        ((INamespaceOrTypeSymbol)model.ContainingSymbol).GetMembers(name).Where(member => member is not INamedTypeSymbol type || (type.Arity == model.Arity && !type.IsFileLocal));

    private static bool CanMerge(ISymbol existing, bool isState) =>
        existing is INamedTypeSymbol { TypeKind: TypeKind.Class, IsRecord: false } type
        && IsPartial(type)
        && (type.BaseType is not { SpecialType: not SpecialType.System_Object } parent || (isState && parent.Is("FormGen.FormState`1")))
        && (isState ? !type.IsStatic && !type.IsAbstract : type.Interfaces.IsEmpty && !type.InstanceConstructors.Any(constructor => !constructor.IsImplicitlyDeclared));

    private static ILookup<string, INamedTypeSymbol> IndexForms(INamespaceOrTypeSymbol place) =>
        place.GetTypeMembers().Where(type => type.HasAttribute(KnownNames.Form))
            .SelectMany(type => GeneratedNames(type).Select(name => (Name: name, Type: type)))
            .ToLookup(each => each.Name, each => each.Type);

    private static GeneratedType Declare(INamedTypeSymbol model, string name)
    {
        var usersPartDecides = Existing(model, name).SelectMany(Declarations).Any(part => part.Modifiers.Any(modifier => SyntaxFacts.IsAccessibilityModifier(modifier.Kind())));
        return new(name, usersPartDecides ? "" : SyntaxFacts.GetText(model.DeclaredAccessibility) + " ");
    }

    private static IEnumerable<TypeDeclarationSyntax> Declarations(ISymbol type) =>
        type.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax()).OfType<TypeDeclarationSyntax>();

    private static bool IsPartial(INamedTypeSymbol type) => Declarations(type).All(part => part.Modifiers.Any(SyntaxKind.PartialKeyword));

    // Lower-case names may become keywords, and the compiler warns of them unless they are escaped.
    private static string Declared(string name) => name.All(c => c is >= 'a' and <= 'z') ? "@" + name : name;

    private static string KeywordOf(INamedTypeSymbol type) => type switch
    {
        { TypeKind: TypeKind.Interface } => "interface",
        { IsValueType: true } => type.IsRecord ? "record struct" : "struct",
        _ => type.IsRecord ? "record" : "class",
    };

    // File names are compared without regard to case, and may hold few characters, so a hash keeps them apart.
    private static string FileNameOf(INamedTypeSymbol model)
    {
        var fullName = model.FullName();
        var hash = fullName.Aggregate(2166136261, (sum, c) => unchecked((sum ^ c) * 16777619));
        var readable = new string([.. model.Name.Where(c => c < 128 && char.IsLetterOrDigit(c)).Take(60)]);
        return $"{readable}_{hash.ToString("x8", CultureInfo.InvariantCulture)}.g.cs";
    }
}
