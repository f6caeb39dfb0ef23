using System.Globalization;
using System.Net;
using System.Security.Claims;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.TestHost;

namespace FormGen.AspNetCore.Tests.Support;

/// <summary>An application in memory, with the framework's own validation on. Its user is "ann", and its culture is that of the query's <c>culture</c>.</summary>
internal sealed class Site(WebApplication app) : IAsyncDisposable
{
    public HttpClient Client { get; } = app.GetTestClient();

    public static async Task<Site> StartAsync(Action<WebApplication> map, Action<IServiceCollection>? services = null)
    {
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions { ApplicationName = typeof(Site).Assembly.GetName().Name, Args = ["--hostBuilder:reloadConfigOnChange=false"] });
        builder.WebHost.UseTestServer();
        builder.Logging.ClearProviders();
        builder.Services.AddFormGen().AddValidation().AddScoped<Lookups>().AddDataProtection().UseEphemeralDataProtectionProvider();
        services?.Invoke(builder.Services);
        var app = builder.Build();
        app.UseRequestLocalization("en-US", "de-DE");
        app.Use((http, next) =>
        {
            http.User = new(new ClaimsIdentity([new(ClaimTypes.Name, "ann"), new(ClaimTypes.NameIdentifier, "ann")], "test"));
            return next(http);
        });
        map(app);
        try
        {
            await app.StartAsync();
        }
        catch
        {
            await app.DisposeAsync();
            throw;
        }

        return new(app);
    }

    public Task<Answer> JsonAsync(string path, string json) => SendAsync(path, new StringContent(json, Encoding.UTF8, "application/json"));

    public Task<Answer> FormAsync(string path, string form) => SendAsync(path, new StringContent(form, Encoding.UTF8, "application/x-www-form-urlencoded"));

    public async Task<Answer> SendAsync(string path, HttpContent content) => await Answer.OfAsync(await Client.PostAsync(path, content));

    public ValueTask DisposeAsync() => app.DisposeAsync();
}

internal sealed record Answer(HttpStatusCode Status, string? ContentType, string Body)
{
    /// <summary>The errors of validation problem details. Any other answer fails the test.</summary>
    public Dictionary<string, string[]> Errors
    {
        get
        {
            Assert.True(Status == HttpStatusCode.BadRequest && ContentType == "application/problem+json", ToString());
            return JsonNode.Parse(Body)!["errors"]!.AsObject().ToDictionary(entry => entry.Key, entry => entry.Value!.AsArray().Select(message => (string)message!).ToArray());
        }
    }

    public string[] Keys => [.. Errors.Keys.Order(StringComparer.Ordinal)];

    /// <summary>The body of a success. Any other answer fails the test.</summary>
    public JsonNode Json
    {
        get
        {
            Assert.True(Status == HttpStatusCode.OK, ToString());
            return JsonNode.Parse(Body)!;
        }
    }

    public static async Task<Answer> OfAsync(HttpResponseMessage response) =>
        new(response.StatusCode, response.Content.Headers.ContentType?.MediaType, await response.Content.ReadAsStringAsync());

    /// <summary>Some of the body's properties as JSON, with commas between.</summary>
    public string Pick(params string[] names) => string.Join(",", names.Select(name => Json[name]?.ToJsonString() ?? "null"));

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Status} {ContentType} {Body}");
}
