namespace FormGen.Analyzers.Tests;

public class RuleTests
{
    [Theory]
    [InlineData("{|FG0020:StringLength(3)|}", "int")]
    [InlineData("{|FG0020:Trim|}", "int")]
    [InlineData("{|FG0020:Past|}", "TimeOnly")]
    [InlineData("{|FG0020:Each|}", "string")]
    [InlineData("{|FG0020:Range(1, 2)|}", "DateTime")]
    [InlineData("{|FG0020:Email|}", "string[]")]
    [InlineData("MaxLength(2), Each, Email", "string[]")]
    [InlineData("Range(1, 2)", "string")]
    [InlineData("StringLength(3)", "object")]
    public Task A_rule_must_fit_its_type(string rules, string type) => On(rules, type);

    [Theory]
    [InlineData("{|FG0021:StringLength(2, MinimumLength = 3)|}", "string")]
    [InlineData("{|FG0021:Range(2, 1)|}", "int")]
    [InlineData("{|FG0021:Range(1, 1, MinimumIsExclusive = true)|}", "int")]
    [InlineData("MinLength(3), {|FG0028:MaxLength(2)|}", "string")]
    [InlineData("Min(3), {|FG0028:Max(2)|}", "decimal")]
    [InlineData("Min(3), {|FG0028:Max(3, Exclusive = true)|}", "double")]
    [InlineData("Negative, {|FG0028:Range(0, 9)|}", "int")]
    [InlineData("""Min("17:00"), {|FG0028:Max("09:00")|}""", "TimeOnly")]
    [InlineData("Past(OrPresent = true), {|FG0028:Future|}", "DateOnly")]
    [InlineData("Past(OrPresent = true), Future(OrPresent = true)", "DateOnly")]
    [InlineData("Min(3), Max(3), Range(1, 3), Positive", "int")]
    [InlineData("MinLength(3), MaxLength", "string")]
    [InlineData("MinLength(3), Each, MaxLength(2)", "List<string>")]
    public Task Rules_must_leave_some_value(string rules, string type) => On(rules, type);

    [Theory]
    [InlineData("""RegularExpression({|FG0022:"(a"|})""", "string")]
    [InlineData("""RegularExpression("a", MatchTimeoutInMilliseconds = {|FG0026:0|})""", "string")]
    [InlineData("""RegularExpression(@"(?<x>a)\k<x>")""", "string")]
    [InlineData("MinLength({|FG0026:-1|})", "string")]
    [InlineData("""Range(typeof(DateTime), "2020-01-01", {|FG0026:"soon"|})""", "DateTime")]
    public Task An_argument_must_be_valid(string rules, string type) => On(rules, type);

    [Theory]
    [InlineData("""Required(ErrorMessage = {|FG0023:"{1}"|})""", "Use only {0},")]
    [InlineData("""StringLength(5, ErrorMessage = {|FG0023:"{3}"|})""", "Use only {0} to {2},")]
    [InlineData("""Email(ErrorMessage = {|FG0023:"{name}"|})""", "Use only {0},")]
    [InlineData("""RegularExpression("a", ErrorMessage = {|FG0023:"a {"|})""", "Use only {0} to {1},")]
    public async Task A_bad_placeholder_is_told_which_there_are(string rule, string advice) => Assert.Contains(advice, Assert.Single(await On(rule, "string")));

    [Fact]
    public Task Placeholders_that_may_be_filled_are_left_alone() => Marked.FilesAsync("""
        [Form] public record M(
            [StringLength(5, ErrorMessage = "{0}: {2:N0} to {1,3} {{letters}}")] string A,
            [Wordy(ErrorMessage = "{anything}")] string B,
            [Short(ErrorMessage = "{1}")] string C,
            [Short(ErrorMessage = {|FG0023:"{max}"|})] string D);
        public class WordyAttribute : ValidationAttribute { public override string FormatErrorMessage(string name) => name; }
        public class ShortAttribute() : ValueRuleAttribute<string>("short", "", ("max", 3)) { public override bool IsValid(string value, RuleContext context) => true; }
        """);

    [Theory]
    [InlineData("{|FG0025:Range(0, 5)|}", "decimal")]
    [InlineData("{|FG0025:Range(0, int.MaxValue)|}", "float")]
    [InlineData("Each, {|FG0025:Range(0, 5)|}", "List<double>")]
    [InlineData("Range(0, 5.0)", "decimal")]
    [InlineData("Range(0, 5), Integer", "decimal")]
    [InlineData("""Range(typeof(decimal), "0", "5")""", "decimal")]
    [InlineData("Range(0, 5)", "long")]
    public Task Integer_limits_do_not_suit_a_fractional_type(string rules, string type) => On(rules, type);

    [Theory]
    [InlineData("void Check(string value) { }", "return string? or bool")]
    [InlineData("bool Check(int value) => true;", "as its first parameter")]
    [InlineData("bool Check(string value, int extra) => true;", "'extra' is none of these")]
    [InlineData("bool Check<T>(string value) => true;", "not be generic")]
    [InlineData("bool Check(ref string value) => true;", "without ref")]
    public async Task A_wrong_signature_is_told_what_it_needs(string method, string advice) =>
        Assert.Contains(advice, Assert.Single(await Marked.MembersAsync("[Rule({|FG0030:nameof(Check)|})] public string? A { get; set; } " + method)));

    [Theory]
    [InlineData("bool Check(string? value) => true;")]
    [InlineData("static ValueTask<string?> Check(object value, CancellationToken token, M model, RuleContext context, IServiceProvider services) => default;")]
    [InlineData("void Check() { } string? Check(string value) => null;")]
    public Task A_right_signature_is_left_alone(string method) => Marked.MembersAsync("[Rule(nameof(Check))] public string? A { get; set; } " + method);

    [Theory]
    [InlineData("""[{|FG0029:Trim|}] public string A => " a";""")]
    [InlineData("[{|FG0029:LowerCase|}] public string? A { get; private set; }")]
    [InlineData("[Each, {|FG0029:Trim|}] public IReadOnlyList<string> A { get; } = [];")]
    [InlineData("[Each, Trim] public List<string> A { get; } = [];")]
    [InlineData("[Trim] public string? A { get; init; }")]
    [InlineData("public M(string a) => A = a; [Trim] public string A { get; }")]
    [InlineData("public bool B { get; set; } [When(nameof(B)), Range(1, 2)] public int A => 1;")]
    public Task A_transform_needs_somewhere_to_put_its_result(string members) => Marked.MembersAsync(members);

    private static Task<string[]> On(string rules, string type) => Marked.MembersAsync($"[{rules}] public {type}? A {{ get; set; }}");
}
