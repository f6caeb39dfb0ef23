using System.ComponentModel;
using System.Globalization;
using FormGen.Text;

namespace FormGen.CompilerServices;

/// <summary>Turns text into one type of value and back.</summary>
/// <typeparam name="T">The type of value.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class TextConverter<T>
{
    private protected TextConverter()
    {
    }

    internal abstract ValueKind Kind { get; }

    /// <summary>Reads what a person typed, blank text included.</summary>
    internal abstract Reading<T> Read(string text, CultureInfo culture);

    /// <summary>Reads what a native input posts or <see cref="WriteInvariant"/> wrote, blank text included.</summary>
    internal abstract Reading<T> ReadInvariant(string text);

    /// <summary>Writes text that <see cref="Read"/> reads as the same value in that culture. Null is empty text.</summary>
    internal abstract string Write(T value, CultureInfo culture);

    /// <summary>Writes the value in HTML's format where there is one, losing nothing. Null is empty text.</summary>
    internal abstract string WriteInvariant(T value);
}
