using System.Globalization;
using System.Security.Claims;

namespace FormGen;

/// <summary>When a form state runs its rules. A submit, and <c>ValidateAsync</c>, always do.</summary>
[Flags]
public enum ValidationTriggers
{
    /// <summary>Only on submit.</summary>
    None = 0,

    /// <summary>When the state is created or reset. Async rules still wait for an edit or a submit.</summary>
    Mount = 1,

    /// <summary>After each edit.</summary>
    Change = 2,

    /// <summary>When a field is left.</summary>
    Blur = 4,
}

/// <summary>How a form state behaves, and what its rules may use.</summary>
public sealed class FormStateOptions
{
    /// <summary>The culture of typed text and of messages. Without it, the thread's cultures when the state is created are used.</summary>
    public CultureInfo? Culture { get; init; }

    /// <inheritdoc cref="RuleContext.Services"/>
    public IServiceProvider? Services { get; init; }

    /// <summary>The clock for debouncing and for date rules. Unless you set one, it comes from <see cref="Services"/>, or is the system's.</summary>
    public TimeProvider? TimeProvider { get; init; }

    /// <inheritdoc cref="RuleContext.User"/>
    public ClaimsPrincipal? User { get; init; }

    /// <inheritdoc cref="RuleContext.Messages"/>
    public FormMessages? Messages { get; init; }

    /// <summary>When rules run. By default at every chance, so that the errors are always current.</summary>
    public ValidationTriggers ValidateOn { get; init; } = ValidationTriggers.Mount | ValidationTriggers.Change | ValidationTriggers.Blur;

    /// <summary>The errors, touched fields and status that the form starts with, and returns to on reset.</summary>
    public InitialFormState? InitialState { get; init; }
}

/// <summary>What a form starts with, besides its values.</summary>
public sealed class InitialFormState
{
    /// <summary>Messages by path. They behave as a server's errors do.</summary>
    public IEnumerable<KeyValuePair<string, string[]>>? Errors { get; init; }

    /// <summary>The paths of the fields that are touched.</summary>
    public IEnumerable<string>? Touched { get; init; }

    /// <summary>The form's status.</summary>
    public object? Status { get; init; }
}
