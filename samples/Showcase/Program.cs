using Showcase.Models;
using Showcase.Shell;

var builder = WebApplication.CreateBuilder(args);
builder.WebHost.UseStaticWebAssets();
builder.Logging.AddFilter("Microsoft.AspNetCore", LogLevel.Warning);
builder.Services.AddRazorComponents().AddInteractiveServerComponents();
builder.Services.AddSingleton<Accounts>();

var app = builder.Build();

// Numbers and dates are read in the browser's language; the site's own text is English.
string[] cultures = ["en-US", "en-GB", "de", "es", "fr"];
app.UseRequestLocalization(options => options.SetDefaultCulture(cultures[0]).AddSupportedCultures(cultures));
app.UseAntiforgery();
app.MapStaticAssets();
app.MapRazorComponents<App>().AddInteractiveServerRenderMode();
app.Run();
