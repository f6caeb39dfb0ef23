namespace FormGen.Analyzers.Tests;

public class ChoiceTests
{
    [Theory]
    [InlineData("""[{|FG0001:RadioGroup|}] public Tier? A { get; set; }""")]
    [InlineData("""[{|FG0001:RadioGroup(Label = " ")|}] public bool? A { get; set; }""")]
    [InlineData("""[{|FG0001:RadioGroup|}, Display(Description = "A hint")] public Tier? A { get; set; }""")]
    [InlineData("""[RadioGroup(Label = "Plan")] public Tier? A { get; set; }""")]
    [InlineData("""[RadioGroup(LabelledBy = "heading")] public Tier? A { get; set; }""")]
    [InlineData("""[RadioGroup, Display(Name = "Plan")] public Tier? A { get; set; }""")]
    [InlineData("""[RadioGroup, System.ComponentModel.DisplayName("Plan")] public Tier? A { get; set; }""")]
    public Task A_radio_group_needs_a_label(string members) => Marked.MembersAsync(members);

    [Theory]
    [InlineData("", "[Radio] A, {|FG0002:B|}, [Radio] C, {|FG0002:D|}")]
    [InlineData("", "A, B")]
    [InlineData("", "[Radio] A, [Radio] B, Alias = B")]
    [InlineData(", NotOneOf(E.C)", "[Radio] A, [Radio] B, C")]
    [InlineData(", OneOf(E.A, E.B)", "[Radio] A, {|FG0002:B|}, C")]
    public Task Each_member_on_offer_is_a_radio_once_one_is(string rules, string members) =>
        Marked.FilesAsync($$"""[Form] public record M([RadioGroup(Label = "E"){{rules}}] E? Choice);""", $"public enum E {{ {members} }}");

    [Fact]
    public Task An_enum_that_is_not_in_a_radio_group_may_mark_only_some_members() =>
        Marked.FilesAsync("[Form] public record M(E? Choice); public enum E { [Radio] A, B }");

    [Theory]
    [InlineData("""[{|FG0006:RadioGroup(Label = "A")|}] public string? A { get; set; }""")]
    [InlineData("""[{|FG0006:RadioGroup(Label = "A")|}] public Days? A { get; set; }""")]
    [InlineData("""[RadioGroup(Label = "A"), OneOf(Days.Sat, Days.Sun)] public Days? A { get; set; }""")]
    [InlineData("""[RadioGroup(Label = "A"), OneOf(1, 2)] public int? A { get; set; }""")]
    [InlineData("""[{|FG0007:RadioGroup(Label = "A")|}, OneOf("a")] public string? A { get; set; }""")]
    [InlineData("""[{|FG0007:RadioGroup(Label = "A")|}, NotOneOf(Tier.Solo, Tier.Team)] public Tier? A { get; set; }""")]
    [InlineData("""[OneOf("a")] public string? A { get; set; }""")]
    public Task A_radio_group_needs_a_finite_set_of_two_or_more(string members) => Marked.MembersAsync(members);

    [Theory]
    [InlineData("""[OneOf("a", "b", {|FG0005:"a"|})] public string? A { get; set; }""")]
    [InlineData("""[OneOf(1, {|FG0005:1.0|})] public decimal? A { get; set; }""")]
    [InlineData("""[AllowedValues(1, 2, {|FG0005:2|})] public int A { get; set; }""")]
    [InlineData("""[OneOf("a", "A")] public string? A { get; set; }""")]
    public Task An_option_is_listed_once(string members) => Marked.MembersAsync(members);

    [Theory]
    [InlineData("""[OneOf("ab", {|FG0028:"abc"|}), StringLength(2)] public string? A { get; set; }""")]
    [InlineData("""[OneOf("ab", {|FG0028:"a1"|}), RegularExpression("[a-z]+")] public string? A { get; set; }""")]
    [InlineData("""[OneOf("a", {|FG0028:"B"|}), LowerCase] public string? A { get; set; }""")]
    [InlineData("""[OneOf("a", {|FG0028:"b"|}), NotOneOf("b")] public string? A { get; set; }""")]
    [InlineData("""[OneOf({|FG0028:0|}, 1, 5, {|FG0028:6|}), Range(1, 5)] public int? A { get; set; }""")]
    [InlineData("""[OneOf(0.3, {|FG0028:0.35|}), MultipleOf(0.1)] public double? A { get; set; }""")]
    [InlineData("""[OneOf("2030-01-01", {|FG0028:"2020-01-01"|}), Min("2025-01-01")] public DateOnly? A { get; set; }""")]
    [InlineData("""[Each, OneOf("a", {|FG0028:"bc"|}), MaxLength(1)] public List<string> A { get; set; } = [];""")]
    [InlineData("""[MaxLength(1), OneOf("a", "bc")] public List<string> A { get; set; } = [];""")]
    [InlineData("""[AllowedValues(null, "", "ab"), MinLength(2)] public string? A { get; set; }""")]
    [InlineData("""[OneOf("Ab"), LowerCase, Transform(nameof(Title))] public string? A { get; set; } static string Title(string text) => text;""")]
    public Task An_option_must_pass_the_other_rules(string members) => Marked.MembersAsync(members);

    [Fact]
    public Task An_override_may_withhold_an_inherited_option() => Marked.FilesAsync("""
        public class Base { [OneOf("a", "b")] public virtual string? A { get; set; } }
        [Form] public class M : Base { [NotOneOf("b")] public override string? A { get; set; } }
        """);

    [Theory]
    [InlineData("""[{|FG0024:Required|}] public Tier A { get; set; }""")]
    [InlineData("""[{|FG0024:Required|}] public FromOne A { get; set; }""")]
    [InlineData("""[{|FG0024:Required|}, RadioGroup(Label = "A")] public bool A { get; set; }""")]
    [InlineData("""[{|FG0024:Required|}, OneOf(0, 1)] public int A { get; set; }""")]
    [InlineData("""public bool B { get; set; } [{|FG0024:RequiredWhen(nameof(B))|}] public int A { get; set; }""")]
    [InlineData("""[{|FG0027:Required|}] public int A { get; set; }""")]
    [InlineData("""[{|FG0027:Required|}] public bool A { get; set; }""")]
    [InlineData("""[{|FG0027:Required|}, OneOf(1, 2)] public int A { get; set; }""")]
    [InlineData("""[{|FG0027:Required|}, NotOneOf(Plain.None)] public Plain A { get; set; }""")]
    [InlineData("""[{|FG0027:Required|}, RadioGroup(Label = "A")] public FromOne A { get; set; }""")]
    [InlineData("""[{|FG0027:Required|}, EnumDataType(typeof(FromOne))] public FromOne A { get; set; }""")]
    [InlineData("""[Required] public Tier? A { get; set; } [Required] public string B { get; set; } = "";""")]
    public Task Required_that_cannot_fail_is_a_warning_only_on_a_choice(string members) => Marked.MembersAsync(members);

    [Fact]
    public Task Required_on_a_type_parameter_is_not_judged_by_one_argument() =>
        Marked.FilesAsync("[Form] public record M(Box<DayOfWeek> Day); public record Box<T>([Required] T Value);");
}
