using System.ComponentModel;
using FormGen.Fields;
using FormGen.State;

namespace FormGen.CompilerServices;

/// <summary>What the engine knows of one type: a single value, an object, a union or a collection.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Shape
{
    private protected Shape()
    {
    }

    internal abstract Type Type { get; }

    /// <summary>Whether a transform or a condition lies anywhere inside.</summary>
    internal virtual bool HasNormalForm => false;

    /// <summary>Whether an owner holds a copy of the value, as JSON's one-parent rule demands, so that each change inside must be stored again.</summary>
    internal virtual bool IsStoredByCopy => false;

    /// <summary>The same shape, for a field whose type is its <see cref="Nullable{T}"/>.</summary>
    internal virtual Shape Underlying => this;

    /// <summary>A new value with its declared defaults, or null if there is no way to make one.</summary>
    internal abstract object? CreateDefault();

    /// <summary>A copy that shares no object or list that the form can write to.</summary>
    internal virtual object? Copy(object? value, ref Walk walk) => value;

    internal abstract bool Same(object? left, object? right, ref Walk walk);

    /// <summary>A hash that agrees with <see cref="Same(object, object)"/>.</summary>
    internal abstract int Hash(object? value);

    /// <summary>Whether nothing has been filled in.</summary>
    internal abstract bool IsBlank(object? value, ref Walk walk);

    /// <summary>Whether <see cref="Normalize"/> would change nothing.</summary>
    internal virtual bool IsNormal(object? value, Member member, ref Walk walk) => true;

    /// <summary>Applies the transforms and clears the inactive fields inside a value that the caller owns.</summary>
    internal virtual object? Normalize(object? value, Member member, ref Walk walk) => value;

    /// <summary>Validates all that is inside an object or a union.</summary>
    internal virtual void Check(object value, ref Checker check) => MetadataCheck.Run(this, value, null, ref check);

    /// <summary>The shape whose fields this value has, if it is an object or a listed case of a union.</summary>
    internal virtual ObjectShape? LayoutOf(object? value) => null;

    internal abstract Node CreateNode(NodePlace place);

    internal abstract FieldState CreateState(Node node);

    /// <summary>Every shape that a value of this one has or may hold, each once and without <see cref="Nullable{T}"/>.</summary>
    internal IEnumerable<Shape> Reachable()
    {
        var seen = new HashSet<Shape> { Underlying };
        var waiting = new Queue<Shape>(seen);
        while (waiting.TryDequeue(out var each))
        {
            yield return each;
            IEnumerable<Shape> inside = each switch
            {
                CollectionShape list => [list.Item],
                UnionShape union => union.Cases.Select(option => option.Shape),
                ObjectShape group => group.Members.Select(member => member.Shape),
                _ => [],
            };
            foreach (var part in inside.Select(part => part.Underlying).Where(seen.Add))
            {
                waiting.Enqueue(part);
            }
        }
    }

    internal object? Copy(object? value)
    {
        var walk = default(Walk);
        return Copy(value, ref walk);
    }

    internal bool Same(object? left, object? right)
    {
        var walk = default(Walk);
        return Same(left, right, ref walk);
    }

    internal bool AreSame<T>(T left, T right, ref Walk walk) =>
        this is ValueShape<T> single ? single.Equal(left, right) : Same(left, right, ref walk);

    internal int HashOf<T>(T value) => this is ValueShape<T> single ? single.HashValue(value) : Hash(value);
}
