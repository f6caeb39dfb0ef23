using System.Globalization;
using System.Text.RegularExpressions;

namespace FormGen.Text;

/// <summary>A date and time as written, with its offset from UTC if one was given.</summary>
internal readonly partial record struct Timestamp(DateTime Clock, TimeSpan? Offset)
{
    /// <summary>Shown in errors. The day is above 12 and the hour is after noon, so the order and the clock are plain.</summary>
    public static DateTime Example { get; } = new(2025, 12, 31, 14, 30, 0);

    /// <summary>Reads a date, a date and time, or a date and time with an offset. Any result is a valid instant.</summary>
    public static Timestamp? Read(string text, CultureInfo? culture)
    {
        var spelling = DateSpelling.Of(culture);
        text = TypedText.Fold(text).Trim();
        if ((spelling.ReadDate(text)?.ToDateTime(TimeOnly.MinValue) ?? ReadClock(text, spelling)) is { } plain)
        {
            return new(plain, null);
        }

        Match zone = Zone().Match(text);
        if (!zone.Success || ReadClock(text[..zone.Index].TrimEnd(), spelling) is not { } clock)
        {
            return null;
        }

        var offset = new TimeSpan(Number(zone.Groups["hours"]), Number(zone.Groups["minutes"]), 0);
        offset = zone.Groups["sign"].ValueSpan is "-" ? -offset : offset;
        long utcTicks = clock.Ticks - offset.Ticks;
        return offset.Duration() <= TimeSpan.FromHours(14) && utcTicks >= 0 && utcTicks <= DateTime.MaxValue.Ticks ? new(clock, offset) : null;
    }

    // Dates and times both have spaces of their own, so each is tried as the one between the two.
    private static DateTime? ReadClock(string text, DateSpelling spelling)
    {
        for (int at = 1; at < text.Length - 1; at++)
        {
            bool divides = text[at] == ' ' ? text[at - 1] != ' ' : text[at] is 'T' or 't' && char.IsAsciiDigit(text[at - 1]);
            if (divides && spelling.ReadTime(text[(at + 1)..]) is { } time && spelling.ReadDate(text[..at].TrimEnd(',')) is { } date)
            {
                return date.ToDateTime(time);
            }
        }

        return null;
    }

    private static int Number(Group digits) => digits.Success ? int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture) : 0;

    [GeneratedRegex(@"(?:[Zz]|UTC|GMT|(?:UTC|GMT)?(?<sign>[+-])(?<hours>[0-9]{2}):?(?<minutes>[0-5][0-9]))\z")]
    private static partial Regex Zone();
}
