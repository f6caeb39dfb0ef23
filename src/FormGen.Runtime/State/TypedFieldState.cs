using FormGen.Fields;
using FormGen.State;

namespace FormGen;

/// <summary>The state of one field of a form.</summary>
/// <typeparam name="T">The field's type.</typeparam>
public class FieldState<T> : FieldState
{
    private readonly LeafNode<T>? _leaf;

    internal FieldState(Node node)
        : base(node) => _leaf = node as LeafNode<T>;

    /// <summary>The value. Transforms show here from blur on, and an inactive field keeps what was entered; the form's <c>Values</c> has neither delay.</summary>
    /// <exception cref="InvalidOperationException">On setting, if the model gives no way to write the field.</exception>
    public T Value
    {
        get
        {
            lock (Node.Form.Lock)
            {
                return _leaf is not null ? _leaf.Given : Cast(Node.Value);
            }
        }

        set => SetValue(value);
    }

    /// <summary>A copy of the value that dirtiness is measured against.</summary>
    public T InitialValue => Cast(Node.Member.Shape.Copy(Node.Baseline));

    /// <summary>Sets the value. A group or list is copied.</summary>
    /// <param name="value">The value.</param>
    /// <param name="validate">Whether rules run now. By default, if the form validates on change.</param>
    public void SetValue(T value, bool? validate = null)
    {
        using var edit = Node.Form.Edit(validate);
        if (_leaf is not null)
        {
            _leaf.SetValue(value);
        }
        else
        {
            Node.Set(value is null && Node.Parent is null ? throw new ArgumentNullException(nameof(value)) : value);
        }
    }

    /// <summary>A field inside this group. It lets one component edit an address, say, in any form that has one.</summary>
    /// <typeparam name="TValue">The inner field's type.</typeparam>
    /// <param name="accessor">One of the accessors generated for the group's own type.</param>
    /// <exception cref="ArgumentException">The accessor leads through a row or case that is not there.</exception>
    public FieldState<TValue> Field<TValue>(FieldAccessor<T, TValue> accessor)
    {
        ArgumentNullException.ThrowIfNull(accessor);
        using var edit = Node.Form.Edit(validate: false);
        return NodeFinder.Find(Node, accessor.Path)?.State.As<TValue>()
            ?? throw new ArgumentException($"The form has no field at \"{FieldPath.Join(Path, accessor.Path)}\".", nameof(accessor));
    }

    private static T Cast(object? value) => value is T typed ? typed : default!;
}
