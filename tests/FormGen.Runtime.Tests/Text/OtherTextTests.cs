using System.Net;
using static FormGen.CompilerServices.TextConverters;
using static FormGen.Runtime.Tests.Text.Readings;

namespace FormGen.Runtime.Tests.Text;

public class OtherTextTests
{
    public enum Size : sbyte { Unknown = -1, Small = 1, Large = 2 }

    [Flags]
    public enum Access : ulong { None = 0, Read = 1, Write = 2, Manage = 12, Own = 1UL << 63 }

    private enum Unit { Mb, MB }

    [Theory]
    [InlineData("en-US", "")]
    [InlineData(Html, " \t\u00A0")]
    public void Blank_text_is_null_where_it_can_be_and_otherwise_required(string culture, string text)
    {
        Assert.Null(ForString(nullable: true).Value(culture, text));
        Assert.Equal(text, ForString(nullable: false).Value(culture, text));
        Assert.Null(ForNullable(ForBoolean()).Value(culture, text));
        Assert.Null(ForUri().Value(culture, text));
        Assert.Null(ForParsable<IPAddress>().Value(culture, text));
        Assert.False(ForBoolean().Value(culture, text));
        Assert.Equal("required", ForInteger<int>().Problem(culture, text).Key);
        Assert.Equal("required", ForParsable<IPNetwork>().Problem(culture, text).Key);
    }

    [Fact]
    public void Null_is_written_as_empty_text()
    {
        Assert.Equal("", ForString(nullable: true).Text("en-US", null));
        Assert.Equal("", ForUri().Text(Html, null));
        Assert.Equal("", ForNullable(ForGuid()).Text("en-US", null));
    }

    [Fact]
    public void A_nullable_converter_is_shared_and_passes_problems_on()
    {
        Assert.Same(ForNullable(ForInteger<int>()), ForNullable(ForInteger<int>()));
        Assert.Equal("parse.integer", ForNullable(ForInteger<int>()).Problem("en-US", "x").Key);
    }

    [Fact]
    public void A_string_keeps_everything_but_the_spelling_of_its_line_breaks() =>
        Assert.Equal(" a\nb\nc\n\n\f\u2028 ", ForString(nullable: true).Value("en-US", " a\r\nb\rc\n\r\f\u2028 "));

    [Theory]
    [InlineData("TRUE", "False")]
    [InlineData("on", "OFF")]
    [InlineData(" Yes ", "no")]
    [InlineData("1", "0")]
    public void A_boolean_has_several_spellings(string yes, string no)
    {
        Assert.True(ForBoolean().Value("tr-TR", yes));
        Assert.False(ForBoolean().Value("tr-TR", no));
    }

    [Fact]
    public void Text_that_is_not_the_value_is_an_error()
    {
        Assert.Equal("parse.choice", ForBoolean().Problem("en-US", "2").Key);
        Assert.Equal("parse.value", ForChar().Problem("en-US", "ab").Key);
        Assert.Equal("parse.value", ForGuid().Problem("en-US", "1234").Key);
        Assert.Equal("parse.value", ForUri().Problem("en-US", "https://exa mple.org").Key);
        Assert.Equal("parse.value", ForParsable<IPAddress>().Problem("en-US", "x").Key);
    }

    [Theory]
    [InlineData("HTTPS://Example.org/a%20b")]
    [InlineData("/docs?page=2")]
    public void A_URI_is_written_as_it_was_typed(string text) => Assert.Equal(text, ForUri().Text("en-US", ForUri().Value("en-US", $" {text} ")));

    [Theory]
    [InlineData(" LARGE ", Size.Large)]
    [InlineData("1", Size.Small)]
    [InlineData("-1", Size.Unknown)]
    public void An_enum_is_read_by_name_or_number(string text, Size expected) => Assert.Equal(expected, ForEnum<Size>(flags: false).Value("en-US", text));

    [Theory]
    [InlineData("3")]
    [InlineData("257")]
    [InlineData("Small, Large")]
    [InlineData("Medium")]
    public void An_enum_takes_only_its_members(string text) => Assert.Equal("parse.choice", ForEnum<Size>(flags: false).Problem("en-US", text).Key);

    [Fact]
    public void Names_that_differ_only_in_case_must_be_spelled_exactly()
    {
        Assert.Equal(Unit.MB, ForEnum<Unit>(flags: false).Value("en-US", "MB"));
        Assert.Equal("parse.choice", ForEnum<Unit>(flags: false).Problem("en-US", "mb").Key);
    }

    [Fact]
    public void Flags_combine_whole_members()
    {
        var converter = ForEnum<Access>(flags: true);
        Assert.Equal(Access.Read | Access.Own, converter.Value("en-US", "read, OWN"));
        Assert.Equal(Access.Read | Access.Manage, converter.Value("en-US", "13"));
        Assert.Equal("parse.choice", converter.Problem("en-US", "4").Key);
        Assert.Equal("parse.choice", converter.Problem("en-US", "Read,").Key);
    }

    [Fact]
    public void A_type_that_parses_itself_is_given_the_culture()
    {
        Assert.Equal(1.5, ForParsable<double>().Value("de-DE", "1,5"));
        Assert.Equal("1,5", ForParsable<double>().Text("de-DE", 1.5));
        Assert.Equal("1.5", ForParsable<double>().Text(Html, 1.5));
    }

    [Fact]
    public void A_parser_that_throws_has_refused_the_text()
    {
        Assert.Equal("parse.value", ForParsable<Sku>().Problem("en-US", "x").Key);
        Assert.Equal("S1", ForParsable<Sku>().Text("en-US", ForParsable<Sku>().Value("en-US", "S1")));
    }

    private sealed record Sku(string Code) : IParsable<Sku>
    {
        public static Sku Parse(string s, IFormatProvider provider) => s[0] == 'S' ? new(s) : throw new InvalidOperationException();

        public static bool TryParse(string s, IFormatProvider provider, out Sku result)
        {
            result = Parse(s, provider);
            return true;
        }

        public override string ToString() => Code;
    }
}
