using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using FormGen.CompilerServices;
using FormGen.JsonSchema;
using Microsoft.OpenApi;

namespace FormGen.AspNetCore.OpenApi;

/// <summary>Merges one object's exported schema into the one that the framework made from its JSON contract.</summary>
internal static class ObjectRules
{
    /// <param name="target">The framework's schema.</param>
    /// <param name="shape">The object.</param>
    /// <param name="writer">Exports in the app's spelling.</param>
    /// <param name="contract">How the app's serializer reads the object.</param>
    /// <param name="hasConditions">Whether the document's version has <c>if</c>, <c>const</c> and the like.</param>
    public static void Apply(OpenApiSchema target, ObjectShape shape, SchemaWriter writer, JsonTypeInfo contract, bool hasConditions)
    {
        var exported = writer.Describe(shape);
        var required = exported["required"]?.AsArray().Select(name => (string)name!).ToHashSet() ?? [];
        var remaining = new JsonObject();
        foreach (var member in shape.Members.Where(JsonStyle.IsInput))
        {
            var name = writer.Style.NameOf(member);
            if (!target.Properties!.TryGetValue(name, out var property) || property is not OpenApiSchema schema)
            {
                continue;
            }

            // The framework takes [Required] at its word, even on a field that a condition has switched off.
            if (required.Contains(name))
            {
                (target.Required ??= new HashSet<string>()).Add(name);
            }
            else if (member.Has(MemberTraits.Required) && !contract.Properties.Any(each => each.Name == name && each.IsRequired))
            {
                target.Required?.Remove(name);
            }

            remaining.With(Keywords.Of((name, FieldRules.Apply(schema, member, exported["properties"]![name]!.AsObject()))));
        }

        List<JsonNode> parts = remaining.Count == 0 ? [] : [Keywords.Of(("properties", remaining))];
        parts.AddRange(exported["allOf"]?.AsArray().Select(branch => Detach(branch!.AsObject())) ?? []);
        FieldRules.Extend(target, hasConditions && target.AllOf is not { Count: > 0 } ? "allOf" : "x-allOf", parts.Count == 0 ? null : Keywords.ListOf(parts));
        FieldRules.Extend(target, Keywords.ServerOnly, exported[Keywords.ServerOnly]);
    }

    /// <summary>A condition without references to the export's definitions, which the document does not have.</summary>
    private static JsonObject Detach(JsonObject branch)
    {
        var copy = branch.DeepClone().AsObject();
        if (Mentions(copy["if"], "$ref"))
        {
            copy.With(Keywords.Of(("if", false), (Keywords.ServerOnly, Keywords.ListOf(Keywords.Custom("condition")))));
        }

        foreach (var (_, field) in copy["then"]?["properties"]?.AsObject() ?? [])
        {
            FieldRules.DropReferences(field!.AsObject());
        }

        return copy;
    }

    private static bool Mentions(JsonNode? node, string keyword) => node switch
    {
        JsonObject members => members.Any(member => member.Key == keyword || Mentions(member.Value, keyword)),
        JsonArray items => items.Any(item => Mentions(item, keyword)),
        _ => false,
    };
}
