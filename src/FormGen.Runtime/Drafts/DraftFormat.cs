using System.Text.Json;
using FormGen.CompilerServices;
using FormGen.Text;

namespace FormGen.Drafts;

/// <summary>The names, limits and exclusions of the draft format, which docs/drafts.md describes. Every later release must read what this one writes.</summary>
internal static class DraftFormat
{
    public const string Name = "formgen-draft";
    public const int CurrentVersion = 1;
    public const int MaxBytes = 8 * 1024 * 1024;
    public const int MaxRows = 100_000;

    // A level of a recursive model takes four of JSON when it lies in a list.
    public const int MaxDepth = 512;

    public static ReadOnlySpan<byte> Format => "format"u8;

    public static ReadOnlySpan<byte> Version => "version"u8;

    public static ReadOnlySpan<byte> Culture => "culture"u8;

    public static ReadOnlySpan<byte> Step => "step"u8;

    public static ReadOnlySpan<byte> Fields => "fields"u8;

    public static ReadOnlySpan<byte> Case => "case"u8;

    public static ReadOnlySpan<byte> Rows => "rows"u8;

    public static ReadOnlySpan<byte> From => "from"u8;

    public static ReadOnlySpan<byte> Key => "key"u8;

    public static ReadOnlySpan<byte> Value => "value"u8;

    public static ReadOnlySpan<byte> Text => "text"u8;

    public static ReadOnlySpan<byte> Invariant => "invariant"u8;

    /// <summary>Whether a field stays out of drafts: it is sensitive or has no text form, is a list of such, or repeats such a field.</summary>
    public static bool Excludes(Member member, ObjectShape owner) =>
        Excludes(member)
        || (member.Reads.Length > 0 && Array.Exists(member.Rules, static rule => rule.Wording.Code == "compare") && ReadsExcluded(member, owner));

    /// <summary>A property of an entry. Its kind is <see cref="JsonValueKind.Undefined"/> if it is not there, or the entry is no object.</summary>
    public static JsonElement Part(this JsonElement entry, ReadOnlySpan<byte> name) =>
        entry.ValueKind == JsonValueKind.Object && entry.TryGetProperty(name, out var part) ? part : default;

    public static string? AsText(this JsonElement element) => element.ValueKind == JsonValueKind.String ? element.GetString() : null;

    /// <summary>An entry's single value: the entry itself, or its <c>value</c>.</summary>
    public static JsonElement Single(this JsonElement entry) => entry.ValueKind == JsonValueKind.Object ? entry.Part(Value) : entry;

    /// <summary>What the person would have seen in the field.</summary>
    public static string? Shown(this JsonElement entry) => entry.Part(Text).AsText() ?? entry.Single().AsText();

    /// <summary>A value as the format has it. A text field's is taken exactly, where typed text would be tidied.</summary>
    public static Reading<object?> Read(ValueShape shape, string? text) =>
        text is not null && shape.Type == typeof(string) ? new(text, null) : shape.ReadInvariant(text ?? "");

    public static string? Write(ValueShape shape, object? value) => value is null ? null : shape.WriteInvariant(value);

    private static bool ReadsExcluded(Member member, ObjectShape owner) =>
        member.Reads.Any(read => owner.Index.Find(read) is >= 0 and var index && Excludes(owner.Members[index]));

    private static bool Excludes(Member member) =>
        member.Has(MemberTraits.Sensitive)
        || member.Shape is ValueShape { Kind: ValueKind.Opaque }
        || (member.Shape is CollectionShape list && (list.Key is { Kind: ValueKind.Opaque } || Excludes(member.Item!)));
}
