using System.Text.Json.Nodes;
using FormGen.Fields;

namespace FormGen.JsonSchema;

/// <summary>The condition under which a <c>then</c> or an <c>else</c> applies.</summary>
/// <param name="schema">The <c>if</c>.</param>
/// <param name="expected">The verdict that it must give.</param>
/// <param name="outer">The branch that it is inside.</param>
internal sealed class Guard(SchemaNode schema, bool expected, Guard? outer)
{
    private Func<Sight, bool> _test = null!;

    /// <summary>The fields that it looks at.</summary>
    public HashSet<FieldDefinition> Reads { get; } = [];

    public bool Holds(Sight sight) => outer?.Holds(sight) != false && _test(sight) == expected;

    /// <summary>Reads the <c>if</c>, once the object's fields have their types. An outer guard is compiled first.</summary>
    public void Compile(ObjectDefinition owner)
    {
        Reads.UnionWith(outer?.Reads ?? []);
        _test = OnObject(schema, owner);
    }

    private static Func<T, bool> Combine<T>(SchemaNode schema, List<Func<T, bool>> tests, Func<SchemaNode, Func<T, bool>> read)
    {
        tests.AddRange(schema.Take("allOf")?.Items.Select(read) ?? []);
        if (schema.Take("anyOf")?.Items.Select(read).ToList() is { } choices)
        {
            tests.Add(subject => choices.Exists(test => test(subject)));
        }

        if (schema.Take("not") is { } negated && read(negated) is var refused)
        {
            tests.Add(subject => !refused(subject));
        }

        return subject => tests.TrueForAll(test => test(subject));
    }

    private static Func<object?, bool> OnValue(SchemaNode schema, FieldDefinition field)
    {
        if (FieldUse.IsBlankMark(field.Owner.Reader.Visit(schema, 0)))
        {
            return value =>
            {
                var walk = default(Walk);
                return field.Type.Shape.IsBlank(value, ref walk);
            };
        }

        // A value of the wrong type meets no test. Its own field reports it.
        List<Func<object?, bool>> tests = [.. KeywordRules.ReadTests(schema, field).Select(test => (Func<object?, bool>)(value => value is not Misfit && test(value)))];
        if (schema.Take("type") is { } type)
        {
            var names = FieldType.NamesIn(type);
            var takesValue = names is not ["null"] && (FieldType.NameOf(type) == field.Type.Name ? true : throw type.Refuse($"\"{field.Key}\" has the type \"{field.Type.Name}\""));
            tests.Add(value => value is null ? names.Contains("null") : takesValue && value is not Misfit);
        }

        return Combine(schema, tests, inner => OnValue(inner, field));
    }

    private Func<Sight, bool> OnObject(SchemaNode schema, ObjectDefinition owner)
    {
        List<Func<Sight, bool>> tests = [];
        foreach (var property in owner.Reader.Visit(schema, 0).Take("properties")?.Members ?? [])
        {
            var field = Read(owner.FieldNamed(property.Name, property));
            var test = OnValue(property, field);
            tests.Add(sight => !sight.TryGet(field, out var value) || test(value));
        }

        foreach (var name in schema.Take("required")?.Items ?? [])
        {
            var field = Read(owner.FieldNamed(name.Text, name));
            tests.Add(sight => sight.TryGet(field, out _));
        }

        return Combine(schema, tests, inner => OnObject(inner, owner));
    }

    private FieldDefinition Read(FieldDefinition field)
    {
        Reads.Add(field);
        return field;
    }
}

/// <summary>An object as conditions see it: transformed, with defaults in place and inactive fields missing.</summary>
internal sealed class Sight(JsonObject owner)
{
    // Without this, a chain of conditions that each name all the earlier fields would take exponential time.
    private Dictionary<FieldDefinition, bool>? _exists;

    public JsonObject Owner => owner;

    public bool Exists(FieldDefinition field)
    {
        if (field.ExistsWhen is not { } guards)
        {
            return true;
        }

        _exists ??= [];
        return _exists.TryGetValue(field, out var known) ? known : _exists[field] = guards.Exists(guard => guard.Holds(this));
    }

    public bool TryGet(FieldDefinition field, out object? value)
    {
        var isPresent = (field.Default is not null || owner.ContainsKey(field.Key)) && Exists(field);
        value = isPresent ? field.Transform(field.Get(owner)) : null;
        return isPresent;
    }
}
