using System.Text.Json.Nodes;
using FormGen.Text;

namespace FormGen.JsonSchema;

/// <summary>The shape of a field that is kept in a <see cref="JsonObject"/>.</summary>
internal interface IJsonShape
{
    /// <summary>The value that the engine works with: one of the field's type, or a <see cref="Misfit"/>.</summary>
    object Read(JsonNode node);

    /// <summary>A node for the value that has no parent, and so can be put anywhere.</summary>
    JsonNode? Write(object value) => value is Misfit misfit ? misfit.ToNode() : ((JsonNode)value).DeepClone();

    /// <summary>Any value that code may have set, as <see cref="Read"/> would give it.</summary>
    object? Fit(object? value) => value is JsonNode node ? Read(node) : value;

    static object ObjectOrMisfit(JsonNode node) => (object?)Misfit.AsObject(node) ?? Misfit.Of(node, TextProblems.Value);
}
