using System.Text.Json.Nodes;
using FormGen.CompilerServices;
using FormGen.JsonSchema;
using Microsoft.OpenApi;

namespace FormGen.AspNetCore.OpenApi;

/// <summary>Moves a field's exported keywords onto its OpenAPI property, in place of those that the framework took from the same attributes.</summary>
internal static class FieldRules
{
    /// <summary>Returns the keywords that the property cannot hold, for its object to state. Null if there are none.</summary>
    public static JsonObject? Apply(OpenApiSchema schema, Member member, JsonObject exported)
    {
        var keywords = exported.DeepClone().AsObject();
        DropReferences(keywords);
        keywords.Remove("default");
        ForgetAttributes(schema, member);
        if (IsShared(schema))
        {
            // A rule on one use of an enum or a group must not reach the others.
            return keywords.All(keyword => keyword.Key == "title") ? null : keywords;
        }

        if (keywords.Remove("type", out var type) && type is JsonValue)
        {
            schema.Type &= ~JsonSchemaType.Null;
        }

        foreach (var (keyword, items) in (ReadOnlySpan<(string, IOpenApiSchema?)>)[("items", schema.Items), ("additionalProperties", schema.AdditionalProperties)])
        {
            if (items is OpenApiSchema inner && keywords.Remove(keyword, out var ofItems))
            {
                keywords.With(Keywords.Of((keyword, Apply(inner, member.Item!, ofItems!.AsObject()))));
            }
        }

        keywords.Where(keyword => TrySet(schema, keyword.Key, keyword.Value!)).ToList().ForEach(keyword => keywords.Remove(keyword.Key));
        return keywords.Count == 0 ? null : keywords;
    }

    /// <summary>Leaves what a group holds to the schema of its own type, and keeps only whether it may be null.</summary>
    public static void DropReferences(JsonObject field)
    {
        field.Remove("anyOf");
        if (field.Remove("$ref"))
        {
            field["type"] = "object";
        }

        if ((field["items"] ?? field["additionalProperties"]) is JsonObject items)
        {
            DropReferences(items);
        }
    }

    public static void Extend(OpenApiSchema schema, string keyword, JsonNode? value)
    {
        if (value is not null)
        {
            (schema.Extensions ??= new Dictionary<string, IOpenApiExtension>())[keyword] = new JsonNodeExtension(value.DeepClone());
        }
    }

    // The framework marks the schemas that it will move to the document's components.
    private static bool IsShared(OpenApiSchema schema) => schema.Metadata?.TryGetValue("x-schema-id", out var id) == true && id is string { Length: > 0 };

    // It applies each attribute whatever the field's conditions, to a list when it is meant for the items, and with .NET's regex dialect.
    private static void ForgetAttributes(OpenApiSchema schema, Member member)
    {
        (schema.Minimum, schema.Maximum, schema.ExclusiveMinimum, schema.ExclusiveMaximum) = (null, null, null, null);
        (schema.MinLength, schema.MaxLength, schema.MinItems, schema.MaxItems) = (null, null, null, null);
        if (member.Rules.Concat(member.Item?.Rules ?? []).Any(rule => rule.Wording.Key == "regularExpression"))
        {
            schema.Pattern = null;
        }
    }

    private static bool TrySet(OpenApiSchema schema, string keyword, JsonNode value)
    {
        switch (keyword)
        {
            case "title": schema.Title ??= (string?)value; break;
            case "description": schema.Description ??= (string?)value; break;
            case "format": schema.Format ??= (string?)value; break;
            case "pattern": schema.Pattern = (string?)value; break;
            case "minimum": schema.Minimum = value.ToJsonString(); break;
            case "maximum": schema.Maximum = value.ToJsonString(); break;
            case "exclusiveMinimum" when value.Parent!["minimum"] is null: schema.ExclusiveMinimum = value.ToJsonString(); break;
            case "exclusiveMaximum" when value.Parent!["maximum"] is null: schema.ExclusiveMaximum = value.ToJsonString(); break;
            case "multipleOf": schema.MultipleOf = (decimal)value; break;
            case "minLength": schema.MinLength = (int)value; break;
            case "maxLength": schema.MaxLength = (int)value; break;
            case "minItems": schema.MinItems = (int)value; break;
            case "maxItems": schema.MaxItems = (int)value; break;
            case "minProperties": schema.MinProperties = (int)value; break;
            case "maxProperties": schema.MaxProperties = (int)value; break;
            case "uniqueItems": schema.UniqueItems = true; break;
            case "readOnly": schema.ReadOnly = true; break;
            case "writeOnly": schema.WriteOnly = true; break;
            case "enum": schema.Enum = [.. value.AsArray().Select(each => each?.DeepClone()!)]; break;
            case "const": schema.Enum = [value.DeepClone()]; break;
            case ['x', '-', ..]: Extend(schema, keyword, value); break;
            default: return false;
        }

        return true;
    }
}
