using System.Text;
using System.Text.Json;
using System.Text.Unicode;

namespace FormGen.Drafts;

/// <summary>Decides whether stored bytes are a draft that this release can read, before any of it reaches a form.</summary>
internal static class DraftDocument
{
    /// <summary>The parsed draft, or null and the reason why there is none.</summary>
    public static (JsonDocument? Document, DraftResult Result) Open(StoredDraft stored)
    {
        if (stored.IsTooLarge || stored.Content.Length > DraftFormat.MaxBytes)
        {
            return (null, new(DraftOutcome.TooLarge));
        }

        try
        {
            var bytes = AsUtf8(stored.Content);
            var (outcome, rows) = Scan(bytes.Span);
            return outcome != DraftOutcome.Available ? (null, new(outcome))
                : rows > DraftFormat.MaxRows ? (null, new(DraftOutcome.TooLarge))
                : (JsonDocument.Parse(bytes, new() { MaxDepth = DraftFormat.MaxDepth }), new(outcome) { SavedAt = stored.SavedAt });
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            return (null, new(DraftOutcome.Corrupt) { Error = failure });
        }
    }

    // A store that keeps text, or a file that was opened in an editor, may add a byte-order mark or change the encoding.
    private static ReadOnlyMemory<byte> AsUtf8(ReadOnlyMemory<byte> content) => content.Span switch
    {
        [0xEF, 0xBB, 0xBF, ..] => content[3..],
        [0xFF, 0xFE, .. var rest] => Encoding.UTF8.GetBytes(Encoding.Unicode.GetString(rest)),
        [0xFE, 0xFF, .. var rest] => Encoding.UTF8.GetBytes(Encoding.BigEndianUnicode.GetString(rest)),
        _ => content,
    };

    // Reads every token once, so that a draft is either refused whole or cannot fail half restored.
    private static (DraftOutcome Outcome, int Rows) Scan(ReadOnlySpan<byte> bytes)
    {
        if (!Utf8.IsValid(bytes))
        {
            throw new JsonException("The draft is not UTF-8.");
        }

        var reader = new Utf8JsonReader(bytes, new JsonReaderOptions { MaxDepth = DraftFormat.MaxDepth });
        Span<bool> isArray = stackalloc bool[DraftFormat.MaxDepth + 1];
        var (isDraft, hasFields, version, rows) = (false, false, 0L, 0);
        while (reader.Read())
        {
            var (token, depth) = (reader.TokenType, reader.CurrentDepth);
            rows += depth > 0 && isArray[depth - 1] && token is not (JsonTokenType.EndArray or JsonTokenType.EndObject) ? 1 : 0;
            isArray[depth] = token == JsonTokenType.StartArray;
            if (token is JsonTokenType.String or JsonTokenType.PropertyName && reader.ValueIsEscaped)
            {
                // Throws for half a surrogate pair.
                _ = reader.GetString();
            }

            if (token == JsonTokenType.PropertyName && depth == 1 && reader is var value && value.Read())
            {
                isDraft |= reader.ValueTextEquals(DraftFormat.Format)
                    && value.TokenType == JsonTokenType.String && value.ValueTextEquals(DraftFormat.Name);
                hasFields |= reader.ValueTextEquals(DraftFormat.Fields) && value.TokenType == JsonTokenType.StartObject;
                version = reader.ValueTextEquals(DraftFormat.Version) && value.TryGetInt64(out var number) ? number : version;
            }
        }

        return isDraft && version > DraftFormat.CurrentVersion ? (DraftOutcome.NewerVersion, 0)
            : isDraft && version >= 1 && hasFields ? (DraftOutcome.Available, rows)
            : throw new JsonException($"A draft is an object with the format \"{DraftFormat.Name}\", a version and fields.");
    }
}
