using System.ComponentModel.DataAnnotations;

namespace FormGen.Behavior.Library;

public abstract class Entity<TKey>
{
    [Required]
    public TKey? Id { get; init; }

    [StringLength(5), Rule(nameof(IsAllowed))]
    public virtual string? Title { get; set; }

    public List<string> Tags { get; } = [];

    public int Revision { get; private set; }

    public void Revise() => Revision++;

    protected static bool IsAllowed(string title) => title != "no";
}

public record Contact([Required, Trim] string Name, [property: Range(1, 9)] int Rank = 1);

/// <summary>Its rule is private, so only its own assembly's generated code can call it.</summary>
[Form]
public class Coupon
{
    [UpperCase, Rule(nameof(IsKnown))]
    public string? Code { get; set; }

    public List<Contact> Holders { get; set; } = [];

    private static string? IsKnown(string code) => code == "SAVE" ? null : "Unknown coupon.";
}

/// <summary>From outside, nothing shows where it keeps its list.</summary>
public class Basket
{
    private readonly List<Contact> _owners = [];

    public List<Contact> Owners => _owners;
}
