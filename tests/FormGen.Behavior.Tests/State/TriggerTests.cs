namespace FormGen.Behavior.Tests.State;

/// <summary>When rules run.</summary>
public class TriggerTests
{
    private readonly Bench _bench = new();

    [Theory]
    [InlineData(ValidationTriggers.None, false, false, false)]
    [InlineData(ValidationTriggers.Mount, true, false, false)]
    [InlineData(ValidationTriggers.Change, false, true, true)]
    [InlineData(ValidationTriggers.Blur, false, false, true)]
    public async Task Rules_run_on_the_chosen_triggers_and_always_on_submit(ValidationTriggers on, bool mounted, bool changed, bool blurred)
    {
        var form = new ProfileFormState(new(), _bench.With(on));
        Assert.Equal(mounted, !form.IsValid);

        form.Fields.Age.Value = 200;
        Assert.Equal(changed, !form.Fields.Age.IsValid);

        form.Fields.Age.Blur();
        Assert.Equal(blurred, !form.Fields.Age.IsValid);

        var result = await form.SubmitAsync((_, _) => Task.CompletedTask);
        Assert.Equal(["Name:required", "Age:range", "Home.City:required"], result.Errors.Summary());
    }

    [Fact]
    public void Each_setter_can_hold_validation_back_until_the_next_one_that_asks()
    {
        var form = new ProfileFormState(Profile.Valid(), _bench.Options);

        form.SetValues(new() { Name = "Ann" }, validate: false);
        form.Fields.Age.SetValue(200, validate: false);
        form.Fields.Name.SetText("", validate: false);
        form.Update(model => model.Confirm = "a", validate: false);
        form.Fields.Name.SetTouched(true, validate: false);
        Assert.True(form.IsValid);

        form.SetTouched(["Age"]);
        Assert.Equal(["Name", "Confirm", "Age", "Home.City"], form.Errors.Select(error => error.Path));
    }

    [Fact]
    public void A_setter_can_ask_for_validation_that_the_form_would_not_do()
    {
        var form = new ProfileFormState(Profile.Valid(), _bench.With(ValidationTriggers.None));

        form.Fields.Age.SetValue(200, validate: true);

        Assert.Equal(["Age:range"], form.Errors.Summary());
    }

    [Fact]
    public async Task One_field_or_the_whole_form_is_validated_on_demand_without_touching()
    {
        var form = new ProfileFormState(new(), _bench.With(ValidationTriggers.None));

        Assert.True(await form.Fields.Age.ValidateAsync());
        Assert.False(await form.Fields.Home.AsField().ValidateAsync());
        Assert.Equal(["Home.City:required"], form.Errors.Summary());

        Assert.False(await form.ValidateAsync());
        Assert.Equal(["Name:required", "Home.City:required"], form.Errors.Summary());
        Assert.False(form.IsTouched);
    }
}
