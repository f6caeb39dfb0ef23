using FormGen.CompilerServices;
using FormGen.Fields;
using FormGen.Rules;

namespace FormGen;

/// <summary>One thing that is wrong with one field, or with the form as a whole.</summary>
public sealed class FieldError
{
    private readonly Locale _locale;

    // The message that a user's rule gave, the exception that it threw, or an async rule still to run.
    private readonly object? _detail;
    private string? _message;

    internal FieldError(Member member, RuleInfo rule, Locale locale, object? detail = null)
    {
        Member = member;
        Rule = rule;
        Path = member.Name;
        _locale = locale;
        _detail = detail;
    }

    /// <summary>Where the error is, such as <c>Phones[1].Number</c>. It is empty for the form as a whole.</summary>
    public string Path { get; internal set; }

    /// <summary>A stable name for what is wrong, such as <c>required</c>. It is the same in every language.</summary>
    public string Code => Rule.Code ?? Rule.Wording.Code;

    /// <summary>What to tell the person, in the culture of the call that found the error.</summary>
    public string Message => _message ??= _detail is string text ? _locale.Translate(text) : Rule.Format(Member.Label, _locale, Member.Shape is CollectionShape);

    /// <summary>The rule's settings by name, such as <c>min</c> and <c>max</c>, for writing a message of your own.</summary>
    public IReadOnlyDictionary<string, object?> Arguments => Rule.NameArguments(_locale);

    /// <summary>What a rule threw, when <see cref="Code"/> is <c>couldNotCheck</c>.</summary>
    public Exception? Exception => _detail as Exception;

    internal Member Member { get; }

    internal RuleInfo Rule { get; }

    /// <summary>Set when this only holds the place of an async rule that has yet to run.</summary>
    internal AsyncRule? Pending => _detail as AsyncRule;

    /// <summary>Whether the error lies inside a field of the object being checked, rather than on the field.</summary>
    internal bool IsNested { get; private set; }

    /// <summary>The path and the message.</summary>
    public override string ToString() => Path.Length == 0 ? Message : $"{Path}: {Message}";

    internal void NestUnder(string prefix)
    {
        Path = FieldPath.Join(prefix, Path);
        IsNested = true;
    }

    internal FieldError At(string path) => path == Path ? this : new(Member, Rule, _locale, _detail) { Path = path };

    internal FieldError With(RuleInfo rule, object? detail) => new(Member, rule, _locale, detail) { Path = Path };

    internal bool SaysTheSameAs(FieldError other) => Rule == other.Rule && Path == other.Path && Equals(_detail, other._detail);
}
