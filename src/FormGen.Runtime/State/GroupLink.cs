using System.ComponentModel;
using FormGen.State;

namespace FormGen.CompilerServices;

/// <summary>Ties a generated view of a group to the state behind it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct GroupLink
{
    // The view keeps its own fields, so one that outlives its union's case leads to inactive fields, not to another case's.
    private readonly Node[] _fields;

    internal GroupLink(GroupNode node, Node[] fields)
    {
        Node = node;
        _fields = fields;
    }

    internal GroupNode Node { get; }

    /// <summary>The state or view of one of a group's fields.</summary>
    public static object Field(FieldGroup group, int index) => group.Link._fields[index].View;

    /// <summary>The view of one case of a union, or null if it is not the current one.</summary>
    public static object? Case(FieldGroup cases, int index) =>
        cases.Link.Node is var node && node.Layout == node.Union!.Cases[index].Shape ? node.LayoutView : null;

    /// <summary>The view of a form's fields.</summary>
    public static object FieldsOf(FormState form) => (form ?? throw new ArgumentNullException(nameof(form))).Engine.Root.View;
}
