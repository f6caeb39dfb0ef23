using FormGen.CompilerServices;

namespace FormGen.Fields;

/// <summary>A chosen set of fields, as a tree of path steps. A null branch means all that is inside.</summary>
internal sealed class FieldSelection
{
    private readonly Dictionary<string, FieldSelection?> _branches = [];

    /// <summary>The selection of these paths; null if one of them is the whole model.</summary>
    /// <exception cref="ArgumentException">A path names no field.</exception>
    public static FieldSelection? Of(Shape root, IEnumerable<string> paths)
    {
        var selection = new FieldSelection();
        foreach (var path in paths)
        {
            if (FieldPath.Parse(path) is not { } steps || !Exists(root, steps, 0))
            {
                throw new ArgumentException($"{root.Type} has no field at \"{path}\".", nameof(paths));
            }

            if (steps.Count == 0)
            {
                return null;
            }

            selection.Add(steps, 0);
        }

        return selection;
    }

    public bool Includes(string step, out FieldSelection? inside) => _branches.TryGetValue(step, out inside);

    private static bool Exists(Shape shape, List<PathStep> steps, int at) => at == steps.Count || shape.Underlying switch
    {
        CollectionShape list => steps[at].InBrackets && (list.Key is not null || steps[at].TryGetIndex(out _)) && Exists(list.Item, steps, at + 1),
        UnionShape union => union.Cases.Any(@case => Exists(@case.Shape, steps, at)),
        ObjectShape group => !steps[at].InBrackets && group.Index.Find(steps[at].Text) is >= 0 and var index && Exists(group.Members[index].Shape, steps, at + 1),
        _ => false,
    };

    private void Add(List<PathStep> steps, int at)
    {
        var step = steps[at].InBrackets ? FieldPath.Key(steps[at].Text) : steps[at].Text;
        if (at == steps.Count - 1)
        {
            _branches[step] = null;
            return;
        }

        _branches.TryAdd(step, new());
        _branches[step]?.Add(steps, at + 1);
    }
}
