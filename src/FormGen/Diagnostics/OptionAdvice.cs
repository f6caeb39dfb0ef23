using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Diagnostics;

/// <summary>Checks that a field offers enough options, each once, and none that it would then refuse.</summary>
internal static class OptionAdvice
{
    public static void Give(FieldScope scope, List<AttributeData> attributes, List<ChoiceSymbol>? choices, ValueLimits limits)
    {
        if (attributes.Find(KnownNames.RadioGroup) is { } radioGroup && choices is { Count: < 2 })
        {
            scope.Form.Advise(Descriptors.TooFewOptions, radioGroup.Locate(), scope.Name, choices.Count == 0 ? "no options" : "only one option");
        }

        foreach (var list in attributes.Where(ValueLimits.Offers))
        {
            var seen = new HashSet<object?>();
            foreach (var listed in ListedValue.Of(scope.Form, list, 0, scope.Type))
            {
                if (!seen.Add(listed.Value))
                {
                    scope.Form.Advise(Descriptors.DuplicateOption, listed.Location, scope.Name, listed.Text);
                }
                else if (listed.Value is not (null or "") && limits.Refusers(listed.Value).FirstOrDefault(rule => !Narrows(rule, list)) is { } refuser)
                {
                    scope.Form.Advise(Descriptors.RulesClash, listed.Location, scope.Name, $"[{list.ShortName()}] offers {listed.Text}, and [{refuser.ShortName()}] rules it out");
                }
            }
        }
    }

    // An override may withhold some of the options that its base offers.
    private static bool Narrows(AttributeData rule, AttributeData list) =>
        ValueLimits.Withholds(rule) && rule.ApplicationSyntaxReference?.GetSyntax().Parent?.Parent != list.ApplicationSyntaxReference?.GetSyntax().Parent?.Parent;
}
