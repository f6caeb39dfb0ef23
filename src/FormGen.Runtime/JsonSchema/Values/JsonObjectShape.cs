using System.Text.Json.Nodes;
using FormGen.CompilerServices;
using FormGen.Fields;
using FormGen.Text;

namespace FormGen.JsonSchema;

/// <summary>The shape of a JSON object with fields. Members that are not fields are carried along untouched.</summary>
/// <remarks>A value that is no object has no layout, and its field reports it.</remarks>
internal sealed class JsonObjectShape(ObjectDefinition definition, bool isRecursive) : ObjectShape<JsonObject>(isRecursive), IJsonShape
{
    internal override bool IsStoredByCopy => true;

    public object Read(JsonNode node) => IJsonShape.ObjectOrMisfit(node);

    internal override ObjectShape? LayoutOf(object? value) => value is null || IsObject(value) ? this : null;

    internal override object? Copy(object? value, ref Walk walk) => value is JsonNode node ? node.DeepClone() : value;

    internal override bool Same(object? left, object? right, ref Walk walk) => IsObject(left) && IsObject(right) ? base.Same(left, right, ref walk) : Equals(left, right);

    internal override int Hash(object? value) => IsObject(value) ? base.Hash(value) : 0;

    internal override bool IsBlank(object? value, ref Walk walk) => value is null || (IsObject(value) && base.IsBlank(value, ref walk));

    internal override bool IsNormal(object? value, Member member, ref Walk walk) => !IsObject(value) || base.IsNormal(value, member, ref walk);

    internal override object? Normalize(object? value, Member member, ref Walk walk) => IsObject(value) ? base.Normalize(value, member, ref walk) : value;

    internal override void Check(object value, ref Checker check)
    {
        if (IsObject(value))
        {
            base.Check(value, ref check);
        }
        else if (value is JsonObject { Parent: null })
        {
            // The model itself has no field to report it.
            check.Add(Member.Standalone(definition.Label), new(TextProblems.Value.Key), null);
        }
    }

    protected override Member[] GetMembers() => definition.Members;

    protected override Member? GetSelf() => definition.Self;

    protected override object Create()
    {
        var model = new JsonObject();
        if (definition.Tag is var (name, value))
        {
            model[name] = Keywords.Constant(value);
        }

        // A checkbox cannot say "no answer", so it starts unticked.
        foreach (var field in definition.Fields.Where(field => field.Default is not null || field.IsCheckbox))
        {
            model[field.Key] = field.NewDefault() ?? false;
        }

        return model;
    }

    protected override JsonObject Clone(JsonObject model)
    {
        var copy = (JsonObject)model.DeepClone();
        foreach (var field in definition.Fields.Where(field => field.Default is not null && !copy.ContainsKey(field.Key)))
        {
            copy[field.Key] = field.NewDefault();
        }

        return copy;
    }

    private static bool IsObject(object? value) => Misfit.AsObject(value) is not null;
}
