using FormGen.CompilerServices;
using FormGen.Fields;

namespace FormGen.State;

/// <summary>The fields to look at again because something they read has changed: they may appear, disappear or be recomputed.</summary>
internal sealed class ReviewQueue(FormEngine form)
{
    // Far above what any chain of conditions or setters needs; only one that feeds itself gets here.
    private const int MaxChangesPerEdit = 1_000;

    private readonly List<Node> _nodes = [];
    private readonly Dictionary<Node, int> _changes = [];

    /// <summary>Queues the fields that read <paramref name="changed"/>, and marks their verdicts as out of date.</summary>
    public void QueueDependents(GroupNode group, Node changed)
    {
        var index = group.Layout!.Index;
        foreach (var reader in index.ReadingAll)
        {
            QueueReader(group, reader);
        }

        foreach (var (reader, inside) in index.DependentsOf(changed.Index) ?? [])
        {
            if (ChangedAt(changed, inside))
            {
                QueueReader(group, reader);
            }
        }
    }

    /// <summary>Queues a field without doubting its verdict: only a real change will.</summary>
    public void QueuePull(Node node)
    {
        if (!node.IsQueuedForReview && node.Parent is GroupNode)
        {
            node.IsQueuedForReview = true;
            _nodes.Add(node);
        }
    }

    /// <summary>Queues every field of a group, after a setter with a body may have changed any of them.</summary>
    public void QueueSideEffects(GroupNode group)
    {
        for (var i = 0; i < group.Children.Count; i++)
        {
            var child = group.Children[i];
            QueuePull(child);
            if (child.Member.ShowsPrivateState)
            {
                child.NoteRecomputed();
            }
        }
    }

    public void Run()
    {
        if (_nodes.Count == 0)
        {
            return;
        }

        for (var i = 0; i < _nodes.Count; i++)
        {
            var node = _nodes[i];
            node.IsQueuedForReview = false;
            if (!node.IsDetached)
            {
                ReviewSafely(node, (GroupNode)node.Parent!);
            }
        }

        _nodes.Clear();
        _changes.Clear();
    }

    private void QueueReader(GroupNode group, int index)
    {
        if (index == MemberIndex.SelfIndex)
        {
            group.InvalidateSelf();
            return;
        }

        var reader = group.Children[index];
        reader.Invalidate();
        QueuePull(reader);
        if (reader is ListNode list && list.Member.Item is { } item && (item.Reads.Length > 0 || item.Has(MemberTraits.ReadsAll)))
        {
            list.HasStaleRows = true;
        }
    }

    private bool ChangedAt(Node node, string[] inside)
    {
        foreach (var name in inside)
        {
            if (node.ReplacedIn == form.Stamp || node is not GroupNode { Layout: { } layout } || layout.Index.Find(name) is not (>= 0 and var index))
            {
                return true;
            }

            node = node.Children[index];
        }

        return node.ChangedIn == form.Stamp;
    }

    // What a condition or an accessor throws becomes the field's error, so the rest of the edit still completes.
    private void ReviewSafely(Node node, GroupNode group)
    {
        var before = node.Fault;
        node.Fault = null;
        try
        {
            Review(node, group);
        }
        catch (Exception failure)
        {
            node.Fault = failure;
            ShowFaulty(node, group);
        }

        if (before is not null || node.Fault is not null)
        {
            node.Invalidate();
        }
    }

    private void Review(Node node, GroupNode group)
    {
        node.Poke();
        DoubtRows(node);
        if (_changes.Count > 0 && _changes.GetValueOrDefault(node) >= MaxChangesPerEdit)
        {
            throw Normalizer.NeverSettles(group.Layout!);
        }

        var flips = node.Member.IsConditional && node.Member.IsActiveIn(group.Instance!, form.Context) != node.IsOwnActive;
        if (flips)
        {
            Flip(node, group);
        }

        if (Pull(node, group) || flips)
        {
            _changes[node] = _changes.GetValueOrDefault(node) + 1;
        }

        (node as GroupNode)?.UpdateBlank();
        if (node.Member.ReadOnlyWhen.Length > 0 && node.IsOwnActive)
        {
            ReviewReadOnly(node, group);
        }
    }

    private static void DoubtRows(Node node)
    {
        if (node is ListNode { HasStaleRows: true } list)
        {
            list.HasStaleRows = false;
            for (var i = 0; i < list.Count; i++)
            {
                list[i].Invalidate();
            }
        }
    }

    private void ReviewReadOnly(Node node, GroupNode group)
    {
        if (form.Notifier.HasFieldWatchers)
        {
            node.Visit(static inside => inside.Poke());
        }

        // The answer is asked for again when it is needed. Here only an exception matters.
        _ = node.Member.IsReadOnlyIn(group.Instance!, form.Context);
    }

    // A hidden field could not show its error.
    private static void ShowFaulty(Node node, GroupNode group)
    {
        try
        {
            if (!node.IsOwnActive)
            {
                Flip(node, group);
            }
        }
        catch (Exception)
        {
            node.SetOwnActive(true, changesValue: true);
        }
    }

    private static void Flip(Node node, GroupNode group)
    {
        var changesValue = !node.IsFrozen && !node.Member.Shape.Same(node.Value, node.InactiveValue);
        if (changesValue || (!node.IsFrozen && node is not LeafNode))
        {
            group.Adopt(node.IsOwnActive ? node.WriteInactiveTo(group.Instance!) : node.WriteTo(group.Instance!), node);
        }

        node.SetOwnActive(!node.IsOwnActive, changesValue);
    }

    /// <summary>Brings a node in line with what its getter gives. Returns whether that changed the form's values.</summary>
    private static bool Pull(Node node, GroupNode group)
    {
        var (member, owner) = (node.Member, group.Instance!);
        var walk = default(Walk);
        if (member.IsComputed)
        {
            _ = node is LeafNode computed ? computed.Pull(owner) : node.Assign(ReadComputed(member, owner), AssignMode.Replace, ref walk);
            return false;
        }

        if (!group.Layout!.Index.HasCustomAccessors)
        {
            return false;
        }

        if (node is LeafNode { IsOwnActive: true } leaf)
        {
            return leaf.Pull(owner);
        }

        if (node.MatchesIn(owner))
        {
            return false;
        }

        // What a setter gives a hidden field is remembered, as what is typed would be.
        node.Follow(member.GetValue(owner));
        if (!node.IsOwnActive)
        {
            group.Adopt(node.WriteInactiveTo(group.Instance!), node);
        }

        return true;
    }

    // The validator never calls a getter that has no rules behind it, so one that throws is no error here either.
    private static object? ReadComputed(Member member, object owner)
    {
        try
        {
            return member.GetValue(owner);
        }
        catch (Exception) when (!member.HasCheck && !member.Has(MemberTraits.RulesInside))
        {
            return null;
        }
    }
}
