using FormGen.Generator.Model;

namespace FormGen.Generator.Emit;

/// <summary>Writes the class for one object or union: its checks, and the metadata that the engine works from.</summary>
internal sealed class ShapeEmitter(CodeWriter writer, ShapeGraph graph)
{
    private const string Checker = "ref " + Code.Services + "Checker check";

    public void Emit(ObjectModel model)
    {
        var name = Code.ShapeClass(model.Id);
        writer.Gap();
        if (model.External is { } external)
        {
            using var borrowed = writer.Block($"private static class {name}");
            writer.Line($"internal static {Code.Services}ObjectShape Instance => ({Code.Services}ObjectShape){Code.Services}FormRegistry.ShapeOf({external.Validator}.Schema);");
            writer.Gap();
            writer.Line($"internal static void CheckAll({model.TypeName} model, {Checker}) => check.Visit(Instance, model);");
            return;
        }

        var recursive = graph.IsRecursive(model.Id);
        using var type = writer.Block($"private sealed class {name}() : {Code.Services}ObjectShape<{model.TypeName}>({(recursive ? "isRecursive: true" : "")})");
        writer.Line($"internal static readonly {name} Instance = new();");
        new CheckEmitter(writer, graph, model).Emit();
        EmitOverrides(model);
        EmitStatics(model);
        new MetadataEmitter(writer, graph, model).Emit();
    }

    public void Emit(UnionModel union)
    {
        var view = StateEmitter.ViewName(graph, union.Id);
        writer.Gap();
        using var type = writer.Block($"private static class {Code.ShapeClass(union.Id)}");
        writer.Line($"internal static readonly {Code.Services}Shape Instance = new {Code.Services}UnionShape<{union.TypeName}, {view}>(");
        writer.Line($"    {Code.Text(union.DisplayName)}, {Code.Text(union.DiscriminatorName)}, static link => new {view}(link),");
        writer.Line("    [");
        writer.Lines(union.Cases.Select(each => $"        new({Code.Text(each.Name)}, {each.Discriminator}, {each.Label}, {Code.ShapeOf(each.ObjectId)}),"));
        writer.Line("    ]);");
        writer.Gap();
        using var method = writer.Block($"internal static void CheckAll({union.TypeName} model, {Checker})");
        var otherwise = "";
        foreach (var each in union.Cases)
        {
            var caseType = graph.Object(each.ObjectId).TypeName;
            writer.Line($"{otherwise}if (model.GetType() == typeof({caseType})) {Code.ShapeClass(each.ObjectId)}.CheckAll(({caseType})model, ref check);");
            otherwise = "else ";
        }

        writer.Line($"{otherwise}check.FailUnknownCase({Code.Text(union.DisplayName)}, model);");
    }

    private void EmitOverrides(ObjectModel model)
    {
        var (type, construction) = (model.TypeName, model.Construction);
        writer.Gap();
        writer.Line($"protected override void Validate({type} model, {Checker}) => CheckAll(model, ref check);");
        writer.Line($"protected override {Code.Services}Member[] GetMembers() => [{Code.List(model.Fields.Select(field => Code.MemberOf(field.Slot)))}];");
        if (model.Self is { } self)
        {
            writer.Line($"protected override {Code.Services}Member GetSelf() => {Code.MemberOf(self.Slot)};");
        }

        writer.Line($"protected override object CreateView({Code.Services}GroupLink link) => new {StateEmitter.ViewName(graph, model.Id)}(link);");
        EmitCreate(construction);
        EmitMethod($"protected override {type} Clone({type} model)", construction.Copy, "copy");
        EmitMethod($"protected override {type} CopyIgnored({type} model, {type} source)", construction.CopyIgnored, "model");
    }

    private void EmitCreate(Construction construction)
    {
        if (construction is { Constructor: { } parameterless, Arguments.Count: 0 })
        {
            writer.Line($"protected override object Create() => {parameterless}();");
        }
        else if (construction.Constructor is { } constructor)
        {
            writer.Gap();
            using var method = writer.Block("protected override object? Create()");
            writer.Line($"try {{ return {constructor}({Code.List(construction.Arguments.Select(Argument))}); }}");
            writer.Line("catch (global::System.Exception) { return null; } // It refuses blank arguments, so it has no defaults to offer.");
        }
    }

    private string Argument(ConstructorArgument argument) =>
        argument.Blank is not { } blank || (blank.Id is { } id && graph.IsRecursive(id))
            ? argument.Code
            : $"{Code.Services}Builders.CreateDefault<{blank.Name}>({MetadataEmitter.ShapeOf(graph, blank)})";

    private void EmitMethod(string header, EquatableArray<string> statements, string result)
    {
        if (statements.Count > 0)
        {
            writer.Gap();
            using var method = writer.Block(header);
            writer.Lines(statements.Append($"return {result};"));
        }
    }

    private void EmitStatics(ObjectModel model)
    {
        var statics = model.AllMembers.SelectMany(member => member.Rules).SelectMany(rule => rule.Statics).ToList();
        if (statics.Count > 0)
        {
            writer.Gap();
            using var type = writer.Block("private static class Statics");
            writer.Lines(statics.Select(declaration => $"internal static readonly {declaration};"));
        }
    }
}
