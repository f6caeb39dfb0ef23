using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace FormGen.Generator.Diagnostics;

/// <summary>One of the values that an attribute lists: as the field would hold it, as it is written, and where.</summary>
internal sealed record ListedValue(object? Value, string Text, Location? Location)
{
    /// <summary>The values from one argument on, less any that are not of the type.</summary>
    public static IEnumerable<ListedValue> Of(FormContext form, AttributeData attribute, int index, ITypeSymbol type)
    {
        var constants = attribute.Items(index);
        for (var i = 0; i < constants.Count; i++)
        {
            if (Literals.Convert(form, constants[i], type) is { } literal)
            {
                yield return new(literal.Value, constants[i].ToCSharpString(), attribute.Locate(index + i));
            }
        }
    }
}
