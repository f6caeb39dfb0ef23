using System.ComponentModel.DataAnnotations;

namespace FormGen.Blazor.Tests;

[Form]
public class Journey
{
    [Step("You"), Required]
    public string? Name { get; set; }

    public bool Drives { get; set; }

    [Step("<b>Car</b>"), When(nameof(Drives))]
    public string? Plate { get; set; }

    [Step("Seats"), Required]
    public int? Seats { get; set; }
}
