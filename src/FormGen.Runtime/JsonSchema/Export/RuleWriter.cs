using System.Text.Json.Nodes;
using FormGen.CompilerServices;
using static FormGen.JsonSchema.Keywords;

namespace FormGen.JsonSchema;

/// <summary>Turns the keywords that the generator gave a field's rules into standard ones, and marks the rules that have none.</summary>
internal sealed class RuleWriter(SchemaWriter writer, ObjectShape owner, Member member)
{
    public static bool IsRequiredOnCondition(Member member) => member.RequiredWhen.Length > 0 && !member.Has(MemberTraits.Required);

    public static bool IsConditionalRequired(Member member, RuleInfo rule) => IsRequired(rule) && IsRequiredOnCondition(member);

    /// <summary>Whether the schema says the rule in keywords.</summary>
    public static bool IsStated(RuleInfo rule) => !Translate(rule).ContainsKey(ServerOnly);

    public static string CustomNameOf(RuleInfo rule) => (string?)Translate(rule)[ServerOnly]?["custom"] ?? rule.Code ?? rule.Wording.Code;

    public void AddTo(JsonObject schema, bool allowsNull)
    {
        // "Not blank" goes last, so that a pattern of the model's own gets the field's one pattern keyword.
        foreach (var rule in member.Rules.Where(rule => !IsConditionalRequired(member, rule)).OrderBy(IsRequired))
        {
            var keywords = Translate(rule);
            var message = rule.Message is null ? null : rule.Format(member.Label, writer.Locale);
            if (keywords.Remove(ServerOnly, out var mark))
            {
                schema.Append(ServerOnly, NameField(mark!.AsObject()).With(Of(("message", message))));
            }

            RespellValues(keywords, addNull: allowsNull && rule.Wording.Key == "oneOf");
            List<string> names = IsRequired(rule) ? [] : [.. keywords.Select(keyword => keyword.Key)];
            var home = Place(schema, keywords, isTighter: member.Shape is ValueShape && !member.Rules.TakeWhile(other => other != rule).Any(IsBound) && IsBound(rule));
            if (message is not null)
            {
                names.ForEach(name => home.Section(Messages)[name] = message);
                if (IsRequired(rule))
                {
                    schema.Section(Messages)["required"] = message;
                }
            }
        }
    }

    private static bool IsRequired(RuleInfo rule) => rule is { Wording.Key: "required", Keywords: not null };

    private static bool IsBound(RuleInfo rule) => rule.Wording.Code is "min" or "max" or "range";

    // A schema has each keyword once, so a second use goes in allOf. A type's own limit simply gives way to a rule's.
    private static JsonObject Place(JsonObject schema, JsonObject keywords, bool isTighter)
    {
        if (keywords.All(keyword => schema[keyword.Key] is not { } held || (isTighter && Narrows(keyword.Key, keyword.Value!, held))))
        {
            return schema.With(keywords);
        }

        schema.Append("allOf", keywords);
        return keywords;
    }

    private static bool Narrows(string keyword, JsonNode limit, JsonNode held)
    {
        static double Read(JsonNode number) => double.Parse(number.ToJsonString(), System.Globalization.CultureInfo.InvariantCulture);

        return keyword == "minimum" ? Read(limit) >= Read(held) : keyword == "maximum" && Read(limit) <= Read(held);
    }

    private static JsonObject Translate(RuleInfo rule)
    {
        var keywords = rule.Keywords is null ? null : JsonNode.Parse(rule.Keywords)!.AsObject();
        var translated = keywords switch
        {
            null => null,
            _ when keywords.ContainsKey("x-notBlank") => Pattern(KnownPatterns.NotBlank),
            _ when (string?)keywords["x-wholePattern"] is { } whole => Pattern(PatternTranslator.ForWhole(whole)),
            _ when (string?)keywords["x-searchPattern"] is { } search => Pattern(PatternTranslator.ForSearch(search)),

            // A validator need not check a format, so the rule is said again in a way that it must.
            _ => rule.Wording.Key switch
            {
                "email" => keywords.With(Pattern(KnownPatterns.Email)!),
                "uuid" => keywords.With(Pattern(KnownPatterns.Uuid)!),
                "httpUrl" => keywords.With(Of((ServerOnly, Of(("rule", "httpUrl"))))),
                _ => keywords,
            },
        };
        return translated ?? Of((ServerOnly, Custom(rule.Code ?? rule.Wording.Code)));

        static JsonObject? Pattern(string? pattern) => pattern is null ? null : Of(("pattern", pattern));
    }

    private void RespellValues(JsonObject keywords, bool addNull)
    {
        var holder = keywords["not"] as JsonObject ?? keywords;
        if (holder["enum"] is JsonArray listed)
        {
            var values = listed.Select(value => writer.Style.Respell(member, value)).Concat(addNull ? [null] : []);
            holder["enum"] = ListOf(values.DistinctBy(value => value?.ToJsonString()));
        }
    }

    // The generator knows the other field by its C# name. One that JSON does not carry cannot be named at all.
    private JsonObject NameField(JsonObject mark)
    {
        if ((string?)mark["field"] is not { } name)
        {
            return mark;
        }

        var rule = (string)mark["rule"]!;
        var holder = rule == "uniqueBy" ? member.Item!.Shape.Underlying as ObjectShape : owner;
        return holder?.Members.FirstOrDefault(other => other.Name == name) is { } field && JsonStyle.IsInput(field)
            ? Of(("rule", rule), ("field", writer.Style.NameOf(field)))
            : Custom(rule);
    }
}
