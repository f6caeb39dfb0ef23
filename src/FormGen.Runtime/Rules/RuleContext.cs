using System.Globalization;
using System.Security.Claims;

namespace FormGen;

/// <summary>What one validation may use, and how much of the model it covers. It is immutable, so calls may share it.</summary>
public sealed class RuleContext
{
    private readonly TimeProvider? _timeProvider;

    internal static RuleContext Default { get; } = new();

    /// <summary>Supplies the parameters of rule and condition methods, and <c>ValidationContext.GetService</c>.</summary>
    public IServiceProvider? Services { get; init; }

    /// <summary>The culture of messages and of text conversions. Without it, the thread's cultures at the time of the call are used.</summary>
    public CultureInfo? Culture { get; init; }

    /// <summary>The clock. Unless you set one, it comes from <see cref="Services"/>, or is the system's.</summary>
    [System.Diagnostics.CodeAnalysis.AllowNull]
    public TimeProvider TimeProvider
    {
        get => _timeProvider ?? Services?.GetService(typeof(TimeProvider)) as TimeProvider ?? TimeProvider.System;
        init => _timeProvider = value;
    }

    /// <summary>Who is filling in the form. Unless you set one, it comes from <see cref="Services"/>.</summary>
    public ClaimsPrincipal? User
    {
        get => field ?? Services?.GetService(typeof(ClaimsPrincipal)) as ClaimsPrincipal;
        init;
    }

    /// <summary>Replaces or translates messages and labels. Unless you set it, it comes from <see cref="Services"/>.</summary>
    public FormMessages? Messages
    {
        get => field ?? Services?.GetService(typeof(FormMessages)) as FormMessages;
        init;
    }

    /// <summary>Whether validation ends at the first error.</summary>
    public bool StopAtFirstError { get; init; }

    /// <summary>The paths of the only fields to validate, each with all that is inside it. Null means the whole model.</summary>
    public IReadOnlyList<string>? Fields { get; init; }

    /// <summary>The language of messages, where it is not <see cref="Culture"/>.</summary>
    internal CultureInfo? UICulture { get; init; }

    /// <summary>Validation ends after this many errors. Zero is no limit.</summary>
    internal int MaxErrors { get; init; }

    internal int ErrorLimit => StopAtFirstError ? 1 : MaxErrors;

    /// <summary>What the context holds itself, or else what its services give.</summary>
    internal object? Resolve(Type type)
    {
        if (type == typeof(TimeProvider))
        {
            return TimeProvider;
        }

        if (type == typeof(CultureInfo))
        {
            return Culture ?? CultureInfo.CurrentCulture;
        }

        if (type == typeof(ClaimsPrincipal))
        {
            return User;
        }

        return Services?.GetService(type) ?? (type == typeof(IServiceProvider) ? Services : null);
    }
}
