namespace FormGen.Behavior.Tests.State;

/// <summary>Resetting, and loading data into a form that is already shown.</summary>
public class ResetTests
{
    private static readonly InitialFormState s_initial = new()
    {
        Errors = new Dictionary<string, string[]> { ["Age"] = ["Check this."] },
        Touched = ["Name"],
        Status = "imported",
    };

    private readonly Bench _bench = new();

    [Fact]
    public async Task Reset_returns_to_the_initial_values_errors_touched_fields_and_status()
    {
        var form = new ProfileFormState(Profile.Valid(), _bench.With(ValidationTriggers.Change, s_initial));
        var resets = new List<string?>();
        form.WasReset += (_, _) => resets.Add(form.Values.Name);
        AssertInitial();

        form.Fields.Name.Value = null;
        form.Fields.Age.SetText("?");
        form.Status = "edited";
        await form.SubmitAsync((_, _) => Task.CompletedTask);
        form.Reset();

        AssertInitial();
        Assert.Equal(["Ann"], resets);

        void AssertInitial()
        {
            Assert.Equal(["Age: Check this."], form.Errors.Select(error => error.ToString()));
            Assert.Equal((true, false, "30"), (form.Fields.Name.IsTouched, form.Fields.Age.IsTouched, form.Fields.Age.Text));
            Assert.Equal(("imported", 0, false), (form.Status, form.SubmitCount, form.IsDirty));
        }
    }

    [Fact]
    public void Reset_can_give_new_initial_values_and_state_which_later_resets_return_to()
    {
        var form = new ProfileFormState(Profile.Valid(), _bench.Options);
        var name = form.Fields.Name;

        form.Reset(Profile.WithFriends("Bo"), s_initial);
        form.Fields.Friends.Clear();
        form.Status = null;
        form.Reset();

        Assert.Equal(("Bo", "imported", false), (form.Values.Friends[0].Name, form.Status, form.IsDirty));
        Assert.Same(name, form.Fields.Name);
    }

    [Fact]
    public void Reset_cancels_checks_and_forgets_what_hidden_fields_remember()
    {
        var form = new ProfileFormState(Profile.WithFriends("Bo"), _bench.Options);
        form.Fields.Shipping.City.Value = "York";
        form.Fields.Friends[0].Handle.Value = "bo";

        form.Reset();
        form.Fields.Ships.Value = true;

        Assert.True(Assert.Single(_bench.Registry.Questions).Token.IsCancellationRequested);
        Assert.Equal((false, null), (form.IsValidating, form.Values.Shipping.City));
    }

    [Fact]
    public void One_field_or_group_is_reset_alone()
    {
        var form = new ProfileFormState(Profile.WithFriends("Bo", "Cy"), _bench.Options);
        form.Update(model => (model.Name, model.Age, model.Home.City) = ("Di", 1, null));
        form.Fields.Friends.RemoveAt(0);
        form.SetTouched([""]);

        form.Fields.Age.Reset();
        form.Fields.Home.AsField().Reset();
        form.Fields.Friends.Reset();

        Assert.Equal(["Name"], form.GetChanges().Select(change => change.Path));
        Assert.Equal((true, false, false), (form.Fields.Name.IsTouched, form.Fields.Home.City.IsTouched, form.Fields.Friends.IsTouched));
        Assert.False(form.Fields.Friends[1].Name.IsDirty);
        Assert.True(form.IsValid);
    }

    [Theory]
    [InlineData(true, "Mine", "3o")]
    [InlineData(false, "Ann", "30")]
    public void Loaded_data_keeps_the_persons_edits_or_replaces_them(bool keepEdits, string name, string age)
    {
        var form = new ProfileFormState(options: _bench.Options);
        form.Fields.Name.SetText("Mine");
        form.Fields.Name.Blur();
        form.Fields.Age.SetText("3o");

        form.Reinitialize(Profile.WithFriends("Bo"), keepEdits);

        Assert.Equal((name, age, "Ann"), (form.Values.Name, form.Fields.Age.Text, form.InitialValues.Name));
        Assert.Equal(("Leeds", "Bo"), (form.Values.Home.City, form.Values.Friends[0].Name));
        Assert.Equal((keepEdits, keepEdits, false), (form.IsDirty, form.IsTouched, form.Fields.Home.City.IsDirty));
    }

    [Fact]
    public void An_edited_list_is_kept_whole_and_one_that_was_put_back_takes_the_loaded_rows()
    {
        var edited = new ProfileFormState(Profile.WithFriends("Bo"), _bench.Options);
        var restored = new ProfileFormState(Profile.WithFriends("Bo"), _bench.Options);
        edited.Fields.Friends[0].Name.Value = "Mine";
        restored.Fields.Friends.Replace(0, new() { Name = "Bo" });

        edited.Reinitialize(Profile.WithFriends("Cy", "Di"), keepEdits: true);
        restored.Reinitialize(Profile.WithFriends("Cy", "Di"), keepEdits: true);

        Assert.Equal(["Mine"], edited.Values.Friends.Select(friend => friend.Name));
        Assert.Equal(["Cy", "Di"], restored.Values.Friends.Select(friend => friend.Name));
    }
}
