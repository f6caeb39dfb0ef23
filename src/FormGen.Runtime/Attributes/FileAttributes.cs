namespace FormGen;

/// <summary>An uploaded file, or each of a collection of them, must be no larger than this. It fits <c>IFormFile</c> and <c>IBrowserFile</c>.</summary>
/// <param name="bytes">The largest size allowed.</param>
[AttributeUsage(FieldTargets.Member)]
public sealed class MaxFileSizeAttribute(long bytes) : FieldRuleAttribute
{
    /// <summary>The largest size allowed.</summary>
    public long Bytes { get; } = bytes;
}

/// <summary>An uploaded file, or each of a collection of them, must match one of these types. The name and media type are the sender's word: the content is not read.</summary>
/// <param name="types">As in HTML's <c>accept</c>: an extension (<c>.pdf</c>), a media type (<c>image/png</c>) or a family (<c>image/*</c>).</param>
[AttributeUsage(FieldTargets.Member, AllowMultiple = true)]
public sealed class FileTypeAttribute(params string[] types) : FieldRuleAttribute
{
    /// <summary>The extensions and media types allowed.</summary>
    public IReadOnlyList<string> Types { get; } = types;
}
