using System.Text.Json;
using System.Text.Json.Nodes;

namespace FormGen.JsonSchema;

/// <summary>One field of a definition, or the items of a list: all that is said of it, and how it is kept in its object.</summary>
internal sealed class FieldDefinition
{
    private Func<string, string>[] _transforms = [];
    private JsonElement? _default;

    /// <param name="owner">The object that has the field.</param>
    /// <param name="place">Where it is first mentioned.</param>
    /// <param name="list">The list, if this is its items.</param>
    public FieldDefinition(ObjectDefinition owner, SchemaNode place, FieldDefinition? list)
    {
        (Owner, Place, List, Key) = (owner, place, list, list?.Key ?? place.Name);
        owner.Reader.CountField(place);
    }

    public ObjectDefinition Owner { get; }

    public SchemaNode Place { get; }

    public FieldDefinition? List { get; }

    /// <summary>Its name in JSON.</summary>
    public string Key { get; }

    /// <summary>Its name in paths, where dots and brackets have a meaning, so they are percent-encoded.</summary>
    public string Name => List is not null ? "" : Key.Length == 0 ? "%" : Key.Replace("%", "%25").Replace(".", "%2E").Replace("[", "%5B").Replace("]", "%5D");

    public string Label => First("title")?.Text ?? List?.Label ?? Key;

    public List<FieldUse> Uses { get; } = [];

    /// <summary>When <c>required</c> lists it; null stands for always.</summary>
    public List<Guard?> RequiredBy { get; } = [];

    /// <summary>The conditions of which one must hold for it to exist. Null if it always does.</summary>
    public List<Guard>? ExistsWhen { get; private set; }

    /// <summary>The use that says what it holds.</summary>
    public FieldUse Main { get; private set; } = null!;

    public FieldType Type { get; private set; } = null!;

    public JsonElement? Default => _default;

    public bool IsCheckbox => Type.Shape.Type == typeof(bool);

    public IEnumerable<SchemaNode> Schemas => Uses.SelectMany(use => use.Schemas);

    private IJsonShape Json => (IJsonShape)Type.Shape;

    public void Add(SchemaNode schema, Guard? guard, int depth) => Uses.Add(new(Owner.Reader, schema, guard, depth));

    public void ReadType(int depth = 0)
    {
        var declaring = Uses.FindAll(use => use.Declares);
        Main = declaring.Find(use => use.Guard is null) ?? declaring.FirstOrDefault() ?? throw Place.Refuse($"\"{Key}\" needs a \"type\"");
        ExistsWhen = Main.Guard is null || List is not null ? null : declaring.ConvertAll(use => use.Guard!);
        _default = List is null && Only("default") is { IsNull: false } given ? given.Json : null;
        Type = FieldType.Of(this, depth);
        _transforms = Type.Name == "string" && Type.Shape.Type == typeof(string) ? [.. Only(Keywords.Transform)?.Items.Select(TransformNamed) ?? []] : [];
    }

    /// <summary>The first value of a keyword that a nearer schema may override, such as a title.</summary>
    public SchemaNode? First(string keyword) => Schemas.Select(schema => schema.Take(keyword)).OfType<SchemaNode>().ToList().FirstOrDefault();

    /// <summary>The value of a keyword that must be the same wherever it is given.</summary>
    public SchemaNode? Only(string keyword)
    {
        var first = First(keyword);
        return Schemas.Select(schema => schema.Peek(keyword)).FirstOrDefault(other => other is not null && other.Json.GetRawText() != first!.Json.GetRawText()) is { } differing
            ? throw differing.Refuse($"it differs from the \"{keyword}\" at {first!.Location}")
            : first;
    }

    /// <summary>A constant of the definition as a value of the field.</summary>
    public object? ValueOf(SchemaNode constant) =>
        Json.Fit(constant.ToNode()) is var value and not Misfit ? value : throw constant.Refuse($"it is not a value of the type of \"{Key}\"");

    public JsonNode? NewDefault() => _default switch
    {
        null => null,
        { ValueKind: JsonValueKind.Object } json => JsonObject.Create(json),
        { ValueKind: JsonValueKind.Array } json => JsonArray.Create(json),
        var json => JsonValue.Create(json),
    };

    public object? Get(JsonObject owner) => Json.Fit(owner.TryGetPropertyValue(Key, out var node) ? node : NewDefault());

    /// <summary>No value is no member, except where that would bring the default back. A null that was given stays, to be judged.</summary>
    public JsonObject Set(JsonObject owner, object? value)
    {
        if (value is not null || _default is not null)
        {
            owner[Key] = ToNode(value);
        }
        else if (owner[Key] is not null)
        {
            owner.Remove(Key);
        }

        return owner;
    }

    public JsonNode? ToNode(object? value) => value is null ? null : Json.Write(value);

    public object? Transform(object? value) => Json.Fit(value) switch
    {
        string text => _transforms.Aggregate(text, static (result, transform) => transform(result)),
        var other => other,
    };

    private static Func<string, string> TransformNamed(SchemaNode name) => name.Text switch
    {
        "trim" => static text => text.Trim(),
        "lowerCase" => static text => text.ToLowerInvariant(),
        "upperCase" => static text => text.ToUpperInvariant(),
        _ => throw name.Refuse("a transform must be \"trim\", \"lowerCase\" or \"upperCase\""),
    };
}
