namespace FormGen.Behavior.Tests.State;

public class ThreadingTests
{
    private readonly Bench _bench = new();

    [Fact]
    public void With_a_context_the_rule_its_answer_and_the_handler_all_run_on_it()
    {
        using var pump = new Pump();
        var form = new ProfileFormState(Profile.Valid(), _bench.Options);
        var threads = new HashSet<int>();
        form.Changed += (_, _) => threads.Add(Environment.CurrentManagedThreadId);
        form.Fields.Handle.Value = "ann";

        Pump.OnAnotherThread(() => _bench.Wait(300));
        Assert.Empty(_bench.Registry.Questions);
        pump.Drain();
        Assert.Single(_bench.Registry.Questions);

        var submit = form.SubmitAsync((_, _) => Task.FromResult(Environment.CurrentManagedThreadId));
        Pump.OnAnotherThread(_bench.Registry.Questions[0].Answer);
        Assert.True(form.IsValidating);

        Assert.Equal(Environment.CurrentManagedThreadId, pump.RunUntil(submit).Value);
        Assert.Equal([Environment.CurrentManagedThreadId], threads);
    }

    [Fact]
    public async Task Without_a_context_edits_answers_and_submits_from_many_threads_leave_the_state_true()
    {
        _bench.Registry.AnswersAtOnce = true;
        var form = new ProfileFormState(Profile.WithFriends("a", "b", "c"), _bench.Options);
        var rows = form.Fields.Friends.ToList();
        form.Changed += (_, _) => _ = form.Errors;
        Action<int>[] jobs =
        [
            i => form.Fields.Handle.SetText(i % 2 == 0 ? "ann" : "max"),
            i => rows[i % 3].Handle.Value = i % 2 == 0 ? "bo" : "rex",
            i => form.Fields.Friends.Move(i % 3, i / 3 % 3),
            i => form.Update(model => (model.Ships, model.Password, model.Confirm) = (i % 2 == 1, $"{i}", $"{i}")),
            i => _bench.Wait(300),
            i => Assert.Empty(form.Fields.Confirm.Errors),
            i => form.SubmitAsync((values, _) => Task.FromResult(AssertValid(values))).Wait(),
        ];

        await Task.WhenAll(jobs.Select(job => Task.Factory.StartNew(
            () => Enumerable.Range(0, 1_000).ToList().ForEach(job), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)));
        _bench.Wait(300);

        Assert.Equal((false, false), (form.IsValidating, form.IsSubmitting));
        Assert.Equal(Validate(form.Values).Summary(), form.Errors.Summary());
        Assert.Equal(form.Fields.Friends.Select(row => row.Name.Value), form.Values.Friends.Select(friend => friend.Name));
    }

    [Fact]
    public void Subscribers_are_called_with_the_form_free_for_other_threads()
    {
        var form = new ProfileFormState(Profile.Valid(), _bench.Options);
        form.Fields.Name.Changed += (_, _) =>
        {
            var other = new Thread(() => form.Fields.Age.Value = 31) { IsBackground = true };
            other.Start();
            Assert.True(other.Join(TimeSpan.FromSeconds(30)));
        };

        form.Fields.Name.Value = "Bo";

        Assert.Equal(31, form.Values.Age);
    }

    private static ValidationReport Validate(Profile values) =>
        ProfileValidator.ValidateAsync(values, new() { Services = new Services(new Registry { AnswersAtOnce = true }) }).GetAwaiter().GetResult();

    private static bool AssertValid(Profile values)
    {
        Assert.Empty(Validate(values).Errors);
        return true;
    }
}
