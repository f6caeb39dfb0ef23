namespace FormGen;

/// <summary>The outcome of validating a model.</summary>
public sealed class ValidationReport
{
    private readonly FieldError[] _errors;
    private readonly int _count;

    internal ValidationReport(FieldError[] errors, int count)
    {
        _errors = errors;
        _count = count;
    }

    internal static ValidationReport Valid { get; } = new([], 0);

    /// <summary>Whether there are no errors.</summary>
    public bool IsValid => _count == 0;

    /// <summary>The errors, in the order that their fields are declared. An object's own errors follow those of its fields.</summary>
    public IReadOnlyList<FieldError> Errors => field ??= _errors.AsSpan(0, _count).ToArray().AsReadOnly();

    /// <summary>The messages for each path, as validation problem details hold them.</summary>
    public Dictionary<string, string[]> ToDictionary() =>
        Errors.GroupBy(error => error.Path).ToDictionary(group => group.Key, group => group.Select(error => error.Message).ToArray());

    /// <summary>One line for each error, or <c>Valid</c>.</summary>
    public override string ToString() => IsValid ? "Valid" : string.Join(Environment.NewLine, Errors);
}
