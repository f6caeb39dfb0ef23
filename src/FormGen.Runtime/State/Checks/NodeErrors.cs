using FormGen.CompilerServices;
using FormGen.Rules;
using FormGen.Text;

namespace FormGen.State;

/// <summary>A rule's error and the node that shows it, which may not be the node whose rule it is.</summary>
/// <param name="Error">The error, with the path that its rule gave.</param>
/// <param name="Target">The node that shows it.</param>
/// <param name="Rest">The part of its path that lies beyond that node.</param>
internal sealed record Finding(FieldError Error, Node Target, string Rest)
{
    private FieldError _placed = Error;

    /// <summary>The error at the path where its node now is.</summary>
    public FieldError Placed => _placed = _placed.At(Fields.FieldPath.Join(Target.Path, Rest));
}

/// <summary>The errors that one node shows, kept apart by source: its text, rules, and the server.</summary>
internal sealed class NodeErrors(Node node)
{
    private static readonly RuleInfo s_server = new("server");

    private readonly List<Finding> _fromRules = [];
    private FieldError? _problem;
    private FieldError[] _fromServer = [];
    private FieldError[]? _all;
    private int _allVersion;
    private int _counted;

    public FieldError? Problem => _problem is not null && node.IsActive ? _problem = _problem.At(node.Path) : null;

    public FieldError[] FromServer =>
        _fromServer.Length == 0 || _fromServer[0].Path == node.Path ? _fromServer : _fromServer = Array.ConvertAll(_fromServer, error => error.At(node.Path));

    /// <summary>The same array for as long as the errors stay the same.</summary>
    public FieldError[] All
    {
        get
        {
            if (_all is null || _allVersion != node.Form.StructureVersion)
            {
                _allVersion = node.Form.StructureVersion;
                FieldError[] all = [.. Problem is { } problem ? [problem] : Array.Empty<FieldError>(), .. _fromRules.Select(finding => finding.Placed), .. FromServer];
                _all = _all is not null && _all.Length == all.Length && _all.Zip(all).All(pair => pair.First.SaysTheSameAs(pair.Second)) ? _all : all;
            }

            return _all;
        }
    }

    public void SetProblem(TextProblem? problem)
    {
        if (problem?.Key != _problem?.Rule.Wording.Key)
        {
            _problem = problem is null ? null : Create(new(problem.Key, problem.Arguments), null);
            Changed();
        }
    }

    public void SetServer(IReadOnlyList<string> messages)
    {
        if (messages.Count > 0 || _fromServer.Length > 0)
        {
            _fromServer = [.. messages.Select(message => Create(s_server, message))];
            Changed();
        }
    }

    public void Add(Finding finding)
    {
        _fromRules.Add(finding);
        Changed();
    }

    public void Remove(Finding finding)
    {
        _fromRules.RemoveAll(other => ReferenceEquals(other, finding));
        Changed();
    }

    /// <summary>Counts again after the node was shown or hidden.</summary>
    public void Recount()
    {
        if (Count() != _counted)
        {
            Changed();
        }
    }

    private int Count() => (_problem is not null && node.IsActive ? 1 : 0) + _fromRules.Count + _fromServer.Length;

    private FieldError Create(RuleInfo rule, string? message) => new(node.Member, rule, Locale.Of(node.Form.Context), message);

    private void Changed()
    {
        _all = null;
        var count = Count();
        node.AddTotals(new(Errors: count - _counted));
        _counted = count;
        node.Form.NoteErrorsChanged();
    }
}
