using System.Text.RegularExpressions;

namespace FormGen.JsonSchema;

/// <summary>A definition's pattern, with a time limit on each match.</summary>
/// <remarks>After one match runs out of time, the rest use the linear-time engine, so a long list does not pay the limit for each row.</remarks>
internal sealed class BoundedPattern(string pattern, TimeSpan limit)
{
    private Regex _regex = new(PatternTranslator.ToDotNet(pattern), RegexOptions.CultureInvariant, limit);

    /// <exception cref="RegexMatchTimeoutException">There was no verdict in time.</exception>
    public bool IsMatch(string text)
    {
        var regex = _regex;
        try
        {
            return regex.IsMatch(text);
        }
        catch (RegexMatchTimeoutException) when (!regex.Options.HasFlag(RegexOptions.NonBacktracking))
        {
            if (Linear(regex) is not { } linear)
            {
                throw;
            }

            _regex = linear;
            return linear.IsMatch(text);
        }
    }

    // That engine is slow to build, and has no lookarounds or backreferences.
    private static Regex? Linear(Regex regex)
    {
        try
        {
            return new(regex.ToString(), regex.Options | RegexOptions.NonBacktracking, regex.MatchTimeout);
        }
        catch (NotSupportedException)
        {
            return null;
        }
    }
}
