namespace FormGen;

/// <summary>How a submit ended.</summary>
public enum SubmitStatus
{
    /// <summary>The form was valid, and the handler returned without setting a server error.</summary>
    Succeeded,

    /// <summary>The form has errors, so the handler did not run.</summary>
    Invalid,

    /// <summary>The handler ran, and set server errors.</summary>
    Rejected,

    /// <summary>Another submit was under way, so this one did nothing.</summary>
    AlreadySubmitting,
}

/// <summary>The outcome of a submit.</summary>
public class SubmitResult
{
    private protected SubmitResult(SubmitStatus status, IReadOnlyList<FieldError> errors)
    {
        Status = status;
        Errors = errors;
    }

    /// <summary>How it ended.</summary>
    public SubmitStatus Status { get; }

    /// <summary>Whether the form was valid and the server took it.</summary>
    public bool Succeeded => Status == SubmitStatus.Succeeded;

    /// <summary>The errors that stopped it.</summary>
    public IReadOnlyList<FieldError> Errors { get; }

    /// <summary>Whether it was only a save for later.</summary>
    internal bool IsPartial { get; set; }
}

/// <summary>The outcome of a submit, with what the handler returned.</summary>
/// <typeparam name="TResult">What the handler returns.</typeparam>
public sealed class SubmitResult<TResult> : SubmitResult
{
    internal SubmitResult(SubmitStatus status, IReadOnlyList<FieldError> errors, TResult? value)
        : base(status, errors) => Value = value;

    /// <summary>What the handler returned; the default if it did not run.</summary>
    public TResult? Value { get; }
}
