using System.Globalization;
using System.Text;

namespace FormGen.Fields;

/// <summary>One step of a path: a field's name, or what stood in brackets.</summary>
/// <param name="Text">The name, index or key, unescaped.</param>
/// <param name="InBrackets">Whether it is an index or key.</param>
/// <param name="End">Where the step ends in the path.</param>
internal readonly record struct PathStep(string Text, bool InBrackets, int End)
{
    public bool TryGetIndex(out int index) => int.TryParse(Text, NumberStyles.None, CultureInfo.InvariantCulture, out index);
}

/// <summary>Writes and reads paths such as <c>Phones[1].Number</c>. In brackets, <c>\</c> escapes <c>]</c> and itself, so a key may hold any text.</summary>
internal static class FieldPath
{
    public static string Join(string prefix, string rest) =>
        prefix.Length == 0 || rest.Length == 0 || rest[0] == '[' ? prefix + rest : $"{prefix}.{rest}";

    public static string Row(int index) => string.Create(CultureInfo.InvariantCulture, $"[{index}]");

    public static string Key(object? key) => $"[{KeyText(key).Replace(@"\", @"\\").Replace("]", @"\]")}]";

    public static string KeyText(object? key) => key switch
    {
        DateOnly or TimeOnly or DateTime or DateTimeOffset => ((IFormattable)key).ToString("O", CultureInfo.InvariantCulture),
        _ => Convert.ToString(key, CultureInfo.InvariantCulture) ?? "",
    };

    /// <summary>Splits a path into steps. The empty path has none. Null if it is malformed.</summary>
    public static List<PathStep>? Parse(string path)
    {
        var steps = new List<PathStep>();
        for (var at = 0; at < path.Length; at = steps[^1].End)
        {
            if ((path[at] == '[' ? ReadBrackets(path, at + 1) : ReadName(path, at)) is not { } step)
            {
                return null;
            }

            steps.Add(step);
        }

        return steps;
    }

    private static PathStep? ReadName(string path, int at)
    {
        if (at > 0 && path[at++] != '.')
        {
            return null;
        }

        var length = path.AsSpan(at).IndexOfAny('.', '[', ']');
        var end = length < 0 ? path.Length : at + length;
        return end == at ? null : new(path[at..end], false, end);
    }

    private static PathStep? ReadBrackets(string path, int start)
    {
        StringBuilder? unescaped = null;
        for (var at = start; at < path.Length; at++)
        {
            if (path[at] == ']')
            {
                return new(unescaped?.ToString() ?? path[start..at], true, at + 1);
            }

            if (path[at] == '\\' && at + 1 < path.Length && path[at + 1] is '\\' or ']')
            {
                unescaped ??= new StringBuilder().Append(path, start, at - start);
                at++;
            }

            unescaped?.Append(path[at]);
        }

        return null;
    }
}
