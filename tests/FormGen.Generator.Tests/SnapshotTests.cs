namespace FormGen.Generator.Tests;

public class SnapshotTests
{
    [Fact]
    public Task Flat() => Generation.Snapshot("""
        namespace Shop;

        [Form]
        public class ContactForm
        {
            [Required, Trim, StringLength(40, MinimumLength = 2), Display(Name = "Your name")]
            public string? Name { get; set; }

            [Required, RadioGroup(Label = "Plan")]
            public Tier? Plan { get; set; }

            [When(nameof(Plan), Tier.Team), Required, Range(2, 50)]
            public int? Seats { get; set; }

            [OneOf("en", "de")]
            public string? Language { get; set; }
        }

        public enum Tier { [Radio("Just me")] Solo, [Radio("My team")] Team }
        """);

    [Fact]
    public Task Nested() => Generation.Snapshot("""
        [Form]
        internal record Order(Address? Billing, [MaxLength(9)] List<Line> Lines, Payment Payment);

        internal record Address([Required] string City);

        internal record struct Line([Positive] int Quantity);

        [JsonDerivedType(typeof(Card), "card")]
        internal abstract record Payment;

        internal record Card([CreditCard] string Number) : Payment;
        """);

    [Fact]
    public Task UserCode() => Generation.Snapshot("""
        [Form, Rule(nameof(Balances))]
        public class Account
        {
            [Rule(nameof(IsFree), DebounceMs = 300), RegularExpression("[a-z]+")]
            public string? Handle { get; set; }

            [ReadOnlyWhen(nameof(IsAdmin), Not = true)]
            public decimal Credit { get; set; }

            private bool Balances() => Credit >= 0;

            private static bool IsAdmin(System.Security.Claims.ClaimsPrincipal user) => user.IsInRole("admin");

            private static Task<bool> IsFree(string handle, CancellationToken token) => Task.FromResult(handle != "root");
        }
        """);
}
