using FormGen.Fields;

namespace FormGen.Binding;

/// <summary>One posted text or file.</summary>
internal sealed record PostEntry(string Key, List<PathStep> Steps, string? Text, object? File)
{
    /// <summary>Whether the key ends after this many steps. An empty pair of brackets after them, as in <c>Tags[]</c>, counts for nothing.</summary>
    public bool EndsAt(int depth) => Steps.Count == depth || (Steps.Count == depth + 1 && Steps[depth].Text.Length == 0);

    /// <summary>Whether the rest of the key is this name, which may itself hold a dot.</summary>
    public bool EndsWith(int depth, string name) =>
        Steps.Count > depth && Key.AsSpan(depth == 0 ? 0 : Steps[depth - 1].End + 1).Equals(name, StringComparison.OrdinalIgnoreCase);
}

/// <summary>A form post with its keys split into steps. Reading it enforces the limits that need no schema.</summary>
internal sealed class Post
{
    /// <summary>Its values name the inputs whose text is in HTML's format.</summary>
    public const string InvariantKey = "__Invariant";

    /// <summary>Says that every checkbox on the page posts a value, so a missing one was not on the page.</summary>
    public const string PartialKey = "__Partial";

    /// <summary>Under a row's path, the index of the row that it continues; blank for a new row.</summary>
    public const string RowKey = "__Row";

    private readonly HashSet<string> _invariant = new(StringComparer.OrdinalIgnoreCase);
    private int _count;

    public Post(IEnumerable<KeyValuePair<string, string>> pairs, IEnumerable<KeyValuePair<string, object?>> files, FormLimits limits)
    {
        Limits = limits;
        foreach (var (key, text) in pairs)
        {
            Add(key ?? "", text ?? "", null);
        }

        foreach (var (key, file) in files)
        {
            Add(key ?? "", null, file);
        }
    }

    public FormLimits Limits { get; }

    public List<PostEntry> Entries { get; } = [];

    /// <summary>Narrows which of the model's own fields may be set, by name.</summary>
    public Predicate<string>? MaySet { get; init; }

    public bool IsPartial { get; private set; }

    public bool IsInvariant(PostEntry entry) => _invariant.Contains(entry.Key);

    private void Add(string key, string? text, object? file)
    {
        if (++_count > Limits.MaxKeys)
        {
            throw FormLimitException.Keys(Limits);
        }

        if (Math.Max(key.Length, text?.Length ?? 0) > Limits.MaxValueLength)
        {
            throw FormLimitException.Length(Limits);
        }

        if (key.Equals(InvariantKey, StringComparison.OrdinalIgnoreCase))
        {
            _invariant.Add(text ?? "");
        }
        else if (key.Equals(PartialKey, StringComparison.OrdinalIgnoreCase))
        {
            IsPartial = true;
        }
        else if (FieldPath.Parse(key) is { Count: > 0 } steps)
        {
            Entries.Add(steps.Count <= Limits.MaxDepth ? new(key, steps, text, file) : throw FormLimitException.Depth(Limits.MaxDepth));
        }
    }
}
