using System.Buffers.Text;
using System.Text.Json.Nodes;
using FormGen.CompilerServices;
using FormGen.Text;

namespace FormGen.JsonSchema;

/// <summary>Reads <c>x-serverOnly</c>. A built-in rule runs as it does in a compiled form, and any other must come from the app: none is skipped.</summary>
internal static class ServerRules
{
    /// <summary>The rules that a schema marks on a field or, with no field, on its object.</summary>
    public static List<LoadedRule> Read(SchemaNode schema, ObjectDefinition owner, FieldDefinition? field) =>
    [
        .. schema.Take(Keywords.ServerOnly)?.Items.Select(mark =>
            mark.AsSchema().Take("custom") is { } name ? Custom(mark, name, owner.Reader, field is null)
            : field is not null && mark.Take("rule") is { } rule ? BuiltIn(mark, rule, field)
            : throw mark.Refuse(field is null ? "an object's own rule needs a \"custom\" name" : "it needs a \"rule\" or a \"custom\" name")) ?? [],
    ];

    private static LoadedRule Custom(SchemaNode mark, SchemaNode name, DefinitionReader reader, bool isOfObject)
    {
        var info = new RuleInfo(isOfObject ? "rule.model" : "rule") { Code = name.Text, Message = LoadedRule.MessageAt(mark.Take("message")) };
        if (reader.Options.Rules.TryGetValue(name.Text, out var rule))
        {
            return new(info, RuleStage.Custom) { Custom = rule };
        }

        reader.HasAsyncRules = true;
        return reader.Options.AsyncRules.TryGetValue(name.Text, out var asyncRule)
            ? new(info, RuleStage.Async) { CustomAsync = asyncRule }
            : throw name.Refuse($"the rule \"{name.Text}\" is the app's own. Add it to the options' Rules or AsyncRules, or take the mark out");
    }

    private static LoadedRule BuiltIn(SchemaNode mark, SchemaNode rule, FieldDefinition field)
    {
        var message = LoadedRule.MessageAt(mark.Take("message"));
        var kind = KindOf(field);
        var orEqual = rule.Text.EndsWith("OrEqual", StringComparison.Ordinal) || rule.Text.EndsWith("OrPresent", StringComparison.Ordinal);
        return (rule.Text, kind) switch
        {
            ("phone", ValueKind.Text) => OnText(TextChecks.IsPhone),
            ("creditCard", ValueKind.Text) => OnText(TextChecks.IsCreditCard),
            ("base64String", ValueKind.Text) => OnText(static text => Base64.IsValid(text)),
            ("httpUrl", ValueKind.Text) => OnText(static text => text.Length == 0 || TextChecks.IsHttpUrl(text)),
            ("past" or "pastOrPresent", ValueKind.Date or ValueKind.DateTime or ValueKind.DateTimeOffset) => ByClock("past", -1),
            ("future" or "futureOrPresent", ValueKind.Date or ValueKind.DateTime or ValueKind.DateTimeOffset) => ByClock("future", 1),
            ("compare", not ValueKind.Opaque) => Against("compare", static (value, other, sight) => Equals(value, other.Transform(other.Get(sight.Owner)))),
            ("notEqualTo", not ValueKind.Opaque) => Against("notEqualTo", static (value, other, sight) => value is null or "" || !sight.TryGet(other, out var theirs) || !value.Equals(theirs)),
            ("greaterThan" or "greaterThanOrEqual", not (ValueKind.Opaque or ValueKind.Text or ValueKind.Boolean)) => InOrder("greaterThan", 1),
            ("lessThan" or "lessThanOrEqual", not (ValueKind.Opaque or ValueKind.Text or ValueKind.Boolean)) => InOrder("lessThan", -1),
            ("uniqueBy", _) when field.Type is { Name: "array", Item.Type.Group: { } row } => UniqueBy(row),
            _ => throw rule.Refuse($"there is no built-in rule \"{rule.Text}\" for the type of \"{field.Key}\""),
        };

        RuleInfo Info(string key, params object?[] arguments) => new(key, arguments) { Message = message };

        bool Reaches(int sign, int side) => Math.Sign(sign) * side >= (orEqual ? 0 : 1);

        SchemaNode Named() => mark.Take("field") ?? throw mark.Refuse($"\"{rule.Text}\" needs a \"field\"");

        LoadedRule OnText(Func<string, bool> passes) => LoadedRule.Of(Info(rule.Text), value => passes((string)value));

        LoadedRule ByClock(string key, int side) =>
            new(Info(orEqual ? key + ".orPresent" : key), RuleStage.BuiltIn) { Passes = (value, _, context) => value is null || Reaches(CompareToNow(value, context), side) };

        LoadedRule InOrder(string key, int side) => Against(
            key + (KeywordRules.IsDate(kind) ? orEqual ? ".dateOrEqual" : ".date" : orEqual ? ".orEqual" : ""),
            (value, other, sight) => value is null || !sight.TryGet(other, out var theirs) || theirs is null or Misfit || Reaches(KeywordRules.Compare(value, theirs), side),
            mixesNumbers: true);

        LoadedRule Against(string key, Func<object?, FieldDefinition, Sight, bool> passes, bool mixesNumbers = false)
        {
            var other = field.Owner.FieldNamed(Named().Text, Named());
            var areNumbers = kind is ValueKind.Integer or ValueKind.Number && KindOf(other) is ValueKind.Integer or ValueKind.Number;
            return JsonStyle.TypeOf(other.Type.Shape) == JsonStyle.TypeOf(field.Type.Shape) || (mixesNumbers && areNumbers)
                ? new(Info(key, new Phrase(other.Label)), RuleStage.BuiltIn) { Other = other, Passes = (value, sight, _) => passes(value, other, sight) }
                : throw Named().Refuse($"\"{other.Key}\" is not of the type of \"{field.Key}\"");
        }

        LoadedRule UniqueBy(ObjectDefinition row)
        {
            var by = row.FieldNamed(Named().Text, Named());
            return LoadedRule.Of(
                Info("uniqueItems.by", new Phrase(by.Label)),
                value => ListChecks.AreUnique((JsonArray)value, item => Misfit.AsObject(item) is { } json ? by.Get(json) : null, by.Type.Shape));
        }
    }

    private static ValueKind KindOf(FieldDefinition field) => (field.Type.Shape as ValueShape)?.Kind ?? ValueKind.Opaque;

    private static int CompareToNow(object value, RuleContext? context) => value switch
    {
        DateOnly date => ValueChecks.CompareToNow(date, context),
        DateTime time => ValueChecks.CompareToNow(time, context),
        _ => ValueChecks.CompareToNow((DateTimeOffset)value, context),
    };
}
