using System.Globalization;
using FormGen.CompilerServices;

namespace FormGen.Rules;

/// <summary>The cultures and texts of one call, kept so that a message read later is still in that call's language.</summary>
internal sealed class Locale(CultureInfo culture, CultureInfo uiCulture, FormMessages? messages)
{
    // Only saves an allocation for each failed call: any thread may replace it.
    private static Locale? s_last;

    public CultureInfo Culture { get; } = culture;

    public CultureInfo UICulture { get; } = uiCulture;

    public static Locale Of(RuleContext? context)
    {
        var culture = context?.Culture ?? CultureInfo.CurrentCulture;
        var uiCulture = context?.UICulture ?? context?.Culture ?? CultureInfo.CurrentUICulture;
        if (context?.Messages is { } messages)
        {
            return new(culture, uiCulture, messages);
        }

        return s_last is { } last && ReferenceEquals(last.Culture, culture) && ReferenceEquals(last.UICulture, uiCulture)
            ? last
            : s_last = new(culture, uiCulture, null);
    }

    public string? Find(string key) => messages?.Find(key, UICulture);

    public string Translate(string text) => Find(text) ?? text;

    [return: System.Diagnostics.CodeAnalysis.NotNullIfNotNull(nameof(phrase))]
    public string? Say(Phrase? phrase)
    {
        if (phrase?.Resource is { } resource)
        {
            using var scope = new CultureScope(Culture, UICulture);
            return resource() ?? phrase.Text;
        }

        return phrase is null ? null : Translate(phrase.Text);
    }
}
