using System.Text.RegularExpressions;
using CsCheck;
using Microsoft.Extensions.Time.Testing;

namespace FormGen.Behavior.Tests.Rules;

public partial class OwnRuleTests
{
    private static readonly RuleContext s_noon = new() { TimeProvider = new FakeTimeProvider(new(2030, 6, 15, 12, 0, 0, TimeSpan.Zero)) };

    [Theory]
    [InlineData("", true)]
    [InlineData("a@b", true)]
    [InlineData("first.last+tag@sub.example-one.org", true)]
    [InlineData("a@b..c", false)]
    [InlineData("a@-b.c", false)]
    [InlineData("a@b.c.", false)]
    [InlineData("a b@c.d", false)]
    [InlineData("é@b.c", false)]
    [InlineData("a@b.c\n", false)]
    [InlineData("a@b@c", false)]
    public void Email(string text, bool valid) => Expect(valid, "Email:email", new() { Email = text });

    [Fact]
    public void Email_agrees_with_the_pattern_that_HTML_gives()
    {
        var random = new PCG(1, 7);
        var texts = Gen.OneOf("a", "Z9", "@", "@", ".", "-", "_", " ", "é", "{", new string('b', 62)).Array[1, 7].Select(string.Concat);
        var samples = Enumerable.Range(0, 20_000).Select(index => texts.Generate(random, null, out _)).ToList();

        Assert.All(samples, text => Assert.Equal(HtmlEmail().IsMatch(text), AllValidator.IsValid(new() { Email = text })));
        Assert.InRange(samples.Count(HtmlEmail().IsMatch), 100, 19_000);
    }

    [Theory]
    [InlineData("https://example.org/a?b#c", true)]
    [InlineData("HTTP://localhost:8080", true)]
    [InlineData("http://[::1]/", true)]
    [InlineData("https://münchen.de", true)]
    [InlineData("https://", false)]
    [InlineData("https:///path", false)]
    [InlineData("http://a b", false)]
    [InlineData("http://a:99999", false)]
    [InlineData("ftp://example.org", false)]
    [InlineData("javascript:alert(1)", false)]
    [InlineData("example.org", false)]
    public void HttpUrl(string text, bool valid) => Expect(valid, "Site:httpUrl", new() { Site = text });

    [Theory]
    [InlineData("6F9619FF-8b86-d011-b42d-00c04fc964ff", true)]
    [InlineData("6f9619ff8b86d011b42d00c04fc964ff", false)]
    [InlineData("+f9619ff-8b86-d011-b42d-00c04fc964ff", false)]
    [InlineData("6f9619ff-8b86-d011-b42d-00c04fc964ff0", false)]
    public void Uuid(string text, bool valid) => Expect(valid, "Id:uuid", new() { Id = text });

    [Theory]
    [InlineData("AB-12", true)]
    [InlineData("", true)]
    [InlineData("ab-12", false)]
    public void A_generated_regex_of_the_users_own(string text, bool valid) => Expect(valid, "Sku:matches", new() { Sku = text });

    [Theory]
    [InlineData(1, null)]
    [InlineData(9.99, null)]
    [InlineData(0.99, "Ratio:min")]
    [InlineData(10, "Ratio:max")]
    public void Bounds_are_inclusive_unless_told(double value, string? error) => Expect(error is null, error, new() { Ratio = value });

    [Fact]
    public void NaN_fails_every_bound() => Assert.Equal(["Ratio:min", "Ratio:max", "Step:multipleOf"], Check(new() { Ratio = double.NaN, Step = double.NaN }));

    [Fact]
    public void Dates_have_bounds_too()
    {
        Expect(true, null, new() { Opened = new(2000, 1, 2) });
        Expect(false, "Opened:min", new() { Opened = new(2000, 1, 1) });
    }

    [Fact]
    public void Signs_and_whole_numbers()
    {
        Assert.Empty(Check(new() { Count = 1, Debt = -1 }));
        Assert.Equal(["Count:positive", "Debt:negative"], Check(new() { Count = 0, Debt = 0 }));
        Assert.Equal(["Count:integer"], Check(new() { Count = 1.5m }));
    }

    [Theory]
    [InlineData(0.3, true)]
    [InlineData(-1e20, true)]
    [InlineData(1e300, true)]
    [InlineData(0.35, false)]
    [InlineData(1e-40, false)]
    public void Multiples_are_judged_in_decimal(double value, bool valid) => Expect(valid, "Step:multipleOf", new() { Step = value });

    [Fact]
    public void Past_and_future_follow_the_time_provider()
    {
        var now = s_noon.TimeProvider.GetUtcNow();
        var today = DateOnly.FromDateTime(now.Date);

        Assert.Empty(Check(new() { Born = today, Due = now.AddTicks(1), Seen = now.UtcDateTime.AddTicks(-1) }));
        Assert.Equal(["Born:past", "Due:future", "Seen:past"], Check(new() { Born = today.AddDays(1), Due = now, Seen = now.DateTime }));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(null)]
    public void Must_be_true(bool? agreed) => Expect(false, "Agreed:mustBeTrue", new() { Agreed = agreed });

    [Fact]
    public void Not_one_of_refuses_values_and_leaves_them_out_of_the_options()
    {
        Expect(false, "Day:notOneOf", new() { Day = DayOfWeek.Sunday });
        Assert.Equal(["Monday", "Tuesday", "Wednesday", "Thursday", "Friday"], AllFields.Day.Metadata.Options.Select(option => option.Label));
    }

    [Fact]
    public void Rules_after_Each_judge_every_item_once_transformed()
    {
        Assert.Equal(["Cc[1]:required", "Cc[2]:email"], Check(new() { Cc = [" a@b.c ", " ", "x"] }));
        Assert.Equal(["Cc:maxLength", "Cc:uniqueItems"], Check(new() { Cc = ["a@b", "b@b", "c@b", " a@b"] }));
        Assert.Equal(["Sizes[1]:oneOf", "Scores[k]:range"], Check(new() { Sizes = ["S", "XXL"], Scores = new() { ["j"] = 1, ["k"] = 11 } }));
    }

    [Fact]
    public void Items_are_unique_as_wholes_or_by_one_field()
    {
        Assert.Empty(Check(new() { Stops = [new() { City = "A" }, new() { City = "B" }] }));
        Assert.Equal(["Stops:uniqueItems"], Check(new() { Stops = [new() { City = "A" }, new() { City = "A" }] }));
        Assert.Equal("No two items of Stops may have the same Postcode.",
            Assert.Single(AllValidator.Validate(new() { Stops = [new() { City = "A", Postcode = "x" }, new() { City = "B", Postcode = "X" }] }).Errors).Message);
    }

    [Fact]
    public void Fields_are_compared_unless_one_is_empty()
    {
        Assert.Empty(Check(new() { End = new(2030, 1, 1), Low = 3 }));
        Assert.Empty(Check(new() { Start = new(2030, 1, 1), End = new(2030, 1, 2), Low = 3, High = 3, Email = "a@b", Backup = "c@d" }));
        Assert.Equal(["End:greaterThan", "Low:lessThan", "Backup:notEqualTo"], Check(new() { Start = new(2030, 1, 1), End = new(2030, 1, 1), Low = 4, High = 3, Email = "a@b", Backup = "a@b" }));
    }

    [Fact]
    public void A_typed_rule_gives_its_own_code_message_and_arguments()
    {
        var error = Assert.Single(AllValidator.Validate(new() { Boxes = 4 }).Errors);

        Assert.Equal(("divisible", "Boxes must divide by 3.", 3), (error.Code, error.Message, error.Arguments["divisor"]));
    }

    [Fact]
    public void Transforms_run_in_order_and_rules_judge_their_result()
    {
        var model = new All { Code = " a-b " };

        Assert.Empty(Check(model));
        Assert.Equal("AB", AllValidator.Normalize(model).Code);
        Assert.Equal(["Code:stringLength"], Check(new() { Code = "abc" }));
        Assert.Equal(["a@b"], AllValidator.Normalize(new() { Cc = [" a@b "] }).Cc);
    }

    [Fact]
    public void A_valid_model_allocates_nothing()
    {
        var model = new All
        {
            Email = "a@b.org",
            Site = "https://example.org:8080/x",
            Id = Guid.Empty.ToString(),
            Sku = "AB-12",
            Ratio = 2,
            Count = 2,
            Step = 0.3,
            Born = new(2000, 1, 1),
            Cc = ["a@b", "c@d"],
            Sizes = ["S"],
            Scores = new() { ["a"] = 1 },
            Stops = [new() { City = "A", Postcode = "X" }, new() { City = "B" }],
            Low = 1,
            High = 2,
            Boxes = 3,
            Code = "AB",
        };

        Assert.Equal(0, Helpers.Allocated(() => Assert.True(AllValidator.Validate(model).IsValid && AllValidator.IsValid(model, s_noon) && AllValidator.ValidateAsync(model).Result.IsValid)));
    }

    private static string[] Check(All model) => AllValidator.Validate(model, s_noon).Summary();

    private static void Expect(bool valid, string? error, All model) => Assert.Equal(valid ? [] : [error!], Check(model));

    [GeneratedRegex(@"\A[a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*\z")]
    private static partial Regex HtmlEmail();

    [Form]
    public partial class All
    {
        [Email] public string? Email { get; set; }
        [HttpUrl] public string? Site { get; set; }
        [Uuid] public string? Id { get; set; }
        [Matches(nameof(SkuPattern))] public string? Sku { get; set; }
        [Min(1), Max(10, Exclusive = true)] public double? Ratio { get; set; }
        [Min("2000-01-01", Exclusive = true)] public DateOnly? Opened { get; set; }
        [Positive, Integer] public decimal? Count { get; set; }
        [Negative] public int? Debt { get; set; }
        [MultipleOf(0.1)] public double? Step { get; set; }
        [Past(OrPresent = true)] public DateOnly? Born { get; set; }
        [Future] public DateTimeOffset? Due { get; set; }
        [Past] public DateTime? Seen { get; set; }
        [MustBeTrue] public bool? Agreed { get; set; } = true;
        [NotOneOf(DayOfWeek.Saturday, DayOfWeek.Sunday)] public DayOfWeek? Day { get; set; }
        [MaxLength(3), UniqueItems, Each(Required = true), Trim, Email] public List<string> Cc { get; set; } = [];
        [OneOf("S", "M")] public string[] Sizes { get; set; } = [];
        [Each, Range(0, 10)] public Dictionary<string, int> Scores { get; set; } = [];
        [UniqueItems, UniqueItems(nameof(Address.Postcode))] public List<Address> Stops { get; set; } = [];
        public DateOnly? Start { get; set; }
        [GreaterThan(nameof(Start))] public DateOnly? End { get; set; }
        [LessThan(nameof(High), OrEqual = true)] public int Low { get; set; }
        public long? High { get; set; }
        [NotEqualTo(nameof(Email))] public string? Backup { get; set; }
        [Divisible(3)] public int? Boxes { get; set; }
        [Trim, Transform(nameof(WithoutDashes)), UpperCase, StringLength(2)] public string? Code { get; set; }

        [GeneratedRegex(@"^[A-Z]{2}-\d+$")]
        private static partial Regex SkuPattern { get; }

        private static string WithoutDashes(string code) => code.Replace("-", "");
    }

    [AttributeUsage(AttributeTargets.Property)]
    public sealed class DivisibleAttribute(int divisor) : ValueRuleAttribute<int>("divisible", "{0} must divide by {1}.", ("divisor", divisor))
    {
        public override bool IsValid(int value, RuleContext context) => value % divisor == 0;
    }
}
