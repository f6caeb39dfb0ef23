using FormGen.CompilerServices;

namespace FormGen.Fields;

/// <summary>Validates by walking metadata: for a chosen set of fields, and for shapes that have no generated code.</summary>
/// <remarks>It runs the same per-field checks as generated code, in the same order.</remarks>
internal static class MetadataCheck
{
    /// <summary>Checks the fields of an object. A null <paramref name="only"/> means all of them, and the object's own rules.</summary>
    public static void Run(Shape shape, object value, FieldSelection? only, ref Checker check)
    {
        if (shape.LayoutOf(value) is not { } layout)
        {
            shape.Check(value, ref check);
        }
        else if (!layout.IsRecursive)
        {
            RunFields(layout, value, only, ref check);
        }
        else if (check.Enter(value))
        {
            RunFields(layout, value, only, ref check);
            check.Leave();
        }
    }

    private static void RunFields(ObjectShape layout, object owner, FieldSelection? only, ref Checker check)
    {
        var start = check.Count;
        foreach (var member in layout.Members)
        {
            FieldSelection? inside = null;
            if ((only is null || only.Includes(member.Name, out inside))
                && (member.HasCheck || member.Has(MemberTraits.RulesInside))
                && member.IsActiveIn(owner, check.Context)
                && !RunField(member, owner, member.GetValue(owner), member.Name, inside, ref check))
            {
                return;
            }
        }

        if (only is null && layout.Self is { } self && !check.FailedSince(start))
        {
            self.CheckValue(owner, owner, ref check);
        }
    }

    private static bool RunField(Member member, object owner, object? value, string step, FieldSelection? only, ref Checker check)
    {
        value = member.TransformValue(value);

        // A field's errors already carry its name; an item's do not.
        var mark = check.Count;
        var goesOn = only is not null || member.CheckValue(owner, value, ref check);
        mark = member.List is null ? check.Count : mark;
        if (goesOn && value is not null)
        {
            RunInside(member, owner, value, only, ref check);
        }

        return check.Count == mark ? goesOn : check.Nest(mark, step);
    }

    private static void RunInside(Member member, object owner, object value, FieldSelection? only, ref Checker check)
    {
        if (member.Shape is CollectionShape collection)
        {
            var rows = collection.RowsOf(value);
            for (var i = 0; i < rows.Count; i++)
            {
                FieldSelection? inside = null;
                var step = rows[i].StepAt(i);
                if ((only is null || only.Includes(step, out inside)) && !RunField(member.Item!, owner, rows[i].Value, step, inside, ref check))
                {
                    return;
                }
            }
        }
        else if (member.Shape is not ValueShape && !IsLeftBlank(member, owner, value, check.Context))
        {
            if (only is null)
            {
                member.Shape.Check(value, ref check);
            }
            else
            {
                Run(member.Shape, value, only, ref check);
            }
        }
    }

    /// <summary>Whether this is an optional group with nothing filled in, whose rules therefore do not apply.</summary>
    public static bool IsLeftBlank(Member member, object owner, object value, RuleContext? context)
    {
        var walk = new Walk(context);
        return member.Has(MemberTraits.OptionalGroup) && !member.IsRequiredIn(owner, context) && member.Shape.IsBlank(value, ref walk);
    }
}
