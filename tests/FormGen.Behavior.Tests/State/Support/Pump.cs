using System.Collections.Concurrent;

namespace FormGen.Behavior.Tests.State;

/// <summary>A single-threaded synchronisation context, as a UI has, whose queue the test runs.</summary>
internal sealed class Pump : SynchronizationContext, IDisposable
{
    private readonly BlockingCollection<Action> _posted = [];

    public Pump() => SetSynchronizationContext(this);

    public override void Post(SendOrPostCallback d, object? state) => _posted.Add(() => d(state));

    public void Drain()
    {
        while (_posted.TryTake(out var work))
        {
            work();
        }
    }

    public T RunUntil<T>(Task<T> task, Action? between = null)
    {
        for (between?.Invoke(); !task.IsCompleted; between?.Invoke())
        {
            Assert.True(_posted.TryTake(out var work, TimeSpan.FromSeconds(30)), "The task waits for something that never comes.");
            work();
        }

        return task.GetAwaiter().GetResult();
    }

    public static void OnAnotherThread(Action action)
    {
        var thread = new Thread(() => action());
        thread.Start();
        thread.Join();
    }

    public void Dispose() => SetSynchronizationContext(null);
}
