using System.ComponentModel.DataAnnotations;
using FormGen;

namespace Showcase.Models;

[Form]
public class Grant
{
    [Required, Trim, StringLength(60)]
    public string? Title { get; set; }

    [Required, DataType(DataType.MultilineText)]
    public string? Summary { get; set; }

    [Required, Range(100.0, 50_000.0)]
    public decimal? Amount { get; set; }

    // Never written to a draft.
    [Required, Sensitive, Display(Name = "IBAN")]
    public string? Iban { get; set; }

    [Each(Required = true), Email]
    public List<string?> Referees { get; set; } = [];
}
