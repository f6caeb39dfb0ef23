using System.Text.Json.Nodes;

namespace FormGen.JsonSchema;

/// <summary>The names of FormGen's own keywords, and small ways to put a schema together.</summary>
internal static class Keywords
{
    public const string Dialect = "https://json-schema.org/draft/2020-12/schema";

    public const string Blank = "x-blank";
    public const string DataType = "x-dataType";
    public const string Hidden = "x-hidden";
    public const string Mask = "x-mask";
    public const string Messages = "x-messages";
    public const string Options = "x-options";
    public const string Order = "x-order";
    public const string Placeholder = "x-placeholder";
    public const string RadioGroup = "x-radioGroup";
    public const string ServerOnly = "x-serverOnly";
    public const string Step = "x-step";
    public const string Transform = "x-transform";

    /// <summary>An object of the members that have a value.</summary>
    public static JsonObject Of(params ReadOnlySpan<(string Name, JsonNode? Value)> members)
    {
        var json = new JsonObject();
        foreach (var (name, value) in members)
        {
            if (value is not null)
            {
                json[name] = value;
            }
        }

        return json;
    }

    public static JsonArray ListOf(params IEnumerable<JsonNode?> items) => new([.. items]);

    public static JsonNode Constant(object discriminator) => discriminator is int number ? (JsonNode)number : (string)discriminator;

    public static JsonNode? TrueOrNothing(bool flag) => flag ? (JsonNode)true : null;

    public static JsonObject Not(JsonNode schema) => Of(("not", schema));

    public static JsonObject Property(string name, JsonNode schema) => Of(("properties", Of((name, schema))));

    public static JsonObject Custom(string name) => Of(("custom", name));

    /// <summary>Adds to the array that a keyword holds, which is made if need be.</summary>
    public static void Append(this JsonObject schema, string keyword, JsonNode? item) => (schema[keyword] ??= new JsonArray()).AsArray().Add(item);

    /// <summary>The object that a keyword holds, which is made if need be.</summary>
    public static JsonObject Section(this JsonObject schema, string keyword) => (schema[keyword] ??= new JsonObject()).AsObject();

    /// <summary>Moves the keywords of another schema into this one, and returns it.</summary>
    public static JsonObject With(this JsonObject schema, JsonObject more)
    {
        var members = more.ToList();
        more.Clear();
        members.ForEach(member => schema[member.Key] = member.Value);
        return schema;
    }
}
