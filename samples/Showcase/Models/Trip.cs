using System.ComponentModel.DataAnnotations;
using FormGen;

namespace Showcase.Models;

[Form]
public class Trip
{
    [Step("You"), Required, Trim]
    public string? Name { get; set; }

    [Display(Name = "I am bringing a car")]
    public bool HasCar { get; set; }

    [Step("Your car"), When(nameof(HasCar))]
    [Required, UpperCase, Display(Name = "Number plate")]
    public string? Plate { get; set; }

    [When(nameof(HasCar)), Required, Range(2.0, 8.0)]
    [Display(Name = "Length in metres")]
    public decimal? Length { get; set; }

    [Step("Crossing"), Required, Future]
    public DateOnly? Date { get; set; }

    [Range(1, 9)]
    public int Passengers { get; set; } = 1;
}
