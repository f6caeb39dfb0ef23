using System.Security.Cryptography;
using System.Text;
using FormGen.Drafts;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.Caching.Distributed;

namespace FormGen.AspNetCore;

/// <summary>Keeps one user's drafts in an <see cref="IDistributedCache"/>, encrypted so that they open for that user and key alone.</summary>
/// <remarks>
/// A cache has no compare-and-swap. Within one process a save is atomic; two processes that save the same draft
/// within one round trip to the cache can both succeed, and the loser learns of it at its next save.
/// </remarks>
public sealed class DistributedCacheDraftStore : IDraftStore
{
    private const string Purpose = "FormGen.Drafts.v1";

    // Room for the revision, the times and what encryption adds.
    private const int Overhead = 4096;

    private static readonly SemaphoreSlim[] s_gates = [.. Enumerable.Range(0, 256).Select(_ => new SemaphoreSlim(1))];

    private readonly IDistributedCache _cache;
    private readonly IDataProtector _protector;
    private readonly string _userId;

    /// <summary>A store for one user. It is cheap to make.</summary>
    /// <param name="cache">The cache.</param>
    /// <param name="protection">Encrypts the drafts. Instances of an app that share drafts must share its keys.</param>
    /// <param name="userId">A stable id that the server has authenticated, such as the name identifier claim.</param>
    /// <exception cref="ArgumentException">There is no user id, as for an anonymous visitor.</exception>
    public DistributedCacheDraftStore(IDistributedCache cache, IDataProtectionProvider protection, string userId)
    {
        ArgumentNullException.ThrowIfNull(cache);
        ArgumentNullException.ThrowIfNull(protection);
        ArgumentException.ThrowIfNullOrWhiteSpace(userId);
        (_cache, _protector, _userId) = (cache, protection.CreateProtector(Purpose, userId), userId);
    }

    /// <inheritdoc/>
    public async ValueTask<StoredDraft?> LoadAsync(string key, CancellationToken cancellationToken = default) =>
        await _cache.GetAsync(EntryName(key), cancellationToken) is { } entry ? Open(key, entry) : null;

    /// <inheritdoc/>
    public async ValueTask<bool> TryReplaceAsync(string key, string? expectedRevision, StoredDraft? draft, CancellationToken cancellationToken = default)
    {
        var name = EntryName(key);
        var entry = draft is null ? null : Seal(key, draft);
        var gate = s_gates[(uint)name.GetHashCode(StringComparison.Ordinal) % s_gates.Length];
        await gate.WaitAsync(cancellationToken);
        try
        {
            if ((await LoadAsync(key, cancellationToken))?.Revision != expectedRevision)
            {
                return false;
            }

            // Relative, as the cache's clock is not the form's; and in whole seconds, which is all that Redis keeps.
            await (draft is null
                ? _cache.RemoveAsync(name, cancellationToken)
                : _cache.SetAsync(name, entry!, new() { AbsoluteExpirationRelativeToNow = KeptFor(draft) }, cancellationToken));
            return true;
        }
        finally
        {
            gate.Release();
        }
    }

    private static TimeSpan KeptFor(StoredDraft draft) =>
        TimeSpan.FromSeconds(Math.Clamp(Math.Ceiling((draft.ExpiresAt - draft.SavedAt).TotalSeconds), 1, int.MaxValue));

    // Hashed, so that the cache shows neither who has a draft nor of what. The length keeps any two pairs apart.
    private string EntryName(string key)
    {
        ArgumentNullException.ThrowIfNull(key);
        var pair = FormattableString.Invariant($"{_userId.Length}:{_userId}{key}");
        return "formgen:draft:" + Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(pair)));
    }

    private byte[] Seal(string key, StoredDraft draft)
    {
        using var plain = new MemoryStream();
        using var writer = new BinaryWriter(plain);
        writer.Write(draft.Revision);
        writer.Write(draft.SavedAt.UtcTicks);
        writer.Write(draft.ExpiresAt.UtcTicks);
        writer.Write(draft.Content.Span);
        return _protector.CreateProtector(key).Protect(plain.ToArray());
    }

    private StoredDraft Open(string key, byte[] entry)
    {
        if (entry.Length > DraftFormat.MaxBytes + Overhead)
        {
            return Unreadable(entry, isTooLarge: true);
        }

        try
        {
            var plain = _protector.CreateProtector(key).Unprotect(entry);
            using var reader = new BinaryReader(new MemoryStream(plain));
            var (revision, savedAt, expiresAt) = (reader.ReadString(), reader.ReadInt64(), reader.ReadInt64());
            return new(revision, plain.AsMemory((int)reader.BaseStream.Position), new(savedAt, TimeSpan.Zero), new(expiresAt, TimeSpan.Zero));
        }
        catch (CryptographicException)
        {
            return Unreadable(entry, isTooLarge: false);
        }
    }

    // An instance with the right keys may yet open it, so it stands as a corrupt draft: kept until someone discards it.
    private static StoredDraft Unreadable(byte[] entry, bool isTooLarge) =>
        new(Convert.ToHexString(SHA256.HashData(entry)), default, default, DateTimeOffset.MaxValue) { IsTooLarge = isTooLarge };
}
