using FormGen.Fields;

namespace FormGen.State;

/// <summary>Decides which existing row, with its state, each row of an assigned collection continues.</summary>
internal static class RowMatcher
{
    /// <summary>Follows a plan if there is one. Otherwise matches by dictionary key, or by the identity of the row's object, and what is left by position.</summary>
    public static Node?[] Match(List<Node> existing, List<Row> wanted, Node?[]? planned, out List<Node> dropped)
    {
        if (planned?.Length == wanted.Count)
        {
            dropped = [.. existing.Except(planned.OfType<Node>())];
            return planned;
        }

        var matched = new Node?[wanted.Count];
        if (existing.Count == 0)
        {
            dropped = [];
            return matched;
        }

        var keyed = existing[0].RowKey is not null;
        var known = new Dictionary<object, int>(keyed ? null : (IEqualityComparer<object>)ReferenceEqualityComparer.Instance);
        for (var i = 0; i < existing.Count; i++)
        {
            if ((existing[i].RowKey ?? (existing[i] as ContainerNode)?.Value) is { } identity)
            {
                known[identity] = i;
            }
        }

        var taken = new bool[existing.Count];
        for (var i = 0; i < wanted.Count; i++)
        {
            if ((wanted[i].Key ?? wanted[i].Value) is { } identity && known.Remove(identity, out var found))
            {
                (matched[i], taken[found]) = (existing[found], true);
            }
        }

        for (var i = 0; !keyed && i < Math.Min(wanted.Count, existing.Count); i++)
        {
            if (matched[i] is null && !taken[i])
            {
                (matched[i], taken[i]) = (existing[i], true);
            }
        }

        dropped = [.. existing.Where((_, i) => !taken[i])];
        return matched;
    }
}
