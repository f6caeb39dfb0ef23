using System.ComponentModel.DataAnnotations;
using FormGen;

namespace Hosts.Pages;

[Form]
public class Product
{
    public int Id { get; set; } = 7;

    public string? Name { get; set; } = "Tea";

    public decimal? Price { get; set; }

    public decimal? Weight { get; set; }

    public bool IsActive { get; set; } = true;

    public bool IsListed { get; set; } = true;

    public int? Shelf { get; set; } = 2;

    public string? Colour { get; set; } = "green";

    [DataType(DataType.Date)]
    public DateTime Due { get; set; } = new(2030, 1, 2, 17, 30, 0, DateTimeKind.Unspecified);

    public DateTime Added { get; set; } = new(2020, 1, 2, 3, 4, 5, 678, DateTimeKind.Unspecified);
}
