using System.Text.RegularExpressions;

namespace FormGen.Analyzers.Tests;

public sealed record Example(string Id, string Language, bool IsWrong, string Code)
{
    public string Name => $"{Id}{(IsWrong ? "Wrong" : "Right")}";
}

/// <summary>The page that documents the diagnostics.</summary>
internal static partial class Manual
{
    public static string Text { get; } = File.ReadAllText(Path.Combine(Shell.Repository, "docs", "diagnostics.md"));

    public static Example[] Examples { get; } =
    [
        .. Text.Split("\n## ").SelectMany(section => Blocks().Matches(section).Select(block =>
            new Example(section[..6], block.Groups[1].Value, block.Groups[2].Value == "Wrong", block.Groups[3].Value))),
    ];

    [GeneratedRegex(@"```(csharp|razor)\n\S+ (\w+)[^\n]*\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Blocks();
}
