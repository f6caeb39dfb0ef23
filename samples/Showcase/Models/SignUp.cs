using System.ComponentModel.DataAnnotations;
using FormGen;

namespace Showcase.Models;

[Form]
public class SignUp
{
    [Required, Trim, StringLength(40)]
    public string? Name { get; set; }

    [Required, Trim, Email, Rule(nameof(IsFree), DebounceMs = 300)]
    [Display(Description = "Try taken@example.com.")]
    public string? Email { get; set; }

    [Required, DataType(DataType.Password), Rule(nameof(AvoidsName))]
    [MinLength(10, ErrorMessage = "Use {1} characters or more.")]
    public string? Password { get; set; }

    [Required, RadioGroup(Label = "Plan")]
    public Tier? Plan { get; set; }

    [When(nameof(Plan), Tier.Team), Required, Range(2, 50)]
    public int? Seats { get; set; }

    private string? AvoidsName(string password) =>
        Name is { Length: > 0 } && password.Contains(Name)
            ? "Leave your name out of it."
            : null;

    private static async Task<string?> IsFree(
        string email, Accounts accounts, CancellationToken ct) =>
        await accounts.ExistsAsync(email, ct)
            ? "That address is taken."
            : null;
}

public enum Tier { [Radio("Just me")] Solo, [Radio("My team")] Team }
