using System.ComponentModel;

namespace FormGen.CompilerServices;

/// <summary>The tests behind the rules on uploaded files.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class FileChecks
{
    /// <summary>Whether a file matches one of the entries of an <c>accept</c> list.</summary>
    public static bool IsAccepted(string? name, string? contentType, string[] types)
    {
        var mediaType = contentType.AsSpan();
        mediaType = (mediaType.IndexOf(';') is >= 0 and var parameters ? mediaType[..parameters] : mediaType).Trim();
        foreach (var type in types)
        {
            if (type[0] == '.' ? name.AsSpan().EndsWith(type, StringComparison.OrdinalIgnoreCase)
                : type[^1] == '*' ? mediaType.StartsWith(type.AsSpan(..^1), StringComparison.OrdinalIgnoreCase)
                : mediaType.Equals(type, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }
}
