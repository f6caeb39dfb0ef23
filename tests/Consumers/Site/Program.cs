using System.ComponentModel.DataAnnotations;
using FormGen;
using FormGen.AspNetCore;
using Models;

var builder = WebApplication.CreateBuilder(args);
builder.WebHost.UseStaticWebAssets();
builder.Services.AddRazorComponents();
builder.Services.AddFormGen();

var app = builder.Build();
app.UseAntiforgery();
app.MapStaticAssets();
app.MapRazorComponents<Site.Page>();
var api = app.MapGroup("/api").WithFormValidation();
api.MapPost("/orders", (Order order) => order.Customer);
api.MapPost("/notes", (FormPost<Note> post) => post.Values.Text).DisableAntiforgery();
app.Run();

[Form]
internal sealed class Note
{
    [Required, Trim]
    public string? Text { get; set; }
}
