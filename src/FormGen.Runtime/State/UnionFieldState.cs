using FormGen.State;

namespace FormGen;

/// <summary>The state of a union. Setting <c>Value</c> to another case switches to it, and drops the old case's state.</summary>
/// <typeparam name="TBase">The union's base type.</typeparam>
/// <typeparam name="TCases">The fields of its cases.</typeparam>
public sealed class UnionFieldState<TBase, TCases> : FieldState<TBase>
{
    private readonly GroupNode _union;

    internal UnionFieldState(GroupNode node, TCases cases)
        : base(node)
    {
        _union = node;
        As = cases;
    }

    /// <summary>The fields of each case, which are null for all but the current one: <c>Payment.As.Card?.Number</c>.</summary>
    public TCases As { get; }

    /// <summary>The current case's discriminator, or null if there is none. Setting another switches to a new object of that case.</summary>
    /// <exception cref="ArgumentException">On setting, if the union has no such case.</exception>
    public string? Case
    {
        get => _union.CaseName;
        set
        {
            using var edit = _union.Form.Edit();
            if (!_union.TrySwitchCase(value))
            {
                var cases = string.Join(", ", _union.Union!.Cases.Select(@case => @case.Name));
                throw new ArgumentException($"{Path} has no case \"{value}\" that can be constructed. Its cases are {cases}.", nameof(value));
            }
        }
    }
}
