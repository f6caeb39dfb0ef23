using System.ComponentModel.DataAnnotations;
using FormGen;

namespace SignUps;

[Form]
internal sealed class SignUp
{
    [Required, Trim, StringLength(40, MinimumLength = 2)]
    public string? Name { get; set; }

    [Required, Trim, Email]
    public string? Email { get; set; }

    [Required, RadioGroup(Label = "Plan")]
    public Tier? Plan { get; set; }

    [When(nameof(Plan), Tier.Team), Required, Range(2, 50)]
    public int? Seats { get; set; }

    [Trim, LowerCase, OneOf("en", "de", "fr")]
    public string? Language { get; set; }

    [Required]
    public Address Address { get; set; } = new();

    [MaxLength(3), Each(Required = true)]
    public List<Phone> Phones { get; set; } = [];
}

internal enum Tier
{
    [Radio("Just me")] Solo,
    [Radio("My team")] Team,
}

internal sealed class Address
{
    [Required, Trim, Display(Name = "Town or city")]
    public string? City { get; set; }
}

internal sealed class Phone
{
    [Required, Trim, Phone, Display(Name = "Phone number")]
    public string? Number { get; set; }
}
