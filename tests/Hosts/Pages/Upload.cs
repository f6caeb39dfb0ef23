using FormGen;
using Microsoft.AspNetCore.Components.Forms;

namespace Hosts.Pages;

[Form]
public class Upload
{
    [Step("File")]
    public IBrowserFile? Document { get; set; }

    [Step("Title")]
    public string? Title { get; set; }
}
