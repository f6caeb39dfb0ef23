using System.Collections;
using FormGen.CompilerServices;
using FormGen.State;

namespace FormGen;

/// <summary>A form's steps, skipped ones included, and the one that the person is on. A move raises the form's <c>Changed</c>.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1710", Justification = "It is a form's place among its steps first, and a list second.")]
public sealed class FormSteps : IReadOnlyList<FormStep>
{
    private readonly FormEngine _form;
    private IReadOnlyList<Node> _fields;
    private FormStep[] _steps;

    internal FormSteps(FormEngine form)
    {
        _form = form;
        (_fields, _steps) = (form.Root.Children, Divide(form));
        Index = FirstRejected() ?? ActiveFrom(0, 1) ?? 0;
        form.Settled += OnSettled;
        form.Submission.Ended += OnSubmitEnded;
    }

    /// <summary>The current step's place in this list, from zero.</summary>
    public int Index { get; private set; }

    /// <summary>The step that the person is on.</summary>
    public FormStep Current => _steps[Index];

    /// <summary>How many steps the form declares, skipped ones included.</summary>
    public int Count => _steps.Length;

    /// <summary>Whether no active step comes before the current one.</summary>
    public bool IsFirst => ActiveFrom(Index - 1, -1) is null;

    /// <summary>Whether no active step comes after the current one, so that the form is to be submitted next.</summary>
    public bool IsLast => ActiveFrom(Index + 1, 1) is null;

    /// <summary>The edit in which the current step last changed.</summary>
    internal int MovedIn { get; private set; }

    /// <summary>One step.</summary>
    /// <param name="index">Its place, from zero.</param>
    public FormStep this[int index] => _steps[index];

    /// <summary>Touches and checks the current step alone, async rules included. If it has no errors, goes to the next active step, if there is one.</summary>
    /// <param name="cancellationToken">Stops the waiting.</param>
    /// <returns>False if the step has errors, or was left while its rules ran.</returns>
    public Task<bool> NextAsync(CancellationToken cancellationToken = default)
    {
        FormStep step;
        int movedIn;
        using (_form.Edit(validate: false))
        {
            (step, movedIn) = (Current, MovedIn);
            Array.ForEach(step.Nodes, Touching.TouchAll);

            // Only a submit reruns the model's own rules, so an old verdict of theirs would hold the step for ever.
            if (_form.Root.SelfSlot is { IsStale: true, Findings.Length: > 0 } outdated)
            {
                outdated.Clear();
            }
        }

        return _form.Checks.ValidateAsync(step.Nodes, askAgain: false, () => MovedIn == movedIn && TryLeave(step), cancellationToken);
    }

    /// <summary>Goes to the active step before this one, checking nothing and keeping every value. False if there is none.</summary>
    public bool Back()
    {
        using var edit = _form.Edit(validate: false);
        return MoveTo(ActiveFrom(Index - 1, -1));
    }

    /// <summary>Goes straight to a step and checks nothing, as a "Change" link on a summary does. False if that step is skipped.</summary>
    /// <param name="index">The step's place, from zero.</param>
    public bool GoTo(int index)
    {
        using var edit = _form.Edit(validate: false);
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Count);
        return _steps[index].IsActive && MoveTo(index);
    }

    /// <inheritdoc/>
    public IEnumerator<FormStep> GetEnumerator() => ((IEnumerable<FormStep>)_steps).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal static bool AreDeclaredIn(FormEngine form) =>
        form.Root.Union is { } union ? Array.Exists(union.Cases, static each => HasSteps(each.Shape)) : HasSteps(form.Root.Layout);

    /// <summary>Goes to the step with this declared title, or the nearest active one. False if there is no such step. Call it inside an edit.</summary>
    internal bool TryShow(string name)
    {
        FollowCase();
        return Array.FindIndex(_steps, step => step.Name == name) is >= 0 and var index && MoveTo(Nearest(index));
    }

    /// <summary>The place of the step that a node lies in, or null for the form itself.</summary>
    internal int? IndexOf(Node node)
    {
        while (node.Parent is { Parent: not null } parent)
        {
            node = parent;
        }

        return Array.FindIndex(_steps, step => Array.IndexOf(step.Nodes, node) >= 0) is >= 0 and var index ? index : null;
    }

    private static bool HasSteps(ObjectShape? layout) => layout is not null && Array.Exists(layout.Members, static member => member.Step is not null);

    private static FormStep[] Divide(FormEngine form)
    {
        // Fields declared before the first step belong to it.
        var title = form.Root.Children.Select(node => node.Member.Step).FirstOrDefault(step => step is not null) ?? "";
        var byTitle = form.Root.Children.GroupBy(node => title = node.Member.Step ?? title);
        FormStep[] steps = [.. byTitle.Select(step => new FormStep(form, step.Key, [.. step]))];
        return steps.Length > 0 ? steps : [new(form, "", [])];
    }

    private bool TryLeave(FormStep step)
    {
        if (!step.IsValid)
        {
            // A field may have appeared while the rules ran, and its error must be seen.
            Array.ForEach(step.Nodes, Touching.TouchAll);
            return false;
        }

        MoveTo(ActiveFrom(Index + 1, 1));
        return true;
    }

    private void OnSettled()
    {
        FollowCase();
        var rejected = _form.Submission.RejectedIn == _form.Stamp ? FirstRejected() : null;
        MoveTo(rejected ?? Nearest(_form.ResetIn == _form.Stamp ? 0 : Index));
    }

    private void OnSubmitEnded(SubmitResult result)
    {
        if (result.Status == SubmitStatus.Invalid)
        {
            using var edit = _form.Edit(validate: false);
            MoveTo(FirstOf(result.Errors.Select(error => NodeFinder.FindNearest(_form.Root, error.Path, loosely: false, create: false).Node)));
        }
    }

    // A form whose model is a union has other fields, and so other steps, in each case.
    private void FollowCase()
    {
        if (_fields != _form.Root.Children)
        {
            (Index, MovedIn) = (0, _form.Stamp);
            (_fields, _steps) = (_form.Root.Children, Divide(_form));
        }
    }

    private int? FirstRejected() =>
        FirstOf(ErrorCollector.Collect(_form.Root).Where(entry => entry.Error.Code == "server").Select(entry => entry.Node));

    private int? FirstOf(IEnumerable<Node> nodes) => nodes.Select(IndexOf).Distinct().Where(index => index is { } at && _steps[at].IsActive).Min();

    private int Nearest(int index) => ActiveFrom(index, 1) ?? ActiveFrom(index, -1) ?? index;

    private int? ActiveFrom(int index, int direction)
    {
        for (; index >= 0 && index < Count; index += direction)
        {
            if (_steps[index].IsActive)
            {
                return index;
            }
        }

        return null;
    }

    private bool MoveTo(int? index)
    {
        if (index is { } next && next != Index)
        {
            (Index, MovedIn) = (next, _form.Stamp);
            _form.Root.Poke();
        }

        return index is not null;
    }
}
