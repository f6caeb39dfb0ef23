using System.Collections.Immutable;
using FormGen.CodeFixes;
using FormGen.Generator;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Testing;

namespace FormGen.Analyzers.Tests;

/// <summary>Applies fixes one at a time and through each scope of Fix All. The result must compile, generated code included.</summary>
internal static class Fixing
{
    private static readonly GeneratorReference s_generator = new();

    public static Task FixAsync(string before, string after) => FixAsync([before], [after]);

    public static Task FixAsync(string[] before, string[] after, bool withUsings = true)
    {
        // A negative count is an upper limit: one fix may mend several diagnostics.
        var test = new FixTest { NumberOfIncrementalIterations = -10, NumberOfFixAllIterations = 1, NumberOfFixAllInDocumentIterations = 1 };
        return RunAsync(test, test.FixedState, before, after, withUsings);
    }

    public static Task OffersNoFixAsync(string source)
    {
        var test = new FixTest();
        return RunAsync(test, test.FixedState, [source], [source], withUsings: true);
    }

    public static Task RefactorAsync(string before, string after)
    {
        var test = new CSharpCodeRefactoringTest<MakeFormRefactoring, DefaultVerifier>();
        return RunAsync(test, test.FixedState, [before], [after], withUsings: false);
    }

    private static Task RunAsync(AnalyzerTest<DefaultVerifier> test, SolutionState fixedState, string[] before, string[] after, bool withUsings)
    {
        test.ReferenceAssemblies = new("net10.0");
        test.TestState.AdditionalReferences.AddRange(Compiler.References);
        test.MarkupOptions = MarkupOptions.UseFirstDescriptor;
        test.SolutionTransforms.Add((solution, project) => solution.AddAnalyzerReference(project, s_generator));
        test.TestBehaviors = TestBehaviors.SkipGeneratedSourcesCheck | TestBehaviors.SkipGeneratedCodeCheck | TestBehaviors.SkipSuppressionCheck;
        string[] usings = withUsings ? [Compiler.Usings] : [];
        Array.ForEach([.. before, .. usings], source => test.TestState.Sources.Add(source));
        Array.ForEach([.. after, .. usings], source => fixedState.Sources.Add(source));
        return test.RunAsync();
    }

    private sealed class FixTest : CSharpCodeFixTest<EmptyDiagnosticAnalyzer, FormCodeFix, DefaultVerifier>
    {
        protected override IEnumerable<DiagnosticAnalyzer> GetDiagnosticAnalyzers() => Compiler.Analyzers;
    }

    // As in an editor, the workspace runs the generator, so a fix's semantic model has the generated types.
    private sealed class GeneratorReference : AnalyzerReference
    {
        private readonly ImmutableArray<ISourceGenerator> _generators = [new FormGenerator().AsSourceGenerator()];

        public override string FullPath => null;

        public override object Id => this;

        public override ImmutableArray<ISourceGenerator> GetGenerators(string language) => _generators;

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzers(string language) => [];

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzersForAllLanguages() => [];
    }
}
