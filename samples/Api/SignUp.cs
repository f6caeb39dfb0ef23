using System.ComponentModel.DataAnnotations;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using FormGen;

namespace Api;

[Form]
public class SignUp
{
    [Required, Trim, StringLength(40, MinimumLength = 2)]
    public string? Name { get; set; }

    [Required, Trim, LowerCase, Email, Rule(nameof(IsFree))]
    public string? Email { get; set; }

    [Required]
    public Tier? Plan { get; set; }

    [When(nameof(Plan), Tier.Team), Required, Range(2, 50)]
    public int? Seats { get; set; }

    public List<Phone> Phones { get; set; } = [];

    [Editable(false)]
    public bool IsAdmin { get; set; }

    private static async Task<string?> IsFree(string email, Accounts accounts) => await accounts.ExistsAsync(email) ? $"{email} is taken." : null;
}

[JsonConverter(typeof(JsonStringEnumConverter<Tier>))]
public enum Tier
{
    Solo,
    Team,
}

public class Phone
{
    [Required, StringLength(12)]
    public string? Number { get; set; }
}

/// <summary>Stands in for a database in which every address at one domain is taken.</summary>
public sealed class Accounts
{
    private readonly string _domain = "@taken.example";

    public async Task<bool> ExistsAsync(string email)
    {
        await Task.Yield();
        return email.EndsWith(_domain, StringComparison.Ordinal);
    }
}

[JsonSerializable(typeof(SignUp))]
[JsonSerializable(typeof(JsonObject))]
internal sealed partial class ApiJson : JsonSerializerContext;
