using System.Diagnostics;
using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Logging;

namespace FormGen.Browser.Tests.Harness;

public enum Site
{
    Server,
    WebAssembly,
    Showcase,
}

/// <summary>The browser and the apps under test, shared by every test. Each starts on first use, on a free loopback port.</summary>
public sealed partial class Sites : IAsyncLifetime
{
    private static readonly TimeSpan StartLimit = TimeSpan.FromMinutes(10);

    private readonly Dictionary<Site, Task<string>> _addresses = [];
    private readonly Stack<Func<Task>> _cleanUp = [];
    private Task<IBrowser>? _browser;

    public static string Root { get; } = BuildProperty("RepositoryRoot");

    public Task<IBrowser> BrowserAsync() => _browser ??= LaunchAsync();

    public Task<string> AddressAsync(Site site) => _addresses.GetValueOrDefault(site) ?? (_addresses[site] = site switch
    {
        Site.Server => RunAsync("tests/Hosts/Server", "Hosts.Server.dll"),
        Site.Showcase => RunAsync("samples/Showcase", "Showcase.dll"),
        _ => PublishAndServeAsync("tests/Hosts/WebAssembly"),
    });

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        foreach (var step in _cleanUp)
        {
            await step();
        }
    }

    private static string BuildProperty(string name) =>
        typeof(Sites).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(attribute => attribute.Key == name).Value;

    [GeneratedRegex(@"Now listening on: (\S+)")]
    private static partial Regex Listening();

    private async Task<IBrowser> LaunchAsync()
    {
        var executable = Chromium.Executable ?? throw new InvalidOperationException(Chromium.Missing);
        var playwright = await Playwright.CreateAsync();
        var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = executable });
        SetDefaultExpectTimeout(15_000);
        _cleanUp.Push(async () =>
        {
            await browser.DisposeAsync();
            playwright.Dispose();
        });
        return browser;
    }

    private Process Dotnet(string project, params string[] arguments)
    {
        var process = Process.Start(new ProcessStartInfo("dotnet", arguments)
        {
            WorkingDirectory = Path.Combine(Root, project),
            RedirectStandardOutput = true,
        });
        _cleanUp.Push(async () =>
        {
            process.Kill(entireProcessTree: true);
            await process.WaitForExitAsync();
            process.Dispose();
        });
        return process;
    }

    private async Task<string> RunAsync(string project, string assembly)
    {
        var path = Path.Combine("bin", BuildProperty("Configuration"), "net10.0", assembly);
        var output = Dotnet(project, path, "--urls", "http://127.0.0.1:0").StandardOutput;
        while (await output.ReadLineAsync().WaitAsync(StartLimit) is { } line)
        {
            if (Listening().Match(line) is { Success: true } match)
            {
                // The app would block once the pipe was full.
                _ = output.BaseStream.CopyToAsync(Stream.Null);
                return match.Groups[1].Value;
            }
        }

        throw new InvalidOperationException($"{project} exited before it began to listen.");
    }

    private async Task<string> PublishAndServeAsync(string project)
    {
        var folder = Directory.CreateTempSubdirectory("formgen-wasm");
        _cleanUp.Push(() => Task.Run(() => folder.Delete(recursive: true)));

        // A build server left running would hold the output pipe open.
        var publish = Dotnet(project, "publish", "--output", folder.FullName, "--disable-build-servers");
        var log = await publish.StandardOutput.ReadToEndAsync().WaitAsync(StartLimit);
        await publish.WaitForExitAsync();
        Assert.True(publish.ExitCode == 0, log);

        var builder = WebApplication.CreateSlimBuilder(new WebApplicationOptions { ContentRootPath = folder.FullName });
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        var app = builder.Build();
        app.UseStaticFiles(new StaticFileOptions { ServeUnknownFileTypes = true });
        app.MapFallbackToFile("index.html");
        await app.StartAsync();
        _cleanUp.Push(() => app.DisposeAsync().AsTask());
        return app.Urls.Single();
    }
}
