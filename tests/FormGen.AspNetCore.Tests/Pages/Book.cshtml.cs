using FormGen.AspNetCore.Tests.Support;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace FormGen.AspNetCore.Tests.Pages;

[IgnoreAntiforgeryToken]
public class BookModel : PageModel
{
    [BindProperty]
    public Booking Input { get; set; } = new();

    public IActionResult OnPost() => ModelState.IsValid ? new JsonResult(Input) : Page();
}
