using System.ComponentModel;

namespace FormGen.State;

/// <summary>What changed in a form. Each flag is the name of a property.</summary>
[Flags]
internal enum FormChanges
{
    None = 0,
    IsValid = 1 << 0,
    IsDirty = 1 << 1,
    IsTouched = 1 << 2,
    IsValidating = 1 << 3,
    IsSubmitting = 1 << 4,
    Values = 1 << 5,
    Errors = 1 << 6,
    SubmitCount = 1 << 7,
    Status = 1 << 8,
}

/// <summary>A form's subscribers, and what they last saw.</summary>
internal sealed class FormWatcher
{
    private static readonly (FormChanges Flag, PropertyChangedEventArgs Name)[] s_properties =
        [.. Enum.GetValues<FormChanges>().Where(flag => flag != 0).Select(flag => (flag, new PropertyChangedEventArgs(flag.ToString())))];

    private readonly FormState _form;
    private Snapshot _seen;

    public FormWatcher(FormState form)
    {
        _form = form;
        _seen = Take();
    }

    public event EventHandler? Changed;

    public event PropertyChangedEventHandler? PropertyChanged;

    public FormChanges TakeChanges()
    {
        var (before, now) = (_seen, _seen = Take());
        return (before.Flags ^ now.Flags)
            | If(before.ChangedIn != now.ChangedIn, FormChanges.Values)
            | If(before.ErrorsVersion != now.ErrorsVersion, FormChanges.Errors)
            | If(before.SubmitCount != now.SubmitCount, FormChanges.SubmitCount)
            | If(!Equals(before.Status, now.Status), FormChanges.Status);
    }

    public void Raise(FormChanges changes)
    {
        foreach (var (flag, name) in PropertyChanged is null ? [] : s_properties)
        {
            if ((changes & flag) != 0)
            {
                PropertyChanged?.Invoke(_form, name);
            }
        }

        Changed?.Invoke(_form, EventArgs.Empty);
    }

    private static FormChanges If(bool condition, FormChanges flag) => condition ? flag : FormChanges.None;

    private Snapshot Take() => new(
        If(_form.IsValid, FormChanges.IsValid) | If(_form.IsDirty, FormChanges.IsDirty) | If(_form.IsTouched, FormChanges.IsTouched)
            | If(_form.IsValidating, FormChanges.IsValidating) | If(_form.IsSubmitting, FormChanges.IsSubmitting),
        _form.Engine.Root.ChangedIn, _form.Engine.ErrorsVersion, _form.SubmitCount, _form.Status);

    private readonly record struct Snapshot(FormChanges Flags, int ChangedIn, int ErrorsVersion, int SubmitCount, object? Status);
}
