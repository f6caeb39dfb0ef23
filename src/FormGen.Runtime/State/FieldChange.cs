using FormGen.State;

namespace FormGen;

/// <summary>One field whose value differs from its initial one. The values are copies, of the field's own type.</summary>
public sealed class FieldChange
{
    internal FieldChange(Node node, object? value)
    {
        Path = node.Path;
        InitialValue = node.Member.Shape.Copy(node.Baseline);
        Value = node.Member.Shape.Copy(value);
    }

    /// <summary>The field's path.</summary>
    public string Path { get; }

    /// <summary>What it held at first.</summary>
    public object? InitialValue { get; }

    /// <summary>What it holds now.</summary>
    public object? Value { get; }

    internal static IEnumerable<FieldChange> In(Node node)
    {
        if (!node.Differs)
        {
            return [];
        }

        if (node is GroupNode { IsOwnActive: true, IsPresent: true, Baseline: { } baseline, Layout: { } layout }
            && node.Member.Shape.LayoutOf(baseline) == layout)
        {
            return node.Children.SelectMany(In);
        }

        // Text that does not parse makes a field dirty without changing its value.
        var value = node.IsOwnActive ? node.Value : node.InactiveValue;
        return node.Member.Shape.Same(value, node.Baseline) ? [] : [new(node, value)];
    }
}
