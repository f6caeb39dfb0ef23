namespace FormGen.Behavior.Tests.Drafts;

public class DraftSessionTests
{
    private readonly TestStore _store = new();

    [Fact]
    public void Edits_are_saved_once_after_a_pause()
    {
        var (form, drafts) = Open();
        foreach (var text in (string[])["A", "An", "Ann"])
        {
            form.Fields.Name.SetText(text);
            Wait(0.9);
        }

        Assert.Equal((0, DraftStatus.Pending), (_store.Writes, drafts.Status));
        Wait(0.1);
        form.Fields.Name.Blur();
        Wait(60);

        Assert.Equal((1, DraftStatus.Saved), (_store.Writes, drafts.Status));
        Assert.Contains("\"Ann\"", _store.Text);
    }

    [Fact]
    public void Typing_that_never_pauses_is_saved_too()
    {
        var (form, _) = Open();
        for (var i = 0; i < 24; i++)
        {
            form.Fields.Amount.Value = i;
            Wait(0.5);
        }

        Assert.Equal(1, _store.Writes);
    }

    [Fact]
    public void An_edit_allocates_no_more_with_drafts_on()
    {
        var (plain, (kept, _)) = (new ClaimFormState(null, _store.Options()), Open());
        var amount = 0;

        Assert.Equal(Helpers.Allocated(() => plain.Fields.Amount.Value = ++amount), Helpers.Allocated(() => kept.Fields.Amount.Value = ++amount));
    }

    [Fact]
    public async Task A_save_waits_for_the_one_before_it_and_editing_does_not()
    {
        var (form, drafts) = Open();
        _store.Hold = new();
        form.Fields.Name.Value = "Old";
        var first = drafts.FlushAsync();
        form.Fields.Name.Value = "New";
        var second = drafts.FlushAsync();
        Assert.Equal(1, _store.Writes);

        _store.Hold.SetResult();

        Assert.True(await first && await second);
        Assert.Contains("New", _store.Text);
    }

    [Fact]
    public async Task A_draft_expires()
    {
        var form = new ClaimFormState(null, _store.Options());
        var drafts = form.UseDrafts(_store, "key", new() { Lifetime = TimeSpan.FromSeconds(100) });
        form.Fields.Name.Value = "Ann";
        await drafts.FlushAsync();

        Wait(99);
        Assert.Equal(DraftOutcome.Available, (await Open().Drafts.PeekAsync()).Outcome);
        Wait(1);
        Assert.Equal(DraftOutcome.Expired, (await Open().Drafts.RestoreAsync()).Outcome);
        Assert.Null(_store.Text);
    }

    [Fact]
    public async Task Only_a_successful_submit_removes_the_draft()
    {
        var (form, _) = await EditedAsync("Ann");
        await form.SubmitAsync((_, _) => Task.CompletedTask);
        form.Fields.Address.City.Value = "Leeds";
        await form.SubmitAsync((_, token) => Task.Run(() => form.Fields.Name.SetServerErrors("No."), token));
        Assert.True((await form.SaveForLaterAsync((_, _) => Task.CompletedTask)).Succeeded);
        Assert.NotNull(_store.Text);

        await form.SubmitAsync((_, _) => Task.CompletedTask);
        Wait(60);

        Assert.Null(_store.Text);
    }

    [Fact]
    public async Task What_is_typed_during_a_submit_stays_a_draft()
    {
        var (form, drafts) = await EditedAsync("Ann");
        form.Fields.Address.City.Value = "Leeds";

        await form.SubmitAsync((_, token) => Task.Run(() => form.Fields.Name.Value = "Anna", token));
        await drafts.FlushAsync();

        Assert.Contains("Anna", _store.Text);
    }

    [Fact]
    public async Task The_draft_goes_even_if_the_submit_handler_closes_the_form()
    {
        var (form, drafts) = await EditedAsync("Ann");
        form.Fields.Address.City.Value = "Leeds";

        await form.SubmitAsync((_, _) => Task.Run(form.Dispose, CancellationToken.None));
        await drafts.FlushAsync();

        Assert.Null(_store.Text);
    }

    [Fact]
    public async Task Disposing_the_form_saves_what_was_waiting_and_a_reset_removes_it()
    {
        var (form, _) = Open();
        form.Fields.Name.Value = "Ann";
        form.Dispose();
        var (next, drafts) = Open();

        Assert.True((await drafts.RestoreAsync()).Restored);
        next.Reset();
        Wait(1);

        Assert.Equal((null, DraftStatus.Idle), (_store.Text, drafts.Status));
    }

    [Fact]
    public async Task Loading_another_record_leaves_the_draft()
    {
        var (form, drafts) = await EditedAsync("Ann");

        form.Reset(new() { Name = "Other" });
        drafts.Dispose();

        Assert.Contains("Ann", _store.Text);
    }

    [Fact]
    public async Task An_offered_draft_changes_nothing_and_survives_typing_until_it_is_answered()
    {
        await EditedAsync("Ann");
        var (form, drafts) = Open();

        var offer = await drafts.PeekAsync();
        Assert.Equal((DraftOutcome.Available, _store.Clock.GetUtcNow(), false), (offer.Outcome, offer.SavedAt, form.IsDirty));
        form.Fields.Address.City.Value = "Leeds";
        Wait(1);
        Assert.Contains("Ann", _store.Text);

        await form.SubmitAsync((_, _) => Task.CompletedTask);
        Assert.Null(_store.Text);
    }

    [Fact]
    public async Task Two_tabs_never_silently_overwrite_each_other()
    {
        await EditedAsync("Ann");
        var ((left, leftDrafts), (right, rightDrafts)) = (Open(), Open());
        await leftDrafts.RestoreAsync();
        await rightDrafts.RestoreAsync();
        left.Fields.Name.Value = "Left";
        Wait(1);
        right.Fields.Name.Value = "Right";
        Wait(1);

        Assert.Equal((DraftStatus.Saved, DraftStatus.Conflict), (leftDrafts.Status, rightDrafts.Status));
        Assert.Contains("Left", _store.Text);

        Assert.True(await rightDrafts.DiscardAsync());
        left.Fields.Urgent.Value = true;
        Assert.False(await leftDrafts.FlushAsync());
        await leftDrafts.RestoreAsync();
        Assert.Equal(("Right", false, DraftStatus.Saved), (left.Values.Name, left.Values.Urgent, leftDrafts.Status));
    }

    [Fact]
    public void A_failing_store_is_reported_and_retried_less_and_less_often()
    {
        var (form, drafts) = Open();
        List<DraftStatus> seen = [];
        drafts.Changed += (_, _) => seen.Add(drafts.Status);
        _store.Failure = new IOException("Full.");
        form.Fields.Name.Value = "Ann";
        Wait(1);
        Wait(2);
        Wait(3);
        Assert.Equal((2, _store.Failure), (_store.Writes, drafts.Error));

        _store.Failure = null;
        Wait(1);

        Assert.Equal([DraftStatus.Pending, DraftStatus.Failed, DraftStatus.Failed, DraftStatus.Saved], seen);
        Assert.Null(drafts.Error);
        Assert.Contains("Ann", _store.Text);
    }

    [Fact]
    public async Task A_save_whose_answer_was_lost_is_not_taken_for_another_tabs()
    {
        var (form, drafts) = Open();
        (_store.Failure, _store.FailsAfterWriting) = (new TimeoutException(), true);
        form.Fields.Name.Value = "Ann";
        Assert.False(await drafts.FlushAsync());

        _store.Failure = null;

        Assert.True(await drafts.FlushAsync());
    }

    [Fact]
    public async Task A_store_that_cannot_be_read_is_a_result()
    {
        _store.Failure = new IOException();

        var result = await Open().Drafts.RestoreAsync();

        Assert.Equal((DraftOutcome.StoreFailed, _store.Failure), (result.Outcome, result.Error));
    }

    [Fact]
    public async Task What_is_typed_while_the_draft_loads_is_kept_and_saved()
    {
        _store.WithFields("""{ "Name": "Draft", "Urgent": "true" }""").Hold = new();
        var (form, drafts) = Open();
        var restoring = drafts.RestoreAsync();
        form.Fields.Name.SetText("Typed");

        _store.Hold.SetResult();
        await restoring;
        await drafts.FlushAsync();

        Assert.Equal(("Typed", true), (form.Values.Name, form.Values.Urgent));
        Assert.Contains("Typed", _store.Text);
    }

    [Fact]
    public async Task The_memory_store_lets_go_of_expired_drafts()
    {
        var (store, start) = (new MemoryDraftStore(), DateTimeOffset.UnixEpoch);
        for (var day = 0; day < 200; day++)
        {
            await store.TryReplaceAsync($"key{day}", null, new("1", default, start.AddDays(day), start.AddDays(day + 7)));
        }

        Assert.Null(await store.LoadAsync("key0"));
        Assert.NotNull(await store.LoadAsync("key194"));
    }

    private (ClaimFormState Form, DraftSession Drafts) Open()
    {
        var form = new ClaimFormState(null, _store.Options());
        return (form, form.UseDrafts(_store, "key"));
    }

    private async Task<(ClaimFormState Form, DraftSession Drafts)> EditedAsync(string name)
    {
        var (form, drafts) = Open();
        form.Fields.Name.Value = name;
        Assert.True(await drafts.FlushAsync());
        return (form, drafts);
    }

    private void Wait(double seconds) => _store.Clock.Advance(TimeSpan.FromSeconds(seconds));
}
