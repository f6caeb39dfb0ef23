using FormGen;
using FormGen.AspNetCore;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddFormGen();

var app = builder.Build();
app.MapPost("/", (Subscription subscription) => subscription.Address).WithFormValidation();
app.Run();

[Form]
internal sealed record Subscription([Trim, Email] string Address);
