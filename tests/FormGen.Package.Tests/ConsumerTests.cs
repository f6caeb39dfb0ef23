using System.IO.Compression;
using System.Net;
using System.Net.Http.Json;
using System.Text.RegularExpressions;

namespace FormGen.Package.Tests;

/// <summary>Builds the programs in tests/Consumers outside the checkout, against the packages, and runs them.</summary>
[Collection(nameof(Feed)), Trait("Category", "Slow")]
public partial class ConsumerTests(Feed feed)
{
    [Fact]
    public void The_promised_program_compiles_unchanged_and_prints_the_same()
    {
        var project = Build("Promised", "Models");

        Assert.Equal(File.ReadAllLines(Path.Combine(project, "expected.txt")), Shell.Dotnet(project, "bin/Debug/net10.0/Promised.dll").Succeeded().Lines);
    }

    [Fact]
    public Task The_AspNetCore_package_alone_generates_and_enforces_a_form() => Serve(["WebApi"], async client =>
    {
        Assert.Equal("a@b.org", await (await client.PostAsJsonAsync("/", new { address = " a@b.org " })).Content.ReadAsStringAsync());
        Assert.Equal(HttpStatusCode.BadRequest, (await client.PostAsJsonAsync("/", new { address = "nobody" })).StatusCode);
    });

    [Fact]
    public Task Two_packages_together_draw_and_enforce_a_model_from_a_class_library() => Serve(["Site", "Models"], async client =>
    {
        var token = Token().Match(await client.GetStringAsync("/")).Groups[1].Value;

        Assert.Contains("Who?", await Post("/", ("_handler", "order"), ("__RequestVerificationToken", token), ("Customer", "nobody")));
        Assert.Contains("Saved Ann", await Post("/", ("_handler", "order"), ("__RequestVerificationToken", token), ("Customer", " Ann ")));
        Assert.Equal("hello", await Post("/api/notes", ("text", " hello ")));
        Assert.Contains("\"lines[0].quantity\"", await (await client.PostAsJsonAsync("/api/orders", new { customer = "Ann", lines = new[] { new { quantity = 1 } } })).Content.ReadAsStringAsync());
        Assert.Contains("--fg-accent", await client.GetStringAsync("/_content/FormGen.Blazor/formgen.css"));

        async Task<string> Post(string path, params (string Name, string Value)[] pairs) =>
            await (await client.PostAsync(path, new FormUrlEncodedContent(pairs.ToDictionary()))).Content.ReadAsStringAsync();
    });

    [Theory]
    [InlineData("FormGen", "analyzers/dotnet/cs/FormGen.dll", "analyzers/dotnet/cs/FormGen.Analyzers.dll", "analyzers/dotnet/cs/FormGen.CodeFixes.dll")]
    [InlineData("FormGen.Runtime", "lib/net10.0/FormGen.Runtime.dll", "lib/net10.0/FormGen.Runtime.xml")]
    [InlineData("FormGen.Blazor", "lib/net10.0/FormGen.Blazor.dll", "lib/net10.0/FormGen.Blazor.xml")]
    [InlineData("FormGen.AspNetCore", "lib/net10.0/FormGen.AspNetCore.dll", "lib/net10.0/FormGen.AspNetCore.xml")]
    public void Each_package_has_its_readme_licence_docs_and_symbols(string id, params string[] files)
    {
        using var package = ZipFile.OpenRead(Path.Combine(feed.Pack().Packages, $"{id}.{feed.Version}.nupkg"));
        var manifest = System.Text.Encoding.UTF8.GetString(Read($"{id}.nuspec"));

        Assert.Contains("<license type=\"expression\">MIT</license>", manifest);
        Assert.All(files.Append("README.md"), file => Assert.NotEmpty(Read(file)));
        Assert.All(Regex.Matches(manifest, "<dependency id=\"FormGen[^\"]*\" version=\"([^\"]*)\""), dependency => Assert.Equal($"[{feed.Version}]", dependency.Groups[1].Value));
        Assert.All(files.Where(file => file.EndsWith(".dll", StringComparison.Ordinal)), file =>
        {
            using var image = new System.Reflection.PortableExecutable.PEReader(new MemoryStream(Read(file)));
            Assert.Contains(image.ReadDebugDirectory(), entry => entry.Type == System.Reflection.PortableExecutable.DebugDirectoryEntryType.EmbeddedPortablePdb);
        });

        byte[] Read(string file)
        {
            using var content = new MemoryStream();
            (package.GetEntry(file) ?? throw new FileNotFoundException($"{id} lacks {file}.")).Open().CopyTo(content);
            return content.ToArray();
        }
    }

    private string Build(params string[] consumers)
    {
        var project = Path.Combine(feed.Pack().Copy(consumers), consumers[0]);
        Shell.Dotnet(project, "build").Succeeded();
        return project;
    }

    private async Task Serve(string[] consumers, Func<HttpClient, Task> visit)
    {
        using var server = Shell.Start("dotnet", Build(consumers), $"bin/Debug/net10.0/{consumers[0]}.dll", "--urls", "http://127.0.0.1:0");
        try
        {
            var address = Match.Empty;
            while (!address.Success)
            {
                var line = await server.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(1));
                address = Listening().Match(line ?? throw new InvalidOperationException(await server.StandardError.ReadToEndAsync()));
            }

            _ = server.StandardOutput.ReadToEndAsync();
            using var client = new HttpClient { BaseAddress = new(address.Groups[1].Value) };
            await visit(client);
        }
        finally
        {
            server.Kill();
            await server.WaitForExitAsync();
        }
    }

    [GeneratedRegex("Now listening on: (.+)")]
    private static partial Regex Listening();

    [GeneratedRegex("name=\"__RequestVerificationToken\" value=\"([^\"]+)\"")]
    private static partial Regex Token();
}
