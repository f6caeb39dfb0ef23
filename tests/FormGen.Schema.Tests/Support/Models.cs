using System.Text.Json.Serialization;
using System.Text.RegularExpressions;

namespace FormGen.Schema.Tests;

/// <summary>Has every rule and structure that standard keywords can express, and no other.</summary>
[Form]
public partial class Booking
{
    [Required, StringLength(5, MinimumLength = 2), Display(Name = "Your name", Description = "As on your card", Prompt = "Ann"), Step("You")]
    public string? FullName { get; set; }

    [Required, Email]
    public string? Email { get; set; }

    [EmailAddress]
    public string? Contact { get; set; }

    [Url]
    public string? Site { get; set; }

    [Uuid]
    public string? Token { get; set; }

    [RegularExpression(@"\d{3}(-\w+)?"), MaxLength(6)]
    public string? Code { get; set; }

    [RegularExpression("a|ab")]
    public string? Short { get; set; }

    [Matches(nameof(Digit))]
    public string? Hint { get; set; }

    [Range(1, 5), Step("Stay")]
    public int Guests { get; set; }

#pragma warning disable FG0025 // The schema has to allow for the rounding.
    [Range(0, 3)]
    public double Score { get; set; }
#pragma warning restore FG0025

    [Positive, MultipleOf(0.25), Max(2, Exclusive = true)]
    public decimal? Tip { get; set; }

    [Range(1, 9), Min(3)]
    public byte? Floor { get; set; }

    [Required, RadioGroup(Label = "Which plan?")]
    public Tier? Plan { get; set; }

    [When(nameof(Plan), Tier.BigTeam), Required, Range(2, 50)]
    public int? Seats { get; set; }

    [When(nameof(Seats))]
    public bool Invoice { get; set; } = true;

    [When(nameof(Invoice)), Required(ErrorMessage = "We need {0} {{now}}.")]
    public string? Vat { get; set; }

    [When(nameof(Invoice), Not = true), MinLength(2)]
    public string? Reason { get; set; } = "x";

    [When(nameof(Seats), null, 2), NotOneOf("no")]
    public string? Note { get; set; }

    [OneOf("en", "de")]
    public string Language { get; set; } = "en";

    [RequiredWhen(nameof(Language), "de"), ReadOnlyWhen(nameof(Language), "")]
    public string? Region { get; set; }

    [AllowedValues(1, 2), RequiredWhen(nameof(Region))]
    public int? Beds { get; set; } = 1;

    [DeniedValues(null, Tier.Solo)]
    public Tier? Backup { get; set; }

    [MustBeTrue]
    public bool Agreed { get; set; }

    public Address Home { get; set; } = new();

    public Address? Billing { get; set; }

    [When(nameof(Billing)), Required]
    public string? Payer { get; set; }

    [RequiredWhen(nameof(Tags))]
    public Address? Delivery { get; set; }

    [MaxLength(2)]
    public List<Address?> Stops { get; set; } = [];

    [UniqueItems, Each(Required = true), MaxLength(3)]
    public List<string> Tags { get; set; } = [];

    [RequiredWhen(nameof(Score))]
    public List<Tier> Upgrades { get; set; } = [];

    [MaxLength(2), Each, Range(1, 3)]
    public Dictionary<string, int> Meals { get; set; } = [];

    public Payment? Payment { get; set; }

    public Branch? Tree { get; set; }

    [JsonPropertyName("odd.name[0]"), MinLength(2)]
    public string? Odd { get; set; }

    [GeneratedRegex(@"^x|\d$")]
    private static partial Regex Digit();
}

public enum Tier
{
    [Radio("Just me")]
    Solo,

    [Radio("My team")]
    BigTeam = 5,
}

public class Address
{
    [Required]
    public string? City { get; set; }

    [MinLength(2)]
    public string Country { get; set; } = "UK";

    public bool IsFlat { get; set; }

    [When(nameof(IsFlat)), Range(1, 9)]
    public int Door { get; set; }
}

[JsonDerivedType(typeof(Card), "card"), JsonDerivedType(typeof(Voucher), 7)]
public class Payment
{
    [MaxLength(2)]
    public string? Memo { get; set; }
}

public class Card : Payment
{
    [Required]
    public string? Holder { get; set; }
}

public class Voucher : Payment
{
    [Positive]
    public int Worth { get; set; }
}

public class Branch
{
    [Required]
    public string? Name { get; set; }

    public Branch? Next { get; set; }

    public List<Branch> Twigs { get; set; } = [];
}

/// <summary>Has the rules that standard keywords cannot express, but that a loaded form runs.</summary>
[Form]
public class Trip
{
    [Trim, LowerCase, OneOf("uk", "de")]
    public string? Country { get; set; }

    [When(nameof(Country), "de"), Trim, Required, MinLength(2)]
    public string? State { get; set; }

    [Phone]
    public string? Phone { get; set; }

    [CreditCard]
    public string? Card { get; set; }

    [HttpUrl]
    public string? Site { get; set; }

    [Base64String]
    public string? Photo { get; set; }

    [DataType(DataType.Password), Rule(nameof(AvoidsCountry))]
    public string? Password { get; set; }

    [Compare(nameof(Password))]
    public string? Again { get; set; }

    [NotEqualTo(nameof(State))]
    public string? Nick { get; set; }

    [Future(OrPresent = true), Max("2031-01-01")]
    public DateOnly? Start { get; set; }

    [GreaterThan(nameof(Start), ErrorMessage = "Too soon.")]
    public DateOnly? End { get; set; }

    [Past]
    public DateTimeOffset? Paid { get; set; }

    [Min("2020-01-01T10:00", Exclusive = true)]
    public DateTime? Seen { get; set; }

    [Min("09:00")]
    public TimeOnly? Wake { get; set; }

    [Max("1.00:00:00")]
    public TimeSpan? Drive { get; set; }

    [When(nameof(Phone))]
    public int? Budget { get; set; }

    [LessThan(nameof(Budget), OrEqual = true), Range(0, double.MaxValue)]
    public decimal? Spent { get; set; }

    [UniqueItems(nameof(Address.City))]
    public List<Address> Stops { get; set; } = [];

    [UniqueItems, Each, Trim, UpperCase]
    public List<string?> Codes { get; set; } = [];

    private string? AvoidsCountry(string password) => password == Country ? "Too easy." : null;
}
