using System.Text.Json.Serialization;
using Json.Schema;

namespace FormGen.Schema.Tests;

internal static class Support
{
    /// <summary>Snake-case names and enums by name: as unlike the defaults as an app's options get.</summary>
    public static JsonSerializerOptions Snake { get; } = new(JsonSerializerOptions.Default)
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    };

    /// <summary>JSON may be written with single quotes here.</summary>
    public static JsonNode Node(string json) => JsonNode.Parse(json.Replace('\'', '"'));

    public static JsonObject Obj(string json) => Node(json).AsObject();

    public static FormSchema<JsonObject> Load(string json, FormDefinitionOptions options = null) => FormDefinition.Load(json.Replace('\'', '"'), options);

    /// <summary>A form of one field, <c>a</c>.</summary>
    public static FormSchema<JsonObject> LoadField(string schema, FormDefinitionOptions options = null) => Load($"{{'properties':{{'a':{schema}}}}}", options);

    public static string[] Codes(IEnumerable<FieldError> errors) => [.. errors.Select(error => $"{error.Path}:{error.Code}")];

    public static string[] Codes(FormSchema<JsonObject> form, string json) => Codes(form.Validate(Obj(json)).Errors);

    public static void AssertJson(string expected, JsonNode actual) =>
        Assert.True(JsonNode.DeepEquals(Node(expected), actual), $"Expected {expected}\nbut found {actual?.ToJsonString()}");

    /// <summary>JsonSchema.Net's verdict on documents.</summary>
    public static Func<JsonNode, bool> Independent(JsonNode schema)
    {
        var built = Json.Schema.JsonSchema.Build(JsonElement.Parse(schema.ToJsonString()), new BuildOptions { SchemaRegistry = new(), Dialect = Dialect.Draft202012 });
        return document => built.Evaluate(JsonElement.Parse(document.ToJsonString())).IsValid;
    }
}
