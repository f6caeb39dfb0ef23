using System.Buffers.Text;
using System.Globalization;
using System.Text.Json;
using FormGen.CompilerServices;
using FormGen.Text;

namespace FormGen.JsonSchema;

/// <summary>Reads the standard keywords of one schema as built-in rules. A keyword that does not fit the field's type is left unread, and so refused.</summary>
internal sealed class KeywordRules(SchemaNode schema, FieldDefinition field, bool isCondition)
{
    private readonly List<LoadedRule> _rules = [];
    private readonly SchemaNode? _messages = isCondition ? null : schema.Take(Keywords.Messages)?.AsSchema();

    public static bool SaysNotBlank(SchemaNode schema) => schema.Peek("pattern")?.Text is KnownPatterns.NotBlank or @"\S";

    /// <summary>The keywords as tests, for a condition.</summary>
    public static IEnumerable<Func<object?, bool>> ReadTests(SchemaNode schema, FieldDefinition field) =>
        new KeywordRules(schema, field, isCondition: true).Read().Select(rule => (Func<object?, bool>)(value => rule.Passes!(value, null!, null)));

    /// <summary>The sign of the difference of two numbers, or of two dates or times of one type.</summary>
    public static int Compare(object left, object right) =>
        left.GetType() == right.GetType() ? ((IComparable)left).CompareTo(right)
        : left is double || right is double ? Convert.ToDouble(left, CultureInfo.InvariantCulture).CompareTo(Convert.ToDouble(right, CultureInfo.InvariantCulture))
        : Convert.ToDecimal(left, CultureInfo.InvariantCulture).CompareTo(Convert.ToDecimal(right, CultureInfo.InvariantCulture));

    public static bool IsDate(ValueKind kind) => kind is ValueKind.Date or ValueKind.Time or ValueKind.DateTime or ValueKind.DateTimeOffset;

    public List<LoadedRule> Read()
    {
        switch (field.Type.Shape)
        {
            case CollectionShape list:
                ReadList(list);
                return _rules;
            case ValueShape { Kind: ValueKind.Text }:
                ReadText();
                break;
            case ValueShape { Kind: ValueKind.Integer or ValueKind.Number }:
                ReadBounds("minimum", "exclusiveMinimum", "maximum", "exclusiveMaximum", isDate: false, NumberAt);
                ReadMultiple();
                break;
            case ValueShape { Kind: not ValueKind.Boolean and var kind }:
                ReadBounds("formatMinimum", "formatExclusiveMinimum", "formatMaximum", "formatExclusiveMaximum", IsDate(kind), limit => field.ValueOf(limit) ?? throw limit.Refuse("it cannot be null"));
                break;
            case not ValueShape:
                return _rules;
        }

        ReadValues();
        return _rules;
    }

    // A limit may lie outside the field's own type: 0.5 for a whole number, or the largest double for a decimal.
    private object NumberAt(SchemaNode limit)
    {
        if (limit.Json.ValueKind != JsonValueKind.Number || !limit.Json.TryGetDouble(out var rough) || !double.IsFinite(rough))
        {
            throw limit.Refuse("it must be a number");
        }

        return field.Type.Shape.Type != typeof(double?) && limit.Json.TryGetDecimal(out var exact) && (exact != 0 || rough == 0) ? (object)exact : rough;
    }

    private void Add(SchemaNode keyword, string key, Func<object, bool> passes, params object?[] arguments) => _rules.Add(LoadedRule.Of(InfoOf(keyword, key, arguments), passes));

    private RuleInfo InfoOf(SchemaNode keyword, string key, object?[] arguments) =>
        new(key, arguments) { Message = LoadedRule.MessageAt(_messages?.Take(keyword.Name)), Keywords = $"{{\"{keyword.Name}\":{keyword.Json.GetRawText()}}}" };

    private void ReadLengths(string unit, Func<object, int> lengthOf)
    {
        if (schema.Take("min" + unit) is { Count: var min } low)
        {
            Add(low, "minLength", value => lengthOf(value) >= min, min);
        }

        if (schema.Take("max" + unit) is { Count: var max } high)
        {
            Add(high, "maxLength", value => lengthOf(value) <= max, max);
        }
    }

    private void ReadList(CollectionShape list)
    {
        ReadLengths(list.Key is null ? "Items" : "Properties", value => value is System.Text.Json.Nodes.JsonArray array ? array.Count : list.RowsOf(value).Count);
        if (list.Key is null && schema.Take("uniqueItems") is { Flag: true } unique)
        {
            Add(unique, "uniqueItems", value => ListChecks.AreUnique(list.RowsOf(value), static row => row.Value, list.Item));
        }
    }

    private void ReadText()
    {
        ReadLengths("Length", static value => ((string)value).Length);
        if (schema.Take("format") is { } format && FormatNamed(format) is var (formatKey, inFormat))
        {
            Add(format, formatKey, value => value is "" || inFormat((string)value));
        }

        if (schema.Take("pattern") is not { } pattern)
        {
            return;
        }

        if (SaysNotBlank(schema))
        {
            var info = new RuleInfo("required") { Message = LoadedRule.MessageAt(_messages?.Take("pattern") ?? (isCondition ? null : MemberBuilder.RequiredMessage(field, null))) };
            _rules.Add(LoadedRule.Of(info, static value => !TextChecks.IsBlank((string)value)) with { Stage = RuleStage.Presence });
            return;
        }

        (string Key, Func<string, bool> Matches) rule = pattern.Text switch
        {
            KnownPatterns.Email => ("email", static text => text.Length == 0 || TextChecks.IsHtmlEmail(text)),
            KnownPatterns.Uuid => ("uuid", static text => text.Length == 0 || TextChecks.IsUuid(text)),
            KnownPatterns.EmailAddress => ("emailAddress", TextChecks.IsEmailAddress),
            KnownPatterns.Url => ("url", TextChecks.IsUrl),
            _ => ("matches", field.Owner.Reader.PatternAt(pattern).IsMatch),
        };
        Add(pattern, rule.Key, value => rule.Matches((string)value));
    }

    private static (string Key, Func<string, bool> Test)? FormatNamed(SchemaNode format) => format.Text switch
    {
        "email" => ("email", TextChecks.IsHtmlEmail),
        "uuid" => ("uuid", TextChecks.IsUuid),
        "byte" => ("base64String", static text => Base64.IsValid(text)),

        // On Unix, Uri takes a bare path as an absolute file address.
        "uri" => ("uri", static text => Uri.TryCreate(text, UriKind.Absolute, out var uri) && text.StartsWith(uri.Scheme + ":", StringComparison.OrdinalIgnoreCase)),
        "uri-reference" => ("uri", static text => Uri.TryCreate(text, UriKind.RelativeOrAbsolute, out _)),
        "password" => null,
        var other => throw format.Refuse($"the format \"{other}\" is not supported here"),
    };

    private void ReadBounds(string min, string above, string max, string below, bool isDate, Func<SchemaNode, object> limitAt)
    {
        foreach (var (name, side, isExclusive) in (ReadOnlySpan<(string, int, bool)>)[(min, 1, false), (above, 1, true), (max, -1, false), (below, -1, true)])
        {
            if (schema.Take(name) is { } keyword && limitAt(keyword) is var limit)
            {
                var key = (side > 0 ? "min" : "max") + (isDate ? isExclusive ? ".dateExclusive" : ".date" : isExclusive ? ".exclusive" : "");
                Add(keyword, key, value => Math.Sign(Compare(value, limit)) * side >= (isExclusive ? 1 : 0), limit);
            }
        }
    }

    private void ReadMultiple()
    {
        if (schema.Take("multipleOf") is not { } keyword)
        {
            return;
        }

        var factor = keyword.Json.ValueKind == JsonValueKind.Number && keyword.Json.TryGetDecimal(out var given) && given > 0 ? given : throw keyword.Refuse("it must be a number above zero");
        Add(
            keyword,
            "multipleOf",
            value => value is double number
                ? factor == 1 ? double.IsInteger(number) : ValueChecks.IsMultipleOf(number, factor)
                : ValueChecks.IsMultipleOf(Convert.ToDecimal(value, CultureInfo.InvariantCulture), factor),
            factor);
    }

    private void ReadValues()
    {
        foreach (var keyword in FieldUse.ListsIn(schema))
        {
            schema.Take(keyword.Name);
            AddValues(keyword, keyword, listedPass: true);
        }

        // A condition reads its own "not", which may hold any test.
        if (!isCondition && schema.Take("not") is { } not)
        {
            var refused = not.AsSchema().Take("enum") ?? not.Take("const") ?? throw not.Refuse("only an \"enum\" or a \"const\" can be refused here");
            AddValues(not, refused, listedPass: false);
        }
    }

    private void AddValues(SchemaNode keyword, SchemaNode list, bool listedPass)
    {
        var values = FieldUse.ValuesOf(list).Select(field.ValueOf).ToList();
        var set = values.ToHashSet();
        var labels = isCondition ? [] : Presentation.Labels(field);
        var shown = values.Where(value => value is not (null or "")).Select(value => (object?)new Choice(value, labels.GetValueOrDefault(value!))).ToArray();
        var info = listedPass && values is [true] ? InfoOf(keyword, "mustBeTrue", []) : InfoOf(keyword, listedPass ? "oneOf" : "notOneOf", [shown]);

        // In a rule, no value is for "required" and "type" to judge.
        _rules.Add(new(info, RuleStage.BuiltIn) { Passes = (value, _, _) => (value is null && !isCondition) || set.Contains(value) == listedPass });
    }
}
