namespace FormGen.Generator.Model;

internal enum ShapeKind
{
    Value,

    /// <summary>A single value that is checked at run time if its actual type is a form.</summary>
    Unknown,
    Object,
    Union,
    List,
    Dictionary,
}

/// <summary>A type, as the type of a field or an item.</summary>
/// <param name="Kind">What sort of shape it has.</param>
/// <param name="Name">Its name in code, with any nullable mark.</param>
/// <param name="BareName">Its name in code, without one.</param>
/// <param name="Presence">A test that <c>{0}</c> holds something; null if it always does.</param>
/// <param name="IsNullableStruct">Whether it is a <see cref="Nullable{T}"/>.</param>
internal sealed record TypeRef(ShapeKind Kind, string Name, string BareName, string? Presence, bool IsNullableStruct)
{
    /// <summary>The code of a single value's text converter, if it has one.</summary>
    public string? Converter { get; init; }

    /// <summary>The object's or union's <c>Id</c>.</summary>
    public string? Id { get; init; }

    public bool IsDynamic { get; init; }

    public CollectionModel? Collection { get; init; }

    /// <summary>The type at the bottom of any nested collections.</summary>
    public TypeRef Innermost => Collection?.Item.Innermost ?? this;

    public string? IsPresent(string value) => Presence?.Replace("{0}", value);

    /// <summary>The code of a value that is known to be present.</summary>
    public string Unwrap(string value) => IsNullableStruct ? value + ".Value" : value;
}

/// <summary>How a list or dictionary is read and made.</summary>
/// <param name="Item">The type of its items or values.</param>
/// <param name="Key">The type of a dictionary's keys.</param>
/// <param name="Enumerate">What to <c>foreach</c> over for the collection <c>{0}</c>.</param>
/// <param name="Build">An expression that makes one from <c>items</c> and an old one, <c>like</c>; null if there is none.</param>
/// <param name="IsSet">Whether order means nothing.</param>
internal sealed record CollectionModel(TypeRef Item, TypeRef? Key, string Enumerate, string? Build, bool IsSet);
