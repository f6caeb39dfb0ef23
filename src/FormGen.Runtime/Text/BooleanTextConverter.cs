using System.Globalization;

namespace FormGen.Text;

/// <summary>Yes or no. Blank text is false, because an unticked checkbox posts nothing.</summary>
internal sealed class BooleanTextConverter() : ScalarTextConverter<bool>(ValueKind.Boolean, maxLength: 5)
{
    public static BooleanTextConverter Instance { get; } = new();

    protected override Reading<bool> Blank => new(false, null);

    protected override Reading<bool> Parse(string text, CultureInfo? culture) => text.ToLowerInvariant() switch
    {
        "true" or "on" or "yes" or "1" => new Reading<bool>(true, null),
        "false" or "off" or "no" or "0" => new Reading<bool>(false, null),
        _ => Unreadable(culture),
    };

    protected override string Format(bool value, CultureInfo? culture) => value ? "true" : "false";

    protected override TextProblem Unreadable(CultureInfo? culture) => TextProblems.Choice;
}
