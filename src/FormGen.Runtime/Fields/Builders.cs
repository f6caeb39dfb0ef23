using System.ComponentModel;

namespace FormGen.CompilerServices;

/// <summary>Makes and fills the collections and groups of a model.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Builders
{
    /// <summary>A new object with its declared defaults.</summary>
    public static T CreateDefault<T>(Shape shape) => Member<T>.Unbox(shape.CreateDefault());

    /// <summary>Adds items to a new collection, and returns it.</summary>
    public static TCollection AddAll<TCollection, TItem>(TCollection target, List<TItem> items)
        where TCollection : ICollection<TItem>
    {
        items.ForEach(item => target.Add(item));
        return target;
    }

    /// <summary>Makes a get-only collection hold these items.</summary>
    public static void Fill<TItem>(ICollection<TItem>? target, IEnumerable<TItem>? items)
    {
        if (target is null or { IsReadOnly: true } || ReferenceEquals(target, items))
        {
            return;
        }

        List<TItem> wanted = [.. items ?? []];
        target.Clear();
        wanted.ForEach(target.Add);
    }

    /// <summary>Makes a get-only group hold these values.</summary>
    public static void FillGroup(Shape shape, object? target, object? source)
    {
        if (target is null || source is null || ReferenceEquals(target, source))
        {
            return;
        }

        foreach (var member in shape.LayoutOf(target)!.Members)
        {
            if (member.CanWrite)
            {
                member.SetValue(target, member.GetValue(source));
            }
        }
    }
}
