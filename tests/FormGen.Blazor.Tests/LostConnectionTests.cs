using Bunit;
using Microsoft.JSInterop;
using Microsoft.JSInterop.Infrastructure;

namespace FormGen.Blazor.Tests;

/// <summary>Blazor Server does not send a call again after it reconnects: the call ends by its timeout, or never.</summary>
public class LostConnectionTests : ComponentTest
{
    private static readonly TimeSpan GiveUpAfter = TimeSpan.FromSeconds(30);

    [Fact]
    public async Task A_lost_call_to_the_browsers_store_fails_so_that_it_can_be_tried_again()
    {
        using var js = new Unanswered(TimeSpan.FromMilliseconds(1));
        var store = new IndexedDbDraftStore(js);

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => store.LoadAsync("key").AsTask().WaitAsync(GiveUpAfter));
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => store.TryReplaceAsync("key", null, null).AsTask().WaitAsync(GiveUpAfter));
    }

    [Fact]
    public async Task A_call_to_the_browsers_store_can_be_cancelled()
    {
        using var js = new Unanswered(null);
        using var stop = new CancellationTokenSource();
        var loading = new IndexedDbDraftStore(js).LoadAsync("key", stop.Token).AsTask();

        await stop.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => loading.WaitAsync(GiveUpAfter));
    }

    [Fact]
    public async Task A_lost_call_while_a_form_leaves_the_page_is_no_error()
    {
        var listening = JSInterop.SetupModule("./_content/FormGen.Blazor/drafts.js").SetupModule("flushWhenHidden", _ => true);
        listening.SetupVoid("abort").SetCanceled();
        Render<Form<Journey>>(set => set.Add(form => form.State, new JourneyFormState()).Add(form => form.DraftStore, new MemoryDraftStore()).Add(form => form.DraftKey, "key"));

        await DisposeComponentsAsync();

        listening.VerifyInvoke("abort");
        Assert.False(Renderer.UnhandledException.IsCompleted);
    }

    private sealed class Unanswered : JSRuntime
    {
        public Unanswered(TimeSpan? timeout) => DefaultAsyncTimeout = timeout;

        protected override void BeginInvokeJS(in JSInvocationInfo invocationInfo)
        {
        }

        protected override void BeginInvokeJS(long taskId, string identifier, string argsJson, JSCallResultType resultType, long targetInstanceId)
        {
        }

        protected override void EndInvokeDotNet(DotNetInvocationInfo invocationInfo, in DotNetInvocationResult invocationResult)
        {
        }
    }
}
