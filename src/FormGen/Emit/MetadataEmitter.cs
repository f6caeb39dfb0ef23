using FormGen.Generator.Model;

namespace FormGen.Generator.Emit;

/// <summary>Writes an object's field metadata. It has a class of its own, so validating a valid model never builds it.</summary>
internal sealed class MetadataEmitter(CodeWriter writer, ShapeGraph graph, ObjectModel model)
{
    /// <summary>The code of any type's shape.</summary>
    public static string ShapeOf(ShapeGraph graph, TypeRef type)
    {
        if (type.Collection is not { } collection)
        {
            return Code.ShapeOf(type);
        }

        var item = collection.Item;
        var build = collection.Build is null ? "null" : $"static (items, like) => {collection.Build}";
        var row = StateEmitter.StateOf(graph, item);
        return collection.Key is { } key
            ? $"new {Code.Services}DictionaryShape<{type.Name}, {key.Name}, {item.Name}, {row}>({Code.ShapeOf(key)}, {ShapeOf(graph, item)}, {build})"
            : $"new {Code.Services}ListShape<{type.Name}, {item.Name}, {row}>({ShapeOf(graph, item)}, {build}{(collection.IsSet ? ", isSet: true" : "")})";
    }

    public void Emit()
    {
        if (!model.AllMembers.Any())
        {
            return;
        }

        writer.Gap();
        using var type = writer.Block("private static class Meta");
        foreach (var field in model.Fields)
        {
            // Static fields are initialised in order, and a list's member refers to that of its items.
            if (field.Item is { } item)
            {
                Emit(item, []);
            }

            Emit(field, [$"Get = static model => model.{Code.Identifier(field.Name)}", .. field.Setter is { } setter ? [$"Set = static (model, value) => {{ {setter} return model; }}"] : Array.Empty<string>()]);
        }

        if (model.Self is { } self)
        {
            Emit(self, []);
        }
    }

    private void Emit(FieldModel field, IEnumerable<string> access)
    {
        writer.Gap();
        var type = $"{Code.Services}Member<{model.TypeName}, {field.Type.Name}>";
        using var initializer = writer.Block($"internal static readonly {Code.Services}Member Member{field.Slot} = new {type}({Code.Text(field.Name)}, {ShapeOf(graph, field.Type)})", "};");
        writer.Lines(access.Concat(Initializers(field)).Select(line => line + ","));
    }

    private IEnumerable<string> Initializers(FieldModel field)
    {
        var traits = field != model.Self && graph.HasRulesInside(field) ? field.Traits.Append("RulesInside") : field.Traits;
        (string Name, string Code)[] optional =
        [
            ("Check", field.HasCheck ? "Check" + field.Slot : ""),
            ("Transform", field.Transforms.Count > 0 ? "Transform" + field.Slot : ""),
            ("Rules", Bracket(field.Rules.Select(rule => rule.Info))),
            ("Reads", Bracket(field.Reads.Select(Code.Text))),
            ("Traits", string.Join(" | ", traits.Select(trait => $"{Code.Services}MemberTraits.{trait}"))),
            ("Item", field.Item is { } item ? "Member" + item.Slot : ""),
            .. field.Conditions.GroupBy(condition => condition.Kind).SelectMany(conditions => new[]
            {
                (Code.ConditionProperty(conditions.Key), Code.ConditionMethod(conditions.Key, field.Name)),
                (conditions.Key.ToString(), Bracket(conditions.Select(condition => condition.Info))),
            }),
        ];
        return optional.Where(each => each.Code.Length > 0).Select(each => $"{each.Name} = {each.Code}").Concat(field.Metadata);
    }

    private static string Bracket(IEnumerable<string> items) => items.Any() ? $"[{Code.List(items)}]" : "";
}
