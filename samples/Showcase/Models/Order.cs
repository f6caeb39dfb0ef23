using System.ComponentModel.DataAnnotations;
using FormGen;

namespace Showcase.Models;

[Form]
public class Order
{
    [Required, Trim]
    public string? Customer { get; set; }

    [Future, Display(Name = "Deliver on")]
    public DateOnly? DeliverOn { get; set; }

    [MinLength(1, ErrorMessage = "Add at least one line."), MaxLength(10)]
    public List<Line> Lines { get; set; } = [new()];

    [FormIgnore]
    public decimal Total =>
        Lines.Sum(line => line.Quantity * line.Price ?? 0);
}

public class Line
{
    [Required, Trim]
    public string? Product { get; set; }

    [Range(1, 99)]
    public int Quantity { get; set; } = 1;

    [Required, Positive]
    public decimal? Price { get; set; }
}
