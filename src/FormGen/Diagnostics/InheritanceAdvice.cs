using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Diagnostics;

/// <summary>Finds the rules on an object's interfaces and metadata classes that never reach its fields.</summary>
internal static class InheritanceAdvice
{
    public static void Give(ObjectScope scope)
    {
        // An interface does inherit, and has no metadata class.
        if (scope.Form.IsAnalyzing && scope.Type.TypeKind != TypeKind.Interface)
        {
            CheckInterfaces(scope);
            CheckMetadataClasses(scope);
        }
    }

    // DataAnnotations on an interface are passed over by the framework too, so existing models are full of them.
    private static void CheckInterfaces(ObjectScope scope)
    {
        foreach (var declared in scope.Type.AllInterfaces.SelectMany(each => each.GetMembers()).OfType<IPropertySymbol>())
        {
            if (scope.FindField(declared.Name) is not { } field)
            {
                continue;
            }

            foreach (var lost in declared.GetAttributes().Where(attribute => attribute.IsRuleLike() && attribute.AttributeClass.FindBase(KnownNames.Validation) is null
                && !field.Attributes.Any(own => own.AttributeClass.SameAs(attribute.AttributeClass))))
            {
                var name = $"{declared.ContainingType.Name}.{declared.Name}";
                scope.Form.Advise(Descriptors.NotAField, field.Property.Locations[0], lost.ShortName(), name, "a property does not inherit an interface's attributes");
            }
        }
    }

    private static void CheckMetadataClasses(ObjectScope scope)
    {
        foreach (var member in MetadataClasses.MembersFor(scope.Type).Where(member => !scope.Properties.Exists(property => property.Name == member.Name)))
        {
            foreach (var lost in member.GetAttributes().Where(attribute => attribute.IsRuleLike()))
            {
                scope.Form.Advise(Descriptors.NotAField, lost.Locate(), lost.ShortName(), member.Name, $"'{scope.Type.Name}' has no public property of that name");
            }
        }
    }
}
