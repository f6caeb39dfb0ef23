using System.Globalization;
using FormGen.Text;
using static FormGen.CompilerServices.TextConverters;
using static FormGen.Runtime.Tests.Text.Readings;

namespace FormGen.Runtime.Tests.Text;

public class DateTextTests
{
    private static readonly DateOnly FourthOfMarch = new(2024, 3, 4);

    [Theory]
    [InlineData("en-US", "3/4/2024")]
    [InlineData("en-US", "March 4, 2024")]
    [InlineData("en-US", "4 mar 2024")]
    [InlineData("en-US", "Monday, March 4, 2024")]
    [InlineData("en-GB", " 04/03/2024 ")]
    [InlineData("en-GB", "4-3-2024")]
    [InlineData("en-GB", "2024/3/4")]
    [InlineData("de-DE", "4.3.2024")]
    [InlineData("de-DE", "4. März 2024")]
    [InlineData("ja-JP", "２０２４年３月４日")]
    [InlineData("th-TH", "4/3/2567")]
    [InlineData("fa-IR", "۱۴۰۲/۱۲/۱۴")]
    [InlineData("ar-SA", "23/8/1445")]
    public void A_date_is_read_in_the_order_and_calendar_of_the_culture(string culture, string text) =>
        Assert.Equal(FourthOfMarch, ForDateOnly().Value(culture, text));

    [Fact]
    public void Every_culture_reads_ISO_and_what_it_writes()
    {
        var clock = new DateTime(2024, 3, 4, 15, 6, 0);
        Assert.All(CultureInfo.GetCultures(CultureTypes.AllCultures), culture =>
        {
            Assert.Equal(FourthOfMarch, ForDateOnly().Value(culture.Name, "2024-03-04"));
            Assert.Equal(clock, ForDateTime().Value(culture.Name, "2024-03-04T15:06"));
            Assert.Equal(clock, ForDateTime().Value(culture.Name, ForDateTime().Text(culture.Name, clock)));
        });
    }

    [Theory]
    [InlineData("en-US", "3/4")]
    [InlineData("en-US", "March 4")]
    [InlineData("en-US", "March 2024")]
    [InlineData("en-US", "3/4/24")]
    [InlineData("en-US", "25/12/2024")]
    [InlineData("en-US", "4.3.2024")]
    [InlineData("en-US", "2024-25-12")]
    [InlineData("en-US", "Friday, March 4, 2024")]
    [InlineData("en-GB", "12/25/2024")]
    [InlineData("de-DE", "29.02.2023")]
    [InlineData("sv-SE", "4/3/2024")]
    [InlineData("fa-IR", "2024-3-4")]
    [InlineData("fa-IR", "2023-02-30")]
    [InlineData(Html, "03/04/2024")]
    public void No_part_of_a_date_is_guessed(string culture, string text)
    {
        Assert.Equal("parse.date", ForDateOnly().Problem(culture, text).Key);
        Assert.Equal("parse.dateTime", ForDateTime().Problem(culture, text).Key);
        Assert.Equal("parse.dateTime", ForDateTimeOffset().Problem(culture, text + " 10:00").Key);
    }

    [Fact]
    public void A_part_that_the_type_cannot_hold_is_not_dropped()
    {
        Assert.Equal("parse.date", ForDateOnly().Problem("en-US", "3/4/2024 10:30").Key);
        Assert.Equal("parse.date", ForDateOnly().Problem(Html, "2024-03-04T10:30").Key);
        Assert.Equal("parse.time", ForTimeOnly().Problem("en-US", "3/4/2024 10:30").Key);
    }

    [Fact]
    public void An_error_shows_the_form_that_the_culture_expects()
    {
        Assert.Equal(["31.12.2025"], ForDateOnly().Problem("de-DE", "x").Arguments);
        Assert.Equal(["2025-12-31"], ForDateOnly().Problem(Html, "x").Arguments);
        Assert.Equal(["14:30"], ForTimeOnly().Problem("de-DE", "x").Arguments);
        Assert.Equal(["31.12.2025 14:30"], ForDateTime().Problem("de-DE", "x").Arguments);
        Assert.Equal(["1:30"], ForTimeSpan().Problem("de-DE", "x").Arguments);
    }

    [Theory]
    [InlineData("en-US", "2:30 PM", 14, 30)]
    [InlineData("en-US", "2:30\u202Fpm", 14, 30)]
    [InlineData("en-US", "2pm", 14, 0)]
    [InlineData("en-US", "12:30", 12, 30)]
    [InlineData("en-US", "12:30 AM", 0, 30)]
    [InlineData("de-DE", "2:30 pm", 14, 30)]
    [InlineData("fi-FI", "14.30", 14, 30)]
    [InlineData("fr-CA", "14 h 30", 14, 30)]
    [InlineData("ko-KR", "오후 2:30", 14, 30)]
    public void A_time_is_read_on_either_clock(string culture, string text, int hour, int minute) =>
        Assert.Equal(new TimeOnly(hour, minute), ForTimeOnly().Value(culture, text));

    [Theory]
    [InlineData("5")]
    [InlineData("24:00")]
    [InlineData("10:5")]
    [InlineData("14:30 AM")]
    [InlineData("10:30Z")]
    public void An_incomplete_or_impossible_time_is_refused(string text) =>
        Assert.Equal("parse.time", ForTimeOnly().Problem("en-US", text).Key);

    [Theory]
    [InlineData("3/4/2024", "2024-03-04T00:00:00.0000000")]
    [InlineData("3/4/2024, 2:30 PM", "2024-03-04T14:30:00.0000000")]
    [InlineData("2024-03-04 14:30:05.25", "2024-03-04T14:30:05.2500000")]
    [InlineData("2024-03-04T14:30Z", "2024-03-04T14:30:00.0000000Z")]
    [InlineData("2024-03-04T14:30+05:30", "2024-03-04T09:00:00.0000000Z")]
    public void A_date_and_time_is_UTC_only_when_the_text_names_a_zone(string text, string expected) =>
        Assert.Equal(expected, ForDateTime().Value("en-US", text).ToString("O"));

    [Theory]
    [InlineData("2024-03-04T14:30", "2024-03-04T14:30:00.0000000+00:00")]
    [InlineData("3/4/2024 2:30 PM -0800", "2024-03-04T14:30:00.0000000-08:00")]
    public void An_offset_is_kept_and_is_UTC_when_missing(string text, string expected) =>
        Assert.Equal(expected, ForDateTimeOffset().Value("en-US", text).ToString("O"));

    [Theory]
    [InlineData("2024-03-04T14:30+15:00")]
    [InlineData("0001-01-01T00:00+01:00")]
    [InlineData("9999-12-31T23:59-01:00")]
    public void An_instant_out_of_range_is_an_error(string text) =>
        Assert.Equal("parse.dateTime", ForDateTimeOffset().Problem(Html, text).Key);

    [Fact]
    public void Invariant_text_is_what_native_inputs_accept()
    {
        var clock = new DateTime(2024, 3, 4, 14, 30, 0);
        Assert.Equal("0033-03-04", ForDateOnly().WriteInvariant(new DateOnly(33, 3, 4)));
        Assert.Equal("09:05:07", ForTimeOnly().WriteInvariant(new TimeOnly(9, 5, 7)));
        Assert.Equal("09:05:00.25", ForTimeOnly().WriteInvariant(new TimeOnly(9, 5, 0, 250)));
        Assert.Equal("2024-03-04T14:30", ForDateTime().WriteInvariant(clock));
        Assert.Equal("2024-03-04T14:30", ForDateTime().WriteInvariant(DateTime.SpecifyKind(clock, DateTimeKind.Local)));
        Assert.Equal("2024-03-04T14:30", ForDateTimeOffset().WriteInvariant(new DateTimeOffset(clock, TimeSpan.Zero)));
        Assert.Equal("01:30", ForTimeSpan().WriteInvariant(TimeSpan.FromMinutes(90)));
    }

    [Fact]
    public void A_change_to_a_writable_culture_is_noticed()
    {
        var culture = new CultureInfo("en-US");
        Assert.Equal("3/4/2024", ForDateOnly().Write(FourthOfMarch, culture));
        culture.DateTimeFormat.ShortDatePattern = "dd/MM/yy";
        Assert.Equal("04/03/2024", ForDateOnly().Write(FourthOfMarch, culture));
    }

    [Theory]
    [InlineData("1:30", 5400)]
    [InlineData("25:00", 90_000)]
    [InlineData("25:00:00", 90_000)]
    [InlineData("1.01:00", 90_000)]
    [InlineData("-0:00:01,5", -1.5)]
    public void A_duration_starts_with_hours(string text, double seconds) =>
        Assert.Equal(TimeSpan.FromSeconds(seconds), ForTimeSpan().Value("en-US", text));

    [Theory]
    [InlineData("5", "parse.duration")]
    [InlineData("1.5", "parse.duration")]
    [InlineData("1:60", "parse.duration")]
    [InlineData("1.24:00", "parse.duration")]
    [InlineData("99999999999999999999:00", "parse.overflow")]
    public void A_duration_without_a_plain_meaning_is_refused(string text, string key)
    {
        TextProblem problem = ForTimeSpan().Problem("en-US", text);
        Assert.Equal(key, problem.Key);
    }
}
