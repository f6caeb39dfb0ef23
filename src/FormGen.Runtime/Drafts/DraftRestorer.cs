using System.Text.Json;
using FormGen.State;

namespace FormGen.Drafts;

/// <summary>Puts a draft into a form: all its values in one assignment, so that the cost is linear, and then what only nodes can hold.</summary>
internal static class DraftRestorer
{
    /// <summary>Returns what could not be restored. Call it inside an edit.</summary>
    /// <param name="form">The form.</param>
    /// <param name="steps">Its steps.</param>
    /// <param name="draft">A draft that <see cref="DraftDocument"/> has accepted.</param>
    /// <param name="askedIn">The edit in which the draft was asked for. What the person has typed since then is kept.</param>
    public static List<DraftProblem> Restore(FormEngine form, FormSteps steps, JsonElement draft, int askedIn)
    {
        var reader = new DraftReader(form.Context, askedIn);
        var values = form.Root.Value;
        if (reader.TryRead(form.Root.Member, form.Root, draft, null, ref values))
        {
            Assign(form, reader, values);
        }

        foreach (var (place, from, initial) in reader.Origins)
        {
            if (place.FindIn(form.Root) is { Parent: { } list } row)
            {
                row.BaselineIndex = from;
                row.SetBaseline(initial);
                list.OnChildChanged(row);
                row.UpdateAncestorsDirty();
            }
        }

        var isSameCulture = draft.Part(DraftFormat.Culture).AsText() == form.Culture.Name;
        foreach (var (place, entry, value) in reader.Texts)
        {
            var text = entry.Part(DraftFormat.Text).AsText();
            var invariant = entry.Part(DraftFormat.Invariant).ValueKind == JsonValueKind.True;
            if (!TryRetype(place.FindIn(form.Root) as LeafNode, value, text, invariant, mayParse: invariant || isSameCulture) && text is not null)
            {
                reader.Refuse(place, DraftProblemKind.DoesNotFit, text);
            }
        }

        form.Reviews.Run();
        if (draft.Part(DraftFormat.Step).AsText() is { } step && steps.MovedIn <= askedIn && !steps.TryShow(step))
        {
            reader.Refuse(null, DraftProblemKind.NotInForm, step);
        }

        return reader.Problems;
    }

    private static void Assign(FormEngine form, DraftReader reader, object? values)
    {
        reader.Plans.ForEach(static plan => plan.List.PlannedRows = plan.Rows);
        try
        {
            form.Root.Set(values, AssignMode.Update);
        }
        finally
        {
            reader.Plans.ForEach(static plan => plan.List.PlannedRows = null);
        }

        form.Reviews.Run();
    }

    private static bool TryRetype(LeafNode? leaf, object? value, string? text, bool invariant, bool mayParse)
    {
        // A set merges equal rows, so the row at that place may be another.
        if (leaf is null || leaf.IsFrozen || (leaf.Parent is ListNode && !leaf.Member.Shape.Same(leaf.Value, leaf.Member.TransformValue(value))))
        {
            return false;
        }

        if (text is not null)
        {
            leaf.SetText(text, invariant);
            if (leaf.Problem is not null || mayParse)
            {
                leaf.SetTouched(leaf.IsActive);
                return true;
            }
        }

        // Text that meant nothing in the culture it was typed in must not be given a meaning by another.
        if (text is not null || leaf.Problem is not null || !leaf.IsOwnActive)
        {
            leaf.Set(value);
        }

        return false;
    }
}
