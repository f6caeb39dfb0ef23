namespace FormGen.Browser.Tests.Harness;

/// <summary>Finds the browser: the FORMGEN_CHROMIUM setting, or else a usual name on the PATH.</summary>
internal static class Chromium
{
    public const string Missing =
        "Chromium was not found. Run eng/test.sh, put chromium on the PATH, or set FORMGEN_CHROMIUM to its executable.";

    public static string? Executable { get; } = Find(Environment.GetEnvironmentVariable);

    public static string? SkipReason { get; } = ReasonToSkip(Environment.GetEnvironmentVariable);

    public static string? Find(Func<string, string?> environment)
    {
        if (environment("FORMGEN_CHROMIUM") is { Length: > 0 } chosen)
        {
            return File.Exists(chosen) ? chosen : null;
        }

        string[] names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];
        var folders = (environment("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        return names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name))).FirstOrDefault(File.Exists);
    }

    /// <summary>Under CI nothing is skipped, so a missing browser fails the run.</summary>
    public static string? ReasonToSkip(Func<string, string?> environment) =>
        Find(environment) is null && string.IsNullOrEmpty(environment("CI")) ? Missing : null;
}

public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Chromium.SkipReason;
}

public sealed class BrowserTheoryAttribute : TheoryAttribute
{
    public BrowserTheoryAttribute() => Skip = Chromium.SkipReason;
}
