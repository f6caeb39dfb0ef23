using System.Globalization;

namespace FormGen.Text;

/// <summary>An absolute or relative URI, written back as it was spelled. Which URIs are welcome is for rules to say.</summary>
internal sealed class UriTextConverter() : ScalarTextConverter<Uri>(ValueKind.Uri, maxLength: 65_536)
{
    public static UriTextConverter Instance { get; } = new();

    protected override Reading<Uri> Parse(string text, CultureInfo? culture) =>
        Uri.TryCreate(text, UriKind.RelativeOrAbsolute, out Uri? value) ? new Reading<Uri>(value, null) : Unreadable(culture);

    protected override string Format(Uri value, CultureInfo? culture) => value.OriginalString;
}
