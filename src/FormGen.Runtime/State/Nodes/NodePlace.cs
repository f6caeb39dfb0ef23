using FormGen.CompilerServices;

namespace FormGen.State;

/// <summary>Where a new node stands in its form.</summary>
internal readonly record struct NodePlace(FormEngine Form, ContainerNode? Parent, Member Member, int Index);

/// <summary>Where a row of a rewritten list comes from: the row at an index, or, at -1, this content.</summary>
internal readonly record struct RowSource(int From, Fields.Row Content);

/// <summary>What becomes of the person's own work when a value is assigned.</summary>
internal enum AssignMode
{
    /// <summary>It goes: typed text, and what inactive fields remember.</summary>
    Replace,

    /// <summary>It stays wherever the value is the same as before.</summary>
    Update,

    /// <summary>Dirty fields keep their values.</summary>
    KeepEdits,
}

/// <summary>Counts for a node and all that is inside it, so that no flag needs a scan.</summary>
internal record struct Totals(int Errors = 0, int Pending = 0, int Touched = 0, int Unparsed = 0)
{
    public static Totals operator +(Totals a, Totals b) =>
        new(a.Errors + b.Errors, a.Pending + b.Pending, a.Touched + b.Touched, a.Unparsed + b.Unparsed);

    public static Totals operator -(Totals a) => new(-a.Errors, -a.Pending, -a.Touched, -a.Unparsed);
}
