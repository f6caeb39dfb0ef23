using System.Collections.Specialized;
using System.ComponentModel;

namespace FormGen.State;

/// <summary>What changed in a field. Each flag up to <see cref="Count"/> is the name of a property.</summary>
[Flags]
internal enum FieldChanges
{
    None = 0,
    IsTouched = 1 << 0,
    IsDirty = 1 << 1,
    IsActive = 1 << 2,
    IsRequired = 1 << 3,
    IsReadOnly = 1 << 4,
    IsValidating = 1 << 5,
    IsValid = 1 << 6,
    Value = 1 << 7,
    Text = 1 << 8,
    Errors = 1 << 9,
    VisibleErrors = 1 << 10,
    Path = 1 << 11,
    Case = 1 << 12,
    Count = 1 << 13,

    /// <summary>The errors that <see cref="INotifyDataErrorInfo"/> gives.</summary>
    DataErrors = 1 << 14,
}

/// <summary>A field's subscribers, and what they last saw, so that they hear only of real changes.</summary>
internal sealed class FieldWatcher
{
    private static readonly (FieldChanges Flag, PropertyChangedEventArgs Name)[] s_properties =
    [
        .. Enum.GetValues<FieldChanges>()
            .Where(flag => flag is > 0 and <= FieldChanges.Count)
            .Select(flag => (flag, new PropertyChangedEventArgs(flag.ToString()))),
    ];

    private static readonly PropertyChangedEventArgs s_hasErrors = new(nameof(INotifyDataErrorInfo.HasErrors));
    private static readonly DataErrorsChangedEventArgs s_valueErrors = new(nameof(FieldChanges.Value));
    private static readonly DataErrorsChangedEventArgs s_textErrors = new(nameof(FieldChanges.Text));
    private static readonly NotifyCollectionChangedEventArgs s_reset = new(NotifyCollectionChangedAction.Reset);

    private Snapshot _seen;

    public FieldWatcher(FieldState state, FieldWatcher? next)
    {
        State = state;
        Next = next;
        _seen = Take();
    }

    public event EventHandler? Changed;

    /// <summary>As <see cref="Changed"/>, for a subscriber that cares about some changes only.</summary>
    public event Action<FieldChanges>? ChangedInDetail;

    public event PropertyChangedEventHandler? PropertyChanged;

    public event EventHandler<DataErrorsChangedEventArgs>? ErrorsChanged;

    public event NotifyCollectionChangedEventHandler? CollectionChanged;

    public FieldState State { get; }

    /// <summary>The watcher of another state of the same node, as a union and its case have.</summary>
    public FieldWatcher? Next { get; }

    public bool IsPoked { get; set; }

    public FieldChanges TakeChanges()
    {
        var (before, now) = (_seen, _seen = Take());
        var node = State.Node;
        var content = node is LeafNode ? FieldChanges.Value | FieldChanges.Text : FieldChanges.Value;
        return (before.Flags ^ now.Flags)
            | If(before.ChangedIn != now.ChangedIn || before.RetypedIn != now.RetypedIn, content)
            | If(before.RestructuredIn != now.RestructuredIn, node is ListNode ? FieldChanges.Count : FieldChanges.Case)
            | If(before.Path != now.Path, FieldChanges.Path)
            | If(Differ(before.Errors, now.Errors), FieldChanges.Errors)
            | If(Differ(before.VisibleErrors, now.VisibleErrors), FieldChanges.VisibleErrors)
            | If(Differ(before.DataErrors, now.DataErrors), FieldChanges.DataErrors);
    }

    public void Raise(FieldChanges changes)
    {
        foreach (var (flag, name) in PropertyChanged is null ? [] : s_properties)
        {
            if ((changes & flag) != 0)
            {
                PropertyChanged?.Invoke(State, name);
            }
        }

        if ((changes & FieldChanges.DataErrors) != 0)
        {
            PropertyChanged?.Invoke(State, s_hasErrors);
            ErrorsChanged?.Invoke(State, s_valueErrors);
            ErrorsChanged?.Invoke(State, s_textErrors);
        }

        if ((changes & FieldChanges.Count) != 0)
        {
            CollectionChanged?.Invoke(State, s_reset);
        }

        ChangedInDetail?.Invoke(changes);
        Changed?.Invoke(State, EventArgs.Empty);
    }

    private static FieldChanges If(bool condition, FieldChanges flag) => condition ? flag : FieldChanges.None;

    private static bool Differ(IReadOnlyList<FieldError> before, IReadOnlyList<FieldError> now) =>
        before != now && !before.SequenceEqual(now);

    private Snapshot Take()
    {
        var node = State.Node;
        var flags = If(node.Totals.Touched > 0, FieldChanges.IsTouched)
            | If(node.Totals.Pending > 0, FieldChanges.IsValidating)
            | If(node.Totals.Errors == 0, FieldChanges.IsValid)
            | If(node.IsDirty, FieldChanges.IsDirty)
            | If(node.IsActive, FieldChanges.IsActive)
            | If(node.IsRequired, FieldChanges.IsRequired)
            | If(node.IsReadOnly, FieldChanges.IsReadOnly);
        return new(
            flags, node.ChangedIn, (node as LeafNode)?.RetypedIn ?? 0, (node as ContainerNode)?.RestructuredIn ?? 0,
            node.Path, State.Errors, State.VisibleErrors, State.DataErrors);
    }

    private readonly record struct Snapshot(
        FieldChanges Flags, int ChangedIn, int RetypedIn, int RestructuredIn, string Path,
        IReadOnlyList<FieldError> Errors, IReadOnlyList<FieldError> VisibleErrors, IReadOnlyList<FieldError> DataErrors);
}
