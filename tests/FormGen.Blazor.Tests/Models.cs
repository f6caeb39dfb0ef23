using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;

namespace FormGen.Blazor.Tests;

public enum Tier { [Radio("Just me")] Solo, [Radio("My team")] Team }

public enum Topic { News, [Display(Name = "Special offers")] Offers, Tips }

[Flags]
public enum Days { None = 0, Monday = 1, Friday = 2, Sunday = 4 }

[Form]
public class Account
{
    [Required, Trim, Display(Description = "As on your passport")]
    public string? Name { get; set; }

    [Email]
    public string? Email { get; set; }

    [RadioGroup(Label = "Your plan")]
    public Tier? Plan { get; set; }

    [When(nameof(Plan), Tier.Team), Required, Range(2, 50)]
    public int? Seats { get; set; }

    public Address Address { get; set; } = new();

    [MaxLength(3)]
    public List<Phone> Phones { get; set; } = [];

    public Payment? Payment { get; set; }
}

public class Address
{
    [MaxLength(10)]
    public string? City { get; set; }
}

public class Phone
{
    [Required]
    public string? Number { get; set; }

    public string? Note { get; set; }
}

[JsonDerivedType(typeof(Card), "card")]
[JsonDerivedType(typeof(Transfer), "transfer")]
public abstract class Payment;

public class Card : Payment
{
    [Required]
    public string? Holder { get; set; }
}

public class Transfer : Payment
{
    public string? Iban { get; set; }
}

[Form]
public class Kinds
{
    [Email] public string? Email { get; set; }
    [Phone] public string? Mobile { get; set; }
    [HttpUrl] public string? Site { get; set; }
    [DataType(DataType.Password)] public string? Password { get; set; }
    [DataType(DataType.Password), MinLength(10)] public string? Chosen { get; set; }
    [DataType(DataType.MultilineText), Display(Prompt = "Tell us")] public string? Bio { get; set; }
    [InputMask("## ## ##")] public string? SortCode { get; set; }
    public string? FirstName { get; set; }
    [UpperCase] public string? Voucher { get; set; }
    public int? Count { get; set; }
    public decimal? Price { get; set; }
    [Range(-50, 50)] public int? Degrees { get; set; }
    public DateOnly? Day { get; set; }
    public TimeOnly? Time { get; set; }
    public DateTime? Start { get; set; }
    [DataType(DataType.Date)] public DateTime? Due { get; set; }
    public bool Locked { get; set; }
    public bool? Smoker { get; set; }
    public Topic Topic { get; set; }
    [OneOf("en", "de")] public string? Language { get; set; }
    public List<Topic> Topics { get; set; } = [];
    public Days Days { get; set; }
    [ReadOnlyWhen(nameof(Locked))] public string? Reference { get; set; }
    [ScaffoldColumn(false)] public int Id { get; set; }
}

[Form]
public class Employee
{
    public string? Name { get; set; }

    public Employee? Manager { get; set; }

    public List<string> Skills { get; set; } = [];

    public Dictionary<string, int> Scores { get; set; } = [];
}

[Form]
public class Split
{
    public int Mine { get; set; }

    public int Yours { get; set; }

    [Range(100, 100, ErrorMessage = "The shares must add up to 100.")]
    public int Total => Mine + Yours;
}

[Form]
public class Handle
{
    [Required, Rule(nameof(IsFree))]
    public string? Text { get; set; }

    private static Task<bool> IsFree(string text, Registry registry) => registry.AskAsync(text);
}

[Form, Rule(nameof(IsFree))]
public class Slot
{
    public string? Room { get; set; }

    private Task<bool> IsFree(Registry registry) => registry.AskAsync(Room ?? "");
}

/// <summary>A service whose answers a test gives by hand.</summary>
public sealed class Registry
{
    public TaskCompletionSource<bool> Answer { get; } = new();

    public List<string> Asked { get; } = [];

    public Task<bool> AskAsync(string text)
    {
        Asked.Add(text);
        return Answer.Task;
    }
}
