using System.Net;
using System.Text.Json.Nodes;
using Api;
using FormGen;
using FormGen.AspNetCore;

var builder = WebApplication.CreateSlimBuilder(args);
builder.WebHost.ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, int.TryParse(builder.Configuration["port"], out var port) ? port : 5080));
builder.Logging.AddFilter("Microsoft.AspNetCore", LogLevel.Warning);
builder.Services.AddFormGen();
builder.Services.AddOpenApi();
builder.Services.AddSingleton<Accounts>();
builder.Services.ConfigureHttpJsonOptions(json => json.SerializerOptions.TypeInfoResolverChain.Insert(0, ApiJson.Default));

var app = builder.Build();
app.MapOpenApi();
var signUps = app.MapGroup("/sign-ups").WithFormValidation();
signUps.MapPost("/", (SignUp signUp) => signUp);

// This API has no cookies, so there is no session for a forged request to ride on.
signUps.MapPost("/form", (FormPost<SignUp> post) => post.Values).DisableAntiforgery();

// A form with no class, as it might come from a database.
var survey = FormDefinition.Load(Survey.Definition);
app.MapPost("/surveys", (JsonObject answers) =>
    survey.Validate(answers) is { IsValid: false } report ? Results.ValidationProblem(report.ToDictionary()) : Results.Ok(survey.Normalize(answers)));

app.Run();
