using System.Globalization;

namespace FormGen.Text;

/// <summary>A time of day.</summary>
internal sealed class TimeOnlyTextConverter() : ScalarTextConverter<TimeOnly>(ValueKind.Time, DateSpelling.MaxLength)
{
    public static TimeOnlyTextConverter Instance { get; } = new();

    protected override Reading<TimeOnly> Parse(string text, CultureInfo? culture) =>
        DateSpelling.Of(culture).ReadTime(TypedText.Fold(text)) is { } time ? new Reading<TimeOnly>(time, null) : Unreadable(culture);

    protected override string Format(TimeOnly value, CultureInfo? culture) => DateSpelling.Of(culture).Write(value);

    protected override TextProblem Unreadable(CultureInfo? culture) => TextProblems.Time(Format(TimeOnly.FromDateTime(Timestamp.Example), culture));
}
