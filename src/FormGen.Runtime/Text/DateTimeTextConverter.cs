using System.Globalization;

namespace FormGen.Text;

/// <summary>
/// A date and time. Text that names a zone is that instant in UTC; other text is a clock reading.
/// A local value is written as its clock reading, since its zone means nothing on another machine.
/// </summary>
internal sealed class DateTimeTextConverter() : ScalarTextConverter<DateTime>(ValueKind.DateTime, DateSpelling.MaxLength)
{
    public static DateTimeTextConverter Instance { get; } = new();

    protected override Reading<DateTime> Parse(string text, CultureInfo? culture) => Timestamp.Read(text, culture) switch
    {
        { Offset: { } offset } stamp => new Reading<DateTime>(DateTime.SpecifyKind(stamp.Clock - offset, DateTimeKind.Utc), null),
        { } stamp => new Reading<DateTime>(stamp.Clock, null),
        null => Unreadable(culture),
    };

    protected override string Format(DateTime value, CultureInfo? culture) =>
        DateSpelling.Of(culture).Write(value) + (value.Kind != DateTimeKind.Utc ? "" : culture is null ? "Z" : " UTC");

    protected override TextProblem Unreadable(CultureInfo? culture) => TextProblems.DateTime(Format(Timestamp.Example, culture));
}
