using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Showcase.Shell;

/// <summary>JSON for people to read. Razor encodes it for the page.</summary>
internal static class DisplayJson
{
    public static JsonSerializerOptions Options { get; } = new()
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters = { new JsonStringEnumConverter() },
        TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { HidePasswords } },
    };

    private static void HidePasswords(JsonTypeInfo type)
    {
        foreach (var property in type.Properties.Where(property => property.Name == "Password"))
        {
            var get = property.Get!;
            property.Get = model => get(model) is string password ? new string('•', password.Length) : null;
        }
    }
}
