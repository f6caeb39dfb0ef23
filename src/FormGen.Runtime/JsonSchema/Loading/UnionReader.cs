using System.Text.Json;

namespace FormGen.JsonSchema;

/// <summary>Reads a <c>oneOf</c> of objects that are told apart by the constant value of one required member.</summary>
internal static class UnionReader
{
    public static (string TagName, List<(ObjectDefinition Object, string? Title)> Cases) Read(DefinitionReader reader, SchemaNode oneOf)
    {
        var bodies = oneOf.Items.Select(each => (Schema: reader.Visit(each, 0), Body: each.Peek("$ref") is { } reference ? reader.Resolve(reference) : each)).ToList();
        var candidates = bodies.Select(each => each.Body).FirstOrDefault(body => body.Peek("not") is null)?.Peek("properties")?.Members.Select(member => member.Name)
            ?? bodies[0].Body.Peek("not")?.Peek("required")?.Items.Select(name => name.Text);
        var tagName = candidates?.FirstOrDefault(name => TellsApart(name, bodies.ConvertAll(each => each.Body)))
            ?? throw oneOf.Refuse("its cases must each require one same member, with a \"const\" of their own");
        return (tagName, bodies.ConvertAll(each =>
        {
            var tag = TagOf(each.Body, tagName);
            if (tag is null)
            {
                each.Body.Take("not")!.AsSchema().Take("required");
            }

            return (reader.ObjectAt(each.Schema, tagName, tag), (each.Schema.Peek("title") ?? each.Body.Peek("title"))?.Text);
        }));
    }

    private static bool TellsApart(string name, List<SchemaNode> bodies) =>
        bodies.TrueForAll(body => TagOf(body, name) is not null || (body.Peek("not")?.Peek("required")?.Items is [var only] && only.Text == name))
        && bodies.DistinctBy(body => TagOf(body, name)?.ToString()).Count() == bodies.Count;

    private static object? TagOf(SchemaNode body, string name) =>
        body.Peek("required")?.Items.Any(each => each.Text == name) != true ? null : body.Peek("properties")?.Peek(name)?.Peek("const")?.Json switch
        {
            { ValueKind: JsonValueKind.String } text when text.GetString() is { Length: > 0 } tag => tag,
            { ValueKind: JsonValueKind.Number } number when number.TryGetInt32(out var tag) => tag,
            _ => null,
        };
}
