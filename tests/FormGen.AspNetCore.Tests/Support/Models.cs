using System.Globalization;
using System.Security.Claims;
using System.Text.Json.Serialization;

namespace FormGen.AspNetCore.Tests.Support;

[Form]
public class Booking
{
    [Required, Trim, Rule(nameof(IsFree))]
    public string? GuestName { get; set; }

    [JsonPropertyName("party")]
    public bool IsGroup { get; set; }

    [When(nameof(IsGroup)), Required, Range(2, 50), JsonPropertyName("heads")]
    public int? Size { get; set; }

    public decimal? Deposit { get; set; }

    [Editable(false)]
    public bool IsVip { get; set; }

    [ReadOnlyWhen(nameof(IsVip), Not = true)]
    public int Discount { get; set; }

    [FormIgnore]
    public string Status { get; set; } = "new";

    public Stay Stay { get; set; } = new() { Rate = 80 };

    public List<Room> RoomList { get; set; } = [];

    public Dictionary<string, Room> ByFloor { get; set; } = [];

    public Tender? Tender { get; set; }

    public List<DayOfWeek> Days { get; set; } = [];

    [When(nameof(IsGroup)), EnumDataType(typeof(DayOfWeek))]
    public DayOfWeek? Arrival { get; set; }

    private static async Task<string?> IsFree(string name, Lookups lookups, ClaimsPrincipal user, CultureInfo culture, CancellationToken ct)
    {
        lookups.Count++;
        await Task.Yield();
        if (name == "slow")
        {
            await lookups.WaitAsync(ct);
        }

        return name == "taken" ? $"Taken, {user.Identity!.Name} ({culture.Name})." : null;
    }
}

public class Stay
{
    [Range(1, 30)]
    public int Nights { get; set; } = 1;

    [Editable(false)]
    public int Rate { get; set; }
}

public record Room([Required] string? BedType, [property: Editable(false)] int Id = 0, [FormIgnore] string? Key = null);

[JsonDerivedType(typeof(Cheque), "cheque")]
[JsonDerivedType(typeof(Coupon), "coupon")]
public abstract class Tender;

public class Cheque : Tender
{
    [Required, JsonPropertyName("chequeNo")]
    public string? Number { get; set; }
}

public class Coupon : Tender
{
    [Required, JsonPropertyName("couponNo")]
    public string? Number { get; set; }

    [FormIgnore]
    public int Worth { get; set; }
}

[Form]
public class Search
{
    [Required, Trim]
    public string? Text { get; set; }

    public bool? Paged { get; set; }

    [When(nameof(Paged)), Required, Range(1, 9)]
    public int? Size { get; set; }
}

/// <summary>A form in MVC's own dialect.</summary>
[Form]
public class Listing
{
    [Microsoft.AspNetCore.Mvc.FromForm(Name = "listing-title"), Required]
    public string? Title { get; set; }

    [Timestamp]
    public byte[]? Version { get; set; }

    public List<Floor> Floors { get; set; } = [];
}

public class Floor
{
    [Editable(false)]
    public int Id { get; set; }

    public decimal? Area { get; set; }

    public List<Room> Rooms { get; set; } = [];
}

[Form]
public class Parcel
{
    [Required, StringLength(5)]
    public string? Code { get; set; }

    [Required, UpperCase, RegularExpression("[A-Z]+")]
    public string? Depot { get; set; }

    public string Remark { get; set; } = "";

    public bool IsGift { get; set; }

    [When(nameof(IsGift)), Required]
    public string? Greeting { get; set; }

    [When(nameof(IsGift))]
    public Wrap Wrap { get; set; } = new();

    public Sender? Sender { get; set; }
}

public class Wrap
{
    [Range(1, 3)]
    public int Layers { get; set; }
}

public class Sender
{
    [Required]
    public string? Name { get; set; }
}

/// <summary>A scoped service that the async rule uses.</summary>
public sealed class Lookups
{
    public int Count { get; set; }

    public TaskCompletionSource<CancellationToken> Waiting { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public Task WaitAsync(CancellationToken ct)
    {
        Waiting.SetResult(ct);
        return Task.Delay(Timeout.Infinite, ct);
    }
}
