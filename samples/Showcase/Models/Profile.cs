using System.ComponentModel.DataAnnotations;
using FormGen;

namespace Showcase.Models;

[Form]
public class Profile
{
    [Required, Trim, Display(Name = "Display name")]
    public string? Name { get; set; } = "Ada";

    [Trim, StringLength(30)]
    public string? City { get; set; } = "London";

    [Range(5, 100), Display(Name = "Rows on a page")]
    public int PageSize { get; set; } = 20;

    [Display(Name = "Send me a weekly digest")]
    public bool Digest { get; set; }
}
