using System.ComponentModel;

namespace FormGen.CompilerServices;

/// <summary>Text for people: written in the model, or read from a resource each time it is needed.</summary>
/// <param name="text">The text, or the name of the resource.</param>
/// <param name="resource">Reads the resource.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Phrase(string text, Func<string?>? resource = null)
{
    internal string Text { get; } = text;

    internal Func<string?>? Resource { get; } = resource;

    /// <summary>Text written in the model.</summary>
    public static implicit operator Phrase(string text) => new(text);
}
