using System.Collections;
using System.Runtime.CompilerServices;
using FormGen.CompilerServices;
using FormGen.Fields;

namespace FormGen.State;

/// <summary>The state of one field, row or group. Change it only inside <see cref="FormEngine.Edit"/>.</summary>
/// <remarks>
/// A node holds its value and writes it through to the form's model, which is therefore always normal.
/// While a field is inactive the model holds the declared default, and the node goes on holding what was typed.
/// </remarks>
internal abstract class Node
{
    private object? _view;
    private string? _path;
    private int _pathVersion;
    private StrongBox<object?>? _inactiveValue;
    private bool _inactiveIsDirty;

    private protected Node(NodePlace place)
    {
        (Form, Parent, Member, Index) = place;
        Key = Form.NextKey();
        IsFrozen = Parent is not null
            && (Parent.IsFrozen || (Parent is GroupNode && !Member.CanWrite) || Member.Shape is CollectionShape { CanBuild: false });
    }

    public FormEngine Form { get; }

    public ContainerNode? Parent { get; }

    public Member Member { get; }

    /// <summary>The node's place among its parent's children.</summary>
    public int Index { get; set; }

    /// <summary>The row's key, if the parent is a dictionary.</summary>
    public object? RowKey { get; set; }

    /// <summary>Where the row stood in the initial list, or -1 if it is new.</summary>
    public int BaselineIndex { get; set; } = -1;

    /// <summary>Whether the row differs from the initial row at its index.</summary>
    public bool IsMismatch { get; set; }

    /// <summary>Unique in the form, and the same wherever the node's row moves.</summary>
    public int Key { get; }

    /// <summary>Whether the model cannot be written here, so that the node only mirrors it.</summary>
    public bool IsFrozen { get; }

    /// <summary>Whether the node's own conditions hold, whatever those of its ancestors do.</summary>
    public bool IsOwnActive { get; private set; } = true;

    /// <summary>What the model holds here while the field is inactive. It is made once, since a declared default may be a new Guid each time.</summary>
    public object? InactiveValue => (_inactiveValue ??= new(Normalizer.DeclaredDefault(((GroupNode)Parent!).Layout!, Member))).Value;

    /// <summary>Whether the node was cut from its parent: a removed row, or a field of a union's old case.</summary>
    public bool IsDetached { get; private set; }

    public bool IsOwnTouched { get; private set; }

    /// <summary>Whether the model's value here differs from the baseline, or holds text that did not parse.</summary>
    public bool Differs { get; private set; }

    public Totals Totals { get; private set; }

    /// <summary>The edit in which the value last changed.</summary>
    public int ChangedIn { get; private set; }

    /// <summary>The edit in which all that is inside was last replaced, shown or hidden.</summary>
    public int ReplacedIn { get; protected set; }

    /// <summary>What the field's condition or getter threw, the last time it was asked.</summary>
    public Exception? Fault { get; set; }

    public bool IsQueuedForReview { get; set; }

    public RuleSlot? Slot { get; private set; }

    public NodeErrors? Errors { get; private set; }

    public FieldWatcher? Watchers { get; set; }

    /// <summary>The node's own value, which for an inactive field is the remembered one.</summary>
    public abstract object? Value { get; }

    /// <summary>The initial value. It is shared, so it must not be changed.</summary>
    public object? Baseline { get; private set; }

    /// <summary>The children that exist. A null group makes its own only when they are asked for.</summary>
    public virtual IReadOnlyList<Node> Children => [];

    public FieldState State => field ?? Form.Once(ref field, this, static node => node.Member.Shape.CreateState(node));

    /// <summary>What generated code hands out for this node.</summary>
    public object View => _view ?? Form.Once(ref _view, this, static node => node.FindView());

    public string Path
    {
        get
        {
            if (_path is null || _pathVersion != Form.StructureVersion)
            {
                _pathVersion = Form.StructureVersion;
                _path = Parent is null ? "" : FieldPath.Join(Parent.Path, Parent.StepOf(this));
            }

            return _path;
        }
    }

    public bool IsActive => IsOwnActive && !IsDetached && Parent?.IsActive != false;

    /// <summary>Whether the node's rules apply: it is active, and not inside a null or blank optional group.</summary>
    public bool IsLive
    {
        get
        {
            var node = this;
            while (node is { IsOwnActive: true, IsDetached: false, Parent: { ChecksChildren: true } parent })
            {
                node = parent;
            }

            return node.Parent is null;
        }
    }

    public bool IsDirty => Differs && Parent?.IsActive != false;

    /// <summary>Whether this is a single value whose text did not parse.</summary>
    public bool HasOwnUnparsedText => Totals.Unparsed > 0 && this is LeafNode;

    /// <summary>Whether an active field here or below holds text that did not parse.</summary>
    public bool HasUnparsedText => Totals.Unparsed > 0 && IsOwnActive && (this is LeafNode || Children.Any(child => child.HasUnparsedText));

    /// <summary>The object whose field this is; for a row, the object that has the list. A union's old case has none.</summary>
    public object? Owner => Parent is GroupNode group ? (IsDetached ? null : group.Instance) : Parent?.Owner;

    public bool IsRequired => Member.Has(MemberTraits.Required) || Holds(static (member, owner, context) => member.IsRequiredIn(owner, context));

    public bool IsReadOnly =>
        IsFrozen || Holds(static (member, owner, context) => member.IsReadOnlyIn(owner, context)) || Parent?.IsReadOnly == true;

    public bool IsSensitive => Member.Has(MemberTraits.Sensitive) || Parent?.IsSensitive == true;

    /// <summary>Takes a value, copying what it does not own, and notes each change at this node and below. Returns whether there was one.</summary>
    /// <remarks>The caller stores the result in the parent, and tells the ancestors.</remarks>
    public abstract bool Assign(object? value, AssignMode mode, ref Walk walk);

    /// <summary>Writes the node's value to its field, and returns the owner.</summary>
    public virtual object WriteTo(object owner) => Member.SetValue(owner, Value);

    /// <summary>Writes what an inactive field holds, and returns the owner.</summary>
    public object WriteInactiveTo(object owner) => Member.SetValue(owner, Member.Shape.Copy(InactiveValue));

    /// <summary>Writes the node's value to its place in a list.</summary>
    public virtual void WriteToRow(IList list) => list[Index] = Value;

    /// <summary>Runs the member's rules on the node's value.</summary>
    public virtual void RunRules(object owner, ref Checker check) => Member.CheckValue(owner, Value, ref check);

    /// <summary>Whether the node's own value differs from the baseline.</summary>
    public abstract bool ValueDiffers();

    /// <summary>Whether the model still holds what the node does, here and below. A setter, or a write to the live values, can part them.</summary>
    public abstract bool Matches(object? value);

    /// <summary>As <see cref="Matches"/>, for this field of an object, which holds the declared default while the field is inactive.</summary>
    public bool MatchesIn(object owner) =>
        Member.IsComputed || (IsOwnActive ? Matches(Member.GetValue(owner)) : IsFrozen || Member.Shape.Same(Member.GetValue(owner), InactiveValue));

    /// <summary>Assigns a value as an edit: it reaches the model, and all that depends on it.</summary>
    public void Set(object? value, AssignMode mode = AssignMode.Replace)
    {
        ThrowIfFrozen();
        Follow(value, mode);
    }

    /// <summary>As <see cref="Set"/>, but also for a node that only mirrors the model.</summary>
    public void Follow(object? value, AssignMode mode = AssignMode.Update)
    {
        var walk = default(Walk);
        var changed = Assign(value, mode, ref walk);
        StoreInParent();
        if (changed)
        {
            TellAncestors();
        }
    }

    /// <summary>Makes a value the initial one, here and below. The caller tells the ancestors with <see cref="UpdateAncestorsDirty"/>.</summary>
    public void SetBaseline(object? value)
    {
        Baseline = value;
        OnBaselineSet();
        UpdateInactiveDirty();
        UpdateDirty();
    }

    /// <summary>Takes a baseline whose parts the children already have, or are about to be given.</summary>
    public void SetOwnBaseline(object value)
    {
        Baseline = value;
        UpdateInactiveDirty();
    }

    public void UpdateAncestorsDirty()
    {
        for (var node = this; node is { IsDetached: false, Parent: { } parent }; node = parent)
        {
            parent.UpdateDirty();
        }
    }

    /// <summary>Shows or hides the field. The caller has written the model.</summary>
    /// <param name="active">Whether it is shown.</param>
    /// <param name="changesValue">Whether that changed the model. If not, the ancestors have nothing to hear of.</param>
    public void SetOwnActive(bool active, bool changesValue)
    {
        IsOwnActive = active;
        UpdateInactiveDirty();
        ReplacedIn = Form.Stamp;
        Visit(static node => node.ForgetInteraction());
        RefreshLiveness();
        NoteChanged(reachesParent: true);
        if (changesValue || Totals.Unparsed > 0)
        {
            Parent!.NoteChanged();
            Parent.TellAncestors();
        }
        else
        {
            UpdateAncestorsDirty();
        }
    }

    /// <summary>Records that a getter which shows private state may now give another value.</summary>
    public void NoteRecomputed()
    {
        ReplacedIn = Form.Stamp;
        NoteChanged(reachesParent: true);
    }

    public void SetTouched(bool touched)
    {
        if (touched != IsOwnTouched)
        {
            IsOwnTouched = touched;
            AddTotals(new(Touched: touched ? 1 : -1));
        }
    }

    /// <summary>Clears the touched flag and the server's errors.</summary>
    public virtual void ForgetInteraction()
    {
        SetTouched(false);
        Errors?.SetServer([]);
    }

    /// <summary>Runs an action on this node and on each that exists below it.</summary>
    public void Visit(Action<Node> action)
    {
        action(this);
        for (var i = 0; i < Children.Count; i++)
        {
            Children[i].Visit(action);
        }
    }

    public NodeErrors EnsureErrors() => Errors ??= new(this);

    /// <summary>Marks the field's verdict as out of date.</summary>
    public void Invalidate()
    {
        if (Slot is not null || Member.HasCheck || Fault is not null || HasOwnUnparsedText)
        {
            (Slot ??= new(this, isSelf: false)).Invalidate();
        }
    }

    /// <summary>Brings the errors here and below in line with whether their rules apply.</summary>
    public virtual void RefreshLiveness()
    {
        if (IsLive)
        {
            Invalidate();
        }
        else
        {
            Slot?.Clear();
        }

        Errors?.Recount();
        Poke();
        for (var i = 0; i < Children.Count; i++)
        {
            Children[i].RefreshLiveness();
        }
    }

    public void Detach()
    {
        var totals = Totals;
        IsDetached = true;
        RefreshLiveness();
        Parent!.AddTotals(-totals);
        if (totals.Errors > 0)
        {
            Form.NoteErrorsChanged();
        }
    }

    /// <summary>The totals between edits, for a caller on any thread.</summary>
    public Totals ReadTotals()
    {
        lock (Form.Lock)
        {
            return Totals;
        }
    }

    public void AddTotals(Totals change)
    {
        for (var node = this; node is not null; node = node.IsDetached ? null : node.Parent)
        {
            node.Totals += change;
            node.Poke();
        }
    }

    /// <summary>Says that something a subscriber can see may have changed.</summary>
    public void Poke() => Form.Notifier.Poke(this);

    /// <summary>Records that the value changed, at this node alone.</summary>
    protected virtual void NoteChanged(bool reachesParent = false)
    {
        ChangedIn = Form.Stamp;
        if (Parent is not null)
        {
            Errors?.SetServer([]);
        }

        UpdateDirty();
        if (this is LeafNode || ReplacedIn == Form.Stamp || Member.Has(MemberTraits.ChecksContents))
        {
            Invalidate();
        }

        Poke();

        // Whatever reads a computed field depends on the fields behind it, and has heard already.
        if (!IsDetached && (reachesParent || (IsOwnActive && !Member.IsComputed)))
        {
            Parent?.OnChildChanged(this);
        }
    }

    /// <summary>Records a change at each ancestor whose value it is part of.</summary>
    protected void TellAncestors()
    {
        for (var node = this; node is { IsOwnActive: true, IsDetached: false, Parent: { IsRewriting: false } parent }; node = parent)
        {
            if (parent.IsIndifferent)
            {
                parent.ChangedIn = Form.Stamp;
            }
            else
            {
                parent.NoteChanged();
            }
        }
    }

    protected void StoreInParent()
    {
        if (IsOwnActive && !IsDetached && !IsFrozen)
        {
            Parent?.Store(this);
        }
    }

    protected void UpdateDirty()
    {
        var differs = IsOwnActive ? !Member.IsComputed && ValueDiffers() : _inactiveIsDirty;
        if (differs != Differs)
        {
            Differs = differs;
            Poke();
            if (!IsDetached)
            {
                Parent?.OnChildDirtyChanged(this);
            }
        }
    }

    protected void ThrowIfFrozen()
    {
        if (IsFrozen)
        {
            throw new InvalidOperationException($"{Path} cannot be changed: the model gives no way to write it.");
        }
    }

    protected abstract void OnBaselineSet();

    protected virtual object FindView() => State;

    protected void ForgetView() => _view = null;

    private void UpdateInactiveDirty() => _inactiveIsDirty = !IsOwnActive && !IsFrozen && !Member.Shape.Same(InactiveValue, Baseline);

    // A condition that throws counts as holding. The exception is reported as the field's error.
    private bool Holds(Func<Member, object, RuleContext, bool> condition)
    {
        try
        {
            return Owner is { } owner && condition(Member, owner, Form.Context);
        }
        catch (Exception)
        {
            return true;
        }
    }
}
