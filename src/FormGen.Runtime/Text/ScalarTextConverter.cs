using System.Globalization;
using FormGen.CompilerServices;

namespace FormGen.Text;

/// <summary>
/// What most converters share: blank text, a length limit, spaces around the value, and null.
/// Throughout, a null culture stands for HTML's formats.
/// </summary>
internal abstract class ScalarTextConverter<T>(ValueKind kind, int maxLength) : TextConverter<T>
{
    internal sealed override ValueKind Kind => kind;

    protected virtual Reading<T> Blank => default(T) is null ? default(Reading<T>) : TextProblems.Required;

    internal sealed override Reading<T> Read(string text, CultureInfo culture) => ReadIn(text, culture);

    internal sealed override Reading<T> ReadInvariant(string text) => ReadIn(text, null);

    internal sealed override string Write(T value, CultureInfo culture) => value is null ? "" : Format(value, culture);

    internal sealed override string WriteInvariant(T value) => value is null ? "" : Format(value, null);

    /// <summary>Reads text that is trimmed, not blank and within the length limit.</summary>
    protected abstract Reading<T> Parse(string text, CultureInfo? culture);

    protected abstract string Format(T value, CultureInfo? culture);

    /// <summary>The problem with text that is not this type of value at all.</summary>
    protected virtual TextProblem Unreadable(CultureInfo? culture) => TextProblems.Value;

    private Reading<T> ReadIn(string text, CultureInfo? culture)
    {
        int length = text.AsSpan().Trim().Length;
        if (length == 0)
        {
            return Blank;
        }

        return length > maxLength ? Unreadable(culture) : Parse(text.Trim(), culture);
    }
}
