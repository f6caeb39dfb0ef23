using System.Diagnostics;

namespace FormGen.Package.Tests;

public sealed record Outcome(int ExitCode, string Output, string Errors)
{
    public string[] Lines => Output.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    public Outcome Succeeded()
    {
        Assert.True(ExitCode == 0, Output + Errors);
        return this;
    }
}

/// <summary>Runs programs as a user would at a terminal.</summary>
public static class Shell
{
    public static string Repository { get; } = FindRepository(AppContext.BaseDirectory);

    public static Outcome Dotnet(string directory, params string[] arguments) => Run("dotnet", directory, arguments);

    public static Outcome Run(string program, string directory, string[] arguments, string input = "")
    {
        using var process = Start(program, directory, arguments);
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        if (!process.WaitForExit(TimeSpan.FromMinutes(10)))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{program} {string.Join(' ', arguments)} did not end.");
        }

        return new(process.ExitCode, output.Result, errors.Result);
    }

    public static Process Start(string program, string directory, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = directory, RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true };

        // The test host's own MSBuild settings must not reach a user's build, and no build node may outlive it holding the pipes.
        foreach (var name in start.Environment.Keys.Where(name => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)).ToList())
        {
            start.Environment.Remove(name);
        }

        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        return Process.Start(start)!;
    }

    private static string FindRepository(string directory) =>
        File.Exists(Path.Combine(directory, "FormGen.props")) ? directory : FindRepository(Directory.GetParent(directory)!.FullName);
}
