using FormGen.CompilerServices;
using FormGen.Rules;

namespace FormGen;

/// <summary>What a model declares about one field. Text is in the thread's current culture.</summary>
public sealed class FieldMetadata
{
    private readonly Member _member;

    internal FieldMetadata(Member member) => _member = member;

    /// <summary>The property's name. It is empty for the items of a list.</summary>
    public string Name => _member.Name;

    /// <summary>The property's type.</summary>
    public Type Type => _member.Shape.Type;

    /// <summary>The name from <c>[Display]</c> or <c>[DisplayName]</c>, or else the property's.</summary>
    public string Label => Locale.Of(null).Say(_member.Label);

    /// <summary>The description from <c>[Display]</c>.</summary>
    public string? Hint => Locale.Of(null).Say(_member.Hint);

    /// <summary>Whether the field is required whenever it is active.</summary>
    public bool IsRequired => _member.Has(MemberTraits.Required);

    /// <summary>The values that it may take, if they are a finite set; otherwise none.</summary>
    public IReadOnlyList<FieldOption> Options => FieldOption.ListOf(_member, Locale.Of(null));

    /// <summary>The fields inside it, if it is a group; otherwise none.</summary>
    public IReadOnlyList<FieldMetadata> Fields => field ??= ListOf(_member.Shape);

    /// <summary>Its items, if it is a list or dictionary.</summary>
    public FieldMetadata? Item => _member.Item?.Metadata;

    internal static IReadOnlyList<FieldMetadata> ListOf(Shape shape) =>
        shape.Underlying is ObjectShape group ? [.. group.Members.Select(member => member.Metadata)] : [];
}

/// <summary>One of the values that a field offers.</summary>
public sealed class FieldOption
{
    private FieldOption(object? value, string label)
    {
        Value = value;
        Label = label;
    }

    /// <summary>The value.</summary>
    public object? Value { get; }

    /// <summary>What to show for it.</summary>
    public string Label { get; }

    /// <summary>The label.</summary>
    public override string ToString() => Label;

    internal static IReadOnlyList<FieldOption> ListOf(Member member, Locale locale) =>
        [.. (member.Choices ?? []).Select(choice => new FieldOption(choice.Value, choice.LabelIn(locale)))];
}
