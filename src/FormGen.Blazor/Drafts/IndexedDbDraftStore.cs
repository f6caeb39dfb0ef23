using System.Globalization;
using System.Text;
using FormGen.Blazor.Rendering;
using FormGen.Drafts;
using Microsoft.JSInterop;

namespace FormGen.Blazor;

/// <summary>Keeps drafts in the browser, unencrypted, for all who use its profile. It works once the page is interactive.</summary>
/// <param name="js">The page's JavaScript runtime.</param>
public sealed class IndexedDbDraftStore(IJSRuntime js) : IDraftStore
{
    private const int MaxHead = 4096;

    /// <inheritdoc/>
    public async ValueTask<StoredDraft?> LoadAsync(string key, CancellationToken cancellationToken = default)
    {
        await using var module = await AnswerAsync(js.InvokeAsync<IJSObjectReference>("import", Scripts.Drafts), cancellationToken);
        await using var record = await AnswerAsync(module.InvokeAsync<IJSStreamReference>("load", key, DraftFormat.MaxBytes), cancellationToken);
        await using var stream = await record.OpenReadStreamAsync(DraftFormat.MaxBytes + MaxHead, cancellationToken);
        var bytes = new byte[record.Length];
        await stream.ReadExactlyAsync(bytes, cancellationToken);

        var end = Array.IndexOf(bytes, (byte)'\n');
        return Encoding.UTF8.GetString(bytes, 0, end).Split(' ') is [var revision, var savedAt, var expiresAt, var size]
            ? new(Uri.UnescapeDataString(revision), bytes.AsMemory(end + 1), TimeOf(savedAt) ?? default, TimeOf(expiresAt) ?? DateTimeOffset.MaxValue)
            {
                IsTooLarge = long.Parse(size, CultureInfo.InvariantCulture) > DraftFormat.MaxBytes,
            }
            : null;
    }

    /// <inheritdoc/>
    public async ValueTask<bool> TryReplaceAsync(string key, string? expectedRevision, StoredDraft? draft, CancellationToken cancellationToken = default)
    {
        // The browser keeps a module once it has loaded it, so this needs no network.
        await using var module = await AnswerAsync(js.InvokeAsync<IJSObjectReference>("import", Scripts.Drafts), cancellationToken);
        cancellationToken.ThrowIfCancellationRequested();
        var replacing = module.InvokeAsync<bool>(
            "replace", key, expectedRevision, draft?.Revision,
            draft?.SavedAt.ToUnixTimeMilliseconds() ?? 0, draft?.ExpiresAt.ToUnixTimeMilliseconds() ?? 0, draft?.Content.ToArray());
        return await AnswerAsync(replacing, cancellationToken);
    }

    // A token passed to the call itself would switch off Blazor Server's timeout, and a call lost with the connection would never end.
    private static Task<T> AnswerAsync<T>(ValueTask<T> call, CancellationToken cancellationToken) => call.AsTask().WaitAsync(cancellationToken);

    private static DateTimeOffset? TimeOf(string milliseconds) =>
        long.TryParse(milliseconds, NumberStyles.None, CultureInfo.InvariantCulture, out var time)
        && time <= DateTimeOffset.MaxValue.ToUnixTimeMilliseconds()
            ? DateTimeOffset.FromUnixTimeMilliseconds(time)
            : null;
}
