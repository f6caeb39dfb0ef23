using System.Collections;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace FormGen.Behavior.Tests.State.Property;

/// <summary>One field as a scan of the form finds it, beside what the model holds there.</summary>
internal sealed class Seen
{
    private Seen(FieldState field, Seen? parent, bool isInModel, object? held, bool opensNullGroups, FormState form)
    {
        (Field, Parent, IsInModel, Held) = (field, parent, isInModel, held);
        Value = Read(nameof(FieldState<>.Value));
        var inside = isInModel && field.IsActive && held is not null;

        // A rule on the class may name a field inside a group that is null.
        var opens = opensNullGroups || (Value is null && form.Errors.Any(error => error.Path.StartsWith(field.Path + ".", StringComparison.Ordinal)));
        Children =
        [
            .. Steps(opens).Select(step =>
                new Seen(form.Field((field.Path + step.Path).TrimStart('.')), this, inside, inside ? step.Read(held!) : null, opensNullGroups, form)),
        ];
    }

    public FieldState Field { get; }

    public Seen? Parent { get; }

    /// <summary>Whether the model has a place for the field: all above it is active and not null.</summary>
    public bool IsInModel { get; }

    public object? Held { get; }

    public object? Value { get; }

    public Seen[] Children { get; }

    public Type Type => Field.Metadata.Type;

    public bool IsComputed => Field.Metadata.Name is nameof(Booking.Length) or nameof(ByCard.Twice);

    public bool IsSingleValue => (Nullable.GetUnderlyingType(Type) ?? Type) is { IsPrimitive: true } or { IsEnum: true } || Type == typeof(string);

    public bool IsUnparsed => Field.Errors.Any(error => error.Code == "parse");

    public IEnumerable<Seen> All => Children.SelectMany(child => child.All).Prepend(this);

    public static Seen Scan(FormState<Booking> form, bool opensNullGroups) => new(form.Field(""), null, true, form.Values, opensNullGroups, form);

    public object? Read(string property) => Field.GetType().GetProperty(property)!.GetValue(Field);

    public bool Same(object? left, object? right) =>
        IsSingleValue ? Equals(left, right) : JsonNode.DeepEquals(JsonSerializer.SerializeToNode(left, Type), JsonSerializer.SerializeToNode(right, Type));

    private IEnumerable<(string Path, Func<object, object?> Read)> Steps(bool opensNullGroups)
    {
        if (Value is IDictionary)
        {
            return ((IEnumerable<string>)Read("Keys")!).Select(key => Step($"[{key}]", held => ((IDictionary)held)[key]));
        }

        if (Field.Metadata.Item is not null)
        {
            return Enumerable.Range(0, (int)Read("Count")!).Select(row => Step($"[{row}]", held => ((IList)held)[row]));
        }

        var type = Value?.GetType() ?? (opensNullGroups && Type != typeof(Pay) ? Nullable.GetUnderlyingType(Type) ?? Type : null);
        return IsSingleValue || type is null ? [] : type.GetProperties().Select(property => Step("." + property.Name, property.GetValue));
    }

    private static (string, Func<object, object?>) Step(string path, Func<object, object?> read) => (path, read);
}
