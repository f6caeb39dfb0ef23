using FormGen.CompilerServices;
using FormGen.Fields;

namespace FormGen.State;

/// <summary>Gives a group's children the values in an object, then writes back to the group's own copy what they made of them.</summary>
internal struct GroupLoader(GroupNode group, object source, AssignMode mode)
{
    // A setter may have side effects, so only the fields that must hold something else are written.
    private List<Node>? _toWrite;

    /// <summary>Returns whether any value changed.</summary>
    public bool AssignChildren(ref Walk walk)
    {
        var changed = false;
        for (var i = 0; i < group.Children.Count; i++)
        {
            var (child, member) = (group.Children[i], group.Children[i].Member);
            if (member.IsConditional || member.IsComputed || member.ReadOnlyWhen.Length > 0 || member.Has(MemberTraits.OptionalGroup))
            {
                group.Form.Reviews.QueuePull(child);
            }

            changed |= member.IsComputed ? AssignComputed(child, ref walk) : AssignStored(child, ref walk);
        }

        return changed;
    }

    /// <summary>Returns the instance, which is a new one if it is a struct or had to be constructed again.</summary>
    public readonly object WriteChildren(object instance)
    {
        var hasCustomAccessors = group.Layout!.Index.HasCustomAccessors;
        if (hasCustomAccessors)
        {
            group.Form.Reviews.QueueSideEffects(group);
        }

        if (_toWrite is null)
        {
            return instance;
        }

        // Until its lists and groups are replaced, the copy shares them with the caller's object, and a setter could change them there.
        IEnumerable<Node> inOrder = hasCustomAccessors
            ? _toWrite.OrderBy(child => (child is LeafNode, child.Member.Has(MemberTraits.CustomAccessors)))
            : _toWrite;
        foreach (var child in inOrder)
        {
            instance = child.IsOwnActive ? child.WriteTo(instance) : child.WriteInactiveTo(instance);
        }

        return instance;
    }

    // Its getter is called when the review comes, by when the fields behind it are loaded.
    private readonly bool AssignComputed(Node child, ref Walk walk)
    {
        if (child.Member.ShowsPrivateState)
        {
            child.NoteRecomputed();
        }

        return child is LeafNode && child.Assign(null, mode, ref walk);
    }

    private bool AssignStored(Node child, ref Walk walk)
    {
        var value = child.Member.GetValue(source);
        var isHidden = !child.IsOwnActive && !child.IsFrozen;
        var holdsDefault = isHidden && child.Member.Shape.Same(value, child.InactiveValue);
        var keepsMemory = holdsDefault && mode == AssignMode.Update;
        var changed = !keepsMemory && child.Assign(value, mode, ref walk) && child.IsOwnActive;
        var isInPlace = isHidden ? holdsDefault && (child is LeafNode || ReferenceEquals(source, group.Instance))
            : child is LeafNode ? child.Matches(value)
            : ReferenceEquals(value, child.Value);
        if (!isInPlace && !child.IsFrozen)
        {
            (_toWrite ??= []).Add(child);
        }

        return changed;
    }
}
