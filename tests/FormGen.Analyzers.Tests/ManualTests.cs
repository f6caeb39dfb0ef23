using System.Text.RegularExpressions;
using FormGen.CodeFixes;
using FormGen.Generator.Diagnostics;
using Microsoft.CodeAnalysis.CSharp;

namespace FormGen.Analyzers.Tests;

/// <summary>Keeps docs/diagnostics.md, the descriptors, the analyzers and the fixes in step.</summary>
public class ManualTests
{
    private static readonly DiagnosticDescriptor[] s_descriptors =
        [.. typeof(Descriptors).GetFields().Select(field => field.GetValue(null)).OfType<DiagnosticDescriptor>().OrderBy(descriptor => descriptor.Id)];

    public static TheoryData<string> CSharpExamples => [.. Manual.Examples.Where(example => example.Language == "csharp").Select(example => example.Name)];

    [Fact]
    public void The_table_gives_each_diagnostic_its_severity_and_title_and_says_if_it_has_a_fix()
    {
        var rows = Manual.Text.Split('\n').Where(line => line.StartsWith("| [FG", StringComparison.Ordinal)).Select(line => line.Split('|', StringSplitOptions.TrimEntries));
        var fixable = new FormCodeFix().FixableDiagnosticIds;

        Assert.Equal(
            s_descriptors.Select(each => ($"[{each.Id}](#{each.Id.ToLowerInvariant()})", $"{each.DefaultSeverity}", $"{each.Title}", fixable.Contains(each.Id))),
            rows.Select(row => (row[1], row[2], row[3], row[4].Length > 0)));
    }

    [Fact]
    public void Each_help_link_leads_to_a_section_with_a_wrong_and_a_right_example()
    {
        Assert.Equal(s_descriptors.Select(each => each.Id), Manual.Examples.Select(example => example.Id).Distinct());
        Assert.All(s_descriptors, descriptor =>
        {
            Assert.EndsWith("/docs/diagnostics.md#" + descriptor.Id.ToLowerInvariant(), descriptor.HelpLinkUri);
            Assert.Contains($"\n## {descriptor.Id}\n\n**{descriptor.Title}.**", Manual.Text);
            Assert.Equal([true, false], Manual.Examples.Where(example => example.Id == descriptor.Id).Select(example => example.IsWrong).Distinct());
        });
    }

    // An analyzer that reports a diagnostic which it does not declare is switched off.
    [Fact]
    public void Each_diagnostic_that_the_parser_can_report_is_declared_by_its_analyzer()
    {
        var named = Directory.EnumerateFiles(Path.Combine(Shell.Repository, "src", "FormGen"), "*.cs", SearchOption.AllDirectories)
            .SelectMany(file => Regex.Matches(File.ReadAllText(file), @"\bDescriptors\.(\w+)")).Select(match => typeof(Descriptors).GetField(match.Groups[1].Value).GetValue(null));

        Assert.Equal([Descriptors.SyncValidate], named.Except(new FormModelAnalyzer().SupportedDiagnostics));
    }

    [Theory]
    [MemberData(nameof(CSharpExamples))]
    public async Task An_example_is_as_wrong_or_right_as_it_says(string name)
    {
        var example = Manual.Examples.Single(each => each.Name == name && each.Language == "csharp");
        var fromAnotherGenerator = CSharpSyntaxTree.ParseText("""public static class GeneratedStrings { public static string NoName => ""; }""");
        var compilation = Compiler.Create(example.Code).Generate().AddSyntaxTrees(fromAnotherGenerator);

        var found = compilation.Errors().Concat(await compilation.AnalyzeAsync());

        Assert.Equal(example.IsWrong ? [example.Id] : [], found.Select(each => each.Id).Distinct());
    }
}
