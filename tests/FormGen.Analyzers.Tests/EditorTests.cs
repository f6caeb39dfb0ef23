using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace FormGen.Analyzers.Tests;

/// <summary>What an editor asks of a generator and its analyzers: any text at all, cancellation, and no cost where they have no work.</summary>
public partial class EditorTests
{
    private const int EditsPerSeed = 60;

    private static readonly string[] s_strays = ["null", "\"\"", "-1", "0.5", "(", ")", "[", "]", ",", "?", "<", "{", "}", "[]", "typeof(int)", "new[] { 1 }", "static", "struct", "enum", "object", "[Each]", "[Form]"];

    // Each is a project's model files, of which one is edited.
    private static readonly string[][] s_projects =
    [
        .. Directory.GetDirectories(Path.Combine(Shell.Repository, "samples")).Order().Select(sample =>
            Directory.GetFiles(sample, "*.cs", SearchOption.AllDirectories).Order().Where(file => !file.Contains($"{Path.DirectorySeparatorChar}obj{Path.DirectorySeparatorChar}"))
                .Select(File.ReadAllText).Where(text => text.Contains("[Form")).ToArray()).Where(files => files.Length > 0),
        [File.ReadAllText(Path.Combine(Shell.Repository, "tests", "FormGen.Behavior.Tests", "Support", "Models.cs"))],
        [new Marked(BuilderCodeTests.Sample).Text],
        [string.Concat(Manual.Examples.Where(example => example is { Language: "csharp", IsWrong: true }).Select(example => $"namespace {example.Name} {{ {example.Code} }}"))],
    ];

    /// <summary>Set FORMGEN_EDIT_SEEDS for a longer run.</summary>
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, int.TryParse(Environment.GetEnvironmentVariable("FORMGEN_EDIT_SEEDS"), out var count) ? count : 3)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task Half_typed_models_make_nothing_throw(int seed)
    {
        var random = new Random(seed);
        var reported = new HashSet<string>();
        for (var i = 0; i < EditsPerSeed; i++)
        {
            string[] files = [.. s_projects[i % s_projects.Length]];
            var edited = random.Next(files.Length);
            files[edited] = Mutate(files[edited], random);

            var failure = await Record.ExceptionAsync(async () => reported.UnionWith((await Compiler.Create(files).Generate().AnalyzeAsync()).Select(each => each.Id)));

            Assert.True(failure is null, $"{failure?.Message}\n{files[edited]}");
            Assert.All(Compiler.ReportOnRazor("@code {" + files[edited]), each => Assert.Equal("FG0040", each.Id));
        }

        Assert.True(reported.Count > 10, "The edits left too little standing to test anything.");
    }

    [Fact]
    public void A_cancelled_survey_stops_and_does_not_spoil_the_next()
    {
        var compilation = Compiler.Create("[Form] record M([Email] int A);");

        Assert.Throws<OperationCanceledException>(() => FormSurvey.Of(compilation, new CancellationToken(canceled: true)));
        Assert.Equal("FG0020", Assert.Single(FormSurvey.Of(compilation, default).ProblemsIn(compilation.SyntaxTrees[0])).Id);
    }

    [Fact]
    public async Task One_file_analysed_alone_shows_what_a_form_in_another_finds_in_it()
    {
        var compilation = Compiler.Create("public record Part([Email] int Size);", "[Form] public record M(Part Part);").Generate();

        var found = await compilation.WithAnalyzers(Compiler.Analyzers).GetAnalyzerSemanticDiagnosticsAsync(compilation.GetSemanticModel(compilation.SyntaxTrees.First()), null, default);

        Assert.Equal("FG0020", Assert.Single(found).Id);
    }

    [Fact]
    public async Task Analyzers_are_concurrent_and_register_nothing_in_a_project_without_FormGen()
    {
        var compilation = CSharpCompilation.Create("App", [CSharpSyntaxTree.ParseText("class A;")], Basic.Reference.Assemblies.Net100.References.All);

        var result = await compilation.WithAnalyzers(Compiler.Analyzers).GetAnalysisResultAsync(default);

        Assert.Equal(Compiler.Analyzers.Length, result.AnalyzerTelemetryInfo.Count);
        Assert.All(result.AnalyzerTelemetryInfo.Values, actions => Assert.Equal(
            (true, 0),
            (actions.Concurrent, actions.SymbolActionsCount + actions.SemanticModelActionsCount + actions.SyntaxNodeActionsCount + actions.OperationActionsCount + actions.OperationBlockActionsCount)));
    }

    private static string Mutate(string source, Random random)
    {
        var pieces = Pieces().Matches(source).Select(piece => piece.Value).ToList();
        for (var edits = 1 + random.Next(Math.Max(4, pieces.Count / 60)); edits > 0; edits--)
        {
            var at = random.Next(pieces.Count);
            pieces[at] = random.Next(5) switch
            {
                0 => "",
                1 => pieces[at][..random.Next(pieces[at].Length + 1)] + " ",
                2 => pieces[random.Next(pieces.Count)],
                3 => s_strays[random.Next(s_strays.Length)] + " ",
                _ => pieces[at] + s_strays[random.Next(s_strays.Length)],
            };
        }

        var text = string.Concat(pieces);
        return random.Next(3) == 0 ? text[..random.Next(text.Length)] : text;
    }

    [GeneratedRegex("""("[^"\n]*"|\w+|\S)\s*""")]
    private static partial Regex Pieces();
}
