using System.Buffers;
using System.ComponentModel;
using FormGen.Fields;

namespace FormGen.CompilerServices;

/// <summary>The tests behind the built-in rules for lists.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ListChecks
{
    /// <summary>Whether no two items have the same key. It takes linear time, and allocates nothing for an indexable list.</summary>
    public static bool AreUnique<TItem, TKey>(IEnumerable<TItem> items, Func<TItem, TKey> keyOf, Shape keyShape)
    {
        var list = items as IReadOnlyList<TItem> ?? [.. items];
        if (list.Count < 2)
        {
            return true;
        }

        // An open-addressed table of row numbers plus one, at most half full.
        var size = (int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)list.Count * 2);
        var table = ArrayPool<int>.Shared.Rent(size);
        table.AsSpan(0, size).Clear();
        try
        {
            for (var i = 0; i < list.Count; i++)
            {
                if (list[i] is not { } item || keyOf(item) is not { } key)
                {
                    continue;
                }

                // Mixed with the process's random seed, so that posted keys cannot be chosen to collide.
                var slot = HashCode.Combine(keyShape.HashOf(key)) & (size - 1);
                for (; table[slot] != 0; slot = (slot + 1) & (size - 1))
                {
                    var walk = default(Walk);
                    if (keyShape.AreSame(key, keyOf(list[table[slot] - 1]), ref walk))
                    {
                        return false;
                    }
                }

                table[slot] = i + 1;
            }

            return true;
        }
        finally
        {
            ArrayPool<int>.Shared.Return(table);
        }
    }
}
