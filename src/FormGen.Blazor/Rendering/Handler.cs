using Microsoft.AspNetCore.Components;

namespace FormGen.Blazor.Rendering;

/// <summary>
/// Adapts a callback parameter typed as <see cref="Delegate"/>. Razor cannot convert a method's name to
/// <see cref="EventCallback{T}"/> while it is inferring <c>T</c>, but any method converts to a delegate.
/// </summary>
internal static class Handler
{
    public static Func<T, CancellationToken, Task> Adapt<T>(Delegate handler, string parameter) => handler switch
    {
        Func<T, CancellationToken, Task> call => call,
        Func<T, CancellationToken, ValueTask> call => (value, token) => call(value, token).AsTask(),
        Func<T, Task> call => (value, _) => call(value),
        Func<T, ValueTask> call => (value, _) => call(value).AsTask(),
        Func<CancellationToken, Task> call => (_, token) => call(token),
        Func<Task> call => (_, _) => call(),
        Func<ValueTask> call => (_, _) => call().AsTask(),
        Action<T, CancellationToken> call => Completed(call),
        Action<T> call => Completed<T>((value, _) => call(value)),
        Action call => Completed<T>((_, _) => call()),

        // A lambda such as `() => saved = true` or `() => count++` returns what it assigned.
        Func<T, T> call => Completed<T>((value, _) => call(value)),
        Func<T, object?> call => Completed<T>((value, _) => call(value)),
        Func<T, bool> call => Completed<T>((value, _) => call(value)),
        Func<T, int> call => Completed<T>((value, _) => call(value)),
        Func<object?> call => Completed<T>((_, _) => call()),
        Func<bool> call => Completed<T>((_, _) => call()),
        Func<int> call => Completed<T>((_, _) => call()),
        _ => throw new InvalidOperationException(
            $"{parameter} is a {handler.GetType()}. Give it a method that takes nothing, a {typeof(T)}, or that and a " +
            "CancellationToken, and returns void, Task or ValueTask."),
    };

    /// <summary>Runs work as an event of the component that wrote the handler, which then renders as it would for a click.</summary>
    /// <param name="handler">A method of that component, or a closure.</param>
    /// <param name="content">Markup by the same component, which identifies it when the handler is a closure.</param>
    /// <param name="work">What to run.</param>
    public static Task RunAsEventAsync(Delegate? handler, Delegate? content, Func<Task> work) =>
        new EventCallback(handler?.Target as IHandleEvent ?? content?.Target as IHandleEvent, work).InvokeAsync();

    private static Func<T, CancellationToken, Task> Completed<T>(Action<T, CancellationToken> call) => (value, token) =>
    {
        call(value, token);
        return Task.CompletedTask;
    };
}
