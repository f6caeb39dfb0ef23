using System.Text.Json;
using System.Text.Json.Nodes;
using FormGen.Text;

namespace FormGen.JsonSchema;

/// <summary>A JSON value that is not of its field's type. It stands in for the value, so that it is kept, shown and reported.</summary>
/// <param name="Json">The value as JSON.</param>
/// <param name="Text">What a text box shows for it.</param>
/// <param name="Problem">What is wrong with it.</param>
internal sealed record Misfit(string Json, string Text, TextProblem Problem)
{
    private static readonly JsonDocumentOptions s_anyDepth = new() { MaxDepth = 1000 };

    public static Misfit Of(JsonNode node, TextProblem problem)
    {
        var json = JsonOf(node);
        return new(json, TextOf(node) ?? json, problem);
    }

    /// <summary>The text of a JSON string, however the node was made. Null for any other value, and for text that is not Unicode.</summary>
    public static string? TextOf(JsonNode? node)
    {
        try
        {
            return node is not JsonValue value || value.GetValueKind() != JsonValueKind.String ? null
                : value.TryGetValue(out string? text) ? text
                : (string?)JsonNode.Parse(value.ToJsonString());
        }
        catch (Exception failure) when (failure is InvalidOperationException or ArgumentException)
        {
            return null;
        }
    }

    /// <summary>The node as JSON. What cannot be written, such as NaN, becomes a replacement character.</summary>
    public static string JsonOf(JsonNode node)
    {
        try
        {
            return node is JsonValue value && value.TryGetValue(out JsonElement element) ? element.GetRawText() : node.ToJsonString();
        }
        catch (Exception failure) when (failure is InvalidOperationException or ArgumentException)
        {
            return "\"\uFFFD\"";
        }
    }

    /// <summary>The value, if it is an object that can be read. One that was parsed with a name twice in it throws when first looked into.</summary>
    public static JsonObject? AsObject(object? value)
    {
        try
        {
            var json = value as JsonObject;
            _ = json?.ContainsKey("");
            return json;
        }
        catch (Exception failure) when (failure is InvalidOperationException or ArgumentException)
        {
            return null;
        }
    }

    public JsonNode? ToNode() => JsonNode.Parse(Json, null, s_anyDepth);

    public bool Equals(Misfit? other) => Json == other?.Json;

    public override int GetHashCode() => Json.GetHashCode(StringComparison.Ordinal);

    public override string ToString() => Text;
}
