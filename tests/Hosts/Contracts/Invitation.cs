using System.ComponentModel.DataAnnotations;
using FormGen;

namespace Hosts.Contracts;

[Form]
public class Invitation
{
    [Required]
    public string? Guest { get; set; }
}
