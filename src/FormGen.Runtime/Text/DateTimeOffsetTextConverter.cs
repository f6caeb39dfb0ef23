using System.Globalization;

namespace FormGen.Text;

/// <summary>An instant with its offset. UTC is written with none, which is all that a datetime-local input accepts.</summary>
internal sealed class DateTimeOffsetTextConverter() : ScalarTextConverter<DateTimeOffset>(ValueKind.DateTimeOffset, DateSpelling.MaxLength)
{
    public static DateTimeOffsetTextConverter Instance { get; } = new();

    protected override Reading<DateTimeOffset> Parse(string text, CultureInfo? culture) =>
        Timestamp.Read(text, culture) is { } stamp
            ? new Reading<DateTimeOffset>(new DateTimeOffset(stamp.Clock, stamp.Offset ?? TimeSpan.Zero), null)
            : Unreadable(culture);

    protected override string Format(DateTimeOffset value, CultureInfo? culture)
    {
        string clock = DateSpelling.Of(culture).Write(value.DateTime);
        return value.Offset == TimeSpan.Zero ? clock : clock + (culture is null ? "" : " ") + value.ToString("zzz", CultureInfo.InvariantCulture);
    }

    protected override TextProblem Unreadable(CultureInfo? culture) => TextProblems.DateTime(DateSpelling.Of(culture).Write(Timestamp.Example));
}
