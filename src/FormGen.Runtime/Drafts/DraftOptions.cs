using FormGen.State;

namespace FormGen;

/// <summary>When a draft is saved, and for how long it is kept.</summary>
public sealed class DraftOptions
{
    /// <summary>The pause after an edit before a save; one second by default, a day at most. Edits with no pause are saved after ten times as long.</summary>
    public TimeSpan Delay { get; init => field = Debouncer.Checked(value); } = TimeSpan.FromSeconds(1);

    /// <summary>How long a draft is kept after its last save; seven days by default.</summary>
    public TimeSpan Lifetime
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(value, TimeSpan.Zero);
            field = value;
        }
    } = TimeSpan.FromDays(7);
}
