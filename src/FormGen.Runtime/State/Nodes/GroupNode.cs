using FormGen.CompilerServices;
using FormGen.Fields;

namespace FormGen.State;

/// <summary>The state of an object, or of a union and its current case.</summary>
/// <remarks>
/// A null group can still be edited. Its fields work on a stand-in object, which enters the model when it
/// first differs from the defaults, and leaves again if it returns to them.
/// </remarks>
internal sealed class GroupNode(NodePlace place, Shape shape) : ContainerNode(place)
{
    private Node[] _children = [];
    private object? _view;
    private int _dirtyChildren;
    private int _blockers;
    private bool _loaded;

    // The stand-in's first values, while the group owes its existence to edits.
    private object? _standInDefaults;

    /// <summary>The shape whose fields the children are. Null if there are none.</summary>
    public ObjectShape? Layout { get; private set; }

    /// <summary>The object that the children write to: the value, or its stand-in.</summary>
    public object? Instance { get; private set; }

    public bool IsPresent
    {
        get => !IsAbsent;
        private set => IsAbsent = !value;
    }

    /// <summary>Whether this refers to an object that is edited elsewhere in the form, or lies past the depth limit.</summary>
    public bool IsReference { get; private set; }

    public UnionShape? Union => shape as UnionShape;

    public string? CaseName => Union?.CaseOf(Value)?.Name;

    /// <summary>The verdict of the object's own rules.</summary>
    public RuleSlot? SelfSlot { get; private set; }

    /// <summary>Whether a field's own rule fails, which holds back the object's rules.</summary>
    public bool IsBlocked => _blockers > 0;

    public override object? Value => IsPresent ? Instance : null;

    public override IReadOnlyList<Node> Children => _children;

    /// <summary>The generated view of the current layout's fields.</summary>
    public object LayoutView => _view ?? CreateLayoutView();

    protected override bool StaysDirty => _dirtyChildren > 0 && _standInDefaults is null;

    /// <summary>Gives a null group its fields. False if it can have none: a union with no case, a reference, or a type that cannot be constructed.</summary>
    public bool EnsureChildren()
    {
        using var edit = Form.Edit(validate: false);
        if (Layout is null && !IsPresent && shape.LayoutOf(null) is { } layout && Recursion.HasRoomBelow(this))
        {
            // Looking at fields is not an edit, so the form's subscribers hear nothing of it.
            var hadNews = Form.Notifier.HasNews;
            LoadStandIn(layout);
            Form.Reviews.Run();
            Form.Notifier.HasNews = hadNews;
        }

        return Layout is not null;
    }

    /// <summary>Makes a union hold a new object of the named case, or nothing. False if it has no such case to construct.</summary>
    public bool TrySwitchCase(string? name)
    {
        var wanted = string.IsNullOrEmpty(name) ? null : Union!.FindCase(name);
        if (wanted is not null && wanted.Shape == Layout)
        {
            return true;
        }

        var value = wanted?.Shape.CreateDefault();
        if (value is null && (!string.IsNullOrEmpty(name) || Parent is null))
        {
            return false;
        }

        Set(value);
        return true;
    }

    public override bool Assign(object? value, AssignMode mode, ref Walk walk)
    {
        var layout = value is null ? null : shape.LayoutOf(value);
        if (_loaded && mode == AssignMode.KeepEdits && ValueDiffers() && (layout != Layout || !IsPresent))
        {
            return false;
        }

        var (wasPresent, wasLayout, wasInstance) = (IsPresent, Layout, Instance);
        var changed = !_loaded;
        _loaded = true;
        IsReference = false;
        if (value is null)
        {
            changed |= AssignNull(mode);
        }
        else if (layout is null || (layout.IsRecursive && !Recursion.TryEnter(this, value, ref walk)))
        {
            SetLayout(null);
            (IsPresent, IsReference, Instance) = (true, layout is not null, walk.CopyOf(value));
            changed |= Instance != wasInstance;
        }
        else
        {
            _standInDefaults = ReferenceEquals(value, Instance) ? _standInDefaults : null;
            IsPresent = true;
            changed |= Load(layout, value, mode, ref walk);
            if (layout.IsRecursive)
            {
                walk.Leave();
            }
        }

        if (wasPresent != IsPresent || wasLayout != Layout || (changed && Layout is null))
        {
            ReplacedIn = RestructuredIn = Form.Stamp;
            changed = true;
            if (wasLayout == Layout)
            {
                RefreshLiveness();
            }

            InvalidateSelf();
        }

        if (changed)
        {
            NoteChanged();
        }

        return changed;
    }

    public override void Store(Node child) => Adopt(child.WriteTo(Instance!), child);

    /// <summary>Takes the object that writing a child's field of <see cref="Instance"/> returned.</summary>
    public void Adopt(object instance, Node written)
    {
        if (!ReferenceEquals(instance, Instance))
        {
            Instance = instance;
            if (IsPresent)
            {
                StoreInParent();
            }
        }

        if (written.Member.Has(MemberTraits.CustomAccessors))
        {
            Form.Reviews.QueueSideEffects(this);
        }
    }

    public override bool Matches(object? value)
    {
        if (value is null || !IsPresent || Layout is null)
        {
            return ReferenceEquals(value, Value);
        }

        // An object that merely equals ours would not get later edits.
        var matches = value is ValueType || IsCopiedByModel || ReferenceEquals(value, Instance);
        matches &= shape.LayoutOf(value) == Layout;
        for (var i = 0; matches && i < _children.Length; i++)
        {
            matches = _children[i].MatchesIn(value);
        }

        return matches;
    }

    public override string StepOf(Node child) => child.Member.Name;

    public override void OnChildChanged(Node child) => Form.Reviews.QueueDependents(this, child);

    public override void OnChildDirtyChanged(Node child) => _dirtyChildren += child.Differs ? 1 : -1;

    public void AddBlockers(int change)
    {
        var wasBlocked = IsBlocked;
        _blockers += change;
        if (wasBlocked != IsBlocked)
        {
            InvalidateSelf();
        }
    }

    public void InvalidateSelf()
    {
        if (SelfSlot is not null || (Layout is null ? IsPresent : Layout.Self is not null))
        {
            (SelfSlot ??= new(this, isSelf: true)).Invalidate();
        }
    }

    /// <summary>Works out again whether this is an optional group with nothing filled in.</summary>
    public void UpdateBlank()
    {
        if (Member.Has(MemberTraits.OptionalGroup))
        {
            var blank = IsPresent && Layout is not null && Owner is { } owner && MetadataCheck.IsLeftBlank(Member, owner, Instance!, Form.Context);
            if (blank != IsLeftBlank)
            {
                IsLeftBlank = blank;
                RefreshLiveness();
            }
        }
    }

    public override void RefreshLiveness()
    {
        base.RefreshLiveness();
        if (IsLive && ChecksChildren)
        {
            InvalidateSelf();
        }
        else
        {
            SelfSlot?.Clear();
        }
    }

    public override bool ValueDiffers() =>
        !IsPresent || Baseline is null ? IsPresent || Baseline is not null || HasUnparsedText
        : Layout is null ? !IsReference && !Equals(Instance, Baseline)
        : _dirtyChildren > 0 || Layout != shape.LayoutOf(Baseline);

    protected override object FindView() => Union is not null ? State : LayoutView;

    protected override void OnBaselineSet()
    {
        foreach (var child in _children)
        {
            child.SetBaseline(BaselineOf(child.Member));
        }
    }

    protected override void NoteChanged(bool reachesParent = false)
    {
        if (_standInDefaults is not null && Layout!.Same(Instance, _standInDefaults) == IsPresent)
        {
            IsPresent = !IsPresent;
            ReplacedIn = Form.Stamp;
            RefreshLiveness();
            if (!Form.IsAssigning)
            {
                StoreInParent();
            }
        }

        if (Member.Has(MemberTraits.OptionalGroup) && !IsFrozen)
        {
            // Whether it is blank depends on conditions, which are users' code and so run only in a review.
            Form.Reviews.QueuePull(this);
        }

        base.NoteChanged(reachesParent);
    }

    private bool AssignNull(AssignMode mode)
    {
        if (!IsPresent && (Layout is null || mode != AssignMode.Replace))
        {
            return false;
        }

        IsPresent = false;
        if (Union is null && Layout is not null && LoadStandIn(Layout) is { } changed)
        {
            return changed;
        }

        SetLayout(null);
        Instance = null;
        return true;
    }

    // Whether any field changed; null if the type cannot be constructed.
    private bool? LoadStandIn(ObjectShape layout)
    {
        if (layout.CreateDefault() is not { } standIn)
        {
            return null;
        }

        var walk = default(Walk);
        var changed = Load(layout, standIn, AssignMode.Replace, ref walk);
        _standInDefaults = layout.Copy(Instance);
        return changed;
    }

    private bool Load(ObjectShape layout, object source, AssignMode mode, ref Walk walk)
    {
        using var assigning = Form.Assigning();
        Instance = IsFrozen || ReferenceEquals(source, Instance) ? source : layout.ShallowCopy(source);
        if (layout.IsRecursive && walk.IsInside(source))
        {
            walk.NoteCopy(source, Instance);
        }

        SetLayout(layout);
        var loader = new GroupLoader(this, source, mode);
        var changed = loader.AssignChildren(ref walk);
        Instance = loader.WriteChildren(Instance);
        return changed;
    }

    private void SetLayout(ObjectShape? layout)
    {
        if (layout == Layout)
        {
            return;
        }

        Array.ForEach(_children, static child => child.Detach());
        (Layout, _view, _standInDefaults, _dirtyChildren, _blockers) = (layout, null, null, 0, 0);
        ForgetView();
        _children = layout is null ? [] : new Node[layout.Members.Length];
        for (var i = 0; i < _children.Length; i++)
        {
            _children[i] = CreateChild(layout!.Members[i], i, BaselineOf(layout.Members[i]));
        }
    }

    // Fields that the initial values did not have are measured against their declared defaults.
    private object? BaselineOf(Member member) =>
        !member.IsComputed && (Baseline is not null && shape.LayoutOf(Baseline) == Layout ? Baseline : Layout!.Prototype) is { } source
            ? member.GetValue(source)
            : null;

    private object CreateLayoutView()
    {
        using var edit = Form.Edit(validate: false);
        if (!EnsureChildren())
        {
            throw new InvalidOperationException(IsReference
                ? $"{Path} refers to an object that the form holds elsewhere, or lies more than {Walk.MaxDepth} levels deep, so its fields are not here."
                : $"{Path} is null and a {shape.Type} cannot be constructed, so it has no fields. Give it a value first.");
        }

        return _view ??= Layout!.ViewOf(new(this, _children)) ?? State;
    }
}
