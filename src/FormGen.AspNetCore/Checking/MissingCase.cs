using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace FormGen.AspNetCore.Checking;

/// <summary>Makes JSON that names no case of a union the client's error. System.Text.Json would throw what the framework answers with status 500.</summary>
internal static class MissingCase
{
    public static void Refuse(JsonSerializerOptions options)
    {
        if (options.TypeInfoResolverChain.Count > 0)
        {
            options.TypeInfoResolver = JsonTypeInfoResolver.Combine([.. options.TypeInfoResolverChain]).WithAddedModifier(Refuse);
        }
    }

    private static void Refuse(JsonTypeInfo type)
    {
        if (type is { Kind: JsonTypeInfoKind.Object, Type.IsAbstract: true, CreateObject: null, PolymorphismOptions: { } union })
        {
            type.CreateObject = () => throw new JsonException($"This object must name its case with \"{union.TypeDiscriminatorPropertyName}\", as its first member.");
        }
    }
}
