using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis.Testing;
using Microsoft.CodeAnalysis.Text;

namespace FormGen.Analyzers.Tests;

/// <summary>Source in which <c>{|FG0001:text|}</c> marks each diagnostic. Nothing else may be reported.</summary>
internal sealed class Marked
{
    private const string Enums = """
        public enum Tier { [Radio] Solo, [Radio] Team, [Radio] Firm }
        public enum Plain { None, One, Two }
        public enum FromOne { One = 1, Two }
        [Flags] public enum Days { Sat = 1, Sun = 2 }
        """;

    public Marked(string markup)
    {
        TestFileMarkupParser.GetSpans(markup, out var text, out ImmutableDictionary<string, ImmutableArray<TextSpan>> spans);
        var lines = SourceText.From(Text = text).Lines;
        Expected = [.. spans.SelectMany(each => each.Value.Select(span => $"{each.Key} {lines.GetLinePositionSpan(span)}")).Order()];
    }

    public string Text { get; }

    public string[] Expected { get; }

    /// <summary>Checks the members of a form, which may use a few ready-made enums.</summary>
    public static Task<string[]> MembersAsync(string members) => FilesAsync($"[Form] public class M {{ {members} }}", Enums);

    /// <summary>Checks files that compile, and gives the messages.</summary>
    public static async Task<string[]> FilesAsync(params string[] files)
    {
        var marked = Array.ConvertAll(files, file => new Marked(file));
        var compilation = Compiler.Create(marked.Select(file => file.Text)).Generate();
        Assert.Empty(compilation.Errors());

        var found = await compilation.AnalyzeAsync();
        Assert.Equal(
            string.Join('\n', marked.SelectMany((file, i) => file.Expected.Select(each => $"{i}.cs {each}")).Order()),
            string.Join('\n', found.Select(each => $"{each.Location.SourceTree.FilePath} {Describe(each)}").Order()));
        return [.. found.OrderBy(each => each.Location.SourceSpan).Select(each => each.GetMessage(CultureInfo.InvariantCulture))];
    }

    public static string Describe(Diagnostic diagnostic) => $"{diagnostic.Id} {diagnostic.Location.GetLineSpan().Span}";
}
