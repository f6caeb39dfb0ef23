using System.Globalization;
using System.Runtime.CompilerServices;

namespace FormGen.Text;

/// <summary>How one culture, or HTML, spells a date and a time of day. It reads text that is already folded.</summary>
internal sealed class DateSpelling
{
    public const int MaxLength = 128;

    private const string IsoDate = "yyyy-MM-dd";
    private const DateTimeStyles Spaces = DateTimeStyles.AllowWhiteSpaces;

    private static readonly DateTimeFormatInfo Invariant = DateTimeFormatInfo.InvariantInfo;
    private static readonly string[] AnyClock = [.. DatePatterns.Clock, .. DatePatterns.HalfDayClock];
    private static readonly DateSpelling Html = new(null);
    private static readonly ConditionalWeakTable<DateTimeFormatInfo, DateSpelling> ByFormat = [];

    private readonly DateTimeFormatInfo? format;
    private readonly string[] dates = [];
    private readonly string[] times = [];

    private DateSpelling(DateTimeFormatInfo? source)
    {
        if (source is null)
        {
            return;
        }

        dates = DatePatterns.Dates(source);
        times = DatePatterns.Times(source);
        format = (DateTimeFormatInfo)source.Clone();
        format.DateSeparator = TypedText.Fold(source.DateSeparator);
        format.AMDesignator = TypedText.Fold(source.AMDesignator);
        format.PMDesignator = TypedText.Fold(source.PMDesignator);
        format.ShortDatePattern = DatePatterns.WithFullYear(source.ShortDatePattern);
    }

    private bool IsGregorian => format is null || format.Calendar is GregorianCalendar;

    /// <summary>The spelling of a culture, or HTML's for null.</summary>
    public static DateSpelling Of(CultureInfo? culture) => culture?.DateTimeFormat switch
    {
        null => Html,
        { IsReadOnly: true } format => ByFormat.GetValue(format, static key => new(key)),

        // Its owner may still change it, so it cannot be cached.
        var format => new(format),
    };

    public DateOnly? ReadDate(string text)
    {
        if (DateOnly.TryParseExact(text, IsoDate, Invariant, Spaces, out DateOnly date))
        {
            return date;
        }

        // What looks like ISO is never read in another order or calendar, even when it is not a real date.
        bool looksIso = text.Length > 4 && text[4] == '-' && TypedText.AreDigits(text.AsSpan(0, 4));
        if (format is not null && !looksIso && DateOnly.TryParseExact(text, dates, format, Spaces, out date))
        {
            return date;
        }

        return IsGregorian && DateOnly.TryParseExact(text, DatePatterns.YearFirst, Invariant, Spaces, out date) ? date : null;
    }

    public TimeOnly? ReadTime(string text) =>
        (format is not null && TimeOnly.TryParseExact(text, times, format, Spaces, out TimeOnly time))
        || TimeOnly.TryParseExact(text, AnyClock, Invariant, Spaces, out time)
            ? time
            : null;

    /// <summary>Writes the culture's short date where that reads back as the same day, and ISO elsewhere.</summary>
    public string Write(DateOnly date)
    {
        DateTime day = date.ToDateTime(TimeOnly.MinValue);
        if (format is not null && day >= format.Calendar.MinSupportedDateTime && day <= format.Calendar.MaxSupportedDateTime)
        {
            string text = day.ToString(format.ShortDatePattern, format);
            if (ReadDate(TypedText.Fold(text)) == date)
            {
                return text;
            }
        }

        return date.ToString(IsoDate, Invariant);
    }

    /// <summary>Writes the culture's time where that reads back to the tick, and ISO elsewhere.</summary>
    public string Write(TimeOnly time)
    {
        bool wholeMinutes = time.Ticks % TimeSpan.TicksPerMinute == 0;
        if (format is not null)
        {
            string text = new DateTime(new DateOnly(2000, 1, 1), time).ToString(wholeMinutes ? format.ShortTimePattern : format.LongTimePattern, format);
            if (ReadTime(TypedText.Fold(text)) == time)
            {
                return text;
            }
        }

        return time.ToString(wholeMinutes ? "HH:mm" : "HH:mm:ss.FFFFFFF", Invariant);
    }

    public string Write(DateTime clock) =>
        Write(DateOnly.FromDateTime(clock)) + (format is null ? "T" : " ") + Write(TimeOnly.FromDateTime(clock));
}
