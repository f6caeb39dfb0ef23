using System.Globalization;
using FormGen.Generator.Parsing;
using FormGen.Generator.Rules;

namespace FormGen.Generator.Diagnostics;

/// <summary>Finds the messages that cannot be formatted, which otherwise stay hidden until their rule first fails.</summary>
internal static class MessageAdvice
{
    // A user's rule passes its arguments in its constructor, so only the braces of its message can be judged.
    private const int MoreThanAnyRuleHas = 100;

    public static void Give(RuleSite site, string? message, int? argumentCount)
    {
        if (site.Form.IsAnalyzing && message is not null && !CanFormat(message, argumentCount ?? MoreThanAnyRuleHas))
        {
            var allowed = argumentCount switch
            {
                null => "numbered placeholders",
                0 => "{0}",
                _ => $"{{0}} to {{{argumentCount}}}",
            };
            site.Form.Advise(Descriptors.InvalidPlaceholder, site.Attribute.LocateNamed("ErrorMessage"), site.Attribute.ShortName(), site.Scope.Name, allowed);
        }
    }

    private static bool CanFormat(string message, int argumentCount)
    {
        try
        {
            _ = string.Format(CultureInfo.InvariantCulture, message, new object[argumentCount + 1]);
            return true;
        }
        catch (FormatException)
        {
            return false;
        }
    }
}
