using System.Collections.Immutable;
using Basic.Reference.Assemblies;
using FormGen.Analyzers.Razor;
using FormGen.Generator;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace FormGen.Analyzers.Tests;

/// <summary>Compiles as a build or an editor does: generators first, then analyzers over their output too.</summary>
internal static class Compiler
{
    public const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.ComponentModel.DataAnnotations;
        global using System.Text.Json.Serialization;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using FormGen;
        """;

    public static ImmutableArray<MetadataReference> References { get; } =
    [
        .. Net100.References.All,
        .. new[] { typeof(FormAttribute), typeof(Blazor.Radio), typeof(Microsoft.AspNetCore.Components.ComponentBase), typeof(Microsoft.Extensions.Localization.IStringLocalizer) }
            .Select(type => MetadataReference.CreateFromFile(type.Assembly.Location)),
    ];

    public static ImmutableArray<DiagnosticAnalyzer> Analyzers { get; } =
    [
        .. typeof(FormAnalyzer).Assembly.GetTypes().Where(type => type.IsDefined(typeof(DiagnosticAnalyzerAttribute), inherit: false)).Select(Activator.CreateInstance).Cast<DiagnosticAnalyzer>(),
    ];

    public static CSharpCompilation Create(params IEnumerable<string> sources) => CSharpCompilation.Create(
        "App",
        sources.Append(Usings).Select((source, i) => CSharpSyntaxTree.ParseText(source, path: $"{i}.cs")),
        References,
        new(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable));

    public static Compilation Generate(this Compilation compilation)
    {
        var run = CSharpGeneratorDriver.Create(new FormGenerator()).RunGeneratorsAndUpdateCompilation(compilation, out var generated, out _).GetRunResult();
        Assert.Null(run.Results[0].Exception?.ToString());
        return generated;
    }

    /// <summary>What the analyzers report. Each diagnostic must be one that an editor shows and can fix, and no analyzer may throw.</summary>
    public static async Task<List<Diagnostic>> AnalyzeAsync(this Compilation compilation, CancellationToken cancellationToken = default)
    {
        var result = await compilation.WithAnalyzers(Analyzers).GetAnalysisResultAsync(cancellationToken);
        Assert.Null(result.CompilationDiagnostics.Values.SelectMany(nonLocal => nonLocal).Select(each => $"{each}\n{each.Descriptor.Description}").FirstOrDefault());
        return [.. result.GetAllDiagnostics()];
    }

    public static IEnumerable<Diagnostic> Errors(this Compilation compilation) => compilation.GetDiagnostics().Where(each => each.Severity == DiagnosticSeverity.Error);

    public static ImmutableArray<Diagnostic> ReportOnRazor(string text, string path = "Page.razor") =>
        CSharpGeneratorDriver.Create([new FormInRazorReporter().AsSourceGenerator()], [new TextFile(path, text)]).RunGenerators(Create()).GetRunResult().Diagnostics;

    private sealed class TextFile(string path, string text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }
}
