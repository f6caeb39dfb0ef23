using FormGen.Generator.Model;

namespace FormGen.Generator.Emit;

/// <summary>Writes <c>XFields</c>: a typed accessor for each field, and inside it a class of them for each group and union.</summary>
internal sealed class AccessorsEmitter(CodeWriter writer, ShapeGraph graph)
{
    private const string Route = Code.Services + "FieldRoute";

    private readonly FormModel _form = graph.Form;

    private string Model => _form.Root.BareName;

    public void Emit()
    {
        var names = _form.Names;
        using var type = FormEmitter.Declare(writer, names, names.Fields, "static", $"Reads and writes the fields of a <c>{names.ModelName}</c>, and knows their paths and labels.");
        var root = $"{Route}.Root({names.Qualify(names.Validator)}.Schema)";
        if (_form.Root.Kind == ShapeKind.Union)
        {
            writer.Summary("The fields of each case.");
            writer.Line($"public static {ClassOf(_form.Root.Id!)} As {{ get; }} = new({root});");
        }
        else
        {
            EmitFields(graph.Object(_form.Root.Id!), "public static", (index, field) => $"{{ get; }} = {Create(field.Type, $"{root}.Field({index})", 0)};");
        }

        foreach (var group in _form.Objects.Where(each => each.Id != _form.Root.Id || graph.IsRecursive(each.Id)))
        {
            using var nested = Declare(group.Id, group.TypeName, group.IsExposed, "The accessors of a group's fields.");
            EmitFields(group, "public", (index, field) => $"=> {Create(field.Type, $"{Route}.Of(this).Field({index})", 0)};");
        }

        foreach (var union in _form.Unions)
        {
            using var nested = Declare(union.Id, union.TypeName, union.IsExposed, "The accessors of a union's cases.");
            for (var i = 0; i < union.Cases.Count; i++)
            {
                var each = union.Cases[i];
                writer.Summary($"The fields of the <c>{each.PropertyName}</c> case.");
                writer.Line($"{FormEmitter.Member(graph.Object(each.ObjectId).IsExposed ? "public" : "internal", ClassOf(each.ObjectId), each.PropertyName)} => new({Route}.Of(this).As({Code.Number(i)}));");
            }
        }
    }

    private void EmitFields(ObjectModel group, string modifiers, Func<string, FieldModel, string> body)
    {
        for (var i = 0; i < group.Fields.Count; i++)
        {
            var field = group.Fields[i];
            writer.Summary($"The <c>{field.Name}</c> field.");
            writer.Line($"{FormEmitter.Member(modifiers, AccessorOf(field.Type), field.Name)} {body(Code.Number(i), field)}");
        }
    }

    private CodeWriter.Scope Declare(string id, string typeName, bool isExposed, string summary)
    {
        writer.Summary(summary);
        var scope = writer.Block($"{(isExposed ? "public" : "internal")} sealed class {id}Accessors : {Code.Runtime}GroupAccessor<{Model}, {typeName}>");
        writer.Line($"internal {id}Accessors({Route} route) : base(route) {{ }}");
        return scope;
    }

    private string ClassOf(string id) => $"{_form.Names.Qualify(_form.Names.Fields)}.{id}Accessors";

    private string AccessorOf(TypeRef type) => type switch
    {
        { Kind: ShapeKind.Object } => ClassOf(type.Id!),
        { Kind: ShapeKind.Union } => $"{Code.Runtime}UnionAccessor<{Model}, {type.Name}, {ClassOf(type.Id!)}>",
        { Collection: { Key: { } key } entries } => $"{Code.Runtime}DictionaryAccessor<{Model}, {type.Name}, {key.Name}, {AccessorOf(entries.Item)}>",
        { Collection: { } list } => $"{Code.Runtime}ListAccessor<{Model}, {type.Name}, {AccessorOf(list.Item)}>",
        _ => $"{Code.Runtime}FieldAccessor<{Model}, {type.Name}>",
    };

    private static string Create(TypeRef type, string route, int depth)
    {
        var inner = "route" + (depth == 0 ? "" : Code.Number(depth));
        return type.Collection is { } collection ? $"new({route}, static {inner} => {Create(collection.Item, inner, depth + 1)})"
            : type.Kind == ShapeKind.Union ? $"new({route}, static {inner} => new({inner}))"
            : $"new({route})";
    }
}
