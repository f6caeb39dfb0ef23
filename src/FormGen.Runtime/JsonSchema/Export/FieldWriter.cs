using System.Text.Json;
using System.Text.Json.Nodes;
using FormGen.CompilerServices;
using FormGen.Text;
using static FormGen.JsonSchema.Keywords;

namespace FormGen.JsonSchema;

/// <summary>Writes the schema of one field, or of the items of a list.</summary>
internal sealed class FieldWriter(SchemaWriter writer, ObjectShape owner, Member member)
{
    private readonly Type _type = JsonStyle.TypeOf(member.Shape);

    private bool AllowsNull => (member.Has(MemberTraits.Nullable) || _type != member.Shape.Type) && !member.Has(MemberTraits.Required);

    /// <summary>How the field is shown. None of it bears on a verdict.</summary>
    public JsonObject Presentation() => Of(
        ("title", member.Label == member.List?.Label ? null : writer.Locale.Say(member.Label)),
        ("description", writer.Locale.Say(member.Hint)),
        (Placeholder, writer.Locale.Say(member.Placeholder)),
        (Step, member.Step),
        (DataType, member.DataType is { } type ? JsonNamingPolicy.CamelCase.ConvertName(type.ToString()) : null),
        (Mask, member.Mask),
        (RadioGroup, member.RadioLabel is { } label ? (JsonNode)writer.Locale.Say(label) : TrueOrNothing(member.Has(MemberTraits.RadioGroup))),
        (Hidden, TrueOrNothing(member.Has(MemberTraits.NotDrawn))),
        ("readOnly", TrueOrNothing(member.Has(MemberTraits.ReadOnly))),
        ("writeOnly", TrueOrNothing(member.Has(MemberTraits.Sensitive))));

    /// <summary>The field's type, and the rules that hold whenever it exists.</summary>
    public JsonObject Constraints()
    {
        var schema = member.Shape switch
        {
            ValueShape single => DescribeValue(single),
            CollectionShape list => Of(("type", TypeName(AllowsNull)), (list.Key is null ? "items" : "additionalProperties", DescribeItems())),
            var group when !AllowsNull => writer.Refer(group),
            var group when member.Has(MemberTraits.OptionalGroup) => Of(("anyOf", ListOf(Of(("type", "null")), writer.ReferBlank(group), writer.Refer(group)))),
            var group => Of(("anyOf", ListOf(Of(("type", "null")), writer.Refer(group)))),
        };
        schema.With(Of((Transform, member.TransformNames.Length == 0 ? null : ListOf(member.TransformNames.Select(name => (JsonNode)name)))));
        new RuleWriter(writer, owner, member).AddTo(schema, AllowsNull);
        AddOptions(schema);
        return schema;
    }

    /// <summary>What more is asked of the field while a condition requires it.</summary>
    public JsonObject Presence()
    {
        var schema = member.Shape switch
        {
            ValueShape when TypeName(false) is null => Not(Of(("type", "null"))),
            ValueShape => Of(("type", TypeName(false)), ("pattern", _type == typeof(string) ? KnownPatterns.NotBlank : null)),
            CollectionShape list => Of(("type", TypeName(false)), (list.Key is null ? "minItems" : "minProperties", 1)),
            var group => writer.Refer(group),
        };
        if (Array.Find(member.Rules, rule => RuleWriter.IsConditionalRequired(member, rule)) is { Message: not null } required)
        {
            schema.Section(Messages)["required"] = required.Format(member.Label, writer.Locale);
        }

        return schema;
    }

    private JsonObject DescribeItems()
    {
        var items = new FieldWriter(writer, owner, member.Item!);
        return items.Presentation().With(items.Constraints());
    }

    private JsonObject DescribeValue(ValueShape shape)
    {
        if (TypeName(AllowsNull) is not { } type)
        {
            // Only the app's own converter knows what such a value looks like in JSON.
            return Of((ServerOnly, ListOf(Custom("type"))));
        }

        var schema = Of(("type", type), ("format", FormatOf(shape.Kind)));
        return schema.With(Type.GetTypeCode(_type) switch
        {
            _ when _type.IsEnum => [],
            TypeCode.Char => Of(("minLength", 1), ("maxLength", 1)),
            TypeCode.SByte => Of(("minimum", sbyte.MinValue), ("maximum", sbyte.MaxValue)),
            TypeCode.Byte => Of(("minimum", 0), ("maximum", byte.MaxValue)),
            TypeCode.Int16 => Of(("minimum", short.MinValue), ("maximum", short.MaxValue)),
            TypeCode.UInt16 => Of(("minimum", 0), ("maximum", ushort.MaxValue)),
            TypeCode.UInt32 => Of(("minimum", 0), ("maximum", uint.MaxValue)),
            TypeCode.UInt64 => Of(("minimum", 0)),
            _ => [],
        });
    }

    private JsonNode? TypeName(bool orNull)
    {
        var name = member.Shape switch
        {
            CollectionShape list => list.Key is null ? "array" : "object",
            ValueShape { Kind: ValueKind.Opaque or ValueKind.Parsable } => _type == typeof(byte[]) ? "string" : null,
            ValueShape { Kind: ValueKind.Enum } => writer.Style.WritesNames(member) ? "string" : "integer",
            ValueShape { Kind: ValueKind.Integer } => "integer",
            ValueShape { Kind: ValueKind.Number } => "number",
            ValueShape { Kind: ValueKind.Boolean } => "boolean",
            _ => "string",
        };
        return name is not null && orNull ? ListOf(name, "null") : (JsonNode?)name;
    }

    private string? FormatOf(ValueKind kind) => kind switch
    {
        ValueKind.Integer => _type == typeof(int) ? "int32" : _type == typeof(long) ? "int64" : null,
        ValueKind.Number => _type == typeof(decimal) ? null : _type == typeof(double) ? "double" : "float",
        ValueKind.Date => "date",
        ValueKind.Time => "time-local",
        ValueKind.DateTime => "date-time-local",
        ValueKind.DateTimeOffset => "date-time",
        ValueKind.Duration => "time-span",
        ValueKind.Guid => "uuid",
        ValueKind.Uri => "uri-reference",
        ValueKind.Opaque => "byte",
        _ => null,
    };

    private void AddOptions(JsonObject schema)
    {
        if (member.Choices is not { } choices)
        {
            return;
        }

        // An enum written as a number takes any number, but one written by name takes only its names.
        if (!schema.ContainsKey("enum") && writer.Style.WritesNames(member))
        {
            schema["enum"] = ListOf(choices.Select(choice => writer.Style.Write(member, choice.Value)).Concat(AllowsNull ? [null] : []));
        }

        if (!schema.ContainsKey("enum") || schema.ContainsKey("not") || choices.Any(choice => choice.Label is not null))
        {
            schema[Options] = ListOf(choices.Select(choice => Of(("const", writer.Style.Write(member, choice.Value)), ("title", choice.LabelIn(writer.Locale)))));
        }
    }
}
