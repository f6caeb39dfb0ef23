using FormGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Parsing;

/// <summary>Reads text for people from attributes, as the code of a <c>Phrase</c>.</summary>
internal static class Labels
{
    private const string DisplayName = "System.ComponentModel.DisplayNameAttribute";

    /// <summary>The name from <c>[Display]</c>, or else from <c>[DisplayName]</c>; null if there is neither.</summary>
    public static string? Of(FormContext form, IReadOnlyList<AttributeData> attributes) =>
        TextOf(attributes) is not { Length: > 0 } text ? null : Part(form, attributes.Find(KnownNames.Display), "Name") ?? Code.Text(text);

    public static string? TextOf(IReadOnlyList<AttributeData> attributes) =>
        attributes.Find(KnownNames.Display).Named<string>("Name") ?? attributes.Find(DisplayName).Argument<string>(0);

    public static string OfType(FormContext form, INamedTypeSymbol type) => Of(form, type.GetAttributes()) ?? Code.Text(type.Name);

    public static string? Described(IReadOnlyList<AttributeData> attributes) =>
        attributes.Find("System.ComponentModel.DescriptionAttribute").Argument<string>(0) is { } text ? Code.Text(text) : null;

    /// <summary>One of the texts of a <c>[Display]</c>.</summary>
    public static string? Part(FormContext form, AttributeData? display, string part) =>
        display.Named<string>(part) is not { } text ? null
        : display.Named<ITypeSymbol>("ResourceType") is { } resources ? Resource(form, display!, resources, text)
        : Code.Text(text);

    /// <summary>A phrase that reads a static property each time, so that it follows the culture.</summary>
    public static string Resource(FormContext form, AttributeData attribute, ITypeSymbol resources, string name)
    {
        var texts = resources.SelfAndBases().SelectMany(type => type.GetMembers()).OfType<IPropertySymbol>()
            .Where(property => property is { IsStatic: true, GetMethod: not null, Type.SpecialType: SpecialType.System_String });
        if (texts.FirstOrDefault(property => property.Name == name) is not { } found)
        {
            var location = attribute.LocateNamed(attribute.NamedArguments.First(named => attribute.Named<string>(named.Key) == name).Key);
            form.ReportUnknownMember(location, resources, "static string property", name, texts.Select(property => property.Name));
            return Code.Text(name);
        }

        return form.RequireNameable(found, attribute.Locate()) ? Phrase(name, $"{found.ContainingType.InCode()}.{found.Identifier()}") : Code.Text(name);
    }

    private static string Phrase(string name, string read) => $"new {Code.Services}Phrase({Code.Text(name)}, static () => {read})";
}
