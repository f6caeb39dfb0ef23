using FormGen.Binding;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Primitives;

namespace FormGen.AspNetCore.Checking;

/// <summary>A request's texts and files, as a form state takes them.</summary>
internal sealed record PostedValues(IEnumerable<KeyValuePair<string, string>> Pairs, IEnumerable<KeyValuePair<string, object?>> Files)
{
    public static PostedValues Of(IFormCollection form) => new(Flatten(form), form.Files.Select(file => KeyValuePair.Create(file.Name, (object?)file)));

    public static IEnumerable<KeyValuePair<string, string>> Flatten(IEnumerable<KeyValuePair<string, StringValues>> values) =>
        values.SelectMany(entry => entry.Value.Select(text => KeyValuePair.Create(entry.Key, text ?? "")));

    /// <summary>What is posted under a name, such as <c>Input</c>, with that name taken off.</summary>
    public PostedValues Under(string prefix)
    {
        return prefix.Length == 0 ? this : new(
            Pairs.Select(pair => pair.Key.Equals(Post.InvariantKey, StringComparison.OrdinalIgnoreCase) ? new(pair.Key, Strip(pair.Value))
                : pair.Key.Equals(Post.PartialKey, StringComparison.OrdinalIgnoreCase) ? pair
                : KeyValuePair.Create(Strip(pair.Key), pair.Value)),
            Files.Select(file => KeyValuePair.Create(Strip(file.Key), file.Value)));

        // The empty key names no field.
        string Strip(string key) =>
            key.Length > prefix.Length && key[prefix.Length] is '.' or '[' && key.StartsWith(prefix, StringComparison.OrdinalIgnoreCase) ? key[prefix.Length..].TrimStart('.') : "";
    }
}
