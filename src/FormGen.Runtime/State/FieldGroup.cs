using System.ComponentModel;
using FormGen.CompilerServices;

namespace FormGen;

/// <summary>The fields of a group, and nothing else. Reach the group's own state with <c>AsField()</c>.</summary>
public abstract class FieldGroup
{
    private protected FieldGroup(GroupLink link) => Link = link;

    internal GroupLink Link { get; }

    /// <summary>Lets a group stand wherever a field's state is wanted.</summary>
    public static implicit operator FieldState(FieldGroup group) => group.Link.Node.State;
}

/// <summary>The fields of a group, and nothing else. Reach the group's own state with <c>AsField()</c>.</summary>
/// <typeparam name="T">The group's type.</typeparam>
public abstract class FieldGroup<T> : FieldGroup
{
    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected FieldGroup(GroupLink link)
        : base(link)
    {
    }

    internal FieldState<T> OwnState => field ??= Link.Node.State.As<T>();
}

/// <summary>Reaches a group itself. These are extension methods so that they never collide with a model's members.</summary>
public static class FieldGroupExtensions
{
    /// <summary>The group's own state: its value, errors and flags.</summary>
    /// <typeparam name="T">The group's type.</typeparam>
    /// <param name="group">The group's fields.</param>
    public static FieldState<T> AsField<T>(this FieldGroup<T> group) => group.OwnState;

    /// <summary>The group's own accessor: its value, path and label.</summary>
    /// <typeparam name="TModel">The form's model.</typeparam>
    /// <typeparam name="TGroup">The group's type.</typeparam>
    /// <param name="group">The accessors of the group's fields.</param>
    public static FieldAccessor<TModel, TGroup> AsField<TModel, TGroup>(this GroupAccessor<TModel, TGroup> group) => new(group.Route);
}
