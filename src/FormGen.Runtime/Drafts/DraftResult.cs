namespace FormGen;

/// <summary>What was found under a draft's key.</summary>
public enum DraftOutcome
{
    /// <summary>There is no draft.</summary>
    None,

    /// <summary>There is a draft that can be restored. The form was not changed.</summary>
    Available,

    /// <summary>The draft is in the form, less any <see cref="DraftResult.Problems"/>.</summary>
    Restored,

    /// <summary>The draft had outlived its time, and is gone.</summary>
    Expired,

    /// <summary>What is stored is not a draft. It was left as it is.</summary>
    Corrupt,

    /// <summary>A later release wrote the draft, in a format that this one does not know. It was left as it is.</summary>
    NewerVersion,

    /// <summary>The draft is over 8 MiB or 100,000 rows. It was left as it is.</summary>
    TooLarge,

    /// <summary>The store threw <see cref="DraftResult.Error"/>.</summary>
    StoreFailed,
}

/// <summary>The outcome of looking for a draft, or of restoring it.</summary>
public sealed class DraftResult
{
    internal DraftResult(DraftOutcome outcome) => Outcome = outcome;

    /// <summary>What was found.</summary>
    public DraftOutcome Outcome { get; }

    /// <summary>Whether a draft was put into the form.</summary>
    public bool Restored => Outcome == DraftOutcome.Restored;

    /// <summary>When the draft was saved, if one could be read.</summary>
    public DateTimeOffset? SavedAt { get; internal init; }

    /// <summary>The parts of a restored draft that the form could not take.</summary>
    public IReadOnlyList<DraftProblem> Problems { get; internal init; } = [];

    /// <summary>What the store threw, or why the draft could not be read.</summary>
    public Exception? Error { get; internal init; }

    /// <summary>The outcome.</summary>
    public override string ToString() => Outcome.ToString();
}

/// <summary>Why a part of a draft was not restored.</summary>
public enum DraftProblemKind
{
    /// <summary>The form no longer has that field, case or step.</summary>
    NotInForm,

    /// <summary>The field cannot hold the value: its type has changed, or its setter refused.</summary>
    DoesNotFit,

    /// <summary>The field is now read-only or sensitive.</summary>
    NotWritable,
}

/// <summary>A part of a draft that the form could not take.</summary>
public sealed class DraftProblem
{
    internal DraftProblem(string path, DraftProblemKind kind, string? text) => (Path, Kind, Text) = (path, kind, text);

    /// <summary>Where it was, such as <c>Phones[1].Number</c>. It is empty for a step.</summary>
    public string Path { get; }

    /// <summary>Why it was left out.</summary>
    public DraftProblemKind Kind { get; }

    /// <summary>The single value, case or step that the draft held there, to show to the person. Null for a group, a list or a sensitive field.</summary>
    public string? Text { get; }

    /// <summary>The path and the kind.</summary>
    public override string ToString() => $"{Path}: {Kind}";
}

/// <summary>How the stored draft stands to the form.</summary>
public enum DraftStatus
{
    /// <summary>There is nothing to save.</summary>
    Idle,

    /// <summary>There are edits that are waiting for a pause, or are on their way to the store.</summary>
    Pending,

    /// <summary>The store has the latest edits.</summary>
    Saved,

    /// <summary>The last save threw <see cref="DraftSession.Error"/>, and will be tried again.</summary>
    Failed,

    /// <summary>The store holds a draft that this form has not restored, such as another tab's. Restore it, or discard it.</summary>
    Conflict,
}
