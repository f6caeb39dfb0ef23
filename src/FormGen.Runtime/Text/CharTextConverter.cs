using System.Globalization;

namespace FormGen.Text;

/// <summary>One UTF-16 code unit.</summary>
internal sealed class CharTextConverter() : ScalarTextConverter<char>(ValueKind.Text, maxLength: 1)
{
    public static CharTextConverter Instance { get; } = new();

    protected override Reading<char> Parse(string text, CultureInfo? culture) => new(text[0], null);

    protected override string Format(char value, CultureInfo? culture) => value.ToString();
}
