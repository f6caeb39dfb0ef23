using FormGen.CompilerServices;
using FormGen.Fields;

namespace FormGen.State;

/// <summary>The fields to look at again because something they read has changed: they may appear, disappear or be recomputed.</summary>
internal sealed class ReviewQueue(FormEngine form)
{
    // Far above what any chain of conditions needs; only one that feeds itself gets here.
    private const int MaxFlipsPerEdit = 1_000;

    private readonly List<Node> _nodes = [];
    private readonly Dictionary<Node, int> _flips = [];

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
        _flips.Clear();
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
            for (var i = 0; i < list.Count; i++)
            {
                list[i].Invalidate();
            }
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

    // What a condition or a getter throws becomes the field's error, so the rest of the edit still completes.
    private void ReviewSafely(Node node, GroupNode group)
    {
        var before = node.Fault;
        node.Fault = null;
        try
        {
            node.Poke();
            if (node.Member.IsConditional)
            {
                SetActive(node, group, node.Member.IsActiveIn(group.Instance!, form.Context));
            }

            Pull(node, group);
            (node as GroupNode)?.UpdateBlank();
        }
        catch (Exception failure)
        {
            node.Fault = failure;
            if (!node.IsOwnActive)
            {
                Flip(node, group, active: true);
            }
        }

        if (before is not null || node.Fault is not null)
        {
            node.Invalidate();
        }
    }

    private void SetActive(Node node, GroupNode group, bool active)
    {
        if (active != node.IsOwnActive)
        {
            var flips = _flips[node] = _flips.GetValueOrDefault(node) + 1;
            Flip(node, group, flips < MaxFlipsPerEdit ? active : throw Normalizer.NeverSettles(group.Layout!));
        }
    }

    private static void Flip(Node node, GroupNode group, bool active)
    {
        var member = node.Member;
        var inactiveValue = active || node.IsFrozen ? null : Normalizer.DeclaredDefault(group.Layout!, member);
        if (!node.IsFrozen)
        {
            group.Adopt(active ? node.WriteTo(group.Instance!) : member.SetValue(group.Instance!, member.Shape.Copy(inactiveValue)));
        }

        node.SetOwnActive(active, inactiveValue);
    }

    private static void Pull(Node node, GroupNode group)
    {
        if (node is LeafNode leaf)
        {
            if (node.IsOwnActive && (node.Member.IsComputed || group.Layout!.Index.HasCustomAccessors))
            {
                leaf.Pull(group.Instance!);
            }
        }
        else if (node.Member.IsComputed)
        {
            var walk = default(Walk);
            node.Assign(ReadComputed(node.Member, group.Instance!), AssignMode.Replace, ref walk);
        }
        else if (node.IsOwnActive && !node.IsFrozen && group.Layout!.Index.HasCustomAccessors && !node.Member.Has(MemberTraits.FilledInPlace)
            && node.Member.GetValue(group.Instance!) is var current && !node.Member.Shape.Same(current, node.Value))
        {
            node.Set(current, AssignMode.Update);
        }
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
