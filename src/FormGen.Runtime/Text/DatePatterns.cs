using System.Globalization;
using System.Text.RegularExpressions;

namespace FormGen.Text;

/// <summary>
/// The patterns that dates and times are read with. Only exact patterns are used, because the
/// framework's free-form parser supplies a missing year and tries day and month in other orders.
/// </summary>
internal static partial class DatePatterns
{
    /// <summary>Year first has one reading wherever years are Gregorian.</summary>
    public static string[] YearFirst { get; } = ["yyyy'-'M'-'d", "yyyy'/'M'/'d", "yyyy'.'M'.'d"];

    public static string[] Clock { get; } =
    [
        "H:mm", "H:mm:ss", "H:mm:ss'.'FFFFFFF", "H:mm:ss','FFFFFFF",
    ];

    public static string[] HalfDayClock { get; } =
    [
        "h:mm tt", "h:mm:ss tt", "h:mm:ss'.'FFFFFFF tt", "h tt", "tt h:mm", "tt h:mm:ss",
    ];

    private static string[] NamedMonths { get; } =
    [
        "d MMMM yyyy", "d MMM yyyy", "d'.' MMMM yyyy", "d'.' MMM yyyy", "d'-'MMM'-'yyyy",
        "MMMM d',' yyyy", "MMM d',' yyyy", "MMMM d yyyy", "MMM d yyyy",
    ];

    public static string[] Dates(DateTimeFormatInfo format)
    {
        List<string> patterns = [format.ShortDatePattern, format.LongDatePattern, .. format.GetAllDateTimePatterns('D')];
        string order = Order(format.ShortDatePattern);
        if (order is "dMy" or "Mdy" or "yMd")
        {
            // Dots mark a day-first date, so a culture that puts the month first does not borrow them.
            string separators = order == "Mdy" ? "/-" : "/-.";
            patterns.AddRange(separators.Select(separator => string.Join($"'{separator}'", order.ToCharArray())));
        }

        // Some cultures abbreviate a month to its number, which would let it change places with the day.
        if (char.IsLetter(format.AbbreviatedMonthNames[0].FirstOrDefault()) && char.IsLetter(format.AbbreviatedMonthGenitiveNames[0].FirstOrDefault()))
        {
            patterns.AddRange(NamedMonths);
        }

        return [.. patterns.Where(pattern => Order(pattern).Length == 3).Select(Loosen).Distinct()];
    }

    public static string[] Times(DateTimeFormatInfo format)
    {
        bool hasHalfDays = format.AMDesignator.Length > 0 && format.PMDesignator.Length > 0 && format.AMDesignator != format.PMDesignator;
        string[] patterns = [.. Clock, format.ShortTimePattern, format.LongTimePattern, .. HalfDayClock];
        return [.. patterns.Where(pattern => !Has(pattern, 'h') || (hasHalfDays && Has(pattern, 't'))).Select(Loosen).Distinct()];
    }

    /// <summary>Spells out the year, since two digits leave the century to a guess.</summary>
    public static string WithFullYear(string pattern) => Token().Replace(pattern, token => token.Value[0] == 'y' ? "yyyy" : token.Value);

    /// <summary>Makes leading zeros optional, and folds the pattern as the text will be folded.</summary>
    private static string Loosen(string pattern) =>
        Token().Replace(WithFullYear(pattern), token => token.Value switch
        {
            "dd" or "MM" or "HH" or "hh" => token.Value[..1],
            ['\'' or '"' or '\\', ..] => Quote(token.Value),
            [> '~', ..] => Quote($"'{token.Value}'"),
            _ => token.Value,
        });

    // Folding can turn a typographic apostrophe into a quote mark, which then needs escaping.
    private static string Quote(string literal)
    {
        string text = TypedText.Fold(literal[0] == '\\' ? literal[1..] : literal[1..^1].Replace("\\'", "'", StringComparison.Ordinal));
        return text.Length == 0 ? "" : $"'{text.Replace("'", "\\'", StringComparison.Ordinal)}'";
    }

    private static string Order(string pattern) =>
        string.Concat(Token().Matches(pattern).Select(token => token.Value).Where(token => token is "d" or "dd" or ['M' or 'y', ..]).Select(token => token[0]));

    private static bool Has(string pattern, char field) => Token().Matches(pattern).Any(token => token.Value[0] == field);

    // A quoted or escaped literal, a run of one pattern letter, or a run of characters outside ASCII.
    [GeneratedRegex("""'(?:\\.|[^'\\])*'|"[^"]*"|\\.|([A-Za-z])\1*|[^\x00-\x7E]+""")]
    private static partial Regex Token();
}
