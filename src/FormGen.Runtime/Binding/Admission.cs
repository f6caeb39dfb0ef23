using FormGen.CompilerServices;
using FormGen.Fields;

namespace FormGen.Binding;

/// <summary>A value that input gives for one of an object's fields.</summary>
internal readonly record struct Offer(Member Member, object? Value);

/// <summary>Decides which offered values an object takes: those whose fields are active and writable once all the others are in.</summary>
/// <remarks>
/// No conditional field is taken at first, and each round takes those that the previous one's object allows.
/// So a value has no say in any condition until its own field has been found writable without it.
/// </remarks>
internal static class Admission
{
    public static bool IsAlwaysReadOnly(Member member) => member.Has(MemberTraits.ReadOnly) || member.Item?.Has(MemberTraits.ReadOnly) == true;

    public static bool IsGuarded(Member member) => member.IsConditional || member.ReadOnlyWhen.Length > 0;

    /// <summary>A copy of <paramref name="start"/> with the admitted values, and which those are.</summary>
    public static (object Value, bool[] Admitted) Settle(ObjectShape layout, object start, List<Offer> offers, RuleContext context)
    {
        var admitted = offers.Select(offer => !IsGuarded(offer.Member)).ToArray();
        for (var round = 0; ; round++)
        {
            var value = Compose(layout, start, offers, admitted, context);

            // Fields that lock each other would come and go for ever, so in the end they may only go.
            var mayAdmit = round <= 2 * offers.Count;
            bool[]? next = null;
            for (var i = 0; i < offers.Count; i++)
            {
                var member = offers[i].Member;
                if (IsGuarded(member) && (admitted[i] || mayAdmit) && admitted[i] != (TakesInput(member, value, context) || (admitted[i] && LocksItself(i))))
                {
                    (next ??= [.. admitted])[i] = !admitted[i];
                }
            }

            if (next is null)
            {
                return (value, admitted);
            }

            admitted = next;
        }

        // A field that is read-only once it is filled in must still take the value that fills it.
        bool LocksItself(int index)
        {
            bool[] others = [.. admitted];
            others[index] = false;
            return TakesInput(offers[index].Member, Compose(layout, start, offers, others, context), context);
        }
    }

    private static object Compose(ObjectShape layout, object start, List<Offer> offers, bool[] admitted, RuleContext context)
    {
        var value = layout.CopyToChange(start);
        for (var i = 0; i < offers.Count; i++)
        {
            try
            {
                value = admitted[i] ? offers[i].Member.SetValue(value, offers[i].Member.TransformValue(offers[i].Value)) : value;
            }
            catch (Exception refusal) when (offers[i].Member.Shape is ValueShape && refusal is ArgumentException or FormatException or OverflowException)
            {
                // The model's setter refused the value, which becomes the field's error when it is given the text.
            }
        }

        try
        {
            return Array.Exists(layout.Members, IsCleared) ? Normalizer.ClearInactive(layout, value, [.. layout.Members.Where(IsCleared)], context) : value;
        }
        catch (Exception)
        {
            // A condition that throws is reported when the form's rules run.
            return value;
        }

        static bool IsCleared(Member member) => member.IsConditional && member.CanWrite;
    }

    private static bool TakesInput(Member member, object owner, RuleContext context) => IsActive(member, owner, context) && !member.IsReadOnlyIn(owner, context);

    // As in a form state, a field whose condition throws stays on the page, with an error that blocks the submit.
    private static bool IsActive(Member member, object owner, RuleContext context)
    {
        try
        {
            return member.IsActiveIn(owner, context);
        }
        catch (Exception)
        {
            return true;
        }
    }
}
