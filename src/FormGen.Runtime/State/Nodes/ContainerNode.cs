using FormGen.CompilerServices;

namespace FormGen.State;

/// <summary>A node with children: a group, a union or a list.</summary>
internal abstract class ContainerNode(NodePlace place) : Node(place)
{
    // Set when the model's setter took a copy, so that it must be called again after each change inside.
    private bool _setterCopies;

    // Whether no rule, condition or setter needs to hear of a change inside.
    private readonly bool _isUnread =
        !place.Member.Has(MemberTraits.ChecksContents | MemberTraits.OptionalGroup | MemberTraits.CustomAccessors)
        && !place.Member.Shape.IsStoredByCopy
        && !(place.Parent is GroupNode group && group.Layout!.Index.HasReaders(place.Index));

    /// <summary>Whether the children's rules apply, as far as this node is concerned.</summary>
    public bool ChecksChildren => !IsAbsent && !IsLeftBlank;

    /// <summary>The edit in which rows, or a union's case, last changed.</summary>
    public int RestructuredIn { get; protected set; }

    /// <summary>Whether many rows are being edited, so that the collection is built, and the ancestors told, only at the end.</summary>
    public bool IsRewriting { get; protected set; }

    /// <summary>Whether the model holds a copy of this node's value, rather than the same object.</summary>
    protected bool IsCopiedByModel => _setterCopies || Parent?.IsCopiedByModel == true;

    /// <summary>Whether this is a null group.</summary>
    protected bool IsAbsent { get; set; } = place.Member.Shape is not CollectionShape;

    /// <summary>Whether this is an optional group with nothing filled in.</summary>
    protected bool IsLeftBlank { get; set; }

    /// <summary>Whether its counts of children alone show that it is dirty.</summary>
    protected abstract bool StaysDirty { get; }

    /// <summary>Whether one more change inside would alter nothing here but the time of the last one. So it is for most keystrokes.</summary>
    public bool IsIndifferent => _isUnread && Differs && Errors is null && Watchers is null && (BaselineIndex == Index || Parent is not ListNode) && StaysDirty;

    /// <summary>The child's part of its path.</summary>
    public abstract string StepOf(Node child);

    /// <summary>Writes a child's value into this node's.</summary>
    public abstract void Store(Node child);

    public abstract void OnChildChanged(Node child);

    public abstract void OnChildDirtyChanged(Node child);

    public override object WriteTo(object owner)
    {
        owner = base.WriteTo(owner);
        _setterCopies = Member.Has(MemberTraits.CustomAccessors) && !ReferenceEquals(Member.GetValue(owner), Value);
        return owner;
    }

    public override void ForgetInteraction()
    {
        Errors?.SetProblem(null);
        base.ForgetInteraction();
    }

    protected override void NoteChanged(bool reachesParent = false)
    {
        // What a post could not give a group or list is an error only until its value next changes.
        Errors?.SetProblem(null);
        if ((_setterCopies || Member.Shape.IsStoredByCopy) && !Form.IsAssigning)
        {
            StoreInParent();
        }

        base.NoteChanged(reachesParent);
    }

    protected Node CreateChild(Member member, int index, object? baseline)
    {
        var child = member.Shape.CreateNode(new(Form, this, member, index));
        child.SetBaseline(baseline);
        return child;
    }
}
