namespace FormGen;

/// <summary>Keeps drafts for as long as the object lives. It is thread-safe, and knows nothing of users: if they share one, put the user in the key.</summary>
public sealed class MemoryDraftStore : IDraftStore
{
    private const int FirstSweep = 64;

    private readonly Lock _lock = new();
    private readonly Dictionary<string, StoredDraft> _drafts = [];
    private int _sweepAt = FirstSweep;

    /// <inheritdoc/>
    public ValueTask<StoredDraft?> LoadAsync(string key, CancellationToken cancellationToken = default)
    {
        lock (_lock)
        {
            return new(_drafts.GetValueOrDefault(key));
        }
    }

    /// <inheritdoc/>
    public ValueTask<bool> TryReplaceAsync(string key, string? expectedRevision, StoredDraft? draft, CancellationToken cancellationToken = default)
    {
        lock (_lock)
        {
            if (_drafts.GetValueOrDefault(key)?.Revision != expectedRevision)
            {
                return new(false);
            }

            if (draft is null)
            {
                _drafts.Remove(key);
            }
            else
            {
                Sweep(draft.SavedAt);
                _drafts[key] = draft;
            }

            return new(true);
        }
    }

    // Only when the number of drafts has doubled, so that a save costs a constant on average.
    private void Sweep(DateTimeOffset now)
    {
        if (_drafts.Count < _sweepAt)
        {
            return;
        }

        foreach (var (key, _) in _drafts.Where(entry => entry.Value.ExpiresAt <= now))
        {
            _drafts.Remove(key);
        }

        _sweepAt = Math.Max(FirstSweep, _drafts.Count * 2);
    }
}
