namespace FormGen.Behavior.Tests.State;

[Form]
public class Seat
{
    public string? Hall { get; set; }

    public string? Note { get; set; }

    [Rule(nameof(IsFree))]
    public string? Number { get; set; }

    private Task<bool> IsFree(string number, Registry registry, CancellationToken token) => registry.IsFreeAsync(Hall + number, token);
}

public sealed class AsyncRuleTests : IDisposable
{
    private readonly Bench _bench = new();
    private readonly ProfileFormState _form;

    public AsyncRuleTests() => _form = new(Profile.Valid(), _bench.Options);

    private FieldState<string?> Handle => _form.Fields.Handle;

    private List<Question> Questions => _bench.Registry.Questions;

    public void Dispose() => _form.Dispose();

    [Fact]
    public void A_check_is_pending_from_the_first_keystroke_and_starts_after_the_last()
    {
        Handle.SetText("ma");
        Assert.Equal((true, true), (Handle.IsValidating, _form.IsValidating));

        _bench.Wait(299);
        Handle.SetText("max");
        _bench.Wait(299);
        Assert.Empty(Questions);

        _bench.Wait(1);
        Assert.Equal(("max", true), (Assert.Single(Questions).Name, Handle.IsValidating));

        Questions[0].Answer();
        Assert.Equal(["Handle:rule"], _form.Errors.Summary());
        Assert.False(_form.IsValidating);
    }

    [Fact]
    public void A_superseded_check_is_cancelled_and_only_the_newest_answer_counts()
    {
        Ask("max");
        Ask("ann");
        Assert.Equal([true, false], Questions.Select(question => question.Token.IsCancellationRequested));

        Questions[1].Answer();
        Questions[0].Answer();

        Assert.Equal((true, false), (_form.IsValid, _form.IsValidating));
    }

    [Fact]
    public void A_check_is_skipped_while_a_sync_rule_fails_and_its_old_verdict_goes()
    {
        Ask("max");
        Questions[0].Answer();

        Ask("m");

        Assert.Equal(["Handle:minLength"], _form.Errors.Summary());
        Assert.Equal((1, false), (Questions.Count, Handle.IsValidating));
    }

    [Fact]
    public async Task A_verdict_stands_through_blur_and_submit_and_is_asked_again_on_demand()
    {
        _bench.Registry.AnswersAtOnce = true;
        Ask("ann");

        Ask("ann ");
        Handle.Blur();
        await _form.SubmitAsync((_, _) => Task.CompletedTask);
        Assert.Single(Questions);

        Assert.True(await Handle.ValidateAsync());
        Assert.Equal(2, Questions.Count);
    }

    [Fact]
    public async Task Loaded_values_are_not_checked_until_submit()
    {
        _bench.Registry.AnswersAtOnce = true;
        var form = new SeatFormState(new() { Number = "x" }, _bench.Options);
        form.Reinitialize(new() { Number = "xx" }, keepEdits: true);
        form.Fields.Note.Value = "aisle";
        Assert.Equal((0, false), (Questions.Count, form.IsValidating));

        Assert.Equal(["Number:rule"], (await form.SubmitAsync((_, _) => Task.CompletedTask)).Errors.Summary());
    }

    [Fact]
    public void A_check_starts_over_when_what_it_reads_is_edited_or_loaded_and_not_otherwise()
    {
        var form = new SeatFormState(options: _bench.Options);
        form.Fields.Number.Value = "1";

        form.Fields.Note.Value = "aisle";
        form.Reinitialize(new() { Hall = "A" }, keepEdits: true);
        form.Fields.Hall.Value = "B";

        Assert.Equal(["1", "A1", "B1"], Questions.Select(question => question.Name));
    }

    [Theory]
    [InlineData(typeof(IOException))]
    [InlineData(typeof(TaskCanceledException))]
    public async Task A_check_that_throws_could_not_check_which_blocks_submit_until_a_retry_passes(Type thrown)
    {
        var failure = (Exception)Activator.CreateInstance(thrown)!;
        Ask("ann");
        Questions[0].Reply.SetException(failure);
        Assert.Equal(("couldNotCheck", failure, false), (Assert.Single(Handle.Errors).Code, Handle.Errors[0].Exception, _form.IsValidating));

        var submit = _form.SubmitAsync((_, _) => Task.CompletedTask);
        Questions[1].Reply.SetException(failure);
        Assert.Equal(["Handle:couldNotCheck"], (await submit).Errors.Summary());

        _bench.Registry.AnswersAtOnce = true;
        Assert.True((await _form.SubmitAsync((_, _) => Task.CompletedTask)).Succeeded);
    }

    [Fact]
    public async Task Disposing_cancels_timers_checks_and_a_running_handler()
    {
        var submit = _form.SubmitAsync((_, token) => Task.Delay(Timeout.Infinite, token));
        _form.Fields.Friends.Add(new() { Name = "Bo", Handle = "x" });
        Handle.SetText("max");

        _form.Dispose();
        _form.Dispose();
        _bench.Wait(300);
        Assert.Single(Questions).Answer();

        Assert.True(Questions[0].Token.IsCancellationRequested);
        Assert.Equal((false, 0, "max"), (_form.IsValidating, _form.Errors.Count, _form.Values.Handle));
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => submit);
        await Assert.ThrowsAsync<ObjectDisposedException>(() => _form.SubmitAsync((_, _) => Task.CompletedTask));
        await Assert.ThrowsAsync<ObjectDisposedException>(() => _form.ValidateAsync());
    }

    private void Ask(string handle)
    {
        Handle.SetText(handle);
        _bench.Wait(300);
    }
}
