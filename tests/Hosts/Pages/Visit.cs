using System.ComponentModel.DataAnnotations;
using FormGen;

namespace Hosts.Pages;

[Form]
public class Visit
{
    [Step("You"), Required]
    public string? Name { get; set; }

    [DataType(DataType.Password)]
    public string? Password { get; set; }

    [DataType(DataType.MultilineText)]
    public string? Notes { get; set; }

    [Step("Stay"), Required]
    public int? Nights { get; set; }

    [Step("Room")]
    public string? Wishes { get; set; }
}
