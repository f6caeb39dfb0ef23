using FormGen.CompilerServices;
using FormGen.Fields;

namespace FormGen.JsonSchema;

/// <summary>What an object's fields hold when JSON leaves them out. A schema must require those whose defaults break a rule.</summary>
internal sealed class Defaults(ObjectShape shape)
{
    private readonly object? _first = shape.CreateDefault();
    private readonly object? _second = shape.CreateDefault();

    /// <summary>The field's default. Null if it has none, or has another each time, as a new GUID does.</summary>
    public object? Of(Member member) => _first is not null && IsSteady(member) ? member.GetValue(_first) : null;

    /// <summary>Whether the default counts as missing where a condition requires the field.</summary>
    public bool IsMissing(Member member) => IsSteady(member) && Of(member) switch
    {
        null => true,
        string text => TextChecks.IsBlank(text),
        var value => member.Shape is CollectionShape list && list.RowsOf(value).Count == 0,
    };

    /// <summary>Whether the default breaks a rule that the schema states and that holds whenever the field exists.</summary>
    public bool BreaksRule(Member member) =>
        _first is null ? member.Has(MemberTraits.Required) : IsSteady(member) && Breaks(member, _first, member.GetValue(_first), 0);

    private static bool Breaks(Member member, object owner, object? value, int depth)
    {
        value = member.TransformValue(value);
        if (BreaksOwnRule(member, owner, value, depth))
        {
            return true;
        }

        if (value is null || depth > Walk.MaxDepth || !(member.Has(MemberTraits.RulesInside) || member.List is not null))
        {
            return false;
        }

        if (member.Shape is CollectionShape list)
        {
            return list.RowsOf(value).Exists(row => Breaks(member.Item!, owner, row.Value, depth + 1));
        }

        return member.Shape.LayoutOf(value) is { } layout
            && !Ask(() => MetadataCheck.IsLeftBlank(member, owner, value, null))
            && layout.Members.Any(inner => JsonStyle.IsInput(inner) && Ask(() => inner.IsActiveIn(value, null)) && Breaks(inner, value, inner.GetValue(value), depth + 1));
    }

    private static bool BreaksOwnRule(Member member, object owner, object? value, int depth)
    {
        var rules = member.Rules.Where(rule => RuleWriter.IsStated(rule) && (depth > 0 || !RuleWriter.IsConditionalRequired(member, rule))).ToList();
        var check = new Checker(null, 0);
        try
        {
            _ = rules.Count > 0 && member.CheckValue(owner, value, ref check);
        }
        catch (Exception)
        {
            // A user's rule wanted a service. The built-in rules have had their say by then.
        }

        return check.Errors.ToArray().Any(error => rules.Contains(error.Rule));
    }

    // A condition method may want a service, and then there is no telling.
    private static bool Ask(Func<bool> condition)
    {
        try
        {
            return condition();
        }
        catch (Exception)
        {
            return false;
        }
    }

    private bool IsSteady(Member member) =>
        _first is null || _second is null || member.Shape.LayoutOf(member.GetValue(_first)) is not null || member.Shape.Same(member.GetValue(_first), member.GetValue(_second));
}
