using Microsoft.Extensions.Time.Testing;

namespace FormGen.Behavior.Tests.AutoSave;

[Form]
public class Settings
{
    [Required, Trim]
    public string? Name { get; set; } = "Ann";

    [Rule(nameof(IsFree))]
    public string? Handle { get; set; }

    public bool Alerts { get; set; }

    [When(nameof(Alerts)), Range(1, 9)]
    public int? PerDay { get; set; }

    [DataType(DataType.Password)]
    public string? Token { get; set; }

    public Address Address { get; set; } = new() { City = "Leeds" };

    public Address? Billing { get; set; }

    public Hours Hours { get; set; } = new(9, 17);

    public List<Phone> Phones { get; set; } = [];

    private static Task<bool> IsFree(string handle, TaskCompletionSource<bool> answer) => answer.Task;
}

[Rule(nameof(IsInOrder))]
public record Hours(int From, int To)
{
    private bool IsInOrder() => From < To;
}

public sealed class AutoSaveTests : IDisposable
{
    private readonly FakeTimeProvider _clock = new();
    private readonly TaskCompletionSource<bool> _isFree = new();
    private readonly List<string> _saved = [];
    private readonly SettingsFormState _form;
    private Func<FieldChange, Settings, Task> _server = (_, _) => Task.CompletedTask;

    public AutoSaveTests() => _form = new(null, new() { TimeProvider = _clock, Services = new Services(_isFree) });

    public void Dispose() => _form.Dispose();

    [Fact]
    public void A_valid_field_is_saved_after_a_pause_while_another_is_invalid_and_is_then_clean()
    {
        var auto = Start();
        _form.Fields.Name.SetText("");
        _form.Fields.Address.City.SetText("Yor");
        Wait(0.9);
        _form.Fields.Address.City.SetText("York");
        Wait(0.9);
        Assert.Empty(_saved);

        Wait(0.1);

        Assert.Equal(["Address.City=York"], _saved);
        Assert.Equal((false, true), (_form.Fields.Address.City.IsDirty, _form.Fields.Name.IsDirty));
        Assert.Equal(
            [AutoSaveStatus.Saved, AutoSaveStatus.Saved, AutoSaveStatus.Pending, AutoSaveStatus.Unchanged],
            [auto.StatusOf(_form.Fields.Address.City), auto.StatusOf(_form.Fields.Address), auto.StatusOf(_form.Fields.Name), auto.StatusOf(_form.Fields.Alerts)]);
    }

    [Fact]
    public void Each_blur_saves_that_field_at_once()
    {
        Start();
        _form.Fields.Alerts.Value = true;
        foreach (var name in (string[])[" Bo ", "Cy"])
        {
            _form.Fields.Name.SetText(name);
            _form.Fields.Name.Blur();
        }

        Assert.Equal(["Name=Bo", "Name=Cy"], _saved);
    }

    [Fact]
    public void A_secret_waits_for_blur_and_text_that_does_not_parse_for_ever()
    {
        Start();
        _form.Fields.Token.SetText("half");
        _form.Fields.Hours.To.Value = 18;
        _form.Fields.Hours.To.SetText("18x");
        Wait(60);
        Assert.Empty(_saved);

        _form.Fields.Token.Blur();

        Assert.Equal(["Token=half"], _saved);
    }

    [Fact]
    public async Task Initial_values_patches_and_resets_follow_a_save_and_no_other_form_does()
    {
        Settings sent = null;
        _server = (_, values) => Task.FromResult(sent = values);
        var auto = Start();
        _form.Fields.Name.Value = null;
        _form.Fields.Address.City.Value = "York";

        Assert.False(await auto.FlushAsync());

        Assert.Equal(("Ann", "York"), (sent.Name, sent.Address.City));
        sent.Address.City = "Changed by the handler";
        Assert.Equal(("York", "York"), (_form.InitialValues.Address.City, _form.Fields.Address.AsField().InitialValue.City));
        Assert.Equal("""{"name":null}""", _form.GetMergePatch().ToJsonString());
        _form.Reset();
        Assert.Equal(("Ann", "York", false), (_form.Values.Name, _form.Values.Address.City, _form.IsDirty));
        Assert.Equal("Leeds", new SettingsFormState().InitialValues.Address.City);
    }

    [Fact]
    public async Task Lists_new_groups_groups_with_rules_and_named_groups_are_saved_whole()
    {
        var auto = Start(new() { Groups = ["Address"] });
        _form.Fields.Address.City.Value = null;
        _form.Fields.Address.Postcode.Value = "LS1";
        _form.Fields.Billing.Postcode.Value = "YO1";
        _form.Fields.Hours.From.Value = 20;
        _form.Fields.Phones.Add(new());
        await auto.FlushAsync();
        Assert.Empty(_saved);

        _form.Fields.Address.City.Value = _form.Fields.Billing.City.Value = "York";
        _form.Fields.Hours.To.Value = 22;
        _form.Fields.Phones[0].Number.Value = "1";

        Assert.True(await auto.FlushAsync());
        Assert.Equal(["Address", "Billing", "Hours", "Phones"], _saved.Select(save => save.Split('=')[0]));
        Assert.Equal(AutoSaveStatus.Saved, auto.StatusOf(_form.Fields.Phones[0].Number));
        Assert.Equal(AutoSaveStatus.Saved, auto.StatusOf(_form.Fields.Billing.City));
        Assert.Null(new SettingsFormState().Fields.Billing.City.InitialValue);
    }

    [Fact]
    public async Task A_field_that_is_hidden_is_saved_as_its_default()
    {
        var auto = Start();
        _form.Fields.Alerts.Value = true;
        _form.Fields.PerDay.Value = 3;
        await auto.FlushAsync();
        _form.Fields.Alerts.Value = false;

        Assert.True(await auto.FlushAsync());
        Assert.Equal(["Alerts=True", "PerDay=3", "Alerts=False", "PerDay="], _saved);
    }

    [Theory]
    [InlineData("Cy")]
    [InlineData("Ann")]
    public async Task An_edit_during_a_save_stays_dirty_and_is_saved_after_it(string later)
    {
        var (landing, second) = (new TaskCompletionSource(), new TaskCompletionSource<bool>());
        _server = (change, _) => "Bo".Equals(change.Value) ? landing.Task : Task.FromResult(second.TrySetResult(_form.Fields.Name.IsDirty));
        var auto = Start();
        _form.Fields.Name.Value = "Bo";
        var first = auto.FlushAsync();
        _form.Fields.Name.Value = later;
        _form.Fields.Name.Blur();
        Wait(5);
        Assert.Equal((1, AutoSaveStatus.Saving), (_saved.Count, auto.StatusOf(_form.Fields.Name)));

        landing.SetResult();
        await first;
        Wait(1);

        Assert.True(await second.Task.WaitAsync(TimeSpan.FromSeconds(30)));
        Assert.True(await auto.FlushAsync());
        Assert.Equal(["Name=Bo", $"Name={later}"], _saved);
    }

    [Fact]
    public async Task A_submit_waits_for_a_save_under_way()
    {
        var landing = new TaskCompletionSource();
        _server = (_, _) => landing.Task;
        Start();
        _form.Fields.Name.Value = "Bo";
        _form.Fields.Name.Blur();

        var submit = _form.SubmitAsync((_, _) => Task.FromResult(landing.Task.IsCompleted));
        landing.SetResult();

        Assert.True((await submit).Value);
    }

    [Fact]
    public async Task A_save_does_not_become_the_baseline_of_a_record_loaded_meanwhile()
    {
        var landing = new TaskCompletionSource();
        _server = (_, _) => landing.Task;
        var auto = Start();
        _form.Fields.Name.Value = "Bo";
        var saving = auto.FlushAsync();
        _form.Reset(new() { Name = "Other" });

        landing.SetResult();

        Assert.True(await saving);
        Assert.Equal("Other", _form.InitialValues.Name);
    }

    [Fact]
    public void A_failure_is_shown_on_its_field_and_retried()
    {
        var failure = new IOException();
        _server = (change, _) => change.Path == "Name" ? throw failure : Task.CompletedTask;
        var auto = Start();
        List<AutoSaveStatus> seen = [];
        _form.Changed += (_, _) => seen.Add(auto.StatusOf(_form.Fields.Name));
        _form.Fields.Name.Value = "Bo";
        _form.Fields.Alerts.Value = true;
        Wait(1);
        Assert.Equal((failure, true, AutoSaveStatus.Saved), (auto.ErrorOf(_form.Fields.Name), _form.Fields.Name.IsDirty, auto.StatusOf(_form.Fields.Alerts)));

        _server = (_, _) => Task.CompletedTask;
        Wait(2);

        Assert.Equal([AutoSaveStatus.Pending, AutoSaveStatus.Saving, AutoSaveStatus.Failed, AutoSaveStatus.Saved], seen.Distinct());
        Assert.False(_form.IsDirty);
    }

    [Theory]
    [InlineData("Name")]
    [InlineData("")]
    public void A_rejected_value_stays_dirty_and_is_not_sent_again(string path)
    {
        _server = (change, _) =>
        {
            _form.Field(path).SetServerErrors("Bo".Equals(change.Value) ? ["No."] : []);
            return Task.CompletedTask;
        };
        var auto = Start();
        _form.Fields.Name.Value = "Bo";
        Wait(1);
        _form.Fields.Name.Blur();
        Wait(600);
        Assert.Equal((AutoSaveStatus.Failed, true), (auto.StatusOf(_form.Fields.Name), _form.IsDirty));

        _form.Fields.Name.Value = "Cy";
        Wait(1);

        Assert.Equal(["Name=Bo", "Name=Cy"], _saved);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task An_async_rule_must_pass_first_and_holds_up_no_other_field(bool passes)
    {
        var auto = Start();
        _form.Fields.Handle.Value = "ann";
        _form.Fields.Alerts.Value = true;
        var flush = auto.FlushAsync();
        Assert.Equal(["Alerts=True"], _saved);

        _isFree.SetResult(passes);

        Assert.Equal((passes, passes), (await flush, _saved.Contains("Handle=ann")));
    }

    [Fact]
    public async Task A_field_that_appears_waits_for_the_one_that_shows_it()
    {
        var auto = Start();
        _server = (change, _) => change.Path == "Alerts" ? throw new IOException() : Task.CompletedTask;
        _form.Fields.Alerts.Value = true;
        _form.Fields.PerDay.Value = 3;
        _form.Fields.PerDay.Blur();
        Assert.False(await auto.FlushAsync());
        Assert.Equal(["Alerts=True"], _saved);
        Assert.Equal(AutoSaveStatus.Pending, auto.StatusOf(_form.Fields.PerDay));

        _server = (_, _) => Task.CompletedTask;

        Assert.True(await auto.FlushAsync());
        Assert.Equal(["Alerts=True", "Alerts=True", "PerDay=3"], _saved);
    }

    [Fact]
    public void Nothing_is_saved_after_the_session_is_disposed()
    {
        var auto = Start();
        _form.Fields.Name.Value = "Bo";

        auto.Dispose();
        _form.Fields.Name.Blur();
        Wait(60);

        Assert.Empty(_saved);
    }

    private AutoSaveSession Start(AutoSaveOptions? options = null) => _form.UseAutoSave(
        (change, values, _) =>
        {
            _saved.Add($"{change.Path}={change.Value}");
            return _server(change, values);
        },
        options);

    private void Wait(double seconds) => _clock.Advance(TimeSpan.FromSeconds(seconds));
}
