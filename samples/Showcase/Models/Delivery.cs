using System.ComponentModel.DataAnnotations;
using FormGen;

namespace Showcase.Models;

[Form]
public class Delivery
{
    [Required, RadioGroup(Label = "Wrapping")]
    public Wrapping? Wrapping { get; set; }

    [Required, RadioGroup(Label = "Speed")]
    public Speed? Speed { get; set; }
}

public enum Wrapping
{
    [Radio("None")] None,
    [Radio("Brown paper")] Paper,
    [Radio("Gift box")] Box,
}

public enum Speed { Standard, Express, SameDay, Collect }
