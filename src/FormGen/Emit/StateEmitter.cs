using FormGen.Generator.Model;

namespace FormGen.Generator.Emit;

/// <summary>Writes <c>XFormState</c>, and inside it a typed view of the fields of each group and the cases of each union.</summary>
internal sealed class StateEmitter(CodeWriter writer, ShapeGraph graph)
{
    private const string Link = Code.Services + "GroupLink";

    public static string ViewName(ShapeGraph graph, string id) =>
        graph.Form.Objects.FirstOrDefault(each => each.Id == id)?.External?.ViewType ?? $"{graph.Form.Names.Qualify(graph.Form.Names.State)}.{id}FieldSet";

    /// <summary>The type that a form state hands out for a field of this type.</summary>
    public static string StateOf(ShapeGraph graph, TypeRef type) => type switch
    {
        { Kind: ShapeKind.Object } => ViewName(graph, type.Id!),
        { Kind: ShapeKind.Union } => $"{Code.Runtime}UnionFieldState<{type.Name}, {ViewName(graph, type.Id!)}>",
        { Collection: { Key: { } key } entries } => $"{Code.Runtime}DictionaryFieldState<{type.Name}, {key.Name}, {entries.Item.Name}, {StateOf(graph, entries.Item)}>",
        { Collection: { } list } => $"{Code.Runtime}ListFieldState<{type.Name}, {list.Item.Name}, {StateOf(graph, list.Item)}>",
        _ => $"{Code.Runtime}FieldState<{type.Name}>",
    };

    public void Emit()
    {
        var (form, names) = (graph.Form, graph.Form.Names);
        var model = form.Root.BareName;
        var fields = StateOf(graph, form.Root);
        var schema = $"{names.Qualify(names.Validator)}.Schema";
        using var type = FormEmitter.Declare(
            writer, names, names.State, "sealed", $"A <c>{names.ModelName}</c> being filled in: its values, text, errors and flags.", $" : {Code.Runtime}FormState<{model}>");

        var initial = form.Root.Presence is null ? $"initialValues ?? {Code.Services}Builders.CreateDefault<{model}>({Code.Services}FormRegistry.ShapeOf({schema}))" : "initialValues";
        writer.Summary("Starts from a copy of the initial values, or without them from a new model's defaults.");
        writer.Line($"public {names.State.Name}({model}? initialValues = null, {Code.Runtime}FormStateOptions? options = null)");
        writer.Line($"    : base({schema}, {initial}, options) => Fields = FieldsOf(this);");

        writer.Summary("The state of each field.");
        writer.Line($"public {fields} Fields {{ get; }}");

        writer.Summary("The fields of a form that is known only by its model, as a component's parameter is.");
        writer.Line($"public static {fields} FieldsOf({Code.Runtime}FormState<{model}> form) => ({fields}){Link}.FieldsOf(form);");

        foreach (var group in form.Objects.Where(each => each.External is null))
        {
            using var view = Declare(group.Id, group.TypeName, group.IsExposed, "The state of each field of a group.");
            for (var i = 0; i < group.Fields.Count; i++)
            {
                var state = StateOf(graph, group.Fields[i].Type);
                writer.Summary($"The <c>{group.Fields[i].Name}</c> field.");
                writer.Line($"{FormEmitter.Member("public", state, group.Fields[i].Name)} => ({state}){Link}.Field(this, {Code.Number(i)});");
            }
        }

        foreach (var union in form.Unions)
        {
            using var view = Declare(union.Id, union.TypeName, union.IsExposed, "The fields of each case of a union.");
            for (var i = 0; i < union.Cases.Count; i++)
            {
                var each = union.Cases[i];
                var state = ViewName(graph, each.ObjectId) + "?";
                writer.Summary($"The fields of the <c>{each.PropertyName}</c> case, or null if it is not the current one.");
                writer.Line($"{FormEmitter.Member(graph.Object(each.ObjectId).IsExposed ? "public" : "internal", state, each.PropertyName)} => ({state}){Link}.Case(this, {Code.Number(i)});");
            }
        }
    }

    private CodeWriter.Scope Declare(string id, string typeName, bool isExposed, string summary)
    {
        writer.Summary(summary);
        var scope = writer.Block($"{(isExposed ? "public" : "internal")} sealed class {id}FieldSet : {Code.Runtime}FieldGroup<{typeName}>");
        writer.Line($"internal {id}FieldSet({Link} link) : base(link) {{ }}");
        return scope;
    }
}
