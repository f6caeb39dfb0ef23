using FormGen.Generator.Model;

namespace FormGen.Generator.Emit;

/// <summary>Answers what can only be known once all of a form's types are parsed.</summary>
internal sealed class ShapeGraph
{
    private readonly Dictionary<string, ObjectModel> _objects;
    private readonly Dictionary<string, UnionModel> _unions;
    private readonly Dictionary<string, HashSet<string>> _reachable = [];
    private readonly Dictionary<string, bool> _hasRules = [];

    public ShapeGraph(FormModel form)
    {
        Form = form;
        _objects = form.Objects.ToDictionary(each => each.Id);
        _unions = form.Unions.ToDictionary(each => each.Id);
        var members = form.Objects.SelectMany(each => each.AllMembers).ToList();
        HasAsyncRules = members.Exists(member => member.Rules.Any(rule => rule.Stage == RuleStage.Async)) || form.Objects.Any(each => each.External?.HasAsyncRules == true);
        RulesReadModel = form.Objects.Any(each => each.External is not null)
            || (members.Exists(member => member.ExposesModel) && members.Exists(member => member.Transforms.Count > 0 || member.Has(ConditionKind.When)));
    }

    public FormModel Form { get; }

    public bool HasAsyncRules { get; }

    /// <summary>Whether users' code could see a value that is not yet transformed or cleared.</summary>
    public bool RulesReadModel { get; }

    public ObjectModel Object(string id) => _objects[id];

    public bool IsRecursive(string id) => Reachable(id).Contains(id);

    /// <summary>Whether there is anything to validate inside a field.</summary>
    public bool HasRulesInside(FieldModel field) => field.Item is { HasCheck: true } || HasRulesInside(field.Type);

    public bool HasRulesInside(TypeRef type) => type.Innermost.Id is { } id && HasRules(id);

    public bool HasRules(string id) => _hasRules.TryGetValue(id, out var known) ? known : _hasRules[id] = Reachable(id).Append(id).Any(HasOwnRules);

    // A union always has one: its value must be a listed case.
    private bool HasOwnRules(string id) => !_objects.TryGetValue(id, out var found) || found.External is not null || found.AllMembers.Any(member => member.HasCheck);

    private HashSet<string> Reachable(string id)
    {
        if (!_reachable.TryGetValue(id, out var found))
        {
            _reachable[id] = found = [];
            var waiting = new Stack<string>([id]);
            while (waiting.Count > 0)
            {
                foreach (var next in Successors(waiting.Pop()).Where(found.Add))
                {
                    waiting.Push(next);
                }
            }
        }

        return found;
    }

    private IEnumerable<string> Successors(string id) =>
        _unions.TryGetValue(id, out var union) ? union.Cases.Select(each => each.ObjectId) : _objects[id].Fields.Select(field => field.Type.Innermost.Id).OfType<string>();
}
