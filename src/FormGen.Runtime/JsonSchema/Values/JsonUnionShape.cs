using System.Text.Json.Nodes;
using FormGen.CompilerServices;
using FormGen.Fields;
using FormGen.State;

namespace FormGen.JsonSchema;

/// <summary>The shape of a JSON object whose fields depend on the value of one member.</summary>
internal sealed class JsonUnionShape(string name, string discriminatorName, UnionCase[] cases) : UnionShape(name, discriminatorName, cases), IJsonShape
{
    internal override Type Type => typeof(JsonObject);

    internal override bool IsStoredByCopy => true;

    public object Read(JsonNode node) => IJsonShape.ObjectOrMisfit(node);

    internal override UnionCase? CaseOf(object? value)
    {
        if (Misfit.AsObject(value) is not { } json)
        {
            return null;
        }

        if (!json.TryGetPropertyValue(DiscriminatorName, out var tag))
        {
            return Array.Find(Cases, static each => each.Discriminator is null);
        }

        var text = Misfit.TextOf(tag);
        return tag is null ? null : Array.Find(Cases, each => each.Discriminator is int ? each.Name == Misfit.JsonOf(tag) : each.Discriminator is string && each.Name == text);
    }

    internal override object? Copy(object? value, ref Walk walk) => value is JsonNode node ? node.DeepClone() : value;

    internal override bool Same(object? left, object? right, ref Walk walk) =>
        LayoutOf(left) is null && left is JsonNode ours && right is JsonNode theirs ? Misfit.JsonOf(ours) == Misfit.JsonOf(theirs) : base.Same(left, right, ref walk);

    internal override void Check(object value, ref Checker check)
    {
        if (LayoutOf(value) is { } layout)
        {
            layout.Check(value, ref check);
        }
        else if (value is JsonObject)
        {
            var tag = Misfit.AsObject(value)?[DiscriminatorName];
            check.Add(Member.Standalone(Name), new("unknownCase", tag is null ? "null" : Misfit.JsonOf(tag)), null);
        }
    }

    internal override FieldState CreateState(Node node) => new UnionFieldState<JsonObject?, object?>((GroupNode)node, null);
}
