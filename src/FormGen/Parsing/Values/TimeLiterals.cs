using System.Globalization;
using System.Text.RegularExpressions;
using FormGen.Generator.Model;

namespace FormGen.Generator.Parsing;

/// <summary>Reads dates and times from invariant text. The result never depends on the clock or the time zone of the machine that builds.</summary>
internal static class TimeLiterals
{
    private static readonly CultureInfo s_invariant = CultureInfo.InvariantCulture;

    public static Literal? Parse(string text, TypeCategory category) => category switch
    {
        TypeCategory.TimeSpan => TimeSpan.TryParse(text, s_invariant, out var span) ? new($"new global::System.TimeSpan({Literals.Primitive(span.Ticks)})", Quote(span, "c"), span) : null,
        TypeCategory.TimeOnly => ParseTime(text),
        _ => ParseDate(text, category),
    };

    private static Literal? ParseTime(string text) =>
        DateTime.TryParse(text, s_invariant, DateTimeStyles.NoCurrentDateDefault | DateTimeStyles.AdjustToUniversal, out var time) && time.Date == default
            ? new($"new global::System.TimeOnly({Literals.Primitive(time.Ticks)})", Quote(time.TimeOfDay, "c"), time.TimeOfDay)
            : null;

    private static Literal? ParseDate(string text, TypeCategory category)
    {
        // Without a full year, the parser would take the current one.
        if (!Regex.IsMatch(text, @"\d{4}|\d+[/-]\d+[/-]\d+") || !DateTimeOffset.TryParse(text, s_invariant, DateTimeStyles.AssumeUniversal, out var moment))
        {
            return null;
        }

        var day = $"{Code.Number(moment.Year)}, {Code.Number(moment.Month)}, {Code.Number(moment.Day)}";
        var clock = $"new global::System.DateTime({(moment.TimeOfDay == default ? day : Literals.Primitive(moment.Ticks))})";
        return category switch
        {
            TypeCategory.DateOnly => moment.TimeOfDay == default ? new($"new global::System.DateOnly({day})", Quote(moment, "yyyy-MM-dd"), moment.DateTime) : null,
            TypeCategory.DateTime => new(clock, Quote(moment, "yyyy-MM-ddTHH:mm:ss.FFFFFFF"), moment.DateTime),
            _ => new($"new global::System.DateTimeOffset({clock}, new global::System.TimeSpan({Literals.Primitive(moment.Offset.Ticks)}))", Quote(moment, "yyyy-MM-ddTHH:mm:ss.FFFFFFFzzz"), moment),
        };
    }

    private static string Quote(IFormattable value, string format) => $"\"{value.ToString(format, s_invariant)}\"";
}
