namespace FormGen.JsonSchema;

/// <summary>What one place in a definition says of a field: a schema, with its <c>$ref</c>, <c>allOf</c> and <c>anyOf</c> followed.</summary>
internal sealed class FieldUse
{
    public FieldUse(DefinitionReader reader, SchemaNode schema, Guard? guard, int depth)
    {
        Guard = guard;
        Gather(reader, schema, bearsOnNull: true, depth);
    }

    /// <summary>When it applies; null if always.</summary>
    public Guard? Guard { get; }

    public List<SchemaNode> Schemas { get; } = [];

    /// <summary>The schema that lists the fields or cases of the value, if it is a group or a union.</summary>
    public List<SchemaNode> Bodies { get; } = [];

    public bool AllowsNull { get; private set; } = true;

    /// <summary>Whether an object with nothing filled in is excused from its rules.</summary>
    public bool AllowsBlank { get; private set; }

    /// <summary>Whether it says what the field holds, and so makes it exist.</summary>
    public bool Declares => Bodies.Count > 0 || Schemas.Exists(schema => (schema.Peek("type") ?? schema.Peek("enum") ?? schema.Peek("const") ?? schema.Peek("oneOf")) is not null);

    /// <summary>Whether a schema is the mark of an object with nothing filled in. Its <c>$ref</c> spells that out for other validators.</summary>
    public static bool IsBlankMark(SchemaNode schema)
    {
        if (schema.Peek(Keywords.Blank)?.Flag != true)
        {
            return false;
        }

        _ = (schema.AsSchema().Take(Keywords.Blank), schema.Take("$ref"));
        return true;
    }

    /// <summary>The values of an <c>enum</c> or a <c>const</c>, or of a <c>oneOf</c> that labels constants.</summary>
    public static IEnumerable<SchemaNode> ValuesOf(SchemaNode keyword) => keyword.Name switch
    {
        "const" => [keyword],
        "enum" => keyword.Items,
        _ => keyword.Items.Select(option => option.AsSchema().Take("const") ?? throw option.Refuse("each option needs a \"const\"")),
    };

    public static IEnumerable<SchemaNode> ListsIn(SchemaNode schema) => ((SchemaNode?[])[schema.Peek("enum"), schema.Peek("const"), schema.Peek("oneOf")]).OfType<SchemaNode>();

    public static bool IsUnion(SchemaNode schema) => schema.Peek("oneOf")?.Items is [var first, ..] && first.Peek("const") is null;

    private static bool IsBody(SchemaNode schema) =>
        (schema.Peek("properties") ?? schema.Peek("required")) is not null
        || IsUnion(schema)
        || (schema.Peek("allOf") is not null && schema.Peek("type") is { } type && FieldType.NameOf(type) == "object" && schema.Peek("additionalProperties") is not { IsObject: true });

    private static bool RefusesNull(SchemaNode schema) =>
        (schema.Peek("type") is { } type && !FieldType.NamesIn(type).Contains("null"))
        || IsUnion(schema)
        || ListsIn(schema).Any(list => !ValuesOf(list).Any(value => value.IsNull))
        || (schema.Peek("not") is { } not && ListsIn(not).SelectMany(ValuesOf).Any(value => value.IsNull));

    private void Gather(DefinitionReader reader, SchemaNode schema, bool bearsOnNull, int depth)
    {
        Schemas.Add(reader.Visit(schema, depth));
        AllowsNull &= !bearsOnNull || !RefusesNull(schema);
        if (IsBody(schema))
        {
            Bodies.Add(schema);
            return;
        }

        if (schema.Take("$ref") is { } reference)
        {
            Gather(reader, reader.Resolve(reference), bearsOnNull, depth + 1);
        }

        foreach (var part in schema.Take("allOf")?.Items ?? [])
        {
            Gather(reader, part, bearsOnNull, depth + 1);
        }

        if (schema.Take("anyOf") is { } choice)
        {
            var nulls = choice.Items.Where(each => each.Peek("type") is { } type && FieldType.NamesIn(type) is ["null"]).ToList();
            var blanks = choice.Items.Where(IsBlankMark).ToList();
            nulls.ForEach(each => each.AsSchema().Take("type"));
            AllowsBlank |= blanks.Count > 0;
            var only = choice.Items.Except(nulls).Except(blanks).ToList() is [var one] ? one : throw choice.Refuse("it may only add {\"type\": \"null\"} to one other schema");
            Gather(reader, only, bearsOnNull && nulls.Count == 0, depth + 1);
        }
    }
}
