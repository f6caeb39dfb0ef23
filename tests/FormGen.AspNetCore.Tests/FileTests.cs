using Microsoft.AspNetCore.Components.Forms;
using Microsoft.AspNetCore.Http;

namespace FormGen.AspNetCore.Tests;

[Form]
public class Upload
{
    public string? Title { get; set; }

    [Required, MaxFileSize(2048), FileType(".pdf", "image/*", "text/plain")]
    public IFormFile? Document { get; set; }

    [MaxLength(2), MaxFileSize(10)]
    public IFormFileCollection? Photos { get; set; }

    [Each, FileType(".png")]
    public List<IFormFile> Scans { get; set; } = [];

    [When(nameof(Title)), MaxFileSize(1_000_000), FileType("image/png")]
    public IBrowserFile? Avatar { get; set; }
}

public class FileTests
{
    [Theory]
    [InlineData("a.PDF", "application/octet-stream", 2048, null)]
    [InlineData("a", "IMAGE/png", 1, null)]
    [InlineData("a", "text/plain; charset=utf-8", 1, null)]
    [InlineData("a.pdf", "", 2049, "The Document field only accepts files of up to 2 KB.")]
    [InlineData("a.pdf.exe", "imagery/png", 1, "The Document field only accepts these types of file: .pdf, image/*, text/plain.")]
    public void A_file_is_checked_for_size_and_type(string name, string type, int size, string? message) =>
        Assert.Equal(message, UploadValidator.Validate(new() { Document = File("Document", name, size, type) }).Errors.SingleOrDefault()?.Message);

    [Fact]
    public void A_browser_file_is_checked_too()
    {
        string[] Codes(IBrowserFile file) => [.. UploadValidator.Validate(new() { Title = "t", Document = File("", "a.pdf"), Avatar = file }).Errors.Select(error => error.Code)];

        Assert.Empty(Codes(new BrowserFile("a", 1_000_000, "image/png")));
        Assert.Equal(["maxFileSize", "fileType"], Codes(new BrowserFile("a.png", 1_000_001, "image/gif")));
    }

    [Fact]
    public void Posted_files_bind_by_name()
    {
        var form = new UploadFormState();
        FormFileCollection files = [File("document", "a.pdf"), File("Photos", "1.png"), File("Photos", "2.png", 11), File("Scans", "1.png"), File("Scans", "2.gif"), File("Title", "t")];

        form.Bind(new FormCollection(null, files));

        Assert.Same(files[0], form.Values.Document);
        Assert.Equal(files[1..3], form.Values.Photos!);
        Assert.Null(form.Values.Title);
        Assert.Equal(["Photos:maxFileSize", "Scans[1]:fileType"], form.Errors.Select(error => $"{error.Path}:{error.Code}"));
    }

    [Fact]
    public void Text_is_no_file_and_an_inactive_field_takes_none()
    {
        var form = new UploadFormState();

        form.Bind([new("Document", "a.pdf"), new("Photos", "")], [KeyValuePair.Create("Avatar", new BrowserFile("a", 1, "image/png"))]);
        form.Fields.Title.Value = "t";

        Assert.Equal((null, null, null), (form.Values.Document, form.Values.Photos, form.Values.Avatar));
    }

    [Fact]
    public void Two_files_for_one_field_are_an_error()
    {
        var form = new UploadFormState();

        form.Bind(new FormCollection(null, new FormFileCollection { File("Document", "a.pdf"), File("Document", "b.pdf") }));

        Assert.Contains("more than once", Assert.Single(form.Errors).Message);
    }

    private static FormFile File(string field, string name, int size = 1, string type = "") =>
        new(Stream.Null, 0, size, field, name) { Headers = new HeaderDictionary(), ContentType = type };

    private sealed record BrowserFile(string Name, long Size, string ContentType) : IBrowserFile
    {
        public DateTimeOffset LastModified => default;

        public Stream OpenReadStream(long maxAllowedSize, CancellationToken cancellationToken) => Stream.Null;
    }
}
