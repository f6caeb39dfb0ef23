using System.Diagnostics;
using Basic.Reference.Assemblies;
using FormGen.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace FormGen.Benchmarks;

/// <summary>Times the generator on forms of 20 fields, one to a file. A run is too long and too stateful for BenchmarkDotNet, so this takes medians itself.</summary>
internal static class GeneratorCost
{
    private const int Forms = 500;
    private const int Fields = 20;
    private const int Runs = 5;

    private static readonly MetadataReference[] s_references = [.. Net100.References.All, MetadataReference.CreateFromFile(typeof(FormAttribute).Assembly.Location)];

    public static void Report()
    {
        var trees = Enumerable.Range(0, Forms).Select(form => Source(form, 40)).ToList();

        // An editor has long since compiled the generator's code, so this does too before anything is timed.
        var warmUp = NewDriver().RunGenerators(Compile(trees));
        for (var i = 0; i < 2 * Runs; i++)
        {
            Generate(NewDriver(), Compile(trees.Take(Forms / 5)));
            Generate(warmUp, Compile(trees));
        }

        var project = Compile(trees);
        var warm = NewDriver().RunGeneratorsAndUpdateCompilation(project, out var generated, out _);
        var cold = Median(() => Generate(NewDriver(), Compile(trees)));
        var fifth = Median(() => Generate(NewDriver(), Compile(trees.Take(Forms / 5))));
        Func<Compilation> oneEdited = () => project.ReplaceSyntaxTree(trees[0], Source(0, 41));
        Func<Compilation> unrelated = () => project.AddSyntaxTrees(CSharpSyntaxTree.ParseText("class Unrelated;"));
        var unrelatedTime = Median(() => Generate(warm, unrelated()));
        var lines = warm.GetRunResult().GeneratedTrees.Sum(tree => tree.GetText().Lines.Count);
        var (without, with) = (Time(() => Emit(Compile(trees))), Time(() => Emit(generated)));

        Console.WriteLine(FormattableString.Invariant($"""

            Generator, {Forms} forms of {Fields} fields, median of {Runs}:
              cold                 {cold,8:F0} ms, {cold / fifth:F1} times that of {Forms / 5} forms
              one form edited      {Median(() => Generate(warm, oneEdited())),8:F0} ms, {Regenerated(project, oneEdited())} regenerated
              unrelated edit       {unrelatedTime,8:F0} ms, {Regenerated(project, unrelated())} regenerated, {unrelatedTime / cold:F3} of cold
              added to a build     {cold + with - without,8:F0} ms (compiling takes {with:F0} ms, against {without:F0} ms; one run)
              lines for each field {(double)lines / Forms / Fields,8:F1}
            """));
    }

    private static SyntaxTree Source(int form, int length)
    {
        var fields = Enumerable.Range(0, Fields).Select(i => (i % 4) switch
        {
            0 => $"[Required, StringLength({length})] public string? F{i} {{ get; set; }}",
            1 => $"[Range(1, 100)] public int F{i} {{ get; set; }}",
            2 => $"[Trim, Email] public string? F{i} {{ get; set; }}",
            _ => $"[When(nameof(F{i - 1})), Required] public System.DateOnly? F{i} {{ get; set; }}",
        });
        return CSharpSyntaxTree.ParseText($"using System.ComponentModel.DataAnnotations; using FormGen; namespace App; [Form] public class Model{form} {{ {string.Join('\n', fields)} }}");
    }

    private static CSharpCompilation Compile(IEnumerable<SyntaxTree> trees) =>
        CSharpCompilation.Create("App", trees, s_references, new(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable));

    private static CSharpGeneratorDriver NewDriver(bool tracks = false) =>
        CSharpGeneratorDriver.Create([new FormGenerator().AsSourceGenerator()], driverOptions: new(default, trackIncrementalGeneratorSteps: tracks));

    private static void Generate(GeneratorDriver driver, Compilation project) => driver.RunGeneratorsAndUpdateCompilation(project, out _, out _);

    private static int Regenerated(Compilation before, Compilation after) =>
        NewDriver(tracks: true).RunGenerators(before).RunGenerators(after).GetRunResult().Results[0].TrackedOutputSteps.SelectMany(steps => steps.Value).SelectMany(step => step.Outputs)
            .Count(output => output.Reason is IncrementalStepRunReason.New or IncrementalStepRunReason.Modified);

    private static void Emit(Compilation project)
    {
        using var image = new MemoryStream();
        if (project.Emit(image) is { Success: false } failed)
        {
            throw new InvalidOperationException(failed.Diagnostics.First(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).ToString());
        }
    }

    private static double Median(Action action) => Enumerable.Range(0, Runs).Select(_ => Time(action)).Order().ElementAt(Runs / 2);

    private static double Time(Action action)
    {
        GC.Collect();
        var clock = Stopwatch.StartNew();
        action();
        return clock.Elapsed.TotalMilliseconds;
    }
}
