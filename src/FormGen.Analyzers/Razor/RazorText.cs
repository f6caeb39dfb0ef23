using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;

namespace FormGen.Analyzers.Razor;

internal static class RazorText
{
    private static readonly Regex s_comments = new(@"(?<!@)@\*.*?(\*@|\z)|<!--.*?(-->|\z)", RegexOptions.Singleline);

    /// <summary>A Razor file's text with its comments blanked, so that all else keeps its position.</summary>
    public static string WithoutComments(SourceText source) => s_comments.Replace(source.ToString(), comment => new string(' ', comment.Length));
}
