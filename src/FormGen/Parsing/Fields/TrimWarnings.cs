using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Parsing;

/// <summary>Finds the members whose attributes make the trimmer warn of reflection, though FormGen compiles them and never runs them.</summary>
internal static class TrimWarnings
{
    public static void Note(FormContext form, FieldSymbol field)
    {
        foreach (var carrier in field.Carriers.Where(carrier => form.IsOwn(carrier) && carrier.GetAttributes().Any(Warns)))
        {
            var member = carrier is IParameterSymbol ? carrier.ContainingSymbol : carrier;
            if (member.OriginalDefinition.GetDocumentationCommentId() is { } id)
            {
                form.TrimSuppressions.Add(id);
            }
        }
    }

    private static bool Warns(AttributeData attribute) =>
        attribute.AttributeClass?.IsFramework() == true && attribute.AttributeConstructor.HasAttribute("System.Diagnostics.CodeAnalysis.RequiresUnreferencedCodeAttribute");
}
