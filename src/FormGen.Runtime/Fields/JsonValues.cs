using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using FormGen.CompilerServices;
using FormGen.Text;

namespace FormGen.Fields;

/// <summary>Writes a model as System.Text.Json does with its web defaults, from metadata alone.</summary>
internal static class JsonValues
{
    public static string NameOf(Member member) => member.JsonName ?? JsonNamingPolicy.CamelCase.ConvertName(member.Name);

    public static JsonNode? Write(Member member, object? value)
    {
        var walk = default(Walk);
        return Write(member, value, ref walk);
    }

    /// <summary>The RFC 7396 patch that turns one object into another.</summary>
    public static JsonObject MergePatch(JsonObject before, JsonObject after)
    {
        var patch = new JsonObject();
        foreach (var (name, value) in after)
        {
            if (!JsonNode.DeepEquals(before[name], value))
            {
                patch[name] = before[name] is JsonObject from && value is JsonObject to ? MergePatch(from, to) : value?.DeepClone();
            }
        }

        foreach (var (name, value) in before)
        {
            if (value is not null && !after.ContainsKey(name))
            {
                patch[name] = null;
            }
        }

        return patch;
    }

    private static JsonNode? Write(Member member, object? value, ref Walk walk) => value is null ? null : member.Shape switch
    {
        JsonSchema.IJsonShape loaded => loaded.Write(value),
        ValueShape single => WriteValue(member, single, value),
        CollectionShape collection => WriteRows(member.Item!, collection, value, ref walk),
        var other => WriteObject(other, value, ref walk),
    };

    private static JsonNode? WriteValue(Member member, ValueShape shape, object value) => value switch
    {
        bool flag => flag,
        byte[] bytes => Convert.ToBase64String(bytes),
        JsonNode node => node.DeepClone(),
        JsonElement element => JsonNode.Parse(element.GetRawText()),
        string text => text,
        DateTime time => JsonNode.Parse(JsonValue.Create(time).ToJsonString()),
        DateTimeOffset time => JsonNode.Parse(JsonValue.Create(time).ToJsonString()),
        TimeOnly time => time.ToTimeSpan().ToString("c"),
        TimeSpan span => span.ToString("c"),
        Enum choice when !(member.List ?? member).Has(MemberTraits.JsonEnumNames) && !member.Has(MemberTraits.JsonEnumNames) => JsonNode.Parse(choice.ToString("D")),
        _ when shape.Kind is ValueKind.Integer or ValueKind.Number && Convert.ToString(value, CultureInfo.InvariantCulture) is [.., >= '0' and <= '9'] number => JsonNode.Parse(number),
        _ => shape.WriteInvariant(value) ?? Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    private static JsonNode WriteRows(Member item, CollectionShape shape, object value, ref Walk walk)
    {
        JsonNode rows = shape.Key is null ? new JsonArray() : new JsonObject();
        foreach (var row in shape.RowsOf(value))
        {
            var written = Write(item, row.Value, ref walk);
            if (rows is JsonArray array)
            {
                array.Add(written);
            }
            else
            {
                rows[FieldPath.KeyText(row.Key)] = written;
            }
        }

        return rows;
    }

    private static JsonObject? WriteObject(Shape shape, object value, ref Walk walk)
    {
        var layout = shape.LayoutOf(value) ?? throw new InvalidOperationException($"{value.GetType()} is not one of the listed cases of {shape.Type}.");
        if (layout.IsRecursive && !walk.Enter(value))
        {
            return null;
        }

        var json = new JsonObject();
        if (shape is UnionShape union && union.CaseOf(value)!.Discriminator is { } discriminator)
        {
            json[union.DiscriminatorName] = discriminator is int number ? (JsonNode)number : (string)discriminator;
        }

        foreach (var member in layout.Members)
        {
            if (!member.IsComputed && !member.Has(MemberTraits.JsonIgnored))
            {
                json[NameOf(member)] = Write(member, member.GetValue(value), ref walk);
            }
        }

        if (layout.IsRecursive)
        {
            walk.Leave();
        }

        return json;
    }
}
