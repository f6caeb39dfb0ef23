namespace FormGen.Text;

/// <summary>What sort of single value a field holds, which decides its control and its JSON type.</summary>
internal enum ValueKind
{
    /// <summary>A value with no text form, such as a file.</summary>
    Opaque,
    Text,
    Integer,
    Number,
    Boolean,
    Enum,
    Date,
    Time,
    DateTime,
    DateTimeOffset,
    Duration,
    Guid,
    Uri,

    /// <summary>Any other type that parses itself.</summary>
    Parsable,
}
