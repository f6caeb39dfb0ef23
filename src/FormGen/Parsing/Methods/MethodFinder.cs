using FormGen.Generator.Diagnostics;
using FormGen.Generator.Rules;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Parsing;

/// <summary>Finds the method that an attribute names, and says what is wrong when none fits.</summary>
internal static class MethodFinder
{
    /// <summary>For an attribute whose arguments are a name, or a type and a name.</summary>
    public static IMethodSymbol? Find(RuleSite site, Func<IMethodSymbol, string?> whyNot, bool includeGetters = false)
    {
        var nameAt = site.Attribute.ConstructorArguments.Length - 1;
        var type = nameAt == 0 ? null : site.Attribute.Argument<ITypeSymbol>(0);
        return Find(site.Scope, site.Attribute, type, site.Attribute.Argument<string>(nameAt), nameAt, whyNot, includeGetters);
    }

    /// <summary>The first method of that name with which <paramref name="whyNot"/> finds no fault. Its answer completes "It must".</summary>
    public static IMethodSymbol? Find(
        FieldScope scope, AttributeData attribute, ITypeSymbol? otherType, string? name, int nameAt, Func<IMethodSymbol, string?> whyNot, bool includeGetters = false)
    {
        var (form, type) = (scope.Form, otherType ?? scope.Owner.Type);
        var candidates = Candidates(form, type, name ?? "").FindAll(method => includeGetters || method.AssociatedSymbol is null);
        if (candidates.Count == 0)
        {
            form.ReportUnknownMember(attribute.Locate(nameAt), type, "method", name, Names(type, _ => true));
            return null;
        }

        // Of the overloads that fit, one for the value's own type is the one that was meant.
        var method = candidates.OrderByDescending(candidate => candidate.Parameters is [var first, ..] && first.Type.Underlying().SameAs(scope.Type.Underlying()))
            .FirstOrDefault(candidate => Fault(candidate) is null);
        if (method is null)
        {
            // A signature that is still being typed is the compiler's to report, but the rule must not pass meanwhile.
            if (IsUnresolved(candidates[0]))
            {
                form.Error ??= $"The signature of {name} could not be resolved.";
            }
            else
            {
                form.Report(Descriptors.WrongSignature, attribute.Locate(nameAt), name, attribute.ShortName(), Fault(candidates[0]));
            }

            return null;
        }

        return form.Accessors.CanInvoke(method) || form.RequireNameable(method, attribute.Locate(nameAt)) ? method : null;

        string? Fault(IMethodSymbol candidate) =>
            IsUnresolved(candidate) ? "name types that exist"
            : candidate.IsGenericMethod || type is INamedTypeSymbol { IsUnboundGenericType: true } ? "not be generic"
            : otherType is not null && !candidate.IsStatic ? "be static, as it is in another type"
            : candidate.RefKind != RefKind.None || candidate.Parameters.Any(parameter => parameter.RefKind != RefKind.None) ? "take and return its values without ref, in or out"
            : whyNot(candidate);
    }

    /// <summary>The methods and property getters of that name, nearest first, that a build could see.</summary>
    public static List<IMethodSymbol> Candidates(FormContext form, ITypeSymbol type, string name) =>
    [
        .. type.Hierarchy().SelectMany(each => each.GetMembers(name))
            .Select(member => member as IMethodSymbol ?? (member as IPropertySymbol)?.GetMethod).OfType<IMethodSymbol>()
            .Where(method => method.MethodKind is MethodKind.Ordinary or MethodKind.PropertyGet && (method.AssociatedSymbol ?? method).CanBeReferencedByName)
            .Where(method => form.IsOwn(method) || form.CanName(method) || method.DeclaredAccessibility is Accessibility.Protected or Accessibility.ProtectedOrInternal),
    ];

    public static IEnumerable<string> Names(ITypeSymbol type, Func<IMethodSymbol, bool> wanted) =>
        type.Hierarchy().SelectMany(each => each.GetMembers()).OfType<IMethodSymbol>()
            .Where(method => method is { MethodKind: MethodKind.Ordinary, IsImplicitlyDeclared: false } && wanted(method)).Select(method => method.Name);

    private static bool IsUnresolved(IMethodSymbol method) => method.ReturnType.HasErrors() || method.Parameters.Any(parameter => parameter.Type.HasErrors());
}
