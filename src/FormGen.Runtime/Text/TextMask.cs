using System.Text;

namespace FormGen.Text;

/// <summary>
/// A display format kept apart from the stored string. In the pattern <c>#</c> takes a digit, <c>A</c> a
/// letter and <c>*</c> either; <c>\</c> escapes the next character; anything else is a literal.
/// </summary>
internal sealed class TextMask(string pattern)
{
    private const char End = '\0';

    private readonly Slot[] slots = ReadPattern(pattern);

    /// <summary>Lays the stored characters into the pattern. From the first that does not fit, the rest follow as they are.</summary>
    public string Format(string stored)
    {
        var shown = new StringBuilder();
        int at = 0;

        // A literal appears only once a character follows it, or backspace could never get past it.
        while (at < stored.Length)
        {
            shown.Append(slots[at].Before);
            if (!slots[at].Takes(stored[at]))
            {
                break;
            }

            shown.Append(stored[at++]);
        }

        return shown.Append(stored.AsSpan(at)).ToString();
    }

    /// <summary>Removes white space and the pattern's literals, and keeps anything else for the rules to judge.</summary>
    public string Strip(string typed)
    {
        var stored = new StringBuilder(typed.Length);
        ReadOnlySpan<char> rest = WithoutSpaces(typed);
        for (int index = 0; index < slots.Length; index++)
        {
            rest = SkipPunctuation(SkipWord(rest, index));
            if (rest.IsEmpty || !slots[index].Takes(rest[0]))
            {
                break;
            }

            stored.Append(rest[0]);
            rest = rest[1..];
        }

        foreach (char character in rest)
        {
            if (!IsPunctuation(character))
            {
                stored.Append(character);
            }
        }

        return stored.ToString();
    }

    // A literal with letters or digits, such as the +44 of a phone number, looks like the value. It is
    // removed only in its own place: spelled in full, or bare when the value would be too long with it.
    private ReadOnlySpan<char> SkipWord(ReadOnlySpan<char> text, int index)
    {
        Slot slot = slots[index];
        if (text.StartsWith(slot.Word, StringComparison.Ordinal))
        {
            return text[slot.Word.Length..];
        }

        text = SkipPunctuation(text);
        int characters = 0;
        foreach (char character in text)
        {
            characters += IsPunctuation(character) ? 0 : 1;
        }

        bool tooLong = characters > slots.Length - 1 - index;
        return tooLong && text.StartsWith(slot.BareWord, StringComparison.Ordinal) ? text[slot.BareWord.Length..] : text;
    }

    private ReadOnlySpan<char> SkipPunctuation(ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty && IsPunctuation(text[0]))
        {
            text = text[1..];
        }

        return text;
    }

    private bool IsPunctuation(char character)
    {
        if (!char.IsLetterOrDigit(character))
        {
            foreach (Slot slot in slots)
            {
                if (slot.Before.Contains(character))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static string WithoutSpaces(string text) => string.Concat(text.Where(character => !char.IsWhiteSpace(character)));

    // The last slot takes nothing, and holds the literals that end the pattern.
    private static Slot[] ReadPattern(string pattern)
    {
        List<Slot> slots = [];
        var literal = new StringBuilder();
        for (int at = 0; at < pattern.Length; at++)
        {
            if (pattern[at] is '#' or 'A' or '*')
            {
                slots.Add(new Slot(literal.ToString(), pattern[at]));
                literal.Clear();
            }
            else
            {
                literal.Append(pattern[at] == '\\' && at + 1 < pattern.Length ? pattern[++at] : pattern[at]);
            }
        }

        return [.. slots, new Slot(literal.ToString(), End)];
    }

    /// <summary>A place for one stored character, with the literals that come before it.</summary>
    private sealed record Slot(string Before, char Kind)
    {
        /// <summary>The literals up to their last letter or digit, without white space.</summary>
        public string Word { get; } = WithoutSpaces(Before[..(Array.FindLastIndex(Before.ToCharArray(), char.IsLetterOrDigit) + 1)]);

        public string BareWord { get; } = string.Concat(Before.Where(char.IsLetterOrDigit));

        public bool Takes(char character) => Kind switch
        {
            '#' => char.IsDigit(character),
            'A' => char.IsLetter(character),
            '*' => char.IsLetterOrDigit(character),
            _ => false,
        };
    }
}
