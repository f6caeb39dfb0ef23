namespace FormGen.Generator.Parsing;

/// <summary>Finds the name that a mistyped one was probably meant to be.</summary>
internal static class Spelling
{
    /// <summary>The diagnostic property that holds the suggestion, for the code fix.</summary>
    public const string SuggestionKey = "Suggestion";

    public static string? Nearest(string name, IEnumerable<string> candidates) =>
        candidates.Where(candidate => candidate != name)
            .Select(candidate => (Name: candidate, Distance: Distance(name.ToUpperInvariant(), candidate.ToUpperInvariant())))
            .Where(each => each.Distance <= Math.Max(2, name.Length / 3) && each.Distance < name.Length)
            .OrderBy(each => each.Distance)
            .Select(each => each.Name)
            .FirstOrDefault();

    private static int Distance(string left, string right)
    {
        var row = Enumerable.Range(0, right.Length + 1).ToArray();
        for (var i = 1; i <= left.Length; i++)
        {
            var diagonal = row[0]++;
            for (var j = 1; j <= right.Length; j++)
            {
                (diagonal, row[j]) = (row[j], Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (left[i - 1] == right[j - 1] ? 0 : 1)));
            }
        }

        return row[right.Length];
    }
}
