using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using FormGen.CompilerServices;

namespace FormGen.JsonSchema;

/// <summary>What a field of a definition holds: a single value, a list, a group or a union.</summary>
/// <param name="name">Its JSON type.</param>
/// <param name="createShape">Makes its shape, which for a group must wait until it is known whether that holds itself.</param>
internal sealed class FieldType(string name, Func<Shape> createShape)
{
    private ObjectDefinition[] _objects = [];

    public string Name => name;

    public Shape Shape => field ??= createShape();

    /// <summary>The items, if it is a list.</summary>
    public FieldDefinition? Item { get; private init; }

    /// <summary>The object, if it is a group.</summary>
    public ObjectDefinition? Group { get; private init; }

    /// <summary>The objects that it may hold, itself or as items.</summary>
    public IEnumerable<ObjectDefinition> Objects => Item?.Type.Objects ?? _objects;

    public static List<string> NamesIn(SchemaNode type) => type.Json.ValueKind == JsonValueKind.Array ? [.. type.Items.Select(item => item.Text)] : [type.Text];

    /// <summary>The one type that a <c>type</c> keyword names besides null.</summary>
    public static string NameOf(SchemaNode type) =>
        NamesIn(type).FindAll(each => each != "null") is [("string" or "integer" or "number" or "boolean" or "array" or "object") and var only]
            ? only
            : throw type.Refuse("it must be one of string, integer, number, boolean, array and object, with or without null");

    public static FieldType OfRoot(DefinitionReader reader, SchemaNode root, string label) =>
        FieldUse.IsUnion(root) || (root.Peek("properties") ?? root.Peek("allOf") ?? root.Peek("$ref")) is not null
            ? OfBody(reader, root, label)
            : throw root.Refuse("it must describe an object, with \"properties\"");

    public static FieldType Of(FieldDefinition field, int depth)
    {
        var bodies = field.Uses.SelectMany(use => use.Bodies).Distinct().ToList();
        var types = field.Schemas.Select(schema => schema.Take("type")).OfType<SchemaNode>().ToList();
        var name = bodies.Count > 0 ? "object" : types.Count > 0 ? NameOf(types[0]) : Infer(field);
        if (types.Find(type => NameOf(type) != name) is { } other)
        {
            throw other.Refuse($"\"{field.Key}\" has the type \"{name}\" elsewhere");
        }

        return (name, bodies) switch
        {
            (_, [var body]) => OfBody(field.Owner.Reader, body, field.Label),
            (_, [var first, var second, ..]) => throw second.Refuse($"the fields of \"{field.Key}\" are already given at {first.Location}"),
            ("array", _) => OfList(field, name, "items", depth),
            ("object", _) => OfList(field, name, "additionalProperties", depth),
            _ => new(name, () => OfValue(field, name)),
        };
    }

    /// <summary>The object whose fields this value has.</summary>
    public ObjectDefinition? ObjectOf(JsonNode? value)
    {
        // Asking a union's shape would fix its cases' shapes, so this must come after it is known which are recursive.
        return Group ?? (value is null ? null : Array.Find(_objects, each => each.Shape == Shape.LayoutOf(value)));
    }

    private static string Infer(FieldDefinition field)
    {
        var values = field.Main.Schemas.SelectMany(FieldUse.ListsIn).SelectMany(FieldUse.ValuesOf).Select(value => value.Json).Where(json => json.ValueKind != JsonValueKind.Null).ToList();
        return values.FirstOrDefault().ValueKind switch
        {
            JsonValueKind.String => "string",
            JsonValueKind.Number => "number",
            JsonValueKind.True or JsonValueKind.False => "boolean",
            _ => throw field.Place.Refuse($"\"{field.Key}\" needs a \"type\""),
        };
    }

    private static FieldType OfList(FieldDefinition list, string name, string keyword, int depth)
    {
        FieldDefinition? item = null;
        foreach (var use in list.Uses)
        {
            foreach (var items in use.Schemas.Select(schema => schema.Take(keyword)).OfType<SchemaNode>())
            {
                (item ??= new(list.Owner, items, list)).Add(items, use == list.Main && list.ExistsWhen is not [_, _, ..] ? null : use.Guard, depth + 1);
            }
        }

        (item ?? throw list.Place.Refuse($"\"{list.Key}\" needs {(name == "array" ? "\"items\"" : "\"properties\"")}")).ReadType(depth + 1);
        return new(name, () => new JsonListShape(item.Type.Shape, isKeyed: name == "object")) { Item = item };
    }

    private static FieldType OfBody(DefinitionReader reader, SchemaNode body, string label)
    {
        if (!FieldUse.IsUnion(body))
        {
            var group = reader.ObjectAt(body);
            return new("object", () => group.Shape) { Group = group, _objects = [group] };
        }

        if (body.AsSchema().Take("type") is { } type && NameOf(type) != "object")
        {
            throw type.Refuse("a choice of cases must have the type \"object\"");
        }

        var (tagName, cases) = UnionReader.Read(reader, body.Take("oneOf")!);
        return new("object", () => new JsonUnionShape(label, tagName, [.. cases.Select(each => ToCase(each.Object, each.Title))]))
        {
            _objects = [.. cases.Select(each => each.Object)],
        };

        static UnionCase ToCase(ObjectDefinition definition, string? title)
        {
            var name = Convert.ToString(definition.Tag?.Value ?? title ?? "default", CultureInfo.InvariantCulture)!;
            return new(name, definition.Tag?.Value, title ?? name, definition.Shape);
        }
    }

    private static Shape OfValue(FieldDefinition field, string name)
    {
        // A field that always has a value is empty at zero, as a value type is.
        var isDense = !field.Main.AllowsNull && field.Default is not null;
        var format = field.Main.Schemas.Select(schema => schema.Peek("format")).FirstOrDefault(each => each is not null);
        var isCheckbox = !field.Main.AllowsNull && !field.Schemas.Any(schema => (schema.Peek(Keywords.Options) ?? schema.Peek(Keywords.RadioGroup) ?? schema.Peek("oneOf")) is not null);
        var (shape, takesFormat) = (name, format?.Text) switch
        {
            ("boolean", _) when isCheckbox => (new JsonLeafShape<bool>(TextConverters.ForBoolean(), false), false),
            ("boolean", _) => (Leaf(TextConverters.ForBoolean()), false),
            ("integer", "int32") => (Leaf(TextConverters.ForInteger<int>()), true),
            ("integer", var other) => (Leaf(TextConverters.ForInteger<long>()), other == "int64"),
            ("number", "double" or "float") => (Leaf(TextConverters.ForNumber<double>()), true),
            ("number", _) => (Leaf(TextConverters.ForNumber<decimal>()), false),
            (_, "date") => (Leaf(TextConverters.ForDateOnly()), true),
            (_, "time" or "time-local") => (Leaf(TextConverters.ForTimeOnly()), true),
            (_, "date-time-local") => (Leaf(TextConverters.ForDateTime()), true),
            (_, "date-time") => (Leaf(TextConverters.ForDateTimeOffset()), true),
            (_, "time-span") => (Leaf(TextConverters.ForTimeSpan()), true),
            _ => ((Shape)new JsonLeafShape<string>(TextConverters.ForString(nullable: !isDense && (field.List is null || field.Main.AllowsNull)), null), false),
        };
        if (takesFormat)
        {
            field.Only("format");
        }

        return shape;

        Shape Leaf<T>(TextConverter<T> converter)
            where T : struct => new JsonLeafShape<T?>(TextConverters.ForNullable(converter), isDense ? default(T) : null);
    }
}
