using System.Text.RegularExpressions;
using FormGen.Analyzers;
using FormGen.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace FormGen.Docs.Tests;

/// <summary>Compiles each page's C# as one program: its types, and its statements in the order they appear.</summary>
public partial class ExampleTests
{
    private static readonly string[] s_usings =
    [
        "System", "System.Collections.Generic", "System.ComponentModel.DataAnnotations", "System.Globalization", "System.IO", "System.Linq", "System.Net.Http", "System.Net.Http.Json",
        "System.Security.Claims", "System.Text.Json", "System.Text.Json.Nodes", "System.Text.Json.Serialization", "System.Text.RegularExpressions", "System.Threading", "System.Threading.Tasks",
        "Microsoft.AspNetCore.Builder", "Microsoft.AspNetCore.Http", "Microsoft.AspNetCore.Mvc", "Microsoft.AspNetCore.Mvc.RazorPages", "Microsoft.Extensions.DependencyInjection",
        "Microsoft.Extensions.Localization", "FormGen", "FormGen.AspNetCore", "FormGen.Blazor",
    ];

    private static readonly MetadataReference[] s_references =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path) is not ("FormGen.dll" or "FormGen.Analyzers.dll")).Select(path => MetadataReference.CreateFromFile(path)),
    ];

    // The diagnostics page has wrong examples on purpose, and a test of its own.
    public static TheoryData<string> Pages => [.. Manual.Pages.Where(page => page != "docs/diagnostics.md" && Example().IsMatch(Manual.Read(page)))];

    [Theory, MemberData(nameof(Pages))]
    public async Task The_examples_compile_with_no_warning(string page)
    {
        var blocks = Example().Matches(Manual.Read(page)).Select(match => CSharpSyntaxTree.ParseText(match.Groups[1].Value).GetCompilationUnitRoot()).ToList();
        var members = blocks.SelectMany(block => block.Members).ToLookup(member => member is GlobalStatementSyntax, member => member.ToFullString());
        var program = string.Join('\n', [.. s_usings.Select(name => $"using {name};"), "await Task.Yield();", .. members[true], .. members[false]]);
        var compilation = CSharpCompilation.Create("Page", [CSharpSyntaxTree.ParseText(program)], s_references, new(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable));

        CSharpGeneratorDriver.Create(new FormGenerator()).RunGeneratorsAndUpdateCompilation(compilation, out var generated, out _);
        var diagnostics = await generated.WithAnalyzers([new FormModelAnalyzer()]).GetAllDiagnosticsAsync();

        // An example may leave a variable unused.
        var faults = diagnostics.Where(each => each.Severity >= DiagnosticSeverity.Warning && each.Id is not ("CS0219" or "CS8321" or "CS1701" or "CS1702")).ToList();
        Assert.True(faults.Count == 0, string.Join('\n', faults.Select(each => $"{each.Id} {each.GetMessage(null)} at {each.Location.SourceTree?.GetText().ToString(each.Location.SourceSpan)}")));
    }

    [GeneratedRegex("^```csharp\n(.*?)^```", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Example();
}
