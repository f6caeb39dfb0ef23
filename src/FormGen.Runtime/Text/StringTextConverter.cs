using System.Globalization;
using FormGen.CompilerServices;

namespace FormGen.Text;

/// <summary>Text as typed. Browsers post a line break as CRLF but count it as one character, so it is stored as one.</summary>
internal sealed class StringTextConverter(bool nullable) : TextConverter<string>
{
    public static StringTextConverter BlankIsNull { get; } = new(nullable: true);

    public static StringTextConverter BlankIsKept { get; } = new(nullable: false);

    internal override ValueKind Kind => ValueKind.Text;

    internal override Reading<string> Read(string text, CultureInfo culture) => ReadInvariant(text);

    // ReplaceLineEndings would also rewrite form feeds and Unicode's line separators.
    internal override Reading<string> ReadInvariant(string text) =>
        nullable && string.IsNullOrWhiteSpace(text)
            ? default
            : new(text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n'), null);

    internal override string Write(string value, CultureInfo culture) => WriteInvariant(value);

    internal override string WriteInvariant(string value) => value ?? "";
}
