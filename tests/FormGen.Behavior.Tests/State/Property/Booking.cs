using System.Collections.Immutable;
using System.Text.Json.Serialization;

namespace FormGen.Behavior.Tests.State.Property;

/// <summary>One of everything that the engine treats differently. Messages of an object's own rules start with "self".</summary>
[Form, Rule(nameof(HasRoom))]
public class Booking : IValidatableObject
{
    [Required, Trim, MinLength(2), Rule(nameof(IsFree), DebounceMs = 100, Code = "async")]
    public string? Name { get; set; }

    [Compare(nameof(Name)), Trim]
    public string? NameAgain { get; set; }

    public bool Travels { get; set; }

    // Declared before the field that controls it, which is itself conditional.
    [When(nameof(Way), Property.Way.Air), Range(1, 3)]
    public int Bags { get; set; } = 1;

    [When(nameof(Travels))]
    public Way? Way { get; set; }

    [When(nameof(Way), Property.Way.Rail, Not = true), UpperCase, Rule(nameof(IsFreeHere), Code = "async")]
    public string? Plate { get; set; }

    [When(nameof(IsHeavy))]
    public Place? Depot { get; set; }

    public int? From { get; init; }

    [GreaterThan(nameof(From)), ReadOnlyWhen(nameof(Travels), Not = true)]
    public int? To { get; set; }

    [Range(0, 3)]
    public int? Length => To - From;

    public Place Home { get; set; } = new();

    [RequiredWhen(nameof(Way), Property.Way.Rail)]
    public Place? Away { get; set; }

    [When(nameof(Travels)), MaxLength(2)]
    public List<Guest> Guests { get; set; } = [];

    [MinLength(1), Each(Required = true), Trim, Rule(nameof(IsOnlyTag))]
    public string?[] Tags { get; set; } = [];

    [JsonObjectCreationHandling(JsonObjectCreationHandling.Populate), Each, Range(0, 3)]
    public List<int> Scores { get; } = [];

    public Dictionary<string, Size> Rooms { get; set; } = [];

    public List<List<Size>>? Floors { get; set; }

    public Pay? Pay { get; set; }

    public Size? Parking { get; set; }

    public Region Region { get; set; } = new();

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (From == 2)
        {
            yield return new("self: not from 2", [nameof(From), nameof(Bags), "Home.Street", "Away.Flat", "Guests[1].Age"]);
        }
    }

    private bool IsHeavy() => Bags > 1 || Home?.Flat == "b";

    private string? HasRoom() => Guests?.Count > Rooms?.Count ? "self: too few rooms" : null;

    private bool IsOnlyTag(string tag) => Tags.Count(other => other == tag) == 1;

    private static Task<bool> IsFree(string name, Registry registry, CancellationToken token) => registry.IsFreeAsync(name, token);

    private Task<bool> IsFreeHere(string plate, Registry registry, CancellationToken token) => registry.IsFreeAsync(plate + Home?.Street, token);
}

public enum Way
{
    Air,
    Rail,
    Road,
}

public record Place
{
    [Required, Trim]
    public string? Street { get; init; }

    [When(nameof(Street)), StringLength(1)]
    public string? Flat { get; init; }

    public int? Floor { get; init; }
}

[Rule(nameof(IsOldEnough)), Rule(nameof(IsWelcome), Code = "async")]
public class Guest
{
    [Rule(nameof(IsFree), DebounceMs = 50, Code = "async")]
    public string? Name { get; set; }

    [Range(0, 3)]
    public int? Age { get; set; }

    [When(nameof(Age), 0, 1), Required]
    public Ticket? Ticket { get; set; }

    public ImmutableArray<Pay> Paid { get; set; } = [];

    private string? IsOldEnough() => Age == 2 ? "self: not at 2" : null;

    private async Task<string?> IsWelcome(Registry registry, CancellationToken token) =>
        await registry.IsFreeAsync($"guest {Name}", token) ? null : "self: not welcome";

    private static Task<bool> IsFree(string name, Registry registry, CancellationToken token) => registry.IsFreeAsync(name, token);
}

public class Ticket(string? code, int? row)
{
    [Required, UpperCase]
    public string? Code { get; } = code;

    [Range(1, 3)]
    public int? Row { get; } = row;
}

public record struct Size([Range(0, 3)] int Width, [property: When(nameof(Size.Width)), LessThan(nameof(Size.Width))] int? Depth);

[JsonDerivedType(typeof(ByCard), "card"), JsonDerivedType(typeof(ByPost), "post")]
public abstract class Pay
{
    [StringLength(1)]
    public string? Note { get; set; }
}

public class ByCard : Pay
{
    [RequiredWhen(nameof(Note)), ReadOnlyWhen(nameof(Note), "b")]
    public int? Pin { get; set; }

    [Range(0, 4)]
    public int? Twice => Pin * 2;
}

public class ByPost : Pay
{
    public Place? To { get; set; }
}

/// <summary>Written as a view model is: choosing a country clears what lies in it.</summary>
public class Region
{
    [Trim]
    public string? Country
    {
        get;
        set
        {
            if (field != value)
            {
                (field, City) = (value, null);
                Stops?.Clear();
            }
        }
    }

    [RequiredWhen(nameof(Country))]
    public string? City { get; set; }

    [MaxLength(1)]
    public List<string?>? Stops { get; set; } = [];
}
