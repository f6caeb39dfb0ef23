using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using FormGen;

namespace Models;

[Form]
public class Order
{
    [Step("Who"), Required, Trim, Rule(nameof(IsKnown), DebounceMs = 10, Code = "unknown")]
    public string? Customer { get; set; }

    [RadioGroup(Label = "Speed")]
    public Speed Speed { get; set; }

    [When(nameof(Speed), Speed.Express), Required, InputMask("## ##"), Sensitive]
    public string? Phone { get; set; }

    public Address Address { get; set; } = new();

    [Step("What"), MaxLength(3)]
    public List<Line> Lines { get; set; } = [];

    public Dictionary<string, int> Extras { get; set; } = [];

    public Payment? Payment { get; set; }

    [FormIgnore]
    public int Id { get; set; }

    private static Task<string?> IsKnown(string customer, RuleContext context, CancellationToken token) =>
        Task.FromResult(customer == "nobody" && context.User is null && !token.IsCancellationRequested ? "Who?" : null);
}

public enum Speed
{
    [Radio("In a week")] Standard,
    [Radio("Tomorrow")] Express,
}

[Form]
public record Address([StringLength(9)] string? City = null);

public record Line([Even] int Quantity);

[JsonDerivedType(typeof(Card), "card")]
public abstract record Payment;

public record Card([Required] string? Holder) : Payment;

public sealed class EvenAttribute() : ValueRuleAttribute<int>("even", "{0} must be even.")
{
    public override bool IsValid(int value, RuleContext context) => value % 2 == 0;
}
