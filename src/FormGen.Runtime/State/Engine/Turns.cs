namespace FormGen.State;

/// <summary>Runs async work one piece at a time, in the order it was asked for.</summary>
internal sealed class Turns
{
    private Task _last = Task.CompletedTask;

    /// <summary>Ends, without failing, when all the work asked for so far has.</summary>
    public Task Idle => Volatile.Read(ref _last);

    /// <summary>Starts the work at once if nothing is running, and otherwise later on the caller's context.</summary>
    public async Task<T> RunAsync<T>(Func<Task<T>> work)
    {
        var done = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        await Interlocked.Exchange(ref _last, done.Task);
        try
        {
            return await work();
        }
        finally
        {
            done.SetResult();
        }
    }
}
