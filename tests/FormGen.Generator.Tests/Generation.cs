using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using Basic.Reference.Assemblies;
using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace FormGen.Generator.Tests;

/// <summary>Runs the generator on some source. Every run proves that the output compiles with no warning, and that an unrelated edit regenerates nothing.</summary>
internal sealed class Generation
{
    private const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.Collections.Immutable;
        global using System.ComponentModel.DataAnnotations;
        global using System.Linq;
        global using System.Text.Json.Serialization;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using FormGen;
        """;

    private static readonly CSharpParseOptions s_options = new(LanguageVersion.CSharp14, DocumentationMode.Diagnose);
    private static readonly MetadataReference[] s_references = [.. Net100.References.All, MetadataReference.CreateFromFile(typeof(FormAttribute).Assembly.Location)];

    private Generation(CSharpCompilation input)
    {
        Input = input;
        Driver = CSharpGeneratorDriver.Create([new FormGenerator().AsSourceGenerator()], parseOptions: s_options, driverOptions: new(default, trackIncrementalGeneratorSteps: true))
            .RunGeneratorsAndUpdateCompilation(input, out var output, out var crashes);
        Output = output;
        Assert.Empty(crashes);

        // The models under test need no documentation; generated code does.
        var diagnostics = output.GetDiagnostics().Where(each => each.Severity >= DiagnosticSeverity.Warning && !(each.Id == "CS1591" && input.ContainsSyntaxTree(each.Location.SourceTree)));
        Assert.True(!diagnostics.Any(), string.Join('\n', diagnostics.Take(8).Select(Describe)));
        Assert.Empty(Regenerated(input.AddSyntaxTrees(Parse("internal class Unrelated;"))));
    }

    public CSharpCompilation Input { get; }

    public Compilation Output { get; }

    public GeneratorDriver Driver { get; }

    public IReadOnlyList<GeneratedSourceResult> Files => Driver.GetRunResult().Results[0].GeneratedSources;

    /// <summary>What the parser finds wrong, as the ID and the source text that it points at.</summary>
    public string[] Problems
    {
        get
        {
            var found = new List<Diagnostic>();
            foreach (var type in Input.GetSymbolsWithName(_ => true, SymbolFilter.Type).OfType<INamedTypeSymbol>().Where(type => type.HasAttribute(KnownNames.Form)))
            {
                FormParser.Parse(type, Input, found.Add, default);
            }

            return [.. found.Where(each => each.Severity == DiagnosticSeverity.Error).Select(each => $"{each.Id} {each.Location.SourceTree!.GetText().ToString(each.Location.SourceSpan)}")];
        }
    }

    public static Generation Of(params string[] sources) => new(CSharpCompilation.Create(
        "Models", sources.Append(Usings).Select(Parse), s_references,
        new(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable, warningLevel: 9999, allowUnsafe: true)));

    public static SyntaxTree Parse(string source) => CSharpSyntaxTree.ParseText(source, s_options);

    /// <summary>Compares the output with the snapshot that has the test's name.</summary>
    public static Task Snapshot(string source, [CallerMemberName] string test = "")
    {
        var generation = Of(source);
        Assert.Empty(generation.Problems);
        return Verify(generation.Driver).UseDirectory("Snapshots").UseFileName(test).ScrubLinesContaining("GeneratedCode(\"FormGen\"");
    }

    /// <summary>The output steps that run again when the compilation becomes this one.</summary>
    public IEnumerable<object> Regenerated(Compilation edited) =>
        Driver.RunGenerators(edited).GetRunResult().Results[0].TrackedOutputSteps.SelectMany(steps => steps.Value).SelectMany(step => step.Outputs)
            .Where(output => output.Reason is not (IncrementalStepRunReason.Cached or IncrementalStepRunReason.Unchanged)).Select(output => output.Value);

    /// <summary>Loads the output and calls the source's <c>Probe.Run</c>.</summary>
    public object? Run()
    {
        using var image = new MemoryStream();
        Assert.True(Output.Emit(image).Success);
        image.Position = 0;
        var probe = new AssemblyLoadContext(null).LoadFromStream(image).GetType("Probe")!.GetMethod("Run")!;
        return probe.Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null);
    }

    [ModuleInitializer]
    internal static void Initialize()
    {
        VerifySourceGenerators.Initialize();
        DiffEngine.DiffRunner.Disabled = true;
    }

    private static string Describe(Diagnostic diagnostic) =>
        $"{diagnostic.Id} {diagnostic.GetMessage(null)}\n    {diagnostic.Location.SourceTree?.GetText().Lines[diagnostic.Location.GetLineSpan().StartLinePosition.Line].ToString().Trim()}";
}
