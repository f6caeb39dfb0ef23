using FormGen.Blazor.Rendering;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Http;

namespace FormGen.Blazor.Posting;

/// <summary>Carries a value that a native input shows only in part, such as the time behind a date, so that leaving the input alone leaves the value alone.</summary>
internal static class ExactValues
{
    public static void Draw(RenderTreeBuilder builder, int sequence, string name, string shown, string exact) =>
        builder.AddHidden(sequence, PostKeys.Exact + name, $"{shown} {exact}");

    /// <summary>The whole value, if the input came back as it was sent; otherwise its text.</summary>
    public static string Read(IFormCollection posted, string name, string text) =>
        posted[PostKeys.Exact + name] is [{ } pair] && pair.Split(' ') is [var shown, var exact] && shown == text ? exact : text;
}
