using System.ComponentModel;
using System.Globalization;
using FormGen.Rules;

namespace FormGen.CompilerServices;

/// <summary>Describes one rule of one field: its error, and what a schema or a browser can know of it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RuleInfo
{
    private readonly string _key;
    private Wording? _wording;

    /// <summary>Describes a built-in rule.</summary>
    /// <param name="key">The key of its message.</param>
    /// <param name="arguments">The message's arguments, from <c>{1}</c> on.</param>
    public RuleInfo(string key, params object?[] arguments)
    {
        _key = key;
        Arguments = arguments;
    }

    /// <summary>The message that the model gives in place of the built-in one.</summary>
    public Phrase? Message { get; init; }

    /// <summary>The code that the model gives in place of the built-in one.</summary>
    public string? Code { get; init; }

    /// <summary>The rule as a JSON object of JSON Schema keywords. Null, or an <c>x-serverOnly</c> mark that names it, if only the server can check it.</summary>
    public string? Keywords { get; init; }

    /// <summary>How long an async rule waits after the last edit.</summary>
    public int DebounceMs { get; init; }

    internal object?[] Arguments { get; }

    internal Wording Wording => _wording ??= MessageCatalog.Get(_key);

    /// <summary>Describes a rule that a user's attribute defines.</summary>
    public static RuleInfo Of<T>(ValueRuleAttribute<T> attribute, Phrase? message) =>
        new(attribute.Wording.Key, attribute.Arguments)
        {
            _wording = attribute.Wording,
            Message = message ?? (attribute.ErrorMessage is { } text ? new Phrase(text) : null),
        };

    internal string Format(Phrase label, Locale locale, bool onCollection = false)
    {
        var values = new object?[Arguments.Length + 1];
        values[0] = locale.Say(label);
        for (var i = 0; i < Arguments.Length; i++)
        {
            values[i + 1] = Show(Arguments[i], locale);
        }

        var template = locale.Say(Message)
            ?? (Code is null ? null : locale.Find(Code))
            ?? (onCollection ? locale.Find(Wording.Code + ".items") : null)
            ?? locale.Find(Wording.Key)
            ?? locale.Find(Wording.Code)
            ?? Wording.Template;
        try
        {
            return string.Format(locale.Culture, template, values);
        }
        catch (FormatException cause)
        {
            throw new FormatException(
                $"The message \"{template}\" for the rule \"{Wording.Key}\" has a placeholder that the rule cannot fill. It has {{0}} to {{{Arguments.Length}}}; write a literal brace twice.",
                cause);
        }
    }

    internal Dictionary<string, object?> NameArguments(Locale locale)
    {
        var named = new Dictionary<string, object?>(Arguments.Length);
        for (var i = 0; i < Arguments.Length; i++)
        {
            named[Wording.ArgumentNames[i]] = Arguments[i] switch
            {
                Phrase phrase => locale.Say(phrase),
                object?[] items => Array.ConvertAll(items, item => item is Choice choice ? choice.Value : item),
                var other => other,
            };
        }

        return named;
    }

    private static object? Show(object? argument, Locale locale) => argument switch
    {
        Phrase phrase => locale.Say(phrase),
        Choice choice => choice.LabelIn(locale),
        object?[] items => string.Join(", ", items.Select(item => Convert.ToString(Show(item, locale) ?? "null", (IFormatProvider)locale.Culture))),
        _ => argument,
    };
}
