using System.ComponentModel.DataAnnotations;
using System.Security.Claims;
using FormGen;

namespace Showcase.Models;

[Form]
public class Repair
{
    [Required(ErrorMessage = "Tell us what is wrong.")]
    [DataType(DataType.MultilineText), Display(Name = "What is wrong?")]
    public string? Fault { get; set; }

    [RequiredWhen(nameof(IsMechanic)), Trim, UpperCase]
    [Display(Name = "Serial number")]
    public string? Serial { get; set; }

    [ReadOnlyWhen(nameof(IsMechanic), Not = true), Min(0)]
    public decimal Estimate { get; set; } = 45;

    [When(nameof(IsMechanic)), Display(Name = "Parts to order")]
    public List<Part> Parts { get; set; } = [];

    // The role comes from the signed-in user, never from the post.
    private static bool IsMechanic(ClaimsPrincipal user) =>
        user.IsInRole("Mechanic");
}

public enum Part { Chain, Brakes, Tyres }
