using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using FormGen.CompilerServices;

namespace FormGen.JsonSchema;

/// <summary>Does for a loaded field, or for an object's own rules, what a generated check does for a compiled one.</summary>
internal sealed class RuleRunner(FieldDefinition? definition, IEnumerable<LoadedRule> rules)
{
    private static readonly RuleInfo s_couldNotCheck = new("couldNotCheck");

    private readonly LoadedRule[] _rules = [.. rules.OrderBy(rule => rule.Stage)];

    /// <summary>The member that this checks. It is set once that is made.</summary>
    public Member<JsonObject, object?> Member { get; set; } = null!;

    public RuleInfo[] Infos => Array.ConvertAll(_rules, rule => rule.Info);

    public bool Check(JsonObject owner, object? value, ref Checker check)
    {
        if ((definition is null ? value : definition.Transform(value)) is Misfit misfit)
        {
            return check.Add(Member, new(misfit.Problem.Key, misfit.Problem.Arguments), null);
        }

        var sight = new Sight(owner);
        try
        {
            // A field whose condition has no verdict is taken to exist, so that it can say so here.
            _ = definition is null || sight.Exists(definition);
            return Run(sight, value, ref check);
        }
        catch (RegexMatchTimeoutException timeout)
        {
            return check.Add(Member, s_couldNotCheck, timeout);
        }
    }

    private bool Run(Sight sight, object? value, ref Checker check)
    {
        var start = check.Count;
        for (var i = 0; i < _rules.Length; i++)
        {
            if (check.Count != start && (_rules[i].Stage != _rules[i - 1].Stage || _rules[i].Stage == RuleStage.Presence))
            {
                break;
            }

            if (_rules[i].Guard?.Holds(sight) != false && !Run(i, sight, value, ref check))
            {
                return false;
            }
        }

        return true;
    }

    private bool Run(int index, Sight sight, object? value, ref Checker check)
    {
        var rule = _rules[index];
        if (rule.Passes is { } passes)
        {
            return passes(value, sight, check.Context) || check.Add(Member, rule.Explain?.Invoke(value) ?? rule.Info, null);
        }

        var node = definition is null ? sight.Owner : definition.ToNode(value);
        if (rule.Custom is { } custom)
        {
            return custom(node, sight.Owner, UserCode.ContextOf(check.Context)) is not { } message || check.Fail(Member, index, message);
        }

        // It runs later, perhaps while the form is being edited, and JSON objects are not thread-safe.
        var held = (JsonObject)sight.Owner.DeepClone();
        check.Defer<JsonObject, JsonNode?, string?>(Member, index, held, definition is null ? held : node, (owner, given, context, token) => rule.CustomAsync!(given, owner, context, token));
        return true;
    }
}
