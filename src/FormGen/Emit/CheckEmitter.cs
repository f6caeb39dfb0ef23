using FormGen.Generator.Model;

namespace FormGen.Generator.Emit;

/// <summary>Writes an object's checks: a method for each field, which the form state also calls, and one that calls them all.</summary>
internal sealed class CheckEmitter(CodeWriter writer, ShapeGraph graph, ObjectModel model)
{
    private const string Checker = "ref " + Code.Services + "Checker check";
    private const string Inline = "[global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]";

    // Past these sizes, inlining costs more in code and compile time than the calls do.
    private const int MaxInlinedFields = 48;
    private const int MaxFieldsOfInlinedObject = 16;

    private int _locals;

    public void Emit()
    {
        EmitCheckAll();
        foreach (var member in model.AllMembers)
        {
            EmitCheck(member);
            EmitTransform(member);
            foreach (var conditions in member.Conditions.GroupBy(condition => condition.Kind))
            {
                writer.Gap();
                writer.Line($"private static bool {Code.ConditionMethod(conditions.Key, member.Name)}({model.TypeName} model, {Code.Runtime}RuleContext? context) =>");
                writer.Line($"    {string.Join(" && ", conditions.Select(condition => condition.Test))};");
            }
        }
    }

    private void EmitCheckAll()
    {
        var name = "CheckAll";
        writer.Gap();
        if (graph.IsRecursive(model.Id))
        {
            name = "CheckFields";
            using (writer.Block($"internal static void CheckAll({model.TypeName} model, {Checker})"))
            {
                writer.Line($"if (!check.Enter({(model.IsStruct ? "null" : "model")})) return;");
                writer.Line($"{name}(model, ref check);");
                writer.Line("check.Leave();");
            }

            writer.Gap();
        }
        else if (model.Fields.Count <= MaxFieldsOfInlinedObject && !model.Fields.Any(graph.HasRulesInside))
        {
            writer.Line(Inline);
        }

        using var method = writer.Block($"internal static void {name}({model.TypeName} model, {Checker})");
        if (model.Self is not null)
        {
            writer.Line("int start = check.Count;");
        }

        foreach (var field in model.Fields)
        {
            EmitField(field);
        }

        if (model.Self is { HasCheck: true } self)
        {
            writer.Line($"if (!check.FailedSince(start)) Check{self.Slot}(model, model, ref check);");
        }
    }

    private void EmitField(FieldModel field)
    {
        var active = field.Has(ConditionKind.When) ? $"{Code.ConditionMethod(ConditionKind.When, field.Name)}(model, check.Context)" : null;
        var read = Code.Read(field.Name, field.Transforms.Count > 0, field.Type.IsDynamic);
        if (!graph.HasRulesInside(field))
        {
            if (field.HasCheck)
            {
                writer.Line($"if ({All(active, $"!Check{field.Slot}(model, {read}, ref check)")}) return;");
            }

            return;
        }

        var value = Local("value");
        using var block = writer.Block(active is null ? null : $"if ({active})");
        writer.Line($"{field.Type.Name} {value} = {read};");
        if (field.HasCheck)
        {
            writer.Line($"if (!Check{field.Slot}(model, {value}, ref check)) return;");
        }

        string? filled = null;
        if (field.Traits.Contains("OptionalGroup"))
        {
            var required = field.Has(ConditionKind.RequiredWhen) ? $"{Code.ConditionMethod(ConditionKind.RequiredWhen, field.Name)}(model, check.Context) || " : "";
            filled = $"({required}!{Code.UserCode}IsBlank({Code.ShapeOf(field.Type.Id!)}, {value}, check.Context))";
        }

        var mark = Mark();
        EmitInside(field.Type, field.Item, value, filled);
        writer.Line($"if (check.Count != {mark} && !check.Nest({mark}, {Code.Text(field.Name)})) return;");
    }

    private void EmitInside(TypeRef type, FieldModel? item, string value, string? onlyIf)
    {
        var guard = All(type.IsPresent(value), onlyIf);
        if (type.Collection is not { } collection)
        {
            writer.Line($"{(guard.Length == 0 ? "" : $"if ({guard}) ")}{Code.ShapeClass(type.Id!)}.CheckAll({type.Unwrap(value)}, ref check);");
            return;
        }

        using var present = writer.Block(guard.Length == 0 ? null : $"if ({guard})");
        var (row, index) = (Local("row"), Local("index"));
        var isList = collection.Key is null;
        if (isList)
        {
            writer.Line($"int {index} = 0;");
        }

        var mark = Mark();
        using var loop = writer.Block($"foreach ({(isList ? collection.Item.Name : "var")} {row} in {collection.Enumerate.Replace("{0}", type.Unwrap(value))})");
        var rowValue = isList ? row : $"{(collection.Item.IsDynamic ? "(object)" : "")}{row}.Value";
        var own = item is { HasCheck: true } ? $"Check{item.Slot}(model, {(item.Transforms.Count > 0 ? $"Transform{item.Slot}({rowValue})" : rowValue)}, ref check)" : null;
        if (graph.HasRulesInside(collection.Item))
        {
            EmitInsideRow(collection.Item, rowValue, own);
        }
        else
        {
            writer.Line(own + ";");
        }

        using (writer.Block($"if (check.Count != {mark})"))
        {
            writer.Line($"if (!check.{(isList ? $"NestRow({mark}, {index})" : $"NestKey({mark}, {row}.Key)")}) break;");
            writer.Line($"{mark} = check.Count;");
        }

        if (isList)
        {
            writer.Line($"{index}++;");
        }
    }

    // The item's own rules run even on null, so they come before the test for it.
    private void EmitInsideRow(TypeRef type, string value, string? ownCheck)
    {
        if (ownCheck is null)
        {
            EmitInside(type, null, value, null);
            return;
        }

        using var goesOn = writer.Block($"if ({ownCheck})");
        EmitInside(type, null, value, null);
    }

    private void EmitCheck(FieldModel field)
    {
        if (!field.HasCheck)
        {
            return;
        }

        writer.Gap();
        if (model.Fields.Count <= MaxInlinedFields)
        {
            writer.Line(Inline);
        }

        using var method = writer.Block($"private static bool Check{field.Slot}({model.TypeName} model, {field.Type.Name} value, {Checker})");
        var rules = field.Rules.Select((rule, index) => (Rule: rule, Site: $"{Code.MemberOf(field.Slot)}, {Code.Number(index)}")).Where(each => each.Rule.Code is not null).ToList();

        // Only a Required test returns on failure; after any other rule, a later stage or another required rule must ask whether one failed.
        var gated = rules.Zip(rules.Skip(1), (before, each) => (Before: before.Rule, each.Rule, each.Site))
            .Where(each => each.Before.Stage == RuleStage.Required ? each.Before.Form == RuleForm.Reports : each.Before.Stage != each.Rule.Stage)
            .Select(each => each.Site).ToList();
        if (gated.Count > 0)
        {
            writer.Line("int start = check.Count;");
        }

        var present = field.Type.IsPresent("value");
        foreach (var (rule, site) in rules)
        {
            if (gated.Contains(site))
            {
                writer.Line("if (check.Count != start) return true;");
            }

            writer.Line($"{Statement(rule, site, rule.RunsOnNull ? null : present)} // {rule.Title}");
        }

        if (field.Type.Kind == ShapeKind.Unknown)
        {
            var mark = Mark();
            writer.Line("check.VisitIfForm(value);");
            writer.Line($"if (check.Count != {mark}) return check.Nest({mark}, {Code.Text(field.Name)});");
        }

        writer.Line("return true;");
    }

    private string Statement(RuleModel rule, string site, string? present)
    {
        var code = rule.Code!.Replace(RuleModel.Site, site);
        var message = rule.Form == RuleForm.Message ? Local("message") : null;
        return rule.Form switch
        {
            RuleForm.Statement => present is null ? code : $"if ({present}) {code}",
            RuleForm.Reports => $"if ({All(present, "!" + code)}) return false;",
            RuleForm.Message => $"if ({All(present, $"{code} is {{ }} {message}")} && !check.Fail({site}, {message})) return false;",
            _ when rule.Stage == RuleStage.Required => $"if ({code} && !check.IsPartial) return check.Fail({site});",
            _ => $"if ({All(present, code)} && !check.Fail({site})) return false;",
        };
    }

    private void EmitTransform(FieldModel field)
    {
        if (field.Transforms.Count > 0)
        {
            writer.Gap();
            using var method = writer.Block($"private static {field.Type.Name} Transform{field.Slot}({field.Type.Name} value)");
            writer.Lines(field.Transforms.Select((transform, i) => $"{(i < field.Transforms.Count - 1 ? "value =" : "return")} {transform};"));
        }
    }

    private string Mark()
    {
        var mark = Local("mark");
        writer.Line($"int {mark} = check.Count;");
        return mark;
    }

    private string Local(string name) => name + Code.Number(++_locals);

    private static string All(params string?[] tests) => string.Join(" && ", tests.Where(test => !string.IsNullOrEmpty(test)));
}
