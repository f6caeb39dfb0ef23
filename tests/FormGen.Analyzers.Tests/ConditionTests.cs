namespace FormGen.Analyzers.Tests;

public class ConditionTests
{
    [Theory]
    [InlineData("""[When({|FG0010:"Pln"|})]""", "Use 'Plan' if that was meant")]
    [InlineData("""[RequiredWhen({|FG0010:"isadmin"|})]""", "Use 'IsAdmin' if that was meant")]
    [InlineData("""[Compare({|FG0010:"Something"|})]""", "Name one with nameof")]
    [InlineData("""[Rule({|FG0010:"IsAdmn"|})]""", "Use 'IsAdmin' if that was meant")]
    [InlineData("""[Display(Name = {|FG0010:"Titel"|}, ResourceType = typeof(M))]""", "Use 'Title' if that was meant")]
    public async Task An_unknown_member_gets_the_nearest_name(string attribute, string advice)
    {
        var messages = await Marked.MembersAsync($$"""public Tier Plan { get; set; } bool IsAdmin() => true; public static string Title => ""; {{attribute}} public string? A { get; set; }""");

        Assert.Contains(advice, Assert.Single(messages));
    }

    [Theory]
    [InlineData("""public Tier B { get; set; } [When(nameof(B), Tier.Solo, {|FG0011:Plain.One|})]""")]
    [InlineData("""public int B { get; set; } [When(nameof(B), {|FG0011:null|})]""")]
    [InlineData("""public byte B { get; set; } [When(nameof(B), {|FG0011:300|})]""")]
    [InlineData("""public DateTime B { get; set; } [GreaterThan({|FG0011:nameof(B)|})]""")]
    [InlineData("""public long? B { get; set; } [When(nameof(B), 1, null), GreaterThan(nameof(B))]""")]
    public Task A_value_must_be_of_the_members_type(string start) => Marked.MembersAsync(start + " public int? A { get; set; }");

    [Theory]
    [InlineData("""[OneOf("a", "b")] public string? B { get; set; } [When(nameof(B), "a", {|FG0012:"c"|})]""")]
    [InlineData("""[NotOneOf(Tier.Firm)] public Tier? B { get; set; } [ReadOnlyWhen(nameof(B), {|FG0012:Tier.Firm|})]""")]
    [InlineData("""public Tier B { get; set; } [RequiredWhen(nameof(B), {|FG0012:(Tier)9|})]""")]
    [InlineData("""[Range(1, 5)] public int B { get; set; } [When(nameof(B), 5, {|FG0012:6|})]""")]
    [InlineData("""[UpperCase] public string? B { get; set; } [When(nameof(B), "GB", {|FG0012:"us"|})]""")]
    [InlineData("""public Days B { get; set; } [When(nameof(B), Days.Sat | Days.Sun)]""")]
    [InlineData("""[Range(1, 5)] public int B { get; set; } [When(nameof(B), 0, Not = true)]""")]
    [InlineData("""[Range(1, 5)] public long B { get; set; } = -1; [When(nameof(B), -1, Not = true)]""")]
    [InlineData("""[NotOneOf(Plain.None)] public Plain B { get; set; } [When(nameof(B), Plain.None, Not = true)]""")]
    [InlineData("""[Required, OneOf("a", "b")] public string? B { get; set; } [When(nameof(B), null, "")]""")]
    public Task A_value_must_be_one_that_the_member_can_hold(string start) => Marked.MembersAsync(start + " public int? A { get; set; }");

    [Fact]
    public async Task A_cycle_of_conditions_is_spelled_out()
    {
        var messages = await Marked.MembersAsync("""
            [When({|FG0013:nameof(B)|})] public bool A { get; set; }
            [When({|FG0013:nameof(A)|})] public bool B { get; set; }
            [When(nameof(B))] public bool LeadsIntoIt { get; set; }
            """);

        Assert.Contains("(A -> B -> A)", messages[0]);
    }

    [Theory]
    [InlineData("[When(nameof(B), Tier.Solo), {|FG0028:When(nameof(B), Tier.Team)|}]")]
    [InlineData("[When(nameof(B), Tier.Solo, Tier.Team), When(nameof(B), Tier.Team)]")]
    [InlineData("[When(nameof(B), Tier.Solo, Not = true), When(nameof(B), Tier.Team, Not = true)]")]
    [InlineData("[RequiredWhen(nameof(B), Tier.Solo), ReadOnlyWhen(nameof(B), Tier.Team)]")]
    public Task Conditions_of_one_kind_must_be_able_to_hold_together(string attributes) =>
        Marked.MembersAsync($"public Tier B {{ get; set; }} {attributes} public int? A {{ get; set; }}");

    [Theory]
    [InlineData("[GreaterThan({|FG0028:nameof(A)|})]", "")]
    [InlineData("[NotEqualTo({|FG0028:nameof(A)|})]", "")]
    [InlineData("[GreaterThan({|FG0028:nameof(B)|})]", "[GreaterThan(nameof(A), OrEqual = true)]")]
    [InlineData("[GreaterThan({|FG0028:nameof(B)|}), LessThan({|FG0028:nameof(B)|})]", "")]
    [InlineData("[GreaterThan(nameof(B))]", "[LessThan(nameof(A))]")]
    [InlineData("[GreaterThan(nameof(B), OrEqual = true)]", "[GreaterThan(nameof(A), OrEqual = true)]")]
    public Task Comparisons_must_not_form_a_cycle(string onA, string onB) => Marked.MembersAsync($"{onA} public int A {{ get; set; }} {onB} public int B {{ get; set; }}");
}
