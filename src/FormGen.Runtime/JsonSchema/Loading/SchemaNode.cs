using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace FormGen.JsonSchema;

/// <summary>One value of a definition, with its place. It notes which keywords were read, so that none can be passed over in silence.</summary>
internal sealed class SchemaNode
{
    private static readonly string[] s_remarks = ["$comment", "examples", "deprecated"];

    private readonly SchemaNode? _parent;
    private readonly OrderedDictionary<string, SchemaNode>? _children;
    private bool _isTaken;
    private bool _hasKeywords;

    /// <summary>Builds the whole tree, and refuses repeated names, broken text and too much nesting.</summary>
    public SchemaNode(JsonElement json, int depthLeft, SchemaNode? parent = null, string name = "")
    {
        (Json, _parent, Name) = (json, parent, name);
        if (json.ValueKind == JsonValueKind.String)
        {
            Decode(json.GetString);
        }

        if (json.ValueKind is not (JsonValueKind.Object or JsonValueKind.Array))
        {
            return;
        }

        _children = depthLeft > 0 ? [] : throw Refuse("it is nested deeper than MaxDepth");
        var entries = json.ValueKind == JsonValueKind.Object
            ? json.EnumerateObject().Select(member => (Decode(() => member.Name), member.Value))
            : json.EnumerateArray().Select((item, index) => (index.ToString(CultureInfo.InvariantCulture), item));
        foreach (var (key, value) in entries)
        {
            var child = new SchemaNode(value, depthLeft - 1, this, key);
            if (!_children.TryAdd(key, child))
            {
                throw child.Refuse($"\"{key}\" is given twice");
            }
        }
    }

    public JsonElement Json { get; }

    /// <summary>Its name or index in its parent.</summary>
    public string Name { get; }

    public string Location => _parent is null ? "" : $"{_parent.Location}/{Name.Replace("~", "~0").Replace("/", "~1")}";

    public bool IsNull => Json.ValueKind == JsonValueKind.Null;

    public bool IsObject => Json.ValueKind == JsonValueKind.Object;

    public string Text => Json.ValueKind == JsonValueKind.String ? Json.GetString()! : throw Refuse("it must be a string");

    public bool Flag => Json.ValueKind is JsonValueKind.True or JsonValueKind.False ? Json.GetBoolean() : throw Refuse("it must be true or false");

    public int Count =>
        Json.ValueKind == JsonValueKind.Number && Json.TryGetDecimal(out var count) && decimal.IsInteger(count) && count is >= 0 and <= int.MaxValue
            ? (int)count
            : throw Refuse("it must be a whole number, zero or more");

    public IReadOnlyList<SchemaNode> Items => Json.ValueKind == JsonValueKind.Array ? _children!.Values : throw Refuse("it must be an array");

    public IReadOnlyList<SchemaNode> Members => IsObject ? _children!.Values : throw Refuse("it must be an object");

    public FormDefinitionException Refuse(string reason, Exception? cause = null) => new(Location, reason, cause);

    /// <summary>The value as a node of the caller's own.</summary>
    public JsonNode? ToNode() => Json.ValueKind switch
    {
        JsonValueKind.Object => JsonObject.Create(Json),
        JsonValueKind.Array => JsonArray.Create(Json),
        _ => JsonValue.Create(Json),
    };

    /// <summary>Says that this is an object of keywords, all of which must be read. <c>true</c> is one with none.</summary>
    public SchemaNode AsSchema()
    {
        _hasKeywords = IsObject || (Json.ValueKind == JsonValueKind.True ? false : throw Refuse("it must be an object"));
        Array.ForEach(s_remarks, remark => Take(remark));
        return this;
    }

    /// <summary>Looks at a member without counting it as read.</summary>
    public SchemaNode? Peek(string name) => _children?.GetValueOrDefault(name);

    /// <summary>Reads a keyword.</summary>
    public SchemaNode? Take(string keyword)
    {
        var value = Peek(keyword);
        value?._isTaken = true;
        return value;
    }

    /// <summary>Refuses the first keyword, here or below, that nothing has read.</summary>
    public void RefuseUnread()
    {
        foreach (var child in _children?.Values ?? Enumerable.Empty<SchemaNode>())
        {
            if (_hasKeywords && !child._isTaken)
            {
                throw child.Refuse($"\"{child.Name}\" is not supported here");
            }

            child.RefuseUnread();
        }
    }

    private string Decode(Func<string?> read)
    {
        try
        {
            return read()!;
        }
        catch (InvalidOperationException cause)
        {
            throw Refuse("it holds text that is not valid Unicode", cause);
        }
    }
}
