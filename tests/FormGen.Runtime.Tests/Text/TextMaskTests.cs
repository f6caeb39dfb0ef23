using CsCheck;
using FormGen.Text;

namespace FormGen.Runtime.Tests.Text;

public class TextMaskTests
{
    [Theory]
    [InlineData("## ## ##", "012345", "01 23 45")]
    [InlineData("(###) ###", "", "")]
    [InlineData("(###) ###", "555", "(555")]
    [InlineData("(###) ###", "5551", "(555) 1")]
    [InlineData("AA-**", "gb1x", "gb-1x")]
    [InlineData(@"\#\A-##", "12", "#A-12")]
    [InlineData("+1 (###) ###", "111111", "+1 (111) 111")]
    [InlineData("##-##", "123456", "12-3456")]
    [InlineData("##-##", "1x34", "1x34")]
    public void Stored_characters_are_laid_into_the_pattern_and_none_is_lost(string pattern, string stored, string shown)
    {
        Assert.Equal(shown, new TextMask(pattern).Format(stored));
        Assert.Equal(stored, new TextMask(pattern).Strip(shown));
    }

    [Theory]
    [InlineData("(###) ###-####", " 555-123\u00A04567 ", "5551234567")]
    [InlineData("(###) ###-####", "555.123?", "555.123?")]
    [InlineData("+44 ####", "4412", "4412")]
    [InlineData("+44 ####", "441234", "1234")]
    [InlineData("+1 (###)", "+1 555", "555")]
    [InlineData("+1 (###)", "+1 (", "")]
    public void Only_literals_and_white_space_are_stripped(string pattern, string typed, string stored) =>
        Assert.Equal(stored, new TextMask(pattern).Strip(typed));

    [Fact]
    public void Whatever_is_stripped_survives_being_formatted() =>
        Gen.Select(Gen.String[Gen.Char[@"###A*\ -(1x"], 0, 10], Gen.String[Gen.Char[@"112xA -(#\?"], 0, 12]).ForAll(sample =>
        {
            var mask = new TextMask(sample.Item1);
            string stored = mask.Strip(sample.Item2);
            Assert.Equal((sample, stored), (sample, mask.Strip(mask.Format(stored))));
        });
}
