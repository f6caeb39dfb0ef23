using System.Collections.Immutable;
using FormGen.Generator.Diagnostics;
using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace FormGen.Analyzers;

/// <summary>Finds the types whose rules no form would run.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class ReachAnalyzer() : FormAnalyzer(KnownNames.Form, Descriptors.UnreachableType, Descriptors.UnlistedSubtype)
{
    /// <summary>The diagnostic property that holds the documentation ID of the base type, for the code fix.</summary>
    public const string BaseTypeKey = "BaseType";

    protected override void Register(CompilationStartAnalysisContext context) => context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);

    private static void Analyze(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        if (type.TypeKind is not (TypeKind.Class or TypeKind.Struct or TypeKind.Interface) || !type.SelfAndBases().Any(Demands.HasRules))
        {
            return;
        }

        var survey = FormSurvey.Of(context.Compilation, context.CancellationToken);
        if (FindBaseThatOmits(type, survey) is var (parent, holder))
        {
            var properties = ImmutableDictionary<string, string?>.Empty.Add(BaseTypeKey, parent.GetDocumentationCommentId());
            context.ReportDiagnostic(Diagnostic.Create(Descriptors.UnlistedSubtype, type.Locations[0], properties, type.Name, $"{holder.ContainingType.Name}.{holder.Name}", parent.ForPeople()));
        }
        else if (!survey.Reaches(type) && !survey.IsMetadataClass(type) && !type.HasAttribute(KnownNames.Form) && !IsVisibleToOtherProjects(type)
            && Demands.DeclaredBy(type).FirstOrDefault(attribute => Demands.IsOwn(attribute.AttributeClass)) is { } unused)
        {
            context.ReportDiagnostic(Diagnostic.Create(Descriptors.UnreachableType, type.Locations[0], type.Name, unused.ShortName()));
        }
    }

    private static (INamedTypeSymbol Base, IPropertySymbol Holder)? FindBaseThatOmits(INamedTypeSymbol type, FormSurvey survey)
    {
        if (type.IsAbstract || type.IsGenericType)
        {
            return null;
        }

        foreach (var parent in type.SelfAndBases().Skip(1).Concat(type.AllInterfaces))
        {
            // A subtype that has a use of its own need not be meant for the field, unless the field can hold nothing but subtypes and lists none.
            var isMeantForIt = !survey.Reaches(type) || (parent.IsAbstract && !parent.HasAttribute(KnownNames.JsonDerivedType));
            if (isMeantForIt && survey.FindHolder(parent) is { } holder && AddsRules(type, parent, survey))
            {
                return (parent, holder);
            }
        }

        return null;
    }

    // The rules of an ancestor that a form checks in its own right, such as a listed case, are not this type's.
    private static bool AddsRules(INamedTypeSymbol type, INamedTypeSymbol parent, FormSurvey survey) =>
        type.SelfAndBases().Skip(1).TakeWhile(each => !each.SameAs(parent) && (each.IsAbstract || !survey.Reaches(each))).Prepend(type).Any(Demands.HasRules);

    private static bool IsVisibleToOtherProjects(INamedTypeSymbol type)
    {
        var hasFriends = type.ContainingAssembly.HasAttribute("System.Runtime.CompilerServices.InternalsVisibleToAttribute");
        return type.SelfAndContainers().All(each => each.DeclaredAccessibility switch
        {
            Accessibility.Private => false,
            Accessibility.Internal or Accessibility.ProtectedAndInternal => hasFriends && !each.IsFileLocal,
            _ => true,
        });
    }
}
