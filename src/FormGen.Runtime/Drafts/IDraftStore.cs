namespace FormGen;

/// <summary>Keeps one draft for each key. What a method throws is reported by the <see cref="DraftSession"/>, which tries again.</summary>
public interface IDraftStore
{
    /// <summary>The draft under a key, or null. It may be one that has expired.</summary>
    /// <param name="key">The draft's key.</param>
    /// <param name="cancellationToken">Stops the call.</param>
    ValueTask<StoredDraft?> LoadAsync(string key, CancellationToken cancellationToken = default);

    /// <summary>Writes or removes a draft, unless someone else has meanwhile. The comparison and the write should be one atomic step.</summary>
    /// <param name="key">The draft's key.</param>
    /// <param name="expectedRevision">The <see cref="StoredDraft.Revision"/> that must be there now, or null if there must be no draft.</param>
    /// <param name="draft">The new draft, or null to remove the old one.</param>
    /// <param name="cancellationToken">Stops the call.</param>
    /// <returns>False if the store held something other than what was expected, and so changed nothing.</returns>
    ValueTask<bool> TryReplaceAsync(string key, string? expectedRevision, StoredDraft? draft, CancellationToken cancellationToken = default);
}

/// <summary>A draft as a store sees it. A store keeps all four parts as they are.</summary>
/// <param name="revision">Differs for every save.</param>
/// <param name="content">The draft, as UTF-8 JSON.</param>
/// <param name="savedAt">When it was saved.</param>
/// <param name="expiresAt">When the store may drop it.</param>
public sealed class StoredDraft(string revision, ReadOnlyMemory<byte> content, DateTimeOffset savedAt, DateTimeOffset expiresAt)
{
    /// <summary>Differs for every save.</summary>
    public string Revision { get; } = revision ?? throw new ArgumentNullException(nameof(revision));

    /// <summary>The draft, as UTF-8 JSON.</summary>
    public ReadOnlyMemory<byte> Content { get; } = content;

    /// <summary>When it was saved, by the form's clock.</summary>
    public DateTimeOffset SavedAt { get; } = savedAt;

    /// <summary>When the store may drop it, by the form's clock.</summary>
    public DateTimeOffset ExpiresAt { get; } = expiresAt;

    /// <summary>Set by a store that knew the content was too large, and so did not fetch it.</summary>
    internal bool IsTooLarge { get; init; }
}
