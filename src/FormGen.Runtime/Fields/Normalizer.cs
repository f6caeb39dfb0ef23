using FormGen.CompilerServices;

namespace FormGen.Fields;

/// <summary>Brings an object to its normal form: transforms applied, and inactive fields at their declared defaults.</summary>
internal static class Normalizer
{
    /// <summary>Whether normalising could change this member.</summary>
    public static bool Touches(Member member) =>
        member.HasTransform || member.IsConditional || member.Shape.HasNormalForm || member.Item is { HasTransform: true };

    /// <summary>What an inactive field holds. Each call gives objects of its own.</summary>
    public static object? DeclaredDefault(ObjectShape shape, Member member) =>
        shape.CreateDefault() is { } fresh ? member.GetValue(fresh) : null;

    public static bool IsNormal(ObjectShape shape, object value, ref Walk walk)
    {
        foreach (var member in shape.Members)
        {
            if (!member.CanWrite)
            {
                continue;
            }

            var normal = member.IsActiveIn(value, walk.Context)
                ? (!member.HasTransform || member.IsTransformedIn(value))
                    && (member.Shape is ValueShape || member.Shape.IsNormal(member.GetValue(value), member, ref walk))
                : shape.Prototype is { } prototype ? member.IsSameIn(value, prototype, ref walk) : member.IsBlankIn(value, ref walk);
            if (!normal)
            {
                return false;
            }
        }

        return true;
    }

    public static object Normalize(ObjectShape shape, object value, ref Walk walk)
    {
        List<Member>? conditional = null;
        foreach (var member in shape.Members)
        {
            if (!member.CanWrite || !Touches(member))
            {
                continue;
            }

            // A setter may have side effects, so a value that is already normal is not set again.
            if (member.Shape is not ValueShape || !member.IsTransformedIn(value))
            {
                value = member.SetValue(value, member.Shape.Normalize(member.TransformValue(member.GetValue(value)), member, ref walk));
            }

            if (member.IsConditional)
            {
                (conditional ??= []).Add(member);
            }
        }

        return conditional is null ? value : ClearInactive(shape, value, conditional, walk.Context);
    }

    // A condition method may read a field that is itself being cleared, so this repeats until nothing changes.
    public static object ClearInactive(ObjectShape shape, object value, List<Member> conditional, RuleContext? context)
    {
        var given = conditional.ConvertAll(member => member.Has(MemberTraits.FilledInPlace) ? member.Shape.Copy(member.GetValue(value)) : member.GetValue(value));
        var cleared = new bool[conditional.Count];
        for (var round = 0; round <= conditional.Count; round++)
        {
            var changed = false;
            for (var i = 0; i < conditional.Count; i++)
            {
                if (conditional[i].IsActiveIn(value, context) == cleared[i])
                {
                    cleared[i] = !cleared[i];
                    value = conditional[i].SetValue(value, cleared[i] ? DeclaredDefault(shape, conditional[i]) : given[i]);
                    changed = true;
                }
            }

            if (!changed)
            {
                return value;
            }
        }

        throw NeverSettles(shape);
    }

    public static InvalidOperationException NeverSettles(Shape shape) =>
        new($"The [When] conditions of {shape.Type} switch each other on and off without end. A condition must not depend on the field that it controls.");
}
