namespace FormGen.Behavior.Tests.Steps;

[Form]
public class Order
{
    [Required, Rule(nameof(IsKnown), DebounceMs = 60_000)]
    public string? Name { get; set; }

    [Step("You")]
    public bool Delivers { get; set; }

    [Step("Delivery"), When(nameof(Delivers))]
    public Address Address { get; set; } = new();

    [ScaffoldColumn(false)]
    public int Version { get; set; }

    [Step("Payment"), Required]
    public int? Amount { get; set; }

    [Step("You")]
    public string? Nickname { get; set; }

    private static Task<bool> IsKnown(string name, TaskCompletionSource<bool>? answer) => answer?.Task ?? Task.FromResult(true);
}

public class StepTests
{
    [Fact]
    public void Fields_belong_to_the_step_declared_before_them()
    {
        Assert.Equal(
            ["You: Name Delivers Nickname", "Delivery: Address Version", "Payment: Amount"],
            new OrderFormState().Steps.Select(step => $"{step.Title}: {string.Join(' ', step.Fields)}"));
        Assert.Equal(2, Assert.Single(new AddressFormState().Steps).Fields.Count);
    }

    [Theory]
    [InlineData(ValidationTriggers.None)]
    [InlineData(ValidationTriggers.Mount | ValidationTriggers.Change)]
    public async Task Next_checks_and_touches_this_step_only(ValidationTriggers triggers)
    {
        var form = new OrderFormState(new() { Delivers = true }, new() { ValidateOn = triggers });

        Assert.False(await form.Steps.NextAsync());
        Assert.Equal(["Name:required"], form.Fields.Name.VisibleErrors.Summary());
        form.Fields.Name.Value = "Ann";

        Assert.True(await form.Steps.NextAsync());
        Assert.Equal((1, false, 0), (form.Steps.Index, form.Fields.Address.City.IsTouched, form.SubmitCount));
    }

    [Theory]
    [InlineData(true, 1)]
    [InlineData(false, 0)]
    public async Task Next_waits_for_async_rules_and_two_presses_move_once(bool passes, int index)
    {
        var answer = new TaskCompletionSource<bool>();
        var form = new OrderFormState(new() { Delivers = true, Address = new() { City = "Leeds" } }, new() { Services = new Services(answer) });
        form.Fields.Name.Value = "Ann";
        var presses = Task.WhenAll(form.Steps.NextAsync(), form.Steps.NextAsync());
        Assert.False(presses.IsCompleted);

        answer.SetResult(passes);

        Assert.Equal((index, index), ((await presses).Count(moved => moved), form.Steps.Index));
    }

    [Fact]
    public async Task A_step_with_nothing_active_is_skipped_both_ways_and_back_keeps_values()
    {
        var form = new OrderFormState(new() { Name = "Ann" });
        await form.Steps.NextAsync();
        form.Fields.Amount.SetText("12x");
        Assert.Equal((2, true, false), (form.Steps.Index, form.Steps.IsLast, form.Steps.GoTo(1)));
        var changes = 0;
        form.Changed += (_, _) => changes++;

        Assert.True(form.Steps.Back());
        Assert.False(form.Steps.Back());

        Assert.Equal((0, 1, "12x"), (form.Steps.Index, changes, form.Fields.Amount.Text));
    }

    [Fact]
    public void A_step_that_goes_while_it_is_current_gives_way_and_a_reset_starts_again()
    {
        var form = new OrderFormState(new() { Delivers = true });
        form.Steps.GoTo(1);

        form.Fields.Delivers.Value = false;
        Assert.Equal(2, form.Steps.Index);
        form.Reset();
        Assert.Equal(0, form.Steps.Index);
    }

    [Fact]
    public async Task A_failed_submit_leads_to_the_first_step_with_an_error()
    {
        var form = new OrderFormState(new() { Name = "Ann", Delivers = true });

        await form.SubmitAsync((_, _) => Task.CompletedTask);

        Assert.Equal("Delivery", form.Steps.Current.Title);
    }

    [Fact]
    public async Task A_server_error_leads_to_its_step_unless_it_has_none()
    {
        var form = new OrderFormState(new() { Name = "Ann", Amount = 1 });
        form.Steps.GoTo(2);

        form.SetServerErrors(new Dictionary<string, string[]> { [""] = ["Down."] });
        Assert.Equal(2, form.Steps.Index);
        await form.SubmitAsync((_, token) => Task.Run(() => form.SetServerErrors(new Dictionary<string, string[]> { ["Amount"] = ["No."], ["nickname"] = ["No."] }), token));
        Assert.Equal(0, form.Steps.Index);
        Assert.Equal(2, new OrderFormState(null, new() { InitialState = new() { Errors = [new("Amount", ["No."])] } }).Steps.Index);
    }

    [Fact]
    public async Task A_failed_save_for_later_passes_over_steps_that_are_only_unfinished()
    {
        var form = new OrderFormState();
        form.Fields.Amount.SetText("x");

        await form.SaveForLaterAsync((_, _) => Task.CompletedTask);

        Assert.Equal(2, form.Steps.Index);
    }
}
