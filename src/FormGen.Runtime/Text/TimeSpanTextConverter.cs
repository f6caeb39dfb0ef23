using System.Globalization;
using System.Text.RegularExpressions;

namespace FormGen.Text;

/// <summary>
/// A duration, in which the number before the first colon is always hours. The framework's parser
/// reads 5 as five days and 25:00:00 as twenty-five days.
/// </summary>
internal sealed partial class TimeSpanTextConverter() : ScalarTextConverter<TimeSpan>(ValueKind.Duration, maxLength: 64)
{
    public static TimeSpanTextConverter Instance { get; } = new();

    protected override Reading<TimeSpan> Parse(string text, CultureInfo? culture)
    {
        Match match = Duration().Match(TypedText.Fold(text).Trim());
        if (!match.Success)
        {
            return Unreadable(culture);
        }

        Int128 ticks = (Number(match.Groups["days"].Value) * TimeSpan.TicksPerDay)
            + (Number(match.Groups["hours"].Value) * TimeSpan.TicksPerHour)
            + (Number(match.Groups["minutes"].Value) * TimeSpan.TicksPerMinute)
            + (Number(match.Groups["seconds"].Value) * TimeSpan.TicksPerSecond)
            + Number(match.Groups["fraction"].Value.PadRight(7, '0'));
        ticks = match.Value[0] == '-' ? -ticks : ticks;
        return ticks < long.MinValue || ticks > long.MaxValue
            ? TextProblems.Overflow(TimeSpan.MinValue, TimeSpan.MaxValue)
            : new Reading<TimeSpan>(new TimeSpan((long)ticks), null);
    }

    protected override string Format(TimeSpan value, CultureInfo? culture)
    {
        string text = value.ToString("c", CultureInfo.InvariantCulture);
        if (value.Ticks % TimeSpan.TicksPerMinute == 0)
        {
            return text[..^":00".Length];
        }

        return value.Ticks % TimeSpan.TicksPerSecond == 0 ? text : text.TrimEnd('0');
    }

    protected override TextProblem Unreadable(CultureInfo? culture) => TextProblems.Duration("1:30");

    private static Int128 Number(string digits) => digits.Length == 0 ? 0 : Int128.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex(
        """
        \A [+-]?
        (?: (?<days>[0-9]{1,20}) \. (?<hours>[01][0-9]|2[0-3]) | (?<hours>[0-9]{1,20}) )
        : (?<minutes>[0-5][0-9])
        (?: : (?<seconds>[0-5][0-9]) (?: [.,] (?<fraction>[0-9]{1,7}) )? )? \z
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Duration();
}
