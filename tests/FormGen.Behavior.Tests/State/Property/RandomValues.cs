using System.Collections.Immutable;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace FormGen.Behavior.Tests.State.Property;

/// <summary>Makes values of any type in <see cref="Booking"/>, from pools so small that they often meet again.</summary>
internal sealed class RandomValues(Random random)
{
    public static readonly string[] Words = ["a", "b", "ab", " ab ", "ax", ""];

    public T Pick<T>(IReadOnlyList<T> options) => options[random.Next(options.Count)];

    public Booking Booking() => Json(typeof(Booking), mayBeNull: false).Deserialize<Booking>()!;

    public object? Make(Type type) => Json(type, mayBeNull: true).Deserialize(type);

    private JsonNode? Json(Type type, bool mayBeNull)
    {
        var underlying = Nullable.GetUnderlyingType(type);
        if (mayBeNull && (underlying is not null || !type.IsValueType) && random.Next(5) == 0)
        {
            return null;
        }

        type = underlying ?? type;
        var generic = type.IsGenericType ? type.GetGenericTypeDefinition() : null;
        return type == typeof(string) ? Pick(Words)
            : type == typeof(bool) ? random.Next(3) > 0
            : type == typeof(int) ? random.Next(5)
            : type.IsEnum ? random.Next(3)
            : type.IsArray ? Rows(type.GetElementType()!)
            : generic == typeof(List<>) || generic == typeof(ImmutableArray<>) ? Rows(type.GenericTypeArguments[0])
            : generic == typeof(Dictionary<,>) ? Entries(type.GenericTypeArguments[1])
            : type != typeof(Pay) ? Fields(type, [])
            : random.Next(2) == 0 ? Fields(typeof(ByCard), new() { ["$type"] = "card" })
            : Fields(typeof(ByPost), new() { ["$type"] = "post" });
    }

    private JsonArray Rows(Type item) => [.. Enumerable.Range(0, random.Next(4)).Select(_ => Json(item, mayBeNull: true))];

    private JsonObject Entries(Type item) =>
        new(Words.Where(_ => random.Next(3) == 0).Select(key => KeyValuePair.Create(key, Json(item, mayBeNull: true))));

    // Some fields are left at their defaults, so that blank groups and clean fields come up.
    private JsonObject Fields(Type type, JsonObject json)
    {
        foreach (var property in type.GetProperties().Where(_ => random.Next(4) > 0))
        {
            json[property.Name] = Json(property.PropertyType, mayBeNull: property.CanWrite);
        }

        return json;
    }
}
