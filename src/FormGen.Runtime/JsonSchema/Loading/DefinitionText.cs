using System.Text;
using System.Text.Json;

namespace FormGen.JsonSchema;

/// <summary>Turns a definition's bytes into text, and its text into JSON.</summary>
internal static class DefinitionText
{
    public static void CheckSize(long size, FormDefinitionOptions options)
    {
        if (size > options.MaxBytes)
        {
            throw new FormDefinitionException("", $"it is larger than MaxBytes, {options.MaxBytes}");
        }
    }

    /// <summary>JSON starts with an ASCII character, so even without a byte-order mark its first zeros tell the encoding.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        Encoding encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] or [_, 0, 0, 0, ..] => new UTF32Encoding(bigEndian: false, byteOrderMark: false, throwOnInvalidCharacters: true),
            [0, 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false, throwOnInvalidCharacters: true),
            [0xFF, 0xFE, ..] or [_, 0, ..] => new UnicodeEncoding(bigEndian: false, byteOrderMark: false, throwOnInvalidBytes: true),
            [0xFE, 0xFF, ..] or [0, ..] => new UnicodeEncoding(bigEndian: true, byteOrderMark: false, throwOnInvalidBytes: true),
            _ => new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true),
        };
        try
        {
            return encoding.GetString(bytes);
        }
        catch (DecoderFallbackException cause)
        {
            var line = bytes[..Math.Clamp(cause.Index, 0, bytes.Length)].Count((byte)'\n') + 1;
            throw new FormDefinitionException("", $"line {line} is not valid {encoding.WebName.ToUpperInvariant()}. Save the file as UTF-8", cause);
        }
    }

    public static JsonElement Parse(string text, FormDefinitionOptions options)
    {
        try
        {
            // The depth is checked afterwards, where the place can be named. This only bounds the parser.
            return JsonElement.Parse(text.AsSpan().TrimStart('\uFEFF'), new() { MaxDepth = options.MaxDepth + 1000 });
        }
        catch (JsonException cause)
        {
            var reason = cause.Message.Split(" LineNumber:")[0].Replace(" Change the reader options.", "").TrimEnd('.');
            throw new FormDefinitionException("", $"it is not valid JSON at line {cause.LineNumber + 1}, byte {cause.BytePositionInLine + 1}. {reason}", cause);
        }
        catch (ArgumentException cause)
        {
            throw new FormDefinitionException("", "it is not valid Unicode", cause);
        }
    }
}
