using System.Text.Json.Serialization;

namespace FormGen.Behavior.Tests;

[Form]
public class SignUp
{
    [Required, Trim, StringLength(40, MinimumLength = 2)]
    public string? Name { get; set; }

    [Required, Trim, Email, Rule(nameof(IsFree), DebounceMs = 300)]
    public string? Email { get; set; }

    [Required, MinLength(10), DataType(DataType.Password), Rule(nameof(AvoidsName))]
    public string? Password { get; set; }

    [Required, RadioGroup(Label = "Plan")]
    public Tier? Plan { get; set; }

    [When(nameof(Plan), Tier.Team), Required, Range(2, 50)]
    public int? Seats { get; set; }

    [OneOf("en", "de", "fr")]
    public string? Language { get; set; }

    public Address Address { get; set; } = new();

    [MaxLength(3)]
    public List<Phone> Phones { get; set; } = [];

    public static SignUp Valid() => new()
    {
        Name = "Ann",
        Email = "ann@example.org",
        Password = "correct horse",
        Plan = Tier.Solo,
        Address = new() { City = "Leeds" },
    };

    private string? AvoidsName(string password) => Name is { } name && password.Contains(name) ? "Leave your name out of it." : null;

    private static async Task<string?> IsFree(string email, IAccounts accounts, CancellationToken ct) =>
        await accounts.ExistsAsync(email, ct) ? "That address is taken." : null;
}

public enum Tier
{
    [Radio("Just me")] Solo,
    [Radio("My team")] Team,
}

[Form]
public class Address
{
    [Required, Display(Name = "Town or city")]
    public string? City { get; set; }

    [StringLength(8), UpperCase]
    public string? Postcode { get; set; }
}

public class Phone
{
    [Required, StringLength(12)]
    public string? Number { get; set; }
}

[Form]
public class Checkout
{
    [Required]
    public Payment? Payment { get; set; }

    public Address? Billing { get; set; }
}

[JsonDerivedType(typeof(Card), "card")]
[JsonDerivedType(typeof(Transfer), "transfer")]
public abstract class Payment
{
    [StringLength(10)]
    public string? Reference { get; set; }
}

public class Card : Payment
{
    [Required, CreditCard]
    public string? Number { get; set; }
}

public class Transfer : Payment
{
    [Required]
    public string? Iban { get; set; }
}

public class Voucher : Payment;

public interface IAccounts
{
    Task<bool> ExistsAsync(string email, CancellationToken ct);
}
