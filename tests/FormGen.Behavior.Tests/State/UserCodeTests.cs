namespace FormGen.Behavior.Tests.State;

[Form]
public class Fragile
{
    public int Step { get; set; }

    [When(nameof(IsShown))]
    public string? Shown { get; set; }

    [RequiredWhen(nameof(IsNeeded))]
    public Address? Needed { get; set; }

    [ReadOnlyWhen(nameof(IsLocked))]
    public string? Locked { get; set; }

    [Rule(nameof(IsFine))]
    public string? Checked { get; set; }

    [Transform(nameof(Tidy))]
    public string? Tidied { get; set; }

    public int Size
    {
        get;
        set => field = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(value));
    }

    private bool IsShown(RuleLog log) => log.Note("shown") && Step > 5;

    private bool IsNeeded(RuleLog log) => log.Note("needed") && Step > 5;

    private bool IsLocked(RuleLog log) => log.Note("locked") && Step > 5;

    private static bool IsFine(string value, RuleLog log) => log.Note("fine");

    private static string Tidy(string value) => value == "!" ? throw new FormatException() : value;
}

/// <summary>Subscribers, rules, conditions and setters that throw, or that call back into the form.</summary>
public class UserCodeTests
{
    private readonly Bench _bench = new();

    [Fact]
    public void A_subscriber_sees_the_finished_edit_and_may_make_another()
    {
        var form = new ProfileFormState(Profile.Valid(), _bench.Options);
        var validity = new List<bool>();
        var heard = Bench.Listen(form.Fields.Confirm);
        form.Fields.Password.Changed += (_, _) =>
        {
            validity.Add(form.IsValid);
            form.Fields.Confirm.Value = form.Fields.Password.Value;
        };

        form.Fields.Password.Value = "secret";

        Assert.Equal([false], validity);
        Assert.Equal(("secret", true, 2), (form.Values.Confirm, form.IsValid, heard.Count));
    }

    [Fact]
    public void A_subscriber_that_throws_reaches_the_caller_after_other_fields_are_told_and_checks_started()
    {
        var form = new ProfileFormState(Profile.WithFriends("Bo"), _bench.Options);
        form.Fields.Friends[0].Handle.Changed += (_, _) => throw new IOException();
        var heard = Bench.Listen(form.Fields.Friends);
        form.Changed += (_, _) => heard.Add("form");

        Assert.Throws<IOException>(() => form.Fields.Friends[0].Handle.Value = "x");

        Assert.Equal(["Friends", "form"], heard);
        Assert.Single(_bench.Registry.Questions).Answer();
        Assert.Equal(["Friends[0].Handle:rule"], form.Errors.Summary());
    }

    [Fact]
    public void A_cancellation_callback_that_throws_does_not_stop_the_next_check()
    {
        var form = new SeatFormState(options: _bench.Options);
        form.Fields.Number.Value = "1";
        _bench.Registry.Questions[0].Token.Register(() => throw new IOException());

        Assert.Throws<AggregateException>(() => form.Fields.Number.Value = "2");
        _bench.Registry.Questions[1].Answer();

        Assert.False(form.IsValidating);
    }

    [Fact]
    public async Task A_rule_or_condition_that_throws_could_not_check_until_it_works_again()
    {
        var form = new FragileFormState(options: _bench.Options);
        var heard = Bench.Listen(form.Fields.Shown, form.Fields.Needed, form.Fields.Locked);
        _bench.Log.IsBroken = true;

        form.Update(model => (model.Step, model.Checked) = (1, "a"));

        string[] expected = ["Shown:couldNotCheck", "Needed:couldNotCheck", "Locked:couldNotCheck", "Checked:couldNotCheck"];
        Assert.Equal(expected, (await form.SubmitAsync((_, _) => Task.CompletedTask)).Errors.Summary());
        Assert.All(form.Errors, error => Assert.IsType<IOException>(error.Exception));
        Assert.Equal((true, true, 3), (form.Fields.Shown.IsActive, form.Fields.Locked.IsReadOnly, heard.Distinct().Count()));

        _bench.Log.IsBroken = false;
        Assert.True((await form.SubmitAsync((_, _) => Task.CompletedTask)).Succeeded);
        Assert.False(form.Fields.Shown.IsActive);
    }

    [Fact]
    public void A_missing_service_is_named_in_the_fields_error()
    {
        var form = new FragileFormState();

        Assert.Contains(nameof(RuleLog), Assert.Single(form.Fields.Shown.Errors).Exception!.Message);
    }

    [Fact]
    public void A_value_that_the_model_refuses_throws_if_set_and_is_an_error_if_typed()
    {
        var form = new FragileFormState(options: _bench.Options);

        Assert.Throws<ArgumentOutOfRangeException>(() => form.Fields.Size.Value = -1);
        Assert.Throws<FormatException>(() => form.Fields.Tidied.Value = "!");
        Assert.Equal((0, false), (form.Fields.Size.Value, form.IsDirty));

        form.Fields.Size.SetText("-1");
        Assert.Equal(("-1", "parse"), (form.Fields.Size.Text, Assert.Single(form.Errors).Code));
    }

    [Fact]
    public void A_transform_that_refuses_one_of_many_values_lets_the_rest_through()
    {
        var form = new FragileFormState(options: _bench.Options);

        form.SetValues(new() { Tidied = "!", Size = 2 });

        Assert.Equal(["Tidied:parse"], form.Errors.Summary());
        Assert.Equal(("!", 2), (form.Fields.Tidied.Text, form.Fields.Size.Value));
    }
}
