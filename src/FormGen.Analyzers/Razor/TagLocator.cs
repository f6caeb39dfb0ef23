using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace FormGen.Analyzers.Razor;

/// <summary>Reports a problem with a tag at its place in the Razor file.</summary>
/// <remarks>
/// Razor maps expressions and parameter names to the file, and not tags. A tag that has one is reported there, where an editor shows it at once.
/// Any other is found by following the tags through the file's text.
/// </remarks>
internal sealed class TagLocator(OperationBlockAnalysisContext context, SyntaxNode body, List<Tag> tags)
{
    private const string OutsideTags = "(?<!<[^<>]*)";

    private static readonly Regex s_startTags = new(@"<[\w-]+|^[^\s<@]+");

    private Dictionary<Tag, Location>? _inText;

    public void Report(Tag tag, DiagnosticDescriptor descriptor, params object?[] arguments)
    {
        var mapped = MappedPart(tag);
        var inCode = Diagnostic.Create(descriptor, (mapped ?? tag.Call.Syntax).GetLocation(), arguments);
        if (mapped is not null || !(_inText ??= FollowText()).TryGetValue(tag, out var location))
        {
            context.ReportDiagnostic(inCode);
        }
        else if (CompilationWithAnalyzers.GetEffectiveDiagnostics(new[] { inCode }, context.Compilation).Any(each => !each.IsSuppressed))
        {
            // The compiler applies #pragma only to places in C#, so it was asked about the one that stands for this.
            context.ReportDiagnostic(Diagnostic.Create(descriptor, location, arguments));
        }
    }

    private static SyntaxNode? MappedPart(Tag tag) => tag.Parts.Select(RazorMapping.FirstMapped).FirstOrDefault(part => part is not null);

    private static IEnumerable<string> PatternsOf(Tag tag) => tag.Kind switch
    {
        TagKind.Markup => s_startTags.Matches(tag.Text).Cast<Match>().Select(start => (start.Value[0] == '<' ? "" : OutsideTags) + Regex.Escape(start.Value)),
        TagKind.Element or TagKind.Component => [$@"<(\w+\.)*{Regex.Escape(tag.Text)}(?![\w.-])"],
        _ => [],
    };

    private Dictionary<Tag, Location> FollowText()
    {
        var found = new Dictionary<Tag, Location>();
        var path = RazorMapping.SourceOf(body.SyntaxTree, context.CancellationToken);
        if (context.Options.AdditionalFiles.FirstOrDefault(file => file.Path == path)?.GetText(context.CancellationToken) is not { } source)
        {
            return found;
        }

        var text = RazorText.WithoutComments(source);
        var position = PositionOf(body) ?? 0;
        foreach (var tag in tags)
        {
            if (MappedPart(tag) is { } part)
            {
                position = Math.Max(position, PositionOf(part) ?? 0);
                continue;
            }

            foreach (var match in PatternsOf(tag).Select(pattern => new Regex(pattern).Match(text, position)).Where(match => match.Success))
            {
                var span = new TextSpan(match.Index, match.Length);
                found[tag] = found.TryGetValue(tag, out var first) ? first : Location.Create(path!, span, source.Lines.GetLinePositionSpan(span));
                position = span.End;
            }
        }

        return found;

        // An editor may have changed the file since its code was generated.
        int? PositionOf(SyntaxNode node) =>
            RazorMapping.IsMapped(node.GetFirstToken()) && node.GetLocation().GetMappedLineSpan().StartLinePosition is var start && start.Line < source.Lines.Count
                ? Math.Min(source.Lines.GetPosition(start), source.Length)
                : null;
    }
}
