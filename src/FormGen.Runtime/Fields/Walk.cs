namespace FormGen.Fields;

/// <summary>One pass over an object graph: its context, and the guard that makes it end.</summary>
/// <remarks>Only objects of recursive types are entered, so a pass over any other model costs nothing here.</remarks>
internal struct Walk(RuleContext? context)
{
    /// <summary>How deep objects of recursive types may nest.</summary>
    public const int MaxDepth = 64;

    // An object that is reached twice is walked twice, so that each path has its own errors and its own copy.
    // That could take exponential time, so after a cycle, or this many repeats, each object is walked once.
    private const int MaxRepeats = 10_000;

    [ThreadStatic]
    private static Trail? t_spare;

    private Trail? _trail;

    public readonly RuleContext? Context { get; } = context;

    public readonly int Depth => _trail?.Ancestors.Count ?? 0;

    /// <summary>Enters an object, or a struct as null. False if it must not be walked; otherwise call <see cref="Leave"/>.</summary>
    public bool Enter(object? value)
    {
        if (_trail is null)
        {
            _trail = t_spare ?? new();
            t_spare = null;
        }

        if (Depth >= MaxDepth)
        {
            return false;
        }

        if (value is not null && !_trail.Seen.TryAdd(value, null))
        {
            _trail.Repeats = IsInside(value) ? MaxRepeats : _trail.Repeats + 1;
            if (_trail.Repeats >= MaxRepeats)
            {
                return false;
            }
        }

        _trail.Ancestors.Add(value);
        return true;
    }

    public void Leave()
    {
        var trail = _trail!;
        trail.Ancestors.RemoveAt(trail.Ancestors.Count - 1);
        if (trail.Ancestors.Count == 0)
        {
            // Clearing takes time in proportion to capacity, so a very large table is not kept.
            t_spare = trail.Seen.Count <= 16_384 ? trail : null;
            trail.Seen.Clear();
            trail.Repeats = 0;
            _trail = null;
        }
    }

    public readonly bool IsInside(object? value)
    {
        for (var i = 0; value is not null && i < Depth; i++)
        {
            if (ReferenceEquals(_trail!.Ancestors[i], value))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Notes the copy of an entered object, so that references back to it can point at the copy.</summary>
    public readonly void NoteCopy(object original, object copy) => _trail!.Seen[original] = copy;

    /// <summary>The copy of an object that was refused, or the object itself if it was never entered.</summary>
    public readonly object CopyOf(object original) => _trail?.Seen.GetValueOrDefault(original) ?? original;

    private sealed class Trail
    {
        public List<object?> Ancestors { get; } = [];

        public Dictionary<object, object?> Seen { get; } = new(ReferenceEqualityComparer.Instance);

        public int Repeats { get; set; }
    }
}
