using System.Globalization;
using System.Resources;
using FormGen.Rules;
using Microsoft.Extensions.Localization;

namespace FormGen;

/// <summary>Replaces or translates messages and labels. Pass it to one call, or register it as a service for the whole app.</summary>
/// <remarks>
/// A built-in message is looked up by its key, such as <c>required</c> or <c>range.minExclusive</c>, then by its code.
/// On a list or dictionary, its code with <c>.items</c> is tried first, as in <c>minLength.items</c>.
/// A message or label that you wrote is looked up by its own text. What is not found stays as it is.
/// </remarks>
public sealed class FormMessages
{
    private readonly Func<string, CultureInfo, string?> _find;

    /// <summary>Finds text with a function of your own.</summary>
    /// <param name="find">Gives the text for a key in a culture, or null.</param>
    public FormMessages(Func<string, CultureInfo, string?> find)
    {
        ArgumentNullException.ThrowIfNull(find);
        _find = find;
    }

    /// <summary>Uses the same text in every culture.</summary>
    /// <param name="texts">The text for each key.</param>
    public FormMessages(IReadOnlyDictionary<string, string> texts)
    {
        ArgumentNullException.ThrowIfNull(texts);
        _find = (key, _) => texts.GetValueOrDefault(key);
    }

    /// <summary>Reads text from resx files.</summary>
    /// <param name="resources">The resources, named by key.</param>
    public FormMessages(ResourceManager resources)
    {
        ArgumentNullException.ThrowIfNull(resources);
        _find = resources.GetString;
    }

    /// <summary>Reads text from a localiser, which is asked in the culture of the call.</summary>
    /// <param name="localizer">The localiser.</param>
    public FormMessages(IStringLocalizer localizer)
    {
        ArgumentNullException.ThrowIfNull(localizer);
        _find = (key, culture) =>
        {
            using var scope = new CultureScope(null, culture);
            return localizer[key] is { ResourceNotFound: false } found ? found.Value : null;
        };
    }

    internal string? Find(string key, CultureInfo culture) => _find(key, culture);
}
