using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;

namespace FormGen.Analyzers.Tests;

/// <summary>Runs <c>dotnet build</c> on some Razor files, with the analyzers under test, and keeps what it prints for each.</summary>
internal sealed partial class RazorBuild
{
    private static readonly string s_project = $"""
        <Project Sdk="Microsoft.NET.Sdk.Razor">
          <PropertyGroup>
            <TargetFramework>net10.0</TargetFramework>
            <ErrorEndLocation>true</ErrorEndLocation>
            <UseSharedCompilation>false</UseSharedCompilation>
          </PropertyGroup>
          <ItemGroup>
            <FrameworkReference Include="Microsoft.AspNetCore.App" />
            <Reference Include="{typeof(FormAttribute).Assembly.Location};{typeof(Blazor.Radio).Assembly.Location}" />
            <Analyzer Include="{typeof(Generator.FormGenerator).Assembly.Location};{typeof(FormAnalyzer).Assembly.Location}" />
          </ItemGroup>
        </Project>
        """;

    public RazorBuild(Dictionary<string, string> files)
    {
        var folder = Directory.CreateTempSubdirectory("formgen-").FullName;
        try
        {
            files["App.csproj"] = s_project;
            files["Usings.cs"] = Compiler.Usings;
            files["_Imports.razor"] = "@using FormGen.Blazor\n@using Microsoft.AspNetCore.Components.Authorization\n@using Microsoft.AspNetCore.Components.Forms\n@using Microsoft.AspNetCore.Components.Web\n";
            foreach (var (name, text) in files)
            {
                File.WriteAllText(Path.Combine(folder, name), text);
            }

            Outcome = Shell.Dotnet(folder, "build");
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    public Outcome Outcome { get; }

    /// <summary>Every diagnostic printed at one file, as <see cref="Marked"/> writes them.</summary>
    public string[] At(string file) =>
        [.. Printed().Matches(Outcome.Output).Where(line => line.Groups["file"].Value == file).Select(line => $"{line.Groups["id"]} {SpanOf(line)}").Distinct().Order()];

    private static LinePositionSpan SpanOf(Match line)
    {
        int[] numbers = [.. line.Groups["span"].Value.Split(',').Select(number => int.Parse(number, CultureInfo.InvariantCulture) - 1)];
        return new(new(numbers[0], numbers[1]), new(numbers[^2], numbers[^1]));
    }

    [GeneratedRegex(@"(?<file>[\w.]+)\((?<span>[\d,]+)\): (warning|error) (?<id>FG\d+)")]
    private static partial Regex Printed();
}
