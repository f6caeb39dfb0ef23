using System.Text.RegularExpressions;
using FormGen.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace FormGen.Analyzers.Razor;

/// <summary>Reports <c>[Form]</c> in a Razor file's code block.</summary>
/// <remarks>
/// It is a generator, though it writes nothing. Such a file nearly always has a field of a type that was never generated,
/// and a build that meets an unknown type in a declaration stops before it runs analyzers.
/// </remarks>
[Generator(LanguageNames.CSharp)]
internal sealed class FormInRazorReporter : IIncrementalGenerator
{
    private const string Wrapper = "class C";

    private static readonly Regex s_codeBlocks = new(@"^[ \t]*@(code|functions)\s*(?=\{)", RegexOptions.Multiline);

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var forms = context.AdditionalTextsProvider
            .Where(static file => Path.GetExtension(file.Path).ToUpperInvariant() is ".RAZOR" or ".CSHTML")
            .SelectMany(static (file, cancellationToken) => FormsIn(file, cancellationToken));
        context.RegisterSourceOutput(forms, static (output, form) =>
            output.ReportDiagnostic(Diagnostic.Create(Descriptors.FormInRazor, Location.Create(form.Path, form.Span, form.Lines), form.Name, Path.GetFileName(form.Path))));
    }

    private static IEnumerable<MisplacedForm> FormsIn(AdditionalText file, CancellationToken cancellationToken)
    {
        if (file.GetText(cancellationToken) is not { } source)
        {
            yield break;
        }

        var text = RazorText.WithoutComments(source);
        var end = 0;
        foreach (var start in s_codeBlocks.Matches(text).Cast<Match>().Select(block => block.Index + block.Length).Where(start => start >= end && text.IndexOf("Form", start, StringComparison.Ordinal) > 0))
        {
            cancellationToken.ThrowIfCancellationRequested();
            var block = SyntaxFactory.ParseMemberDeclaration(Wrapper + text[start..], consumeFullText: false)!;
            var offset = start - Wrapper.Length;
            end = offset + block.Span.End;
            foreach (var attribute in block.DescendantNodes().OfType<AttributeSyntax>().Where(IsForm))
            {
                if (attribute.Parent?.Parent is TypeDeclarationSyntax type)
                {
                    var span = new TextSpan(offset + attribute.SpanStart, attribute.Span.Length);
                    yield return new(type.Identifier.ValueText, file.Path, span, source.Lines.GetLinePositionSpan(span));
                }
            }
        }
    }

    private static bool IsForm(AttributeSyntax attribute) =>
        attribute.Name.ToString().Replace("global::", "") is "Form" or "FormAttribute" or "FormGen.Form" or "FormGen.FormAttribute";

    private sealed record MisplacedForm(string Name, string Path, TextSpan Span, LinePositionSpan Lines);
}
