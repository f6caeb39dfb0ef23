using System.Collections.Concurrent;
using FormGen.CompilerServices;

namespace FormGen.AspNetCore.Checking;

/// <summary>The models, groups and cases of all forms, for the parts of the framework that ask about a type and not about a form.</summary>
internal sealed class KnownObjects
{
    private readonly ConcurrentDictionary<Type, ObjectShape> _objects = new();
    private readonly ConcurrentDictionary<Type, bool> _optional = new();
    private readonly ConcurrentDictionary<Type, bool> _forms = new();

    /// <summary>Every object that a value of this shape is or may hold, each once.</summary>
    public static IEnumerable<ObjectShape> In(Shape shape)
    {
        var seen = new HashSet<Shape> { shape.Underlying };
        var waiting = new Queue<Shape>(seen);
        while (waiting.TryDequeue(out var each))
        {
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

        return seen.OfType<ObjectShape>();
    }

    /// <summary>Null if no form has an object of this type.</summary>
    public ObjectShape? Find(Type type)
    {
        Index(type);
        return _objects.GetValueOrDefault(type);
    }

    /// <summary>Whether some form passes over an object of this type, while it is inactive or left blank.</summary>
    public bool MayBeSkipped(Type type)
    {
        Index(type);
        return _optional.ContainsKey(type);
    }

    // The framework keeps its first answer for a type, so a group must be known even if it is met before its form.
    private void Index(Type asked)
    {
        _ = FormTypes.SchemaOf(asked);
        foreach (var model in FormRegistry.Models.Where(model => !_forms.ContainsKey(model)))
        {
            foreach (var group in In(FormRegistry.Find(model)!.Shape))
            {
                _objects.TryAdd(group.Type, group);
                foreach (var inner in group.Members.Where(member => member.IsConditional || member.Has(MemberTraits.OptionalGroup)).SelectMany(member => In(member.Shape)))
                {
                    _optional[inner.Type] = true;
                }
            }

            _forms[model] = true;
        }
    }
}
