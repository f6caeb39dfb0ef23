using Microsoft.AspNetCore.Components.Forms;
using Microsoft.AspNetCore.Http;

namespace FormGen.Blazor.Posting;

/// <summary>A posted file as an interactive page would have it, so that one model serves both.</summary>
internal sealed class PostedFile(IFormFile file) : IBrowserFile
{
    public string Name => file.FileName;

    /// <summary>A post does not say.</summary>
    public DateTimeOffset LastModified => default;

    public long Size => file.Length;

    public string ContentType => file.ContentType;

    public Stream OpenReadStream(long maxAllowedSize = 512000, CancellationToken cancellationToken = default) =>
        Size <= maxAllowedSize ? file.OpenReadStream() : throw new IOException($"The file has {Size} bytes, more than the {maxAllowedSize} allowed.");
}
