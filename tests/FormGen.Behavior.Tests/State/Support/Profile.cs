using System.Text.Json.Serialization;

namespace FormGen.Behavior.Tests.State;

/// <summary>The everyday form of these tests.</summary>
[Form]
public class Profile
{
    [Required, Trim]
    public string? Name { get; set; }

    [Trim, MinLength(2), Rule(nameof(IsFree), DebounceMs = 300)]
    public string? Handle { get; set; }

    public string? Password { get; set; }

    [Compare(nameof(Password))]
    public string? Confirm { get; set; }

    [Range(0, 120), JsonPropertyName("years")]
    public int? Age { get; set; }

    public bool Ships { get; set; }

    [When(nameof(Ships))]
    public Address Shipping { get; set; } = new();

    public Address Home { get; set; } = new();

    public Address? Billing { get; set; }

    [MaxLength(3)]
    public List<Friend> Friends { get; set; } = [];

    public Payment? Payment { get; set; }

    public static Profile Valid() => new() { Name = "Ann", Age = 30, Home = new() { City = "Leeds" } };

    public static Profile WithFriends(params string?[] names)
    {
        var profile = Valid();
        profile.Friends = [.. names.Select(name => new Friend { Name = name })];
        return profile;
    }

    internal static Task<bool> IsFree(string handle, Registry registry, CancellationToken token) => registry.IsFreeAsync(handle, token);
}

public class Friend
{
    [Required]
    public string? Name { get; set; }

    [Rule(typeof(Profile), nameof(Profile.IsFree))]
    public string? Handle { get; set; }

    public List<Phone> Phones { get; set; } = [];
}
