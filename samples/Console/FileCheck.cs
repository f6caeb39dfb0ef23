using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace SignUps;

/// <summary>Validates a JSON file that holds one sign-up or an array of them.</summary>
internal static class FileCheck
{
    /// <summary>Returns 0 if all are valid, 1 if any has an error, and 2 if the file cannot be read.</summary>
    public static int Run(string path, TextWriter output, TextWriter failures)
    {
        JsonElement root;
        try
        {
            root = JsonElement.Parse(ReadText(path), new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, AllowDuplicateProperties = false });
        }
        catch (Exception failure) when (CauseOf(failure, path) is { } cause)
        {
            failures.WriteLine($"Cannot read {path}: {cause}");
            return 2;
        }

        var isArray = root.ValueKind == JsonValueKind.Array;
        JsonElement[] signUps = isArray ? [.. root.EnumerateArray()] : [root];
        var errors = signUps.SelectMany((json, i) => ErrorsOf(json, isArray ? $"[{i}]" : "")).ToList();
        errors.ForEach(output.WriteLine);
        output.WriteLine($"{Count(signUps.Length, "sign-up")}, {Count(errors.Count, "error")}.");
        return errors.Count == 0 ? 0 : 1;
    }

    private static IEnumerable<string> ErrorsOf(JsonElement json, string prefix)
    {
        if (json.ValueKind != JsonValueKind.Object)
        {
            return [Line("", "A sign-up must be a JSON object.")];
        }

        try
        {
            return SignUpValidator.Validate(json.Deserialize(SignUpJson.Default.SignUp)!).Errors.Select(error => Line(error.Path, error.Message));
        }
        catch (JsonException failure)
        {
            return [Line(failure.Path?.TrimStart('$', '.') ?? "", "This value is repeated, or is not one that the field can hold.")];
        }

        string Line(string path, string message) => $"{prefix}.{path}".Trim('.') is { Length: > 0 } where ? $"{where}: {message}" : message;
    }

    // UTF-8, or whatever a byte-order mark says. JSON starts with ASCII, so a zero in the first two bytes means UTF-16.
    private static string ReadText(string path)
    {
        var bytes = File.ReadAllBytes(path);
        Encoding assumed = bytes is [0, not 0, ..] or [not 0, 0, ..] ? new UnicodeEncoding(bytes[0] == 0, false, true) : new UTF8Encoding(true, true);
        using var reader = new StreamReader(new MemoryStream(bytes), assumed, detectEncodingFromByteOrderMarks: true);
        var text = reader.ReadToEnd();
        return string.IsNullOrWhiteSpace(text) ? throw new InvalidDataException("the file is empty.") : text;
    }

    private static string? CauseOf(Exception failure, string path) => failure switch
    {
        FileNotFoundException or DirectoryNotFoundException => "there is no such file.",
        UnauthorizedAccessException => Directory.Exists(path) ? "it is a folder." : "access is denied.",
        DecoderFallbackException => "it is not UTF-8 or UTF-16 text. Save it as UTF-8.",
        JsonException { LineNumber: { } line } => $"it is not valid JSON at line {line + 1}. {failure.Message.Split(" LineNumber:")[0].ReplaceLineEndings(" ")}",
        JsonException or IOException or InvalidDataException or ArgumentException => failure.Message.ReplaceLineEndings(" "),
        _ => null,
    };

    private static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";
}

[JsonSourceGenerationOptions(JsonSerializerDefaults.Web, UseStringEnumConverter = true, WriteIndented = true, AllowTrailingCommas = true,
    ReadCommentHandling = JsonCommentHandling.Skip, AllowDuplicateProperties = false)]
[JsonSerializable(typeof(SignUp))]
internal sealed partial class SignUpJson : JsonSerializerContext;
