using System.Text.RegularExpressions;

namespace FormGen.Schema.Tests;

public partial class PatternTests
{
    [Theory]
    [InlineData(@"^\d+$", "12", true)]
    [InlineData(@"^\d+$", "١٢", false)]
    [InlineData(@"^\d+$", "12\n", false)]
    [InlineData(@"^\w$", "é", false)]
    [InlineData(@"^[\W]$", "é", true)]
    [InlineData(@"^[\D]$", "٢", true)]
    [InlineData(@"^\s$", "\uFEFF", true)]
    [InlineData(@"^[\S]$", "\u0085", true)]
    [InlineData(@"^a.b$", "a\rb", false)]
    [InlineData(@"^a[^]b$", "a\nb", true)]
    [InlineData(@"a[]", "a]", false)]
    [InlineData(@"é\bx", "éx", true)]
    [InlineData(@"^[a-z-[e]]$", "e]", true)]
    [InlineData(@"^[\w-.]+$", "a-b.c", true)]
    [InlineData(@"^(?:(a)|b)\1$", "b", true)]
    [InlineData(@"^(?<first>a)(b)\1$", "aba", true)]
    [InlineData("^😀{2}$", "😀😀", true)]
    [InlineData("b", "abc", true)]
    public void A_definitions_pattern_is_read_as_ECMA_262(string pattern, string text, bool matches) =>
        Assert.Equal(matches, WithPattern(pattern).IsValid(new() { ["a"] = text }));

    [Theory, InlineData("(?i)a"), InlineData(@"\Aa"), InlineData(@"\p{Script=Greek}"), InlineData("[😀]"), InlineData("(a"), InlineData("[a"), InlineData("[z-a]"), InlineData("a\\")]
    public void A_pattern_that_cannot_be_run_exactly_is_refused(string pattern) =>
        Assert.Equal("/properties/a/pattern", Assert.Throws<FormDefinitionException>(() => WithPattern(pattern)).Location);

    [Fact]
    public void Exported_patterns_take_exactly_the_text_that_the_regexes_do()
    {
        var twin = FormDefinition.Load(PatternsValidator.Schema.ToJsonSchema().ToJsonString());
        string[] letters = ["", "a", "b", "1", "-", "\n", "]", "{"];
        var words = from first in letters from second in letters from third in letters from fourth in letters select first + second + third + fourth;
        var characters = Enumerable.Range(0, 0xFFFF).Select(code => (char)code).Where(c => !char.IsSurrogate(c)).GroupBy(char.GetUnicodeCategory).SelectMany(kind => kind.Take(70));
        var passed = new HashSet<string>();

        foreach (var text in words.Concat(characters.Select(c => c.ToString())).Distinct())
        {
            var failing = PatternsValidator.Validate(new(text, text, text, text, text, text, text, text, text, text, text)).Errors.Select(error => error.Path.ToLowerInvariant()).ToList();
            var document = new JsonObject(twin.Fields.Select(field => KeyValuePair.Create(field.Name, (JsonNode)text)));
            Assert.True(failing.SequenceEqual(twin.Validate(document).Errors.Select(error => error.Path)), $"They differ on {JsonSerializer.Serialize(text)}: {string.Join(' ', failing)}");
            passed.UnionWith(text.Length == 0 ? [] : twin.Fields.Select(field => field.Name).Except(failing));
        }

        Assert.Equal(twin.Fields.Count, passed.Count);
    }

    [Fact]
    public void A_slow_pattern_still_gets_a_true_verdict_from_the_linear_engine()
    {
        var form = WithPattern("^(a|aa)+(b|a?)+c|a!", new() { RegexTimeout = TimeSpan.FromMilliseconds(200) });

        Assert.True(form.IsValid(new() { ["a"] = new string('a', 80) + "!" }));
    }

    [Fact]
    public void A_pattern_with_no_verdict_in_time_fails_as_a_rule_and_as_a_condition()
    {
        const string Slow = "{'pattern':'^(?=a)(a|aa)+(b|a?)+(?=c)'}";
        var options = new FormDefinitionOptions { RegexTimeout = TimeSpan.FromMilliseconds(10) };
        var document = $"{{'a':'{new string('a', 80)}'}}";

        Assert.Equal(["a:couldNotCheck"], Codes(LoadField($"{{'type':'string','allOf':[{Slow}]}}", options), document));
        var conditional = Load($"{{'properties':{{'a':{{'type':'string'}}}},'if':{{'properties':{{'a':{Slow}}}}},'then':{{'properties':{{'b':{{'type':'string'}}}}}}}}", options);
        Assert.Equal(["b:couldNotCheck"], Codes(conditional, document));
    }

    private static FormSchema<JsonObject> WithPattern(string pattern, FormDefinitionOptions options = null) =>
        LoadField(new JsonObject { ["type"] = "string", ["pattern"] = pattern }.ToJsonString(), options);

    [Form]
    public partial record Patterns(
        [RegularExpression(@"^\w+$")] string Word,
        [RegularExpression(@"\d|\s")] string Digit,
        [RegularExpression("a|ab")] string First,
        [RegularExpression("a+?")] string Lazy,
        [RegularExpression("a?(ab)?")] string Greedy,
        [RegularExpression(@"^(a|a\n|b)$")] string Line,
        [RegularExpression(".{2,3}")] string Dot,
        [RegularExpression(@"[]\w-.]+{")] string Odd,
        [RegularExpression(@"\A(?<n>\W?|[\D])\-?\z", ErrorMessage = "No.")] string Named,
        [RegularExpression(@"^(a|b)+[\s\S]?")] string Tail,
        [Matches(nameof(Patterns.End))] string Search)
    {
        [GeneratedRegex(@"a\d?$")]
        private static partial Regex End();
    }
}
