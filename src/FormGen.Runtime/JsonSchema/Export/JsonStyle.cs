using System.Text.Json;
using System.Text.Json.Nodes;
using FormGen.CompilerServices;
using FormGen.Fields;

namespace FormGen.JsonSchema;

/// <summary>How an app spells a model in JSON: the names of fields, and enums as numbers or names.</summary>
/// <param name="options">The app's options; null stands for the web defaults.</param>
internal sealed class JsonStyle(JsonSerializerOptions? options)
{
    /// <summary>Whether JSON can give the field its value.</summary>
    public static bool IsInput(Member member) => member.CanWrite && !member.Has(MemberTraits.JsonIgnored);

    public static Type TypeOf(Shape shape) => Nullable.GetUnderlyingType(shape.Type) ?? shape.Type;

    public string NameOf(Member member) =>
        options is null ? JsonValues.NameOf(member) : member.JsonName ?? options.PropertyNamingPolicy?.ConvertName(member.Name) ?? member.Name;

    /// <summary>A value as JSON. An object lists only the fields that differ from their defaults.</summary>
    public JsonNode? Write(Member member, object? value) => Write(member, value, 0);

    /// <summary>A constant from a rule's keywords, where an enum is its number.</summary>
    public JsonNode? Respell(Member member, JsonNode? constant) =>
        constant is JsonValue number && TypeOf(member.Shape) is { IsEnum: true } type
            ? Write(member, number.TryGetValue(out long signed) ? Enum.ToObject(type, signed) : Enum.ToObject(type, number.GetValue<ulong>()))
            : constant?.DeepClone();

    public bool WritesNames(Member member) =>
        TypeOf(member.Shape) is { IsEnum: true } type
        && Enum.GetValuesAsUnderlyingType(type).Cast<object>().Take(1).Any(number => Write(member, Enum.ToObject(type, number))!.GetValueKind() == JsonValueKind.String);

    private JsonNode? Write(Member member, object? value, int depth)
    {
        if (value is null || depth > Walk.MaxDepth)
        {
            return null;
        }

        if (member.Shape is CollectionShape collection)
        {
            var rows = collection.RowsOf(value);
            return collection.Key is null
                ? new JsonArray([.. rows.Select(row => Write(member.Item!, row.Value, depth + 1))])
                : new JsonObject(rows.Select(row => KeyValuePair.Create(FieldPath.KeyText(row.Key), Write(member.Item!, row.Value, depth + 1))));
        }

        return member.Shape.LayoutOf(value) is { } layout ? WriteDifferences(member.Shape, layout, value, depth)
            : value is Enum choice ? WriteEnum(member, choice)
            : member.Shape is ValueShape ? JsonValues.Write(member, value)
            : null;
    }

    private JsonObject WriteDifferences(Shape shape, ObjectShape layout, object value, int depth)
    {
        var json = new JsonObject();
        if (shape is UnionShape union && union.CaseOf(value)!.Discriminator is { } discriminator)
        {
            json[union.DiscriminatorName] = Keywords.Constant(discriminator);
        }

        var fresh = layout.CreateDefault();
        foreach (var member in layout.Members.Where(IsInput))
        {
            if (fresh is null || !member.Shape.Same(member.GetValue(value), member.GetValue(fresh)))
            {
                json[NameOf(member)] = Write(member, member.GetValue(value), depth + 1);
            }
        }

        return json;
    }

    private JsonNode? WriteEnum(Member member, Enum value)
    {
        var type = value.GetType();
        if (options?.TypeInfoResolver is null)
        {
            return options?.Converters.Any(converter => converter.CanConvert(type)) == true
                ? throw new InvalidOperationException($"The serializer options have a converter for {type} but no TypeInfoResolver, so its names cannot be found. Set one.")
                : JsonValues.Write(member, value);
        }

        // A converter on the property is unknown to the type's own contract.
        return options.TryGetTypeInfo(type, out var info) && JsonSerializer.SerializeToNode(value, info) is { } written && written.GetValueKind() == JsonValueKind.String
            ? written
            : JsonValues.Write(member, value);
    }
}
