using System.Text.Json.Nodes;
using FormGen.CompilerServices;
using FormGen.Fields;
using FormGen.Text;
using static FormGen.JsonSchema.Keywords;

namespace FormGen.JsonSchema;

/// <summary>Writes tests on an object's fields as schemas. A missing field counts as its default, and an inactive one as empty.</summary>
internal sealed class ConditionWriter(SchemaWriter writer, ObjectShape shape)
{
    private readonly Defaults _defaults = new(shape);

    /// <summary>The schema of an object for which all the conditions hold. Null if only code can decide one of them.</summary>
    public JsonObject? AllHold(Condition[] conditions) => Terms(conditions) is { } terms ? AllOf(terms) : null;

    /// <summary>The schema of an object whose active fields are all empty or at their defaults.</summary>
    public JsonObject NothingFilled()
    {
        var schema = Of(("type", "object"));
        foreach (var member in shape.Members.Where(JsonStyle.IsInput))
        {
            var name = writer.Style.NameOf(member);
            if (member.When.Length == 0)
            {
                schema.Section("properties")[name] = Unfilled(member);
            }
            else if (AllHold(member.When) is { } active)
            {
                schema.Append("allOf", Of(("if", active), ("then", Property(name, Unfilled(member)))));
            }
        }

        return schema;
    }

    private static JsonObject AllOf(List<JsonObject> terms) => terms is [var only] ? only : Of(("allOf", ListOf(terms)));

    private static bool IsZeroable(Member member) => member.Shape is ValueShape && member.Shape.CreateDefault() is ValueType;

    private JsonObject Unfilled(Member member)
    {
        object?[] values = [null, IsZeroable(member) ? member.Shape.CreateDefault() : null, _defaults.Of(member)];
        var listed = Of(("enum", ListOf(values.Select(value => writer.Style.Write(member, value)).DistinctBy(value => value?.ToJsonString()))));
        var empty = member.Shape.Underlying switch
        {
            CollectionShape list => Of(("type", list.Key is null ? "array" : "object"), (list.Key is null ? "maxItems" : "maxProperties", 0)),
            ObjectShape group => writer.ReferBlank(group),
            var other => other.Type == typeof(string) ? Of(("type", "string"), ("pattern", KnownPatterns.Blank)) : null,
        };
        return empty is null ? listed : Of(("anyOf", ListOf(listed, empty)));
    }

    private List<JsonObject>? Terms(Condition[] conditions)
    {
        List<JsonObject> all = [];
        foreach (var condition in conditions)
        {
            if (Terms(condition) is not { } terms)
            {
                return null;
            }

            all.AddRange(condition.Not ? [Not(AllOf(terms))] : terms);
        }

        return [.. all.DistinctBy(term => term.ToJsonString())];
    }

    private List<JsonObject>? Terms(Condition condition)
    {
        if (shape.Members.FirstOrDefault(member => member.Name == condition.Field) is not { } field
            || !JsonStyle.IsInput(field)
            || (condition.Values.Length > 0 && field.Shape is ValueShape { Kind: ValueKind.Opaque })
            || Terms(field.When) is not { } active)
        {
            return null;
        }

        var name = writer.Style.NameOf(field);
        var initial = field.TransformValue(_defaults.Of(field));
        var (test, holdsIfMissing) = condition.Values.Length == 0
            ? Filled(field, initial)
            : (Among(field, condition.Values), condition.Values.Contains(initial));
        var term = Property(name, test).With(Of(("required", holdsIfMissing ? null : ListOf(name))));
        return active.Count > 0 && condition.Values.Contains(null) ? [Of(("anyOf", ListOf(Not(AllOf(active)), term)))] : [.. active, term];
    }

    private JsonObject Among(Member field, object?[] values) =>
        values is [{ } only] ? Of(("const", writer.Style.Write(field, only))) : Of(("enum", ListOf(values.Select(value => writer.Style.Write(field, value)))));

    private (JsonObject Test, bool HoldsIfMissing) Filled(Member field, object? initial)
    {
        var walk = default(Walk);
        var isFilled = !field.Shape.IsBlank(initial, ref walk);
        return field.Shape.Underlying switch
        {
            ValueShape { Kind: ValueKind.Boolean } => (Of(("const", true)), initial is true),
            ValueShape text when text.Type == typeof(string) => (Of(("type", "string"), ("pattern", KnownPatterns.NotBlank)), isFilled),
            ValueShape when IsZeroable(field) => (Not(Among(field, [field.Shape.CreateDefault()])), isFilled),
            CollectionShape list => (Of(("type", list.Key is null ? "array" : "object"), (list.Key is null ? "minItems" : "minProperties", 1)), isFilled),
            ObjectShape group => (Of(("type", "object"), ("not", writer.ReferBlank(group))), isFilled),
            _ => (Not(Of(("type", "null"))), initial is not null),
        };
    }
}
