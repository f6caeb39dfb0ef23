using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace FormGen.AspNetCore.Tests.Drafts;

/// <summary>A Redis of the tests' own, on a free loopback port. It starts on first use and keeps nothing on disk.</summary>
public sealed class RedisServer : IDisposable
{
    public const string Missing = "redis-server was not found. Run eng/test.sh, or put it on the PATH.";

    private Process? _process;
    private Task<string>? _address;

    public static string? Find(Func<string, string?> environment) =>
        (environment("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            .SelectMany(folder => new[] { Path.Combine(folder, "redis-server"), Path.Combine(folder, "redis-server.exe") })
            .FirstOrDefault(File.Exists);

    /// <summary>Under CI nothing is skipped, so a missing server fails the run.</summary>
    public static string? ReasonToSkip(Func<string, string?> environment) =>
        Find(environment) is null && string.IsNullOrEmpty(environment("CI")) ? Missing : null;

    public Task<string> AddressAsync() => _address ??= StartAsync();

    public void Dispose()
    {
        _process?.Kill();
        _process?.WaitForExit();
        _process?.Dispose();
        _process = null;
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private async Task<string> StartAsync()
    {
        var executable = Find(Environment.GetEnvironmentVariable) ?? throw new InvalidOperationException(Missing);
        var log = new List<string>();

        // Something else may take the port before Redis does.
        for (var tries = 0; tries < 3; tries++)
        {
            Dispose();
            var port = FreePort();
            _process = Process.Start(new ProcessStartInfo(executable, ["--bind", "127.0.0.1", "--port", $"{port}", "--save", "", "--appendonly", "no"])
            {
                RedirectStandardOutput = true,
                WorkingDirectory = AppContext.BaseDirectory,
            });
            while (await _process.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(1)) is { } line)
            {
                log.Add(line);
                if (line.Contains("Ready to accept connections"))
                {
                    return $"127.0.0.1:{port}";
                }
            }
        }

        throw new InvalidOperationException($"Redis did not start:\n{string.Join('\n', log)}");
    }
}

public sealed class RedisFactAttribute : FactAttribute
{
    public RedisFactAttribute() => Skip = RedisServer.ReasonToSkip(Environment.GetEnvironmentVariable);
}
