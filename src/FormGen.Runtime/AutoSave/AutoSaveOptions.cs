using FormGen.State;

namespace FormGen;

/// <summary>When fields are saved, and which are saved together.</summary>
public sealed class AutoSaveOptions
{
    /// <summary>The pause after an edit before a save; one second by default, a day at most.</summary>
    public TimeSpan Delay { get; init => field = Debouncer.Checked(value); } = TimeSpan.FromSeconds(1);

    /// <summary>The paths of groups to save whole, once all of each is valid. Lists, unions and groups with rules of their own always are.</summary>
    public IReadOnlyList<string> Groups { get; init; } = [];
}

/// <summary>How far a field has got in being saved.</summary>
public enum AutoSaveStatus
{
    /// <summary>It has not been changed.</summary>
    Unchanged,

    /// <summary>It is changed, and waits for a pause, for its turn, or to be valid.</summary>
    Pending,

    /// <summary>The handler is saving it.</summary>
    Saving,

    /// <summary>It was saved, and has not changed since.</summary>
    Saved,

    /// <summary>The handler threw, and will be tried again; or it rejected the value with a server error.</summary>
    Failed,
}
