using System.Globalization;
using Microsoft.Extensions.Time.Testing;

namespace FormGen.Behavior.Tests.State;

/// <summary>What a form under test runs against. It leaves the thread with no synchronisation context, so that answers land at once.</summary>
internal sealed class Bench
{
    public Bench() => SynchronizationContext.SetSynchronizationContext(null);

    public FakeTimeProvider Time { get; } = new();

    public Registry Registry { get; } = new();

    public RuleLog Log { get; } = new();

    public FormStateOptions Options => With(new FormStateOptions().ValidateOn);

    public FormStateOptions With(ValidationTriggers triggers, InitialFormState? state = null) => new()
    {
        Culture = CultureInfo.InvariantCulture,
        Services = new Services(Registry, Log),
        TimeProvider = Time,
        ValidateOn = triggers,
        InitialState = state,
    };

    public void Wait(int milliseconds) => Time.Advance(TimeSpan.FromMilliseconds(milliseconds));

    /// <summary>The paths of the fields that raise <c>Changed</c> from now on, once for each time.</summary>
    public static List<string> Listen(params FieldState[] fields)
    {
        var heard = new List<string>();
        foreach (var field in fields)
        {
            field.Changed += (_, _) => heard.Add(field.Path);
        }

        return heard;
    }
}

/// <summary>A remote check that answers only when told to. A name with an x in it is taken.</summary>
public sealed class Registry
{
    public bool AnswersAtOnce { get; set; }

    public List<Question> Questions { get; } = [];

    public Task<bool> IsFreeAsync(string name, CancellationToken token)
    {
        var question = new Question(name, token);
        lock (Questions)
        {
            Questions.Add(question);
        }

        if (AnswersAtOnce)
        {
            question.Answer();
        }

        return question.Reply.Task;
    }
}

public sealed record Question(string Name, CancellationToken Token)
{
    public TaskCompletionSource<bool> Reply { get; } = new();

    public bool IsOpen => !Reply.Task.IsCompleted;

    public void Answer() => Reply.SetResult(!Name.Contains('x', StringComparison.OrdinalIgnoreCase));
}

/// <summary>Records which rules ran, and makes those that ask for it throw.</summary>
public sealed class RuleLog
{
    private readonly List<string> _ran = [];

    public bool IsBroken { get; set; }

    public bool Note(string rule)
    {
        _ran.Add(rule);
        return IsBroken ? throw new IOException("The service is down.") : true;
    }

    /// <summary>The rules that an action runs, in alphabetical order.</summary>
    public string[] During(Action action)
    {
        _ran.Clear();
        action();
        return [.. _ran.Order(StringComparer.Ordinal)];
    }
}
