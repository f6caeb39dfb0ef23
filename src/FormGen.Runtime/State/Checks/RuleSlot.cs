using FormGen.CompilerServices;
using FormGen.Rules;

namespace FormGen.State;

/// <summary>The latest verdict of one field's rules, or of one object's own rules.</summary>
internal sealed class RuleSlot(Node node, bool isSelf)
{
    private static readonly RuleInfo s_couldNotCheck = new("couldNotCheck");

    private FieldError[] _syncErrors = [];
    private AsyncRun? _async;
    private bool _blocks;

    // Async rules start by themselves after an edit, but not merely because values were loaded.
    private bool _edited;

    public Node Node => node;

    public bool IsSelf => isSelf;

    /// <summary>Whether the verdict is out of date.</summary>
    public bool IsStale { get; private set; }

    public Finding[] Findings { get; private set; } = [];

    private Member Member => isSelf ? ((GroupNode)node).Layout?.Self ?? Member.Standalone(node.Member.Label) : node.Member;

    public static FieldError CouldNotCheck(FieldError placeholder, Exception failure) => placeholder.With(s_couldNotCheck, failure);

    /// <summary>Something that the rules read has changed: a check under way is cancelled, and the slot waits its turn to run.</summary>
    public void Invalidate()
    {
        DropAsync();
        _edited |= !node.Form.IsLoading;
        if (!IsStale)
        {
            IsStale = true;
            node.Form.Checks.Queue(this);
        }
    }

    /// <summary>Runs the sync rules. An async verdict on the same inputs is kept.</summary>
    public void Run()
    {
        IsStale = false;
        var check = new Checker(node.Form.Context, 0);
        var live = node.IsLive;
        if (live)
        {
            RunRules(ref check);
        }

        SetBlocks(live && !isSelf && (check.FailedSince(0) || node.HasOwnUnparsedText));
        if (check.Count > 0)
        {
            Keep(check.Errors.ToArray());
        }
        else
        {
            DropErrors();
        }
    }

    /// <summary>Starts the async rules now, if they have no verdict.</summary>
    public void StartAsync() => _async?.Begin(atOnce: true);

    /// <summary>Forgets an async verdict, so that the next run asks again.</summary>
    public void ForgetAsync(bool onlyIfFailed)
    {
        if (_async is { } run && (!onlyIfFailed || run.Failed))
        {
            DropAsync();
        }
    }

    /// <summary>Drops the verdict, as if the rules had never run.</summary>
    public void Forget()
    {
        Clear();
        Invalidate();
        _edited = false;
    }

    public void CancelPending() => _async?.Cancel();

    /// <summary>Drops the verdict of rules that no longer apply.</summary>
    public void Clear()
    {
        IsStale = false;
        SetBlocks(false);
        DropErrors();
    }

    public void OnAsyncDone() => Show([.. _syncErrors, .. _async?.Errors ?? []]);

    private void RunRules(ref Checker check)
    {
        try
        {
            // Changing the thread's culture allocates, so it is done only for a rule that could notice.
            var culture = node.Form.RuleCulture is { } chosen && (isSelf || node.Member.HasOwnWording) ? chosen : null;
            using var scope = new CultureScope(culture, culture);
            if (isSelf)
            {
                RunObjectRules((GroupNode)node, ref check);
            }
            else if (node.Fault is { } fault)
            {
                check.Add(node.Member, s_couldNotCheck, fault);
            }
            else if (!node.HasOwnUnparsedText)
            {
                node.RunRules(node.Owner!, ref check);
            }
        }
        catch (Exception failure)
        {
            check = new(node.Form.Context, 0);
            check.Add(Member, s_couldNotCheck, failure);
        }
    }

    private static void RunObjectRules(GroupNode group, ref Checker check)
    {
        if (!group.ChecksChildren || group.IsBlocked)
        {
            return;
        }

        if (group.Layout is { } layout)
        {
            layout.Self?.CheckValue(group.Instance!, group.Instance, ref check);
        }
        else if (!group.IsReference)
        {
            group.Member.Shape.Check(group.Instance!, ref check);
        }
        else if (Recursion.IsTooDeep(group))
        {
            check.FailTooDeep();
        }
    }

    private void DropErrors()
    {
        if (Findings.Length > 0 || _async is not null)
        {
            Keep([]);
        }
    }

    private void Keep(FieldError[] entries)
    {
        _syncErrors = Array.FindAll(entries, static entry => entry.Pending is null);
        if (_syncErrors.Length == entries.Length)
        {
            DropAsync();
        }
        else if (_async is null)
        {
            _async = new(this, Array.FindAll(entries, static entry => entry.Pending is not null));
            if (_edited)
            {
                _async.Begin(atOnce: false);
            }
        }

        OnAsyncDone();
    }

    private void Show(FieldError[] errors)
    {
        var findings = Array.ConvertAll(errors, Place);
        if (findings.Length == Findings.Length && findings.Zip(Findings).All(pair => pair.First.SaysTheSameAs(pair.Second)))
        {
            return;
        }

        Array.ForEach(Findings, static finding => finding.Target.Errors!.RemoveAllFrom(finding.Source));
        Findings = findings;
        Array.ForEach(Findings, static finding => finding.Target.EnsureErrors().Add(finding));
    }

    // A rule may name another field of its object. If that field is hidden, the object shows the error instead.
    private Finding Place(FieldError error)
    {
        if (error.Path == (isSelf ? "" : node.Member.Name))
        {
            return new(this, error, node, "");
        }

        var origin = isSelf || node.Parent is not GroupNode group ? node : group;
        var (target, rest) = NodeFinder.FindNearest(origin, error.Path, loosely: false, create: false);
        return target.IsActive ? new(this, error, target, rest) : new(this, error, origin, error.Path);
    }

    private void SetBlocks(bool blocks)
    {
        if (blocks != _blocks)
        {
            _blocks = blocks;
            (node.Parent as GroupNode)?.AddBlockers(blocks ? 1 : -1);
        }
    }

    private void DropAsync()
    {
        _async?.Cancel();
        _async = null;
    }
}
