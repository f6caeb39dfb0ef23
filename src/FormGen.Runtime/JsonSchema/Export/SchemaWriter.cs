using System.Text.Json;
using System.Text.Json.Nodes;
using FormGen.CompilerServices;
using FormGen.Rules;
using static FormGen.JsonSchema.Keywords;

namespace FormGen.JsonSchema;

/// <summary>Writes one JSON Schema document: its objects and unions, and the definitions that they refer to.</summary>
internal sealed class SchemaWriter(JsonSerializerOptions? options)
{
    private readonly JsonObject _definitions = [];
    private readonly Dictionary<(Shape Shape, bool Blank), string> _references = [];

    public JsonStyle Style { get; } = new(options);

    public Locale Locale { get; } = Locale.Of(null);

    public static JsonObject Write(FormSchema form, JsonSerializerOptions? options)
    {
        var writer = new SchemaWriter(options);
        writer._references[(form.Shape, false)] = "#";
        var document = Of(("$schema", Dialect), ("title", writer.Locale.Say(form.Root.Label))).With(writer.Describe(form.Shape));
        return document.With(Of(("$defs", writer._definitions.Count == 0 ? null : writer._definitions)));
    }

    /// <summary>A reference to the schema of an object or union.</summary>
    public JsonObject Refer(Shape shape) => Refer(shape.Underlying, blank: false);

    /// <summary>The schema of an object in which nothing is filled in.</summary>
    public JsonObject ReferBlank(Shape shape) => Of((Blank, true)).With(Refer(shape.Underlying, blank: true));

    public JsonObject Describe(Shape shape) => shape is UnionShape union ? DescribeUnion(union) : new ObjectWriter(this, (ObjectShape)shape).Write();

    private static string NameOf(Type type)
    {
        var name = type.ToString().Split('`')[0];
        return string.Concat(name[(name.AsSpan().LastIndexOfAny('.', '+') + 1)..].Select(c => char.IsAsciiLetterOrDigit(c) ? c : '_'));
    }

    private JsonObject Refer(Shape shape, bool blank)
    {
        if (!_references.TryGetValue((shape, blank), out var reference))
        {
            var stem = (blank ? "Blank" : "") + NameOf(shape.Type);
            var name = stem;
            for (var number = 2; _definitions.ContainsKey(name); number++)
            {
                name = $"{stem}{number}";
            }

            // The name is taken first, since the shape may lead back to itself.
            _references[(shape, blank)] = reference = "#/$defs/" + name;
            _definitions[name] = null;
            _definitions[name] = blank ? new ConditionWriter(this, (ObjectShape)shape).NothingFilled() : Describe(shape);
        }

        return Of(("$ref", reference));
    }

    private JsonObject DescribeUnion(UnionShape union)
    {
        var cases = new JsonArray();

        // JSON that names no case is read as the base type, so no other unnamed case can be sent.
        foreach (var each in union.Cases.Where(each => each.Discriminator is not null || each.Shape.Type == union.Type))
        {
            var schema = Of(("title", Locale.Say(each.Label))).With(Describe(each.Shape));
            if (each.Discriminator is { } discriminator)
            {
                schema.Section("properties").Insert(0, union.DiscriminatorName, Of(("const", Constant(discriminator))));
                schema.Append("required", union.DiscriminatorName);
            }
            else
            {
                schema["not"] = Of(("required", ListOf(union.DiscriminatorName)));
            }

            cases.Add((JsonNode)schema);
        }

        return cases.Count == 0 ? Of(("type", "object"), (ServerOnly, ListOf(Custom(union.Name)))) : Of(("type", "object"), ("oneOf", cases));
    }
}
