using System.Globalization;

namespace FormGen.Text;

/// <summary>A date. Text that also has a time is refused, since the time would be lost.</summary>
internal sealed class DateOnlyTextConverter() : ScalarTextConverter<DateOnly>(ValueKind.Date, DateSpelling.MaxLength)
{
    public static DateOnlyTextConverter Instance { get; } = new();

    protected override Reading<DateOnly> Parse(string text, CultureInfo? culture) =>
        DateSpelling.Of(culture).ReadDate(TypedText.Fold(text).Trim()) is { } date ? new Reading<DateOnly>(date, null) : Unreadable(culture);

    protected override string Format(DateOnly value, CultureInfo? culture) => DateSpelling.Of(culture).Write(value);

    protected override TextProblem Unreadable(CultureInfo? culture) => TextProblems.Date(Format(DateOnly.FromDateTime(Timestamp.Example), culture));
}
