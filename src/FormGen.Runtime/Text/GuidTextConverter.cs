using System.Globalization;

namespace FormGen.Text;

/// <summary>A GUID in any of the framework's spellings.</summary>
internal sealed class GuidTextConverter() : ScalarTextConverter<Guid>(ValueKind.Guid, maxLength: 128)
{
    public static GuidTextConverter Instance { get; } = new();

    protected override Reading<Guid> Parse(string text, CultureInfo? culture) =>
        Guid.TryParse(TypedText.Fold(text), out Guid value) ? new Reading<Guid>(value, null) : Unreadable(culture);

    protected override string Format(Guid value, CultureInfo? culture) => value.ToString();
}
