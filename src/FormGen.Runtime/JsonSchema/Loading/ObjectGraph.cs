using System.Text.Json.Nodes;

namespace FormGen.JsonSchema;

/// <summary>Finds which of a definition's objects can hold themselves, and refuses a form that would unfold too far.</summary>
internal static class ObjectGraph
{
    public static void Check(DefinitionReader reader, List<ObjectDefinition> objects)
    {
        var inner = objects.ToDictionary(each => each, each => each.Fields.SelectMany(field => field.Type.Objects).Distinct().ToList());
        objects.ForEach(each => each.IsRecursive = Reaches(each, inner));
        var heights = new Dictionary<ObjectDefinition, int>();
        foreach (var each in objects)
        {
            Height(reader, each, inner, heights, 0);
            var budget = reader.Options.MaxFields;
            Unfold(reader, each, null, ref budget, 0);
        }
    }

    private static bool Reaches(ObjectDefinition start, Dictionary<ObjectDefinition, List<ObjectDefinition>> inner)
    {
        HashSet<ObjectDefinition> seen = [];
        Stack<ObjectDefinition> pending = new([start]);
        while (!seen.Contains(start) && pending.TryPop(out var next))
        {
            inner[next].FindAll(seen.Add).ForEach(pending.Push);
        }

        return seen.Contains(start);
    }

    // The engine counts its way into objects that hold themselves, and trusts the rest to be shallow.
    private static int Height(DefinitionReader reader, ObjectDefinition at, Dictionary<ObjectDefinition, List<ObjectDefinition>> inner, Dictionary<ObjectDefinition, int> known, int depth)
    {
        if (!known.TryGetValue(at, out var height) && depth <= reader.Options.MaxDepth)
        {
            known[at] = 0;
            known[at] = height = inner[at].Select(next => Height(reader, next, inner, known, depth + 1) + 1).DefaultIfEmpty().Max();
        }

        return depth + height <= reader.Options.MaxDepth ? height : throw TooDeep(at.Body);
    }

    /// <summary>Counts the fields of an object as a form would first show it: with its groups open and its defaults in place.</summary>
    private static void Unfold(DefinitionReader reader, ObjectDefinition at, JsonObject? given, ref int budget, int depth)
    {
        foreach (var field in at.Fields)
        {
            var value = given?.ContainsKey(field.Key) == true ? given[field.Key] : field.NewDefault();
            Unfold(reader, field, value, ref budget, depth);
        }
    }

    private static void Unfold(DefinitionReader reader, FieldDefinition field, JsonNode? value, ref int budget, int depth)
    {
        if (--budget < 0 || depth > reader.Options.MaxDepth)
        {
            throw budget < 0 ? reader.TooManyFields(field.Place) : TooDeep(field.Place);
        }

        if (field.Type.Item is { } item)
        {
            foreach (var row in value as JsonArray ?? (value as JsonObject)?.Select(entry => entry.Value) ?? [])
            {
                Unfold(reader, item, row, ref budget, depth + 1);
            }
        }
        else if (field.Type.ObjectOf(value) is { } group && (value is not null || !group.IsRecursive))
        {
            Unfold(reader, group, value as JsonObject, ref budget, depth + 1);
        }
    }

    private static FormDefinitionException TooDeep(SchemaNode place) => place.Refuse("its groups, or their defaults, nest deeper than MaxDepth");
}
