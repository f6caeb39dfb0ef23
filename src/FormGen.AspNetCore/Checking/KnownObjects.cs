using System.Collections.Concurrent;
using FormGen.CompilerServices;

namespace FormGen.AspNetCore.Checking;

/// <summary>The models, groups and cases of all forms, for the parts of the framework that ask about a type and not about a form.</summary>
internal sealed class KnownObjects
{
    private readonly ConcurrentDictionary<Type, ObjectShape> _objects = new();
    private readonly ConcurrentDictionary<Type, bool> _optional = new();
    private readonly ConcurrentDictionary<Type, bool> _forms = new();

    /// <summary>Null if no form has an object of this type.</summary>
    public ObjectShape? Find(Type type)
    {
        Index(type);
        return _objects.GetValueOrDefault(type);
    }

    /// <summary>Whether some form passes over an object that <see cref="Find"/> gave, while it is inactive or left blank.</summary>
    public bool MayBeSkipped(ObjectShape group) => _optional.ContainsKey(group.Type);

    // The framework keeps its first answer for a type, so a group must be known even if it is met before its form.
    private void Index(Type asked)
    {
        _ = FormTypes.SchemaOf(asked);
        foreach (var model in FormRegistry.Models.Where(model => !_forms.ContainsKey(model)))
        {
            foreach (var group in FormRegistry.Find(model)!.Shape.Reachable().OfType<ObjectShape>())
            {
                _objects.TryAdd(group.Type, group);
                foreach (var inner in group.Members.Where(member => member.IsConditional || member.Has(MemberTraits.OptionalGroup)).SelectMany(member => member.Shape.Reachable()).OfType<ObjectShape>())
                {
                    _optional[inner.Type] = true;
                }
            }

            _forms[model] = true;
        }
    }
}
