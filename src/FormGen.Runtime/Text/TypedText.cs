using System.Buffers;
using System.Text;

namespace FormGen.Text;

/// <summary>Evens out the ways in which keyboards and pasted text spell the same number or date.</summary>
internal static class TypedText
{
    // ContainsAnyExceptInRange would do, but boxes its bounds until it is optimised.
    private static readonly SearchValues<char> s_digits = SearchValues.Create("0123456789");

    /// <summary>Whether there is nothing but ASCII digits.</summary>
    public static bool AreDigits(ReadOnlySpan<char> text) => !text.ContainsAnyExcept(s_digits);

    /// <summary>Drops invisible marks, and turns digits, spaces, minus signs and full-width forms into ASCII.</summary>
    public static string Fold(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        var folded = new StringBuilder(text.Length);
        Span<char> units = stackalloc char[2];
        foreach (Rune rune in text.EnumerateRunes())
        {
            if (!IsInvisible(rune.Value))
            {
                folded.Append(units[..Fold(rune).EncodeToUtf16(units)]);
            }
        }

        return folded.ToString();
    }

    // Direction marks, embeddings and isolates, the zero-width space, the word joiner and the byte order mark.
    private static bool IsInvisible(int code) =>
        code is 0x061C or 0x200B or 0x200E or 0x200F or (>= 0x202A and <= 0x202E) or 0x2060 or (>= 0x2066 and <= 0x2069) or 0xFEFF;

    private static Rune Fold(Rune rune) => rune.Value switch
    {
        0x2010 or 0x2011 or 0x2012 or 0x2013 or 0x2212 or 0xFE63 => new Rune('-'),
        0x02BC or 0x2018 or 0x2019 => new Rune('\''),
        >= 0xFF01 and <= 0xFF5E => new Rune(rune.Value - 0xFF01 + '!'),
        _ when Rune.IsWhiteSpace(rune) => new Rune(' '),
        _ when Rune.IsDigit(rune) => new Rune('0' + (int)Rune.GetNumericValue(rune)),
        _ => rune,
    };
}
