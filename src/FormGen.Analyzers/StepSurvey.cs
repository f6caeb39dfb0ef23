using FormGen.Generator.Diagnostics;
using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FormGen.Analyzers;

/// <summary>Finds each <c>[Step]</c> that forms meet only inside their groups. One form's group may be another's model, so it takes all of them to tell.</summary>
internal sealed class StepSurvey
{
    private readonly HashSet<Location> _used = [];
    private readonly List<Diagnostic> _nested = [];

    public IEnumerable<Diagnostic> Problems => _nested.Where(problem => !_used.Contains(problem.Location));

    public void Note(ObjectScope scope)
    {
        var (form, type) = (scope.Form, scope.Type);
        var isModel = type.SameAs(form.Model) || (form.Model.HasAttribute(KnownNames.JsonDerivedType) && form.Converts(type, form.Model));
        foreach (var field in scope.Fields)
        {
            if (field.Attributes.Find(KnownNames.Step)?.Locate() is not { } step || !form.IsOwn(step))
            {
                continue;
            }

            if (isModel)
            {
                _used.Add(step);
            }
            else
            {
                _nested.Add(Diagnostic.Create(Descriptors.StepInsideGroup, step, field.Name, field.Property.ContainingType.Name));
            }
        }
    }
}
