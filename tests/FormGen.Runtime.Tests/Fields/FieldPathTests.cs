using CsCheck;
using FormGen.Fields;
using FormGen.Runtime.Tests.Text;

namespace FormGen.Runtime.Tests.Fields;

public class FieldPathTests
{
    private static readonly Gen<string> s_text = Gen.Char["aB0.[]\\ \0é"].Array[0, 12].Select(characters => new string(characters));

    [Fact]
    public void Any_text_is_malformed_or_has_steps_that_spell_the_same_path() => s_text.ForAll(text =>
    {
        if (FieldPath.Parse(text) is { } steps)
        {
            var path = steps.Aggregate("", (prefix, step) => FieldPath.Join(prefix, step.InBrackets ? FieldPath.Key(step.Text) : step.Text));

            Assert.Equal(text.Length, steps.Count == 0 ? 0 : steps[^1].End);
            Assert.Equal(steps.Select(step => (step.Text, step.InBrackets)), FieldPath.Parse(path)!.Select(step => (step.Text, step.InBrackets)));
        }
    });

    [Fact]
    public void A_key_may_hold_any_text() =>
        s_text.ForAll(key => Assert.Equal(["Map", key, "Name"], FieldPath.Parse($"Map{FieldPath.Key(key)}.Name")!.Select(step => step.Text)));

    [Theory]
    [InlineData(".a")]
    [InlineData("a.")]
    [InlineData("a..b")]
    [InlineData("a[0")]
    [InlineData("a]")]
    [InlineData("a[0]b")]
    [InlineData(@"a[0\]")]
    public void A_malformed_path_has_no_steps(string path) => Assert.Null(FieldPath.Parse(path));
}
