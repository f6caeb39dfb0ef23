using System.Collections.Immutable;
using System.Globalization;
using System.Text.Json.Serialization;

namespace FormGen.Behavior.Tests.Binding;

internal static class Posts
{
    /// <summary>Splits "a=1&amp;b=2", with no decoding.</summary>
    public static List<KeyValuePair<string, string>> Pairs(string post) =>
        [.. post.Split('&', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('=', 2)).Select(parts => KeyValuePair.Create(parts[0], parts[1]))];

    public static FormStateOptions In(string culture = "en-US") => new() { Culture = CultureInfo.GetCultureInfo(culture) };

    public static TForm Post<TForm>(this TForm form, string post)
        where TForm : FormState
    {
        form.Bind(Pairs(post));
        return form;
    }

    public static OrderFormState PostOrder(string post, Order? initial = null, string culture = "en-US") => new OrderFormState(initial, In(culture)).Post(post);
}

[Flags]
public enum Extras
{
    None = 0,
    Wrap = 1,
    Card = 2,
}

[Form]
public class Order
{
    [StringLength(3)]
    public string? Note { get; set; }

    [JsonPropertyName("ref")]
    public string? Reference { get; set; }

    public string? Handler { get; set; }

    public decimal? Price { get; set; }

    public int Count { get; set; }

    public DateOnly? Due { get; set; }

    public Tier? Plan { get; set; }

    public Extras Extras { get; set; }

    public bool Urgent { get; set; }

    public Notices Notices { get; set; } = new();

    public Address? Billing { get; set; }

    public Payment? Payment { get; set; }

    public List<string> Tags { get; set; } = [];

    public List<Line> Lines { get; set; } = [];

    public Dictionary<string, int> Stock { get; set; } = [];

    public Order? Next { get; set; }
}

public class Notices
{
    public bool ByEmail { get; set; } = true;
}

public class Line
{
    [Editable(false)]
    public int Id { get; set; }

    [FormIgnore]
    public string? Owner { get; set; }

    public string? Item { get; set; }

    public int Quantity { get; set; }

    [When(nameof(Quantity), 2)]
    public string? Second { get; set; }
}

[Form]
public record Grant
{
    [When(nameof(Plan), Tier.Team)]
    public int? Seats { get; set; }

    [When(nameof(HasManySeats))]
    public string? Discount { get; set; }

    public Tier Plan { get; set; }

    [ReadOnlyWhen(nameof(Closed))]
    public bool Closed { get; set; }

    [ReadOnlyWhen(nameof(Closed))]
    public string? Title { get; set; }

    [Editable(false)]
    public bool IsAdmin { get; set; }

    [ReadOnlyWhen(nameof(IsAdmin), Not = true)]
    public string? Role { get; set; }

    [FormIgnore]
    public string? Secret { get; set; }

    [ReadOnlyWhen(nameof(Right))]
    public string? Left { get; set; }

    [ReadOnlyWhen(nameof(Left))]
    public string? Right { get; set; }

    private bool HasManySeats() => Seats > 10;
}

[Form]
public class Ledger
{
    public Line[] Array { get; set; } = [];

    public ImmutableArray<Line> Immutable { get; set; } = [];

    public Dictionary<int, Line> Map { get; set; } = [];

    public HashSet<int> Set { get; set; } = [];

    public Sheet? Optional { get; set; }

    public List<Point> Points { get; set; } = [];
}

public class Sheet
{
    public List<Line> Lines { get; set; } = [];
}

public record struct Point(int X, int Y);
