using System.Globalization;
using System.Numerics;
using FormGen.Text;
using static FormGen.CompilerServices.TextConverters;
using static FormGen.Runtime.Tests.Text.Readings;

namespace FormGen.Runtime.Tests.Text;

public class NumberTextTests
{
    [Theory]
    [InlineData("en-US", " 1,234.50 ", "1234.50")]
    [InlineData("en-US", "1,234", "1234")]
    [InlineData("en-US", "1.234", "1.234")]
    [InlineData("de-DE", "1.234", "1234")]
    [InlineData("de-DE", "1,234", "1.234")]
    [InlineData("en-IN", "12,34,567.5", "1234567.5")]
    [InlineData("en-IN", "123,456", "123456")]
    [InlineData("de-CH", "1\u2019234.5", "1234.5")]
    [InlineData("fr-FR", "1\u202F234,5", "1234.5")]
    [InlineData("ar-EG", "\u061C-\u0661\u066C\u0662\u0663\u0664\u066B\u0665", "-1234.5")]
    [InlineData(Html, "1.234", "1.234")]
    public void A_spelling_that_is_right_in_the_culture_is_read_in_it(string culture, string text, string expected) =>
        Assert.Equal(expected, ForNumber<decimal>().Value(culture, text).ToString(CultureInfo.InvariantCulture));

    [Theory]
    [InlineData("de-DE", "38.5", 38.5)]
    [InlineData("de-DE", "0.125", 0.125)]
    [InlineData("de-DE", "1,234.5", 1234.5)]
    [InlineData("en-US", "1,5", 1.5)]
    [InlineData("en-US", "0,125", 0.125)]
    [InlineData("en-US", "1.234,5", 1234.5)]
    [InlineData("en-US", "1.234.567", 1234567)]
    [InlineData("en-US", "1 234,567", 1234.567)]
    [InlineData("en-US", "1\u00A0234\u2009567", 1234567)]
    [InlineData("en-US", "1'234", 1234)]
    [InlineData("en-US", "\u200E\u22125", -5)]
    [InlineData("en-US", "\uFF11\uFF12\uFF0E\uFF15", 12.5)]
    [InlineData("en-US", "\u0967\u0968", 12)]
    [InlineData("en-US", "+.5", 0.5)]
    [InlineData("en-US", "5.", 5)]
    [InlineData("de-DE", "1,5E-2", 0.015)]
    public void A_spelling_with_one_reading_is_taken(string culture, string text, double expected) =>
        Assert.Equal(expected, ForNumber<double>().Value(culture, text));

    [Theory]
    [InlineData("fr-FR", "1.234", "1234,5")]
    [InlineData("de-CH", "1,234", "1234.5")]
    [InlineData(Html, "1,234", "1234.5")]
    public void An_ambiguous_spelling_shows_the_expected_form(string culture, string text, string example)
    {
        TextProblem problem = ForNumber<double>().Problem(culture, text);
        Assert.Equal("parse.ambiguous", problem.Key);
        Assert.Equal([example], problem.Arguments);
        Assert.Equal("parse.ambiguous", ForInteger<int>().Problem(culture, text).Key);
    }

    [Theory]
    [InlineData("1,2,3")]
    [InlineData("12,34.5")]
    [InlineData("12,34,567")]
    [InlineData("1 2")]
    [InlineData("1,234 567")]
    [InlineData("1..2")]
    [InlineData("--1")]
    [InlineData("1-")]
    [InlineData(".")]
    [InlineData("1e")]
    [InlineData("1\0")]
    [InlineData("2\u00B2")]
    [InlineData("0x10")]
    [InlineData("$5")]
    [InlineData("NaN")]
    [InlineData("Infinity")]
    [InlineData("1e-400")]
    public void Anything_else_is_not_a_number(string text)
    {
        TextProblem problem = ForNumber<double>().Problem("en-US", text);
        Assert.Equal("parse.number", problem.Key);
        Assert.Equal(["1234.5"], problem.Arguments);
        Assert.Equal("parse.integer", ForInteger<int>().Problem("en-US", text).Key);
    }

    [Theory]
    [InlineData("12.0", 12)]
    [InlineData("1e2", 100)]
    [InlineData("1.25e2", 125)]
    [InlineData("1200e-2", 12)]
    [InlineData("-0", 0)]
    [InlineData("0e999999999999", 0)]
    [InlineData("007", 7)]
    [InlineData("9,007,199,254,740,993.0", 9007199254740993)]
    public void A_whole_value_is_an_integer_however_it_is_spelled(string text, ulong expected) =>
        Assert.Equal(expected, ForInteger<ulong>().Value("en-US", text));

    [Theory]
    [InlineData("12.5")]
    [InlineData("1,5")]
    [InlineData("1.00000000000000000000000000000000001")]
    public void A_fraction_is_never_rounded_to_an_integer(string text) =>
        Assert.Equal("parse.integer", ForInteger<int>().Problem("en-US", text).Key);

    [Fact]
    public void Overflow_names_the_range_of_the_type()
    {
        AssertOverflow(ForInteger<byte>().Problem("en-US", "256"), byte.MinValue, byte.MaxValue);
        AssertOverflow(ForInteger<UInt128>().Problem("en-US", "-1"), UInt128.MinValue, UInt128.MaxValue);
        AssertOverflow(ForInteger<Int128>().Problem("en-US", "1e39"), Int128.MinValue, Int128.MaxValue);
        AssertOverflow(ForInteger<nint>().Problem("en-US", "1e99999999999"), nint.MinValue, nint.MaxValue);
        AssertOverflow(ForInteger<BigInteger>().Problem("en-US", "1e1000"), 1 - BigInteger.Pow(10, 1000), BigInteger.Pow(10, 1000) - 1);
        AssertOverflow(ForNumber<Half>().Problem("en-US", "70000"), Half.MinValue, Half.MaxValue);
        AssertOverflow(ForNumber<double>().Problem(Html, "-3e308"), double.MinValue, double.MaxValue);
        AssertOverflow(ForNumber<decimal>().Problem("en-US", "1e29"), decimal.MinValue, decimal.MaxValue);
    }

    [Fact]
    public void Very_long_text_is_refused()
    {
        string text = new string('0', 2048) + "1";
        Assert.Equal("parse.integer", ForInteger<int>().Problem("en-US", text).Key);
        Assert.Equal("parse.number", ForNumber<double>().Problem("en-US", text).Key);
    }

    [Fact]
    public void A_customised_culture_keeps_its_own_symbols()
    {
        var culture = new CultureInfo("en-US") { NumberFormat = { NumberDecimalSeparator = "/", NumberGroupSeparator = "_", NegativeSign = "~" } };
        Assert.Equal(new Reading<double>(-1234.5, null), ForNumber<double>().Read("~1_234/5", culture));
    }

    [Fact]
    public void Plain_digits_are_read_without_allocating()
    {
        var converter = ForNullable(ForInteger<int>());
        var culture = CultureInfo.GetCultureInfo("de-DE");
        converter.Read("1", culture);

        long before = GC.GetAllocatedBytesForCurrentThread();
        int? value = converter.Read("12345", culture).Value;
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.Equal((12345, 0), (value, allocated));
    }

    private static void AssertOverflow(TextProblem problem, object min, object max)
    {
        Assert.Equal("parse.overflow", problem.Key);
        Assert.Equal([min, max], problem.Arguments);
    }
}
