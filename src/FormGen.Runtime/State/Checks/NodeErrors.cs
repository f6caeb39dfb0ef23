using FormGen.CompilerServices;
using FormGen.Rules;
using FormGen.Text;

namespace FormGen.State;

/// <summary>The errors that one node shows, kept apart by source: its text, rules, and the server.</summary>
internal sealed class NodeErrors(Node node)
{
    private static readonly RuleInfo s_server = new("server");

    private readonly List<Finding> _fromRules = [];
    private FieldError? _problem;
    private string? _problemKey;
    private FieldError[] _fromServer = [];
    private FieldError[]? _all;
    private int _allVersion;
    private int _counted;

    public FieldError? Problem => _problem is not null && node.IsActive ? _problem = _problem.At(node.Path) : null;

    public FieldError[] FromServer =>
        _fromServer.Length == 0 || _fromServer[0].Path == node.Path
            ? _fromServer
            : _fromServer = Array.ConvertAll(_fromServer, error => error.At(node.Path));

    /// <summary>The same array for as long as the errors stay the same.</summary>
    public FieldError[] All
    {
        get
        {
            if (_all is null || _allVersion != node.Form.StructureVersion)
            {
                _allVersion = node.Form.StructureVersion;
                FieldError[] all = [.. Problem is { } problem ? [problem] : Array.Empty<FieldError>(), .. FromRules(), .. FromServer];
                _all = _all is not null && _all.Length == all.Length && _all.Zip(all).All(pair => pair.First.SaysTheSameAs(pair.Second)) ? _all : all;
            }

            return _all;
        }
    }

    public void SetProblem(TextProblem? problem)
    {
        if (problem?.Key != _problemKey)
        {
            _problemKey = problem?.Key;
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

    public void RemoveAllFrom(RuleSlot source)
    {
        if (_fromRules.RemoveAll(finding => finding.Source == source) > 0)
        {
            Changed();
        }
    }

    /// <summary>Counts again after the node was shown or hidden.</summary>
    public void Recount()
    {
        if (Count() != _counted)
        {
            Changed();
        }
    }

    // Another field's rule may have named this one before it was hidden, and not have run since.
    private int Count() => (node.IsActive ? (_problem is null ? 0 : 1) + _fromRules.Count : 0) + _fromServer.Length;

    // The field's own rules come first, whichever ran last.
    private IEnumerable<FieldError> FromRules() =>
        node.IsActive ? _fromRules.OrderBy(finding => finding.Source != node.Slot).Select(finding => finding.Placed) : [];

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
