using System.Diagnostics;
using System.Text.RegularExpressions;
using FormGen.AspNetCore.Tests.Support;

namespace FormGen.AspNetCore.Tests;

[Trait("Category", "Slow")]
public sealed partial class NativeApiTests : IDisposable
{
    private readonly DirectoryInfo _output = Directory.CreateTempSubdirectory("formgen-api");

    [Fact]
    public async Task The_sample_publishes_natively_without_a_warning_and_answers_each_request_with_its_own()
    {
        using var timeout = new CancellationTokenSource(TimeSpan.FromMinutes(10));
        await PublishAsync(timeout.Token);
        Assert.False(File.Exists(Path.Combine(_output.FullName, "Api.dll")));

        var binary = Path.Combine(_output.FullName, OperatingSystem.IsWindows() ? "Api.exe" : "Api");
        using var server = Process.Start(new ProcessStartInfo(binary, ["--port", "0"]) { RedirectStandardOutput = true, WorkingDirectory = _output.FullName })!;
        try
        {
            using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = await AddressOfAsync(server, timeout.Token) };
            _ = server.StandardOutput.ReadToEndAsync(timeout.Token);
            var load = new ParallelOptions { MaxDegreeOfParallelism = 32, CancellationToken = timeout.Token };
            await Parallel.ForAsync(0, 4_000, load, (n, _) => CallAsync(client, n));
            await AnswerSurveyAsync(client);
            Assert.Contains("x-serverOnly", await client.GetStringAsync("/openapi/v1.json", timeout.Token), StringComparison.Ordinal);
        }
        finally
        {
            server.Kill();
            await server.WaitForExitAsync(CancellationToken.None);
        }
    }

    public void Dispose() => _output.Delete(recursive: true);

    // Each request has its number in its values, and the number also decides which of its rows is wrong.
    private static async ValueTask CallAsync(HttpClient client, int n)
    {
        var (isForm, isGood, wrongRow) = (n % 2 == 0, n % 3 == 0, n % 7);
        var email = $"user{n}@{(isGood ? "free" : "taken")}.example";
        var numbers = Enumerable.Range(0, 7).Select(row => isGood || row != wrongRow ? $"{n}" : "").ToList();
        using HttpContent content = isForm
            ? new FormUrlEncodedContent([new("Name", $" User {n} "), new("Email", email), new("Plan", "Solo"), new("Seats", "99"), new("IsAdmin", "on"), .. numbers.Select((number, row) => KeyValuePair.Create($"Phones[{row}].Number", number))])
            : JsonContent.Create(new { name = $" User {n} ", email, plan = "Solo", seats = 99, isAdmin = true, phones = numbers.Select(number => new { number }) });

        using var response = await client.PostAsync(isForm ? "/sign-ups/form" : "/sign-ups", content);
        var answer = await Answer.OfAsync(response);

        if (isGood)
        {
            Assert.Equal($"\"User {n}\",\"{email}\",null,false", answer.Pick("name", "email", "seats", "isAdmin"));
            return;
        }

        Assert.Equal(isForm ? ["Email", $"Phones[{wrongRow}].Number"] : ["email", $"phones[{wrongRow}].number"], answer.Keys);
        Assert.Equal([$"{email} is taken."], answer.Errors[answer.Keys[0]]);
    }

    // This form is loaded from JSON Schema as the sample starts.
    private static async Task AnswerSurveyAsync(HttpClient client)
    {
        using var good = await client.PostAsJsonAsync("/surveys", new { order = " a12 ", delivered = "2030-01-02", stars = 5 });
        using var bad = await client.PostAsJsonAsync("/surveys", new { order = "12", delivered = "soon", stars = 1, faults = (string[])["late", "dull"] });

        Assert.Equal("\"A12\",\"2030-01-02\",5", (await Answer.OfAsync(good)).Pick("order", "delivered", "stars"));
        Assert.Equal(["delivered", "faults[1]", "order"], (await Answer.OfAsync(bad)).Keys);
    }

    private async Task PublishAsync(CancellationToken timeout)
    {
        var root = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(root.FullName, "FormGen.props")))
        {
            root = root.Parent!;
        }

        // Built apart from the checkout's own output, which another test project may be publishing from.
        var apart = Path.Combine(_output.FullName, "artifacts");
        string[] arguments = ["publish", Path.Combine(root.FullName, "samples", "Api"), "--output", _output.FullName, "--artifacts-path", apart, "--disable-build-servers"];
        using var publish = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true })!;
        var log = await publish.StandardOutput.ReadToEndAsync(timeout);
        await publish.WaitForExitAsync(timeout);
        Assert.True(publish.ExitCode == 0 && !log.Contains("warning", StringComparison.OrdinalIgnoreCase), log);
    }

    private static async Task<Uri> AddressOfAsync(Process server, CancellationToken timeout)
    {
        while (await server.StandardOutput.ReadLineAsync(timeout) is { } line)
        {
            if (Loopback().Match(line) is { Success: true } address)
            {
                return new(address.Value);
            }
        }

        throw new InvalidOperationException("The sample ended before it listened.");
    }

    [GeneratedRegex(@"http://127\.0\.0\.1:\d+")]
    private static partial Regex Loopback();
}
