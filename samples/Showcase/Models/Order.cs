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

    [MinLength(1, ErrorMessage = "Add at least one line.")]
    [MaxLength(10)]
    public List<Line> Lines { get; set; } = [new()];

    // It is read during typing, when a price may be out of range.
    [FormIgnore]
    public decimal Total => Lines
        .Where(line => line.Price is > 0 and <= Line.MaxPrice)
        .Sum(line => line.Quantity * line.Price ?? 0);
}

public class Line
{
    public const int MaxPrice = 10_000;

    [Required, Trim]
    public string? Product { get; set; }

    [Range(1, 99)]
    public int Quantity { get; set; } = 1;

    [Required, Positive, Max(MaxPrice)]
    public decimal? Price { get; set; }
}
