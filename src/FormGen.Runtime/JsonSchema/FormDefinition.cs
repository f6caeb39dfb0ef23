using System.Text;
using System.Text.Json.Nodes;
using FormGen.JsonSchema;

namespace FormGen;

/// <summary>Loads a form that is defined at run time, from JSON Schema. The result is thread-safe: load it once and keep it.</summary>
public static class FormDefinition
{
    /// <summary>Loads a definition from text.</summary>
    /// <param name="json">The definition.</param>
    /// <param name="options">Limits, and the app's own rules.</param>
    /// <exception cref="FormDefinitionException">It is malformed, is past a limit, or uses something that is not supported.</exception>
    public static FormSchema<JsonObject> Load(string json, FormDefinitionOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(json);
        options ??= new();
        DefinitionText.CheckSize(json.Length > options.MaxBytes ? json.Length : Encoding.UTF8.GetByteCount(json), options);
        return DefinitionReader.Read(json, options);
    }

    /// <summary>Loads a definition from bytes in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.</summary>
    /// <inheritdoc cref="Load(string, FormDefinitionOptions)"/>
    public static FormSchema<JsonObject> Load(ReadOnlySpan<byte> json, FormDefinitionOptions? options = null)
    {
        options ??= new();
        DefinitionText.CheckSize(json.Length, options);
        return DefinitionReader.Read(DefinitionText.Decode(json), options);
    }

    /// <summary>Loads a definition from a stream, which is left open and is read no further than the size limit.</summary>
    /// <param name="json">The definition, in UTF-8, UTF-16 or UTF-32.</param>
    /// <param name="options">Limits, and the app's own rules.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="FormDefinitionException">It is malformed, is past a limit, or uses something that is not supported.</exception>
    public static async Task<FormSchema<JsonObject>> LoadAsync(Stream json, FormDefinitionOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(json);
        options ??= new();
        using var content = new MemoryStream();
        var buffer = new byte[16 * 1024];
        while (await json.ReadAsync(buffer, cancellationToken) is > 0 and var count)
        {
            DefinitionText.CheckSize(content.Length + count, options);
            content.Write(buffer, 0, count);
        }

        return Load(content.ToArray(), options);
    }
}
