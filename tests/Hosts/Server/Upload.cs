using System.ComponentModel.DataAnnotations;
using FormGen;

namespace Hosts.Server;

[Form]
public class Upload
{
    [Required]
    public string? Title { get; set; }

    public IFormFile? File { get; set; }
}
