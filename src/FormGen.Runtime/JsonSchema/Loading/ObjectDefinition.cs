using System.Text.Json;
using System.Text.Json.Nodes;
using FormGen.CompilerServices;

namespace FormGen.JsonSchema;

/// <summary>One object of a definition: its fields, gathered from <c>properties</c> and from each <c>then</c> and <c>else</c>.</summary>
/// <param name="reader">The definition's reader.</param>
/// <param name="body">The object's schema.</param>
/// <param name="tagName">The member that names the case, if the object is one of a union's.</param>
/// <param name="tag">That member's value for this case, if it has one.</param>
internal sealed class ObjectDefinition(DefinitionReader reader, SchemaNode body, string? tagName, object? tag)
{
    private readonly OrderedDictionary<string, FieldDefinition> _fields = [];
    private readonly List<Guard> _guards = [];
    private readonly List<(SchemaNode Name, Guard? Guard)> _required = [];
    private readonly List<(SchemaNode Schema, Guard? Guard)> _parts = [];

    public DefinitionReader Reader => reader;

    public SchemaNode Body => body;

    public string Label => body.Peek("title")?.Text ?? "Form";

    public (string Name, object Value)? Tag => tag is null ? null : (tagName!, tag);

    public IReadOnlyList<FieldDefinition> Fields => _fields.Values;

    public bool IsRecursive { get; set; }

    public JsonObjectShape Shape => field ??= new(this, IsRecursive);

    public Member[] Members { get; private set; } = [];

    public Member? Self { get; private set; }

    /// <summary>The field that a keyword names.</summary>
    public FieldDefinition FieldNamed(string key, SchemaNode place) => _fields.GetValueOrDefault(key) ?? throw place.Refuse($"the object has no field \"{key}\"");

    public void ReadFields()
    {
        Gather(body, null, 0);
        foreach (var name in _parts.SelectMany(part => part.Schema.Take(Keywords.Order)?.Items ?? []).Reverse())
        {
            var field = FieldNamed(name.Text, name);
            _fields.Remove(field.Key);
            _fields.Insert(0, field.Key, field);
        }

        foreach (var (name, guard) in _required.Where(each => each.Name.Text != tagName))
        {
            FieldNamed(name.Text, name).RequiredBy.Add(guard);
        }

        foreach (var each in Fields)
        {
            each.ReadType();
        }
    }

    public void BuildMembers()
    {
        _guards.ForEach(guard => guard.Compile(this));
        var depths = new Dictionary<FieldDefinition, int>();
        Members = [.. Fields.Select(each => DepthOf(each, depths, 0) >= 0 ? MemberBuilder.Build(each) : throw Circular(each))];
        Self = BuildSelf();
    }

    private static FormDefinitionException Circular(FieldDefinition field) =>
        field.Place.Refuse($"whether \"{field.Key}\" exists depends on itself, or on a chain of conditions longer than MaxDepth");

    private void Gather(SchemaNode schema, Guard? guard, int depth)
    {
        _parts.Add((reader.Visit(schema, depth), guard));
        _ = (schema.Take("title")?.Text, schema.Take("description")?.Text);
        if (schema.Take("type") is { } type && FieldType.NameOf(type) != "object")
        {
            throw type.Refuse("a schema with fields must have the type \"object\"");
        }

        foreach (var property in schema.Take("properties")?.Members ?? [])
        {
            AddProperty(property, guard);
        }

        _required.AddRange(schema.Take("required")?.Items.Select(name => (name, guard)) ?? []);
        if (schema.Take("$ref") is { } reference)
        {
            Gather(reader.Resolve(reference), guard, depth + 1);
        }

        GatherBranches(schema, guard, depth);
        foreach (var part in schema.Take("allOf")?.Items ?? [])
        {
            Gather(part, guard, depth + 1);
        }
    }

    private void AddProperty(SchemaNode property, Guard? guard)
    {
        if (property.Name == tagName)
        {
            _ = (property.AsSchema().Take("const"), property.Take("type"), property.Take("title"), property.Take("description"));
            return;
        }

        if (!_fields.TryGetValue(property.Name, out var field))
        {
            _fields[property.Name] = field = new(this, property, list: null);
        }

        field.Add(property, guard, 0);
    }

    private void GatherBranches(SchemaNode schema, Guard? outer, int depth)
    {
        if (schema.Take("if") is not { } test)
        {
            return;
        }

        if (test.Json.ValueKind == JsonValueKind.False && schema.Peek(Keywords.ServerOnly) is { } mark)
        {
            throw mark.Refuse("only the compiled form's code can decide this condition. Replace it with an \"if\" on the object's fields");
        }

        if (schema.Peek("then") is null && schema.Peek("else") is null)
        {
            throw test.Refuse("it has no \"then\" or \"else\"");
        }

        foreach (var (keyword, holds) in (ReadOnlySpan<(string, bool)>)[("then", true), ("else", false)])
        {
            if (schema.Take(keyword) is { } branch)
            {
                _guards.Add(new(test, holds, outer));
                Gather(branch, _guards[^1], depth + 1);
            }
        }
    }

    /// <summary>How long the chain of conditions behind a field is. Negative if it is too long, as one that leads back to the field is.</summary>
    private int DepthOf(FieldDefinition field, Dictionary<FieldDefinition, int> known, int followed)
    {
        if (known.TryGetValue(field, out var depth) || followed > reader.Options.MaxDepth)
        {
            return followed + depth > reader.Options.MaxDepth ? -1 : depth;
        }

        foreach (var other in field.ExistsWhen?.SelectMany(guard => guard.Reads) ?? [])
        {
            if (DepthOf(other, known, followed + 1) is not (>= 0 and var behind))
            {
                return -1;
            }

            depth = Math.Max(depth, behind + 1);
        }

        return known[field] = depth;
    }

    private string? Stranger(object? model) => ((JsonObject)model!).Select(member => member.Key).FirstOrDefault(key => !_fields.ContainsKey(key) && key != tagName);

    private Member<JsonObject, object?>? BuildSelf()
    {
        List<LoadedRule> rules = [];
        var closed = false;
        foreach (var (schema, guard) in _parts)
        {
            rules.AddRange(ServerRules.Read(schema, this, null).Select(rule => rule with { Guard = guard }));
            closed |= guard is null && schema.Take("additionalProperties")?.Flag == false;
        }

        if (closed)
        {
            rules.Add(LoadedRule.Of(new("unknownField", ""), value => Stranger(value) is null) with { Explain = value => new("unknownField", Stranger(value)) });
        }

        var checks = new RuleRunner(null, rules);
        return rules.Count == 0 ? null : checks.Member = new("", Shape) { Label = Label, Rules = checks.Infos, Check = checks.Check, Traits = MemberTraits.ReadsAll };
    }
}
