using System.Text.Json.Nodes;
using FormGen.CompilerServices;
using static FormGen.JsonSchema.Keywords;

namespace FormGen.JsonSchema;

/// <summary>Writes the schema of one object: its fields, and an <c>if</c> and <c>then</c> for each of their conditions.</summary>
internal sealed class ObjectWriter(SchemaWriter writer, ObjectShape shape)
{
    private readonly JsonObject _schema = Of(("type", "object"), ("properties", new JsonObject()));
    private readonly JsonArray _branches = [];
    private readonly ConditionWriter _conditions = new(writer, shape);
    private readonly Defaults _defaults = new(shape);

    public JsonObject Write()
    {
        List<string> unseen = [];
        foreach (var member in shape.Members)
        {
            if (JsonStyle.IsInput(member))
            {
                WriteField(member);
            }
            else if (member.HasCheck || member.Has(MemberTraits.RulesInside))
            {
                unseen.Add(member.Name);
            }
        }

        // A database may sort the members of a stored object, as PostgreSQL's jsonb does. It leaves arrays alone.
        var order = _schema.Section("properties").Select(property => (JsonNode)property.Key).ToList();
        _schema.With(Of((Order, order.Count > 1 ? ListOf(order) : null), ("allOf", _branches.Count == 0 ? null : _branches)));
        foreach (var name in unseen.Concat(shape.Self?.Rules.Select(RuleWriter.CustomNameOf) ?? []))
        {
            _schema.Append(ServerOnly, Custom(name));
        }

        return _schema;
    }

    private void WriteField(Member member)
    {
        var name = writer.Style.NameOf(member);
        var field = new FieldWriter(writer, shape, member);
        var entry = field.Presentation();
        _schema.Section("properties")[name] = entry;

        // A conditional field is listed for its place and label. Its type and rules hold only while it exists.
        var home = member.When.Length == 0 ? _schema : Then(member, []);
        home.Section("properties").Section(name).With(field.Constraints());
        if (_defaults.Of(member) is { } initial && (!member.Has(MemberTraits.Sensitive) || member.Shape is not ValueShape || initial is ""))
        {
            entry.With(Of(("default", writer.Style.Write(member, initial))));
        }

        if (_defaults.BreaksRule(member))
        {
            home.Append("required", name);
        }

        if (RuleWriter.IsRequiredOnCondition(member))
        {
            var then = Then(member, member.RequiredWhen);
            then.Section("properties").Section(name).With(field.Presence());
            if (_defaults.IsMissing(member) && then["required"]?.AsArray().Any(other => (string?)other == name) != true)
            {
                then.Append("required", name);
            }
        }

        if (member.ReadOnlyWhen.Length > 0)
        {
            Then(member, member.ReadOnlyWhen).Section("properties").Section(name)["readOnly"] = true;
        }
    }

    /// <summary>The <c>then</c> that applies while the field exists and these conditions hold. Fields with the same test share one.</summary>
    private JsonObject Then(Member member, Condition[] conditions)
    {
        var test = _conditions.AllHold([.. member.When, .. conditions]);
        if (test is null || _branches.FirstOrDefault(other => JsonNode.DeepEquals(other!["if"], test)) is not JsonObject branch)
        {
            branch = test is null ? Of((ServerOnly, ListOf(Custom("condition"))), ("if", false)) : Of(("if", test));
            _branches.Add((JsonNode)branch);
        }

        return branch.Section("then");
    }
}
