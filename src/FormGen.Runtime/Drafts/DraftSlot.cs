namespace FormGen.Drafts;

/// <summary>One key of a store, and which revision of it one form may replace. Its calls must not overlap.</summary>
internal sealed class DraftSlot(IDraftStore store, string key, TimeSpan lifetime, TimeProvider clock)
{
    // Each try follows a change by someone else, so a few are plenty.
    private const int MaxTries = 3;

    private readonly string _writer = Guid.NewGuid().ToString("N");
    private int _saves;
    private string? _revision;

    public bool HasExpired(StoredDraft draft) => draft.ExpiresAt <= clock.GetUtcNow();

    public ValueTask<StoredDraft?> LoadAsync(CancellationToken token) => store.LoadAsync(key, token);

    /// <summary>Notes that the form has taken in this draft, and so may replace it.</summary>
    public void Adopt(StoredDraft draft) => _revision = draft.Revision;

    /// <summary>Removes this revision if it is still there.</summary>
    public ValueTask<bool> RemoveAsync(string revision, CancellationToken token) => store.TryReplaceAsync(key, revision, null, token);

    /// <summary>Saves a draft, or with null removes it. False if someone else's is there, unless <paramref name="force"/> says to replace that too.</summary>
    public async Task<bool> TryWriteAsync(ReadOnlyMemory<byte>? content, bool force, CancellationToken token)
    {
        var now = clock.GetUtcNow();
        var expiry = lifetime < DateTimeOffset.MaxValue - now ? now + lifetime : DateTimeOffset.MaxValue;
        var draft = content is null ? null : new StoredDraft(FormattableString.Invariant($"{_writer}-{++_saves}"), content.Value, now, expiry);
        var expected = _revision;
        for (var tries = 0; tries < MaxTries; tries++)
        {
            if (await store.TryReplaceAsync(key, expected, draft, token))
            {
                _revision = draft?.Revision;
                return true;
            }

            // A save of ours that threw may have landed all the same.
            var found = await store.LoadAsync(key, token);
            if (!force && found is not null && !HasExpired(found) && !found.Revision.StartsWith(_writer, StringComparison.Ordinal))
            {
                return false;
            }

            expected = found?.Revision;
        }

        throw new InvalidOperationException($"The draft store refused {MaxTries} times to replace the revision that it had just returned.");
    }
}
