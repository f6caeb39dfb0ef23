using FormGen.CompilerServices;
using FormGen.Text;

namespace FormGen.Binding;

/// <summary>Makes one text, or one file, of all that was posted for a single value.</summary>
internal static class LeafBinder
{
    public static TextProblem Repeated { get; } = new("parse.repeated");

    public static Change? Plan(Binder binder, Target target, ValueShape shape)
    {
        // Nearly every field is posted once, with text.
        if (target.Entries is [{ Text: { } typed } entry] && entry.EndsAt(target.Depth) && Fits(entry, shape) && !string.IsNullOrWhiteSpace(typed))
        {
            binder.Recognized++;
            return Take(binder, target, shape, typed, binder.Post.IsInvariant(entry));
        }

        return PlanMany(binder, target, shape);
    }

    /// <summary>Whether the entry is text for a value with a text form, or a file of the value's type.</summary>
    public static bool Fits(PostEntry entry, ValueShape shape) =>
        shape.Kind == ValueKind.Opaque ? shape.Type != typeof(object) && shape.Type.IsInstanceOfType(entry.File) : entry.Text is not null;

    private static Change? PlanMany(Binder binder, Target target, ValueShape shape)
    {
        var entries = target.OwnEntries().FindAll(entry => Fits(entry, shape));
        if (entries.Count == 0)
        {
            return IsCheckbox(target.Member) && target.Member.List is null && !binder.Post.IsPartial ? new TextChange(false, "false", false) : null;
        }

        binder.Recognized++;
        if (shape.Kind == ValueKind.Opaque)
        {
            return entries is [var only] ? new ValueChange(only.File) : new TextChange(target.Value, "", false, Repeated);
        }

        // A hidden blank may stand beside a control that posts nothing when it is empty.
        var filled = entries.FindAll(entry => !string.IsNullOrWhiteSpace(entry.Text));
        var texts = (filled.Count > 0 ? filled : entries).Select(entry => entry.Text!).Distinct().Order(StringComparer.Ordinal).ToList();
        var text = filled.Count == 0 ? Blank(target.Member, texts[^1]) : texts is [var single] ? single : Combine(target.Member, shape, texts);
        return text is null
            ? new TextChange(target.Value, string.Join(", ", texts), false, Repeated)
            : Take(binder, target, shape, text, entries.Exists(binder.Post.IsInvariant));
    }

    private static TextChange Take(Binder binder, Target target, ValueShape shape, string text, bool isNative)
    {
        // The invariant reading of an enum takes numbers that name no member.
        var invariant = shape.Kind != ValueKind.Enum && (isNative || (target.Member.Choices is { } choices && IsOption(choices, shape, text)));
        var stripped = target.Member.TextMask?.Strip(text) ?? text;
        var (value, problem) = invariant ? shape.ReadInvariant(stripped) : shape.Read(stripped, binder.Context.Culture!);
        return new(problem is null ? value : target.Value, text, invariant);
    }

    private static string Blank(Member member, string text) => IsFlags(member) && !member.Has(MemberTraits.Nullable) ? "0" : text;

    // Null if the texts contradict each other.
    private static string? Combine(Member member, ValueShape shape, List<string> texts)
    {
        if (IsFlags(member))
        {
            return string.Join(", ", texts);
        }

        // A ticked checkbox posts its value beside the hidden "false" that stands in for it.
        return shape.Kind == ValueKind.Boolean
            ? texts.Find(text => shape.ReadInvariant(text).Problem is not null) ?? texts.Find(text => shape.ReadInvariant(text).Value is true) ?? texts[0]
            : null;
    }

    // A select or radio posts its option in HTML's format, whatever the culture.
    private static bool IsOption(Choice[] choices, ValueShape shape, string text) =>
        Array.Exists(choices, choice => shape.Type.IsInstanceOfType(choice.Value) && shape.WriteInvariant(choice.Value) == text);

    private static bool IsFlags(Member member) => member is { Shape: ValueShape { Kind: ValueKind.Enum }, Choices: null };

    private static bool IsCheckbox(Member member) => member.Shape.Type == typeof(bool) && !member.Has(MemberTraits.RadioGroup | MemberTraits.NotDrawn);
}
