using System.Reflection;

namespace FormGen.Docs.Tests;

internal static class Manual
{
    public static string Repository { get; } = typeof(Manual).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(each => each.Key == "Repository").Value!;

    public static IEnumerable<string> Pages => Directory.GetFiles(Path.Combine(Repository, "docs"), "*.md").Select(path => "docs/" + Path.GetFileName(path)).Order().Prepend("README.md");

    public static string Read(string page) => File.ReadAllText(Path.Combine(Repository, page));

    /// <summary>The cells of each table row, without their backticks.</summary>
    public static IEnumerable<string[]> Rows(string page) =>
        Read(page).Split('\n').Where(line => line.StartsWith("| ", StringComparison.Ordinal)).Select(line => line.Trim('|').Split(" | ").Select(cell => cell.Trim().Trim('`')).ToArray());
}
