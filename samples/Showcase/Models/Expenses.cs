using System.ComponentModel.DataAnnotations;
using FormGen;
using Microsoft.AspNetCore.Components.Forms;

namespace Showcase.Models;

[Form]
public class Expenses
{
    [Required, Trim, Display(Name = "Full name")]
    public string? FullName { get; set; }

    [Display(Name = "I travelled abroad")]
    public bool Abroad { get; set; }

    [When(nameof(Abroad)), Required]
    public string? Country { get; set; }

    [MinLength(1, ErrorMessage = "Add at least one cost.")]
    public List<Cost> Costs { get; set; } = [new()];

    [MaxFileSize(1_000_000), FileType(".pdf", "image/*")]
    [Display(Description = "A PDF or a picture, up to 1 MB.")]
    public IBrowserFile? Receipt { get; set; }
}

public class Cost
{
    [Required, Past(OrPresent = true)]
    public DateOnly? Date { get; set; }

    [Required, Positive, Max(10_000)]
    public decimal? Amount { get; set; }
}
