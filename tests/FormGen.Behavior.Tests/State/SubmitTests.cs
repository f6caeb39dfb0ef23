namespace FormGen.Behavior.Tests.State;

/// <summary>Submitting, and what the server says to it.</summary>
public sealed class SubmitTests : IDisposable
{
    private readonly Bench _bench = new();
    private readonly ProfileFormState _form;
    private int _handled;

    public SubmitTests() => _form = new(Profile.Valid(), _bench.Options);

    public void Dispose() => _form.Dispose();

    [Fact]
    public async Task An_invalid_form_is_touched_all_over_and_never_reaches_the_handler()
    {
        _form.Fields.Home.City.Value = null;

        var result = await _form.SubmitAsync(Handle);

        Assert.Equal((SubmitStatus.Invalid, false, 0, 1), (result.Status, result.Succeeded, _handled, _form.SubmitCount));
        Assert.Equal(["Home.City:required"], result.Errors.Summary());
        Assert.Equal((true, true, false), (_form.Fields.Age.IsTouched, _form.Fields.Home.City.IsTouched, _form.Fields.Shipping.City.IsTouched));
    }

    [Fact]
    public async Task The_handler_gets_a_copy_and_its_result_comes_back()
    {
        var result = await _form.SubmitAsync((values, _) =>
        {
            values.Home.City = "York";
            return Task.FromResult(_form.IsSubmitting ? 42 : 0);
        });

        Assert.Equal((true, 42, false, "Leeds"), (result.Succeeded, result.Value, _form.IsSubmitting, _form.Values.Home.City));
    }

    [Theory]
    [InlineData("ann", SubmitStatus.Succeeded, 1)]
    [InlineData("max", SubmitStatus.Invalid, 0)]
    public async Task A_check_in_its_debounce_starts_at_once_and_is_awaited(string handle, SubmitStatus status, int handled)
    {
        _form.Fields.Handle.Value = handle;

        var submit = _form.SubmitAsync(Handle);
        Assert.Equal((false, true), (submit.IsCompleted, _form.IsSubmitting));
        Assert.Single(_bench.Registry.Questions).Answer();

        Assert.Equal((status, handled), ((await submit).Status, _handled));
    }

    [Fact]
    public async Task An_edit_made_while_a_submit_waits_is_checked_before_it_is_submitted()
    {
        _form.Fields.Handle.Value = "ann";
        var submit = _form.SubmitAsync(Handle);

        _form.Fields.Handle.Value = "max";
        _bench.Registry.Questions[0].Answer();
        _bench.Registry.Questions[1].Answer();

        Assert.Equal(["Handle:rule"], (await submit).Errors.Summary());
    }

    [Fact]
    public async Task A_second_submit_during_the_first_does_nothing()
    {
        var saving = new TaskCompletionSource();
        var first = _form.SubmitAsync((_, _) => saving.Task);

        var second = await _form.SubmitAsync(Handle);
        Assert.Equal((SubmitStatus.AlreadySubmitting, 0, 1, true), (second.Status, _handled, _form.SubmitCount, _form.IsSubmitting));

        saving.SetResult();
        Assert.True((await first).Succeeded);
    }

    [Fact]
    public async Task A_handlers_exception_reaches_the_caller_and_an_unchanged_retry_works()
    {
        _form.Fields.Name.Value = "Bo";

        await Assert.ThrowsAsync<IOException>(() => _form.SubmitAsync((values, _) =>
        {
            values.Name = null;
            throw new IOException();
        }));

        Assert.Equal(("Bo", false, true), (_form.Values.Name, _form.IsSubmitting, _form.IsDirty));
        Assert.True((await _form.SubmitAsync(Handle)).Succeeded);
    }

    [Fact]
    public async Task A_rejection_is_told_apart_and_does_not_block_the_next_submit()
    {
        var result = await _form.SubmitAsync((_, _) =>
        {
            _form.SetServerErrors(new Dictionary<string, string[]> { ["Name"] = ["Taken."] });
            return Task.CompletedTask;
        });

        Assert.Equal((SubmitStatus.Rejected, "Name: Taken."), (result.Status, Assert.Single(result.Errors).ToString()));
        Assert.True((await _form.SubmitAsync(Handle)).Succeeded);
    }

    [Fact]
    public async Task A_handler_may_reset_the_form_even_to_a_state_with_errors()
    {
        var result = await _form.SubmitAsync((values, token) =>
        {
            _form.Reset(values, new() { Errors = new Dictionary<string, string[]> { ["Age"] = ["Check this."] } });
            return Task.FromResult(token.IsCancellationRequested);
        });

        Assert.Equal((true, false, 0), (result.Succeeded, result.Value, _form.SubmitCount));
    }

    [Theory]
    [InlineData("token")]
    [InlineData("reset")]
    [InlineData("dispose")]
    public async Task A_submit_that_waits_for_a_check_is_cancelled_by(string cause)
    {
        using var cancellation = new CancellationTokenSource();
        _form.Fields.Handle.Value = "ann";
        var submit = _form.SubmitAsync(Handle, cancellation.Token);

        (cause switch { "token" => cancellation.Cancel, "reset" => _form.Reset, _ => (Action)_form.Dispose })();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => submit);
        Assert.Equal((0, false), (_handled, _form.IsSubmitting));
    }

    [Fact]
    public async Task What_was_written_straight_to_the_live_values_is_validated_before_it_is_submitted()
    {
#pragma warning disable FG0041 // Changing the live values is what is under test.
        _form.Values.Home.City = null;
        _form.Values.Friends.Add(new());
#pragma warning restore FG0041

        var result = await _form.SubmitAsync(Handle);

        Assert.Equal(["Home.City:required", "Friends[0].Name:required"], result.Errors.Summary());
    }

    private Task Handle(Profile values, CancellationToken token) => Task.FromResult(_handled++);
}
