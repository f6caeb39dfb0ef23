using System.ComponentModel.DataAnnotations;
using FormGen;

namespace Hosts.Pages;

public enum Room { Standard, Suite }

[Form]
public class Booking
{
    [Required, Trim]
    public string? Name { get; set; }

    [InputMask("## ## ## ##")]
    public string? Phone { get; set; }

    public DateOnly? Arrival { get; set; }

    public TimeOnly? Time { get; set; }

    [RadioGroup(Label = "Room")]
    public Room? Room { get; set; }

    public List<Guest> Guests { get; set; } = [new() { Name = "Ada" }, new() { Name = "Grace" }, new() { Name = "Edith" }];

    [Range(1, 9)]
    public int? Nights { get; set; }

    [When(nameof(Room), Pages.Room.Suite)]
    public string? Flowers { get; set; }
}

public class Guest
{
    [Required]
    public string? Name { get; set; }
}
