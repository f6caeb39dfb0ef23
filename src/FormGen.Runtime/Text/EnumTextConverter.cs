using System.Globalization;
using System.Runtime.CompilerServices;

namespace FormGen.Text;

/// <summary>An enum's members by name or number. The framework's parser would take any number, and any list of names.</summary>
internal sealed class EnumTextConverter<T>(bool flags) : ScalarTextConverter<T>(ValueKind.Enum, maxLength: 8192)
    where T : struct, Enum
{
    private static readonly string[] Names = Enum.GetNames<T>();
    private static readonly T[] Values = Enum.GetValues<T>();

    public static EnumTextConverter<T> Single { get; } = new(flags: false);

    public static EnumTextConverter<T> Combined { get; } = new(flags: true);

    protected override Reading<T> Parse(string text, CultureInfo? culture)
    {
        ulong bits = 0;
        string[] parts = flags ? text.Split(',', StringSplitOptions.TrimEntries) : [text];
        foreach (string part in parts)
        {
            // A model can hold a value that no member names, and a draft has to bring it back.
            if ((ByName(part) ?? ByNumber(part, mustBeDefined: culture is not null)) is not { } member)
            {
                return Unreadable(culture);
            }

            bits |= ToBits(member);
        }

        return new(FromBits(bits), null);
    }

    protected override string Format(T value, CultureInfo? culture)
    {
        string text = flags || Enum.IsDefined(value) ? value.ToString() : value.ToString("D");

        // A negative number may come with the thread culture's minus sign.
        return char.IsAsciiDigit(text[^1]) && text == value.ToString("D") ? TypedText.Fold(text) : text;
    }

    protected override TextProblem Unreadable(CultureInfo? culture) => TextProblems.Choice;

    private static T? ByName(string name)
    {
        int exact = Array.IndexOf(Names, name);
        if (exact >= 0)
        {
            return Values[exact];
        }

        T? found = null;
        for (int index = 0; index < Names.Length; index++)
        {
            if (name.Equals(Names[index], StringComparison.OrdinalIgnoreCase))
            {
                if (found is { } other && ToBits(other) != ToBits(Values[index]))
                {
                    return null;
                }

                found = Values[index];
            }
        }

        return found;
    }

    private T? ByNumber(string text, bool mustBeDefined)
    {
        text = TypedText.Fold(text);
        ReadOnlySpan<char> digits = text.AsSpan(text.StartsWith('-') ? 1 : 0);
        if (digits.IsEmpty || !TypedText.AreDigits(digits) || !Enum.TryParse(text, out T value))
        {
            return null;
        }

        return !mustBeDefined || (flags ? IsCombination(value) : Enum.IsDefined(value)) ? value : null;
    }

    private static bool IsCombination(T value)
    {
        ulong bits = ToBits(value);
        ulong covered = 0;
        foreach (T member in Values)
        {
            covered |= (ToBits(member) & ~bits) == 0 ? ToBits(member) : 0;
        }

        return covered == bits;
    }

    private static ulong ToBits(T value) => Unsafe.SizeOf<T>() switch
    {
        1 => Unsafe.BitCast<T, byte>(value),
        2 => Unsafe.BitCast<T, ushort>(value),
        4 => Unsafe.BitCast<T, uint>(value),
        _ => Unsafe.BitCast<T, ulong>(value),
    };

    private static T FromBits(ulong bits) => Unsafe.SizeOf<T>() switch
    {
        1 => Unsafe.BitCast<byte, T>((byte)bits),
        2 => Unsafe.BitCast<ushort, T>((ushort)bits),
        4 => Unsafe.BitCast<uint, T>((uint)bits),
        _ => Unsafe.BitCast<ulong, T>(bits),
    };
}
