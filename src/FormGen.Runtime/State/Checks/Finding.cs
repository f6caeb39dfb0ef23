using FormGen.Fields;

namespace FormGen.State;

/// <summary>A rule's error and the node that shows it, which may not be the node whose rule it is.</summary>
/// <param name="Source">The verdict that it is part of.</param>
/// <param name="Error">The error, with the path that its rule gave.</param>
/// <param name="Target">The node that shows it.</param>
/// <param name="Rest">The part of its path that lies beyond that node.</param>
internal sealed record Finding(RuleSlot Source, FieldError Error, Node Target, string Rest)
{
    private FieldError _placed = Error;

    /// <summary>The error at the path where its node now is.</summary>
    public FieldError Placed => _placed = _placed.At(FieldPath.Join(Target.Path, Rest));

    public bool SaysTheSameAs(Finding other) => Target == other.Target && Error.SaysTheSameAs(other.Error);
}
