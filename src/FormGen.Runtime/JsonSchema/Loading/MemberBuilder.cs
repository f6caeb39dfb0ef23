using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using FormGen.CompilerServices;

namespace FormGen.JsonSchema;

/// <summary>Makes the metadata that the engine works from, for a field of a definition.</summary>
internal static class MemberBuilder
{
    private static readonly Condition[] s_someCondition = [new(null, not: false, [])];

    public static Member Build(FieldDefinition field)
    {
        if (field.Default is not null)
        {
            field.ValueOf(field.Only("default")!);
        }

        var rules = RulesOf(field);
        var checks = new RuleRunner(field, rules);
        var choices = Presentation.ChoicesOf(field);
        var item = field.Type.Item is { } items ? Build(items) : null;
        var required = Simplify(field, RequiredWhen(field));
        var readOnly = Simplify(field, field.Uses.Where(use => use.Schemas.ConvertAll(schema => schema.Take("readOnly")?.Flag).Contains(true)).Select(use => use.Guard));
        var guards = (field.ExistsWhen ?? []).Concat(field.Uses.Select(use => use.Guard)).Concat(field.RequiredBy).OfType<Guard>();
        var reads = guards.SelectMany(guard => guard.Reads).Concat(rules.Select(rule => rule.Other).OfType<FieldDefinition>()).Select(other => other.Name);
        return checks.Member = new(field.Name, field.Type.Shape)
        {
            Get = field.List is null ? field.Get : null,
            Set = field.List is null ? field.Set : null,
            Transform = field.Type.Shape is ValueShape ? field.Transform : null,
            Check = checks.Check,
            Rules = checks.Infos,
            Reads = [.. reads.Concat(item?.Reads ?? []).Distinct()],
            Item = item,
            JsonName = field.Key,
            Label = field.Label,
            Hint = Presentation.TextOf(field.First("description")),
            Placeholder = Presentation.TextOf(field.First(Keywords.Placeholder)),
            RadioLabel = Presentation.RadioLabel(field),
            Step = field.Only(Keywords.Step)?.Text,
            Mask = field.Type.Shape.Type == typeof(string) && field.Only(Keywords.Mask)?.Text is { Length: > 0 } mask ? mask : null,
            DataType = Presentation.DataTypeOf(field),
            Choices = choices,
            IsActive = AnyHolds(field.ExistsWhen),
            IsRequired = AnyHolds(required),
            IsReadOnly = AnyHolds(readOnly),
            When = field.ExistsWhen is null ? [] : s_someCondition,
            RequiredWhen = required is [_, ..] ? s_someCondition : [],
            ReadOnlyWhen = readOnly is [_, ..] ? s_someCondition : [],
            Traits = Presentation.TraitsOf(field, rules, choices)
                | StructureOf(field, rules, item)
                | (required is null ? MemberTraits.Required : 0)
                | (readOnly is null ? MemberTraits.ReadOnly : 0),
        };
    }

    /// <summary>The message for a missing value: that of one use if it has one, or else the first that the field has.</summary>
    public static SchemaNode? RequiredMessage(FieldDefinition field, Guard? guard) =>
        field.Uses.OrderBy(use => use.Guard != guard).SelectMany(use => use.Schemas).Select(schema => schema.Take(Keywords.Messages)?.AsSchema().Take("required")).ToList().Find(text => text is not null);

    private static MemberTraits StructureOf(FieldDefinition field, List<LoadedRule> rules, Member? item) =>
        (!field.IsCheckbox && (field.Main.AllowsNull || (field.Default is null && field.List is null)) ? MemberTraits.Nullable : 0)
        | (field.Type.Shape is ValueShape ? 0 : MemberTraits.RulesInside | MemberTraits.ChecksContents)
        | (field.Main.AllowsBlank && field.Type.Group is not null ? MemberTraits.OptionalGroup : 0)
        | (rules.Exists(rule => rule.Passes is null) || item?.Has(MemberTraits.ReadsAll) == true ? MemberTraits.ReadsAll : 0);

    private static List<LoadedRule> RulesOf(FieldDefinition field)
    {
        List<LoadedRule> rules = [];
        if (field.Default is null)
        {
            rules.AddRange(field.RequiredBy.Select(guard => Presence(field, guard, (value, sight, _) => value is not null || sight.Owner.ContainsKey(field.Key))));
        }

        foreach (var use in field.Uses)
        {
            if (!use.AllowsNull)
            {
                rules.Add(Presence(field, use.Guard, (value, sight, _) => value is not null || (field.List is null && !sight.Owner.ContainsKey(field.Key))));
            }

            // A group's own schema is its object's to read.
            var stated = use.Schemas.Except(use.Bodies).SelectMany(schema => new KeywordRules(schema, field, isCondition: false).Read().Concat(ServerRules.Read(schema, field.Owner, field))).ToList();
            rules.AddRange(WithoutRepeats(stated).Select(rule => rule with { Guard = use.Guard }));
        }

        return rules;
    }

    // A schema says some rules twice: as a format, and again in a way that every validator checks.
    private static IEnumerable<LoadedRule> WithoutRepeats(List<LoadedRule> rules) =>
        rules.Where((rule, index) => rule.Info.Wording.Key switch
        {
            "email" or "uuid" => rules.FindIndex(other => other.Info.Wording == rule.Info.Wording) == index,
            "uri" => !rules.Exists(other => other.Info.Wording.Key == "httpUrl"),
            _ => true,
        });

    private static LoadedRule Presence(FieldDefinition field, Guard? guard, Func<object?, Sight, RuleContext?, bool> passes) =>
        new(new("required") { Message = LoadedRule.MessageAt(RequiredMessage(field, guard)) }, RuleStage.Presence) { Guard = guard, Passes = passes };

    /// <summary>When a person must fill the field in. One with a default need not be, unless that is blank or it has been emptied.</summary>
    private static IEnumerable<Guard?> RequiredWhen(FieldDefinition field) =>
        field.RequiredBy.Where(guard => !field.IsCheckbox && (field.Default is null || (guard is not null && guard != field.Main.Guard)))
            .Concat(field.Uses.Where(use => use.Schemas.Exists(KeywordRules.SaysNotBlank) && field.Default is not null).Select(use => use.Guard))
            .Concat(field.Uses.Where(use => field.Main.AllowsNull && !use.AllowsNull && (field.Default is not null || field.Main.AllowsBlank)).Select(use => use.Guard));

    /// <summary>The guards of which one must hold; null if that is so whenever the field exists.</summary>
    private static List<Guard>? Simplify(FieldDefinition field, IEnumerable<Guard?> guards)
    {
        var all = guards.Distinct().ToList();
        return all.Contains(null) || field.ExistsWhen?.TrueForAll(all.Contains) == true ? null : [.. all.OfType<Guard>()];
    }

    // With no verdict in time the field exists, is required and is locked. Its check then reports the timeout.
    private static Func<JsonObject, RuleContext?, bool>? AnyHolds(List<Guard>? guards) => guards is not [_, ..] ? null : (owner, _) =>
    {
        try
        {
            var sight = new Sight(owner);
            return guards.Exists(guard => guard.Holds(sight));
        }
        catch (RegexMatchTimeoutException)
        {
            return true;
        }
    };
}
