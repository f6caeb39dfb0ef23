using System.Text.Json;

namespace FormGen.Behavior.Tests.Drafts;

public class DraftContentTests
{
    private readonly TestStore _store = new();

    private static Vault Secrets => new()
    {
        Password = "SECRET1",
        Again = "SECRET1",
        HasKey = true,
        Key = "SECRET2",
        Spare = new() { Pin = "SECRET3" },
        Home = new() { City = "SECRET4" },
        Scan = [1],
        Scans = [[2]],
        Cards = ["SECRET5"],
        Payment = new Card { Number = "SECRET6" },
        ByName = { ["a"] = new() { Pin = "SECRET7" } },
    };

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Secrets_and_files_are_never_written(bool active)
    {
        var form = new VaultFormState(null, _store.Options());
        form.SetValues(Secrets);
        form.Fields.Code.SetText("SECRET8");
        form.Fields.HasKey.Value = active;

        await _store.SaveAsync(form);

        Assert.DoesNotContain("SECRET", _store.Text);
        Assert.DoesNotContain("Scan", _store.Text);
        Assert.Contains("\"case\":\"card\"", _store.Text);
    }

    [Fact]
    public async Task Restoring_leaves_secrets_where_they_are()
    {
        var first = new VaultFormState(Secrets, _store.Options());
        first.Fields.Owner.Value = "Ann";
        first.Fields.Spare.What.Value = "Van";
        await _store.SaveAsync(first);
        var form = new VaultFormState(Secrets, _store.Options());
        form.Fields.Code.SetText("12x");
        form.Fields.HasKey.Value = false;

        var result = await _store.RestoreAsync(form);

        Assert.Empty(result.Problems);
        Assert.Equal(JsonSerializer.Serialize(first.Values), JsonSerializer.Serialize(form.Values));
        Assert.Equal("12x", form.Fields.Code.Text);
    }

    [Fact]
    public async Task A_rows_id_and_secret_follow_it_through_moves_removals_and_several_reloads()
    {
        Claim initial = new() { Expenses = [new() { Id = 1, Pin = "one" }, new() { Id = 2, Pin = "two" }, new() { Id = 3, Pin = "three" }] };
        var form = new ClaimFormState(initial, _store.Options());
        form.Fields.Expenses.RemoveAt(0);
        form.Fields.Expenses.Swap(0, 1);
        form.Fields.Expenses.Insert(0, new() { What = "New" });

        for (var reload = 0; reload < 3; reload++)
        {
            await _store.SaveAsync(form);
            form = new ClaimFormState(initial, _store.Options());
            if (reload == 1)
            {
                form.Fields.Expenses.Clear();
            }

            Assert.Empty((await _store.RestoreAsync(form)).Problems);
            Assert.Equal([(0, null), (3, "three"), (2, "two")], form.Values.Expenses.Select(row => (row.Id, row.Pin)));
        }

        Assert.Equal([1, 2, 3], form.InitialValues.Expenses.Select(row => row.Id));
    }

    [Fact]
    public async Task A_row_never_takes_the_id_of_another_record()
    {
        var first = new ClaimFormState(new() { Expenses = [new() { Id = 1 }] }, _store.Options());
        first.Fields.Expenses[0].What.Value = "Taxi";
        await _store.SaveAsync(first);
        var form = new ClaimFormState(new() { Expenses = [new() { Id = 2, Pin = "two" }] }, _store.Options());

        var result = await _store.RestoreAsync(form);

        Assert.Equal((0, "Taxi", null), form.Values.Expenses.Select(row => (row.Id, row.What, row.Pin)).Single());
        Assert.Equal("Expenses[0].Id: NotWritable", Assert.Single(result.Problems).ToString());
    }

    [Fact]
    public async Task A_draft_cannot_write_what_a_person_could_not()
    {
        _store.WithFields("""{ "Price": "0.01", "Note": "Hello", "Age": "-1" }""");
        var form = new GuardedFormState(new() { Price = 9, Age = 30 }, _store.Options());

        var result = await _store.RestoreAsync(form);

        Assert.False(form.IsDirty);
        Assert.Equal(["Price: NotWritable", "Note: NotWritable", "Age: DoesNotFit"], result.Problems.Select(problem => problem.ToString()));
    }

    [Fact]
    public async Task A_read_only_condition_that_throws_keeps_its_field_locked()
    {
        _store.WithFields("""{ "Remark": "Hello" }""");

        var result = await _store.RestoreAsync(new GuardedFormState(new() { Age = 99 }, _store.Options()));

        Assert.Equal("Remark: NotWritable", Assert.Single(result.Problems).ToString());
    }

    [Fact]
    public async Task Fields_come_back_whatever_order_their_setters_and_locks_need()
    {
        _store.WithFields("""{ "City": "Lyon", "Country": "FR", "Note": "Hello", "IsOpen": "true" }""");
        var form = new GuardedFormState(null, _store.Options());

        Assert.Empty((await _store.RestoreAsync(form)).Problems);
        Assert.Equal(("Lyon", "FR", "Hello"), (form.Values.City, form.Values.Country, form.Values.Note));
    }

    [Theory]
    [InlineData(" ")]
    [InlineData("")]
    [InlineData("a\r\nb\0\u2028😀\\\"}")]
    public async Task Text_comes_back_exactly(string text)
    {
        var first = new ClaimFormState(null, _store.Options());
        first.Fields.Name.Value = text;
        first.Fields.Counts.Add(text, 1);
        await _store.SaveAsync(first);
        var form = new ClaimFormState(null, _store.Options());

        await _store.RestoreAsync(form);

        Assert.Equal((text, text), (form.Values.Name, form.Values.Counts.Keys.Single()));
    }

    [Fact]
    public async Task Text_that_did_not_parse_comes_back_in_rows_hidden_fields_and_null_groups()
    {
        var first = new BulkFormState(new() { Rows = [new()], Fixed = [4], Set = ["a"] }, _store.Options());
        string[] paths = ["Rows[0].Cost", "Fixed[0]", "Optional.Number"];
        Array.ForEach(paths, path => first.Field(path).SetText("bad " + path));
        await _store.SaveAsync(first);
        var form = new BulkFormState(null, _store.Options());

        Assert.Empty((await _store.RestoreAsync(form)).Problems);
        Assert.All(paths, path => Assert.Equal("bad " + path, form.Field(path).Text));
        Assert.Null(form.Values.Optional);

        var hidden = new ClaimFormState(null, _store.Options());
        hidden.Fields.Plan.Value = Tier.Team;
        hidden.Fields.Seats.SetText("a few");
        hidden.Fields.Plan.Value = null;
        await _store.SaveAsync(hidden);
        var shown = new ClaimFormState(null, _store.Options());
        await _store.RestoreAsync(shown);
        shown.Fields.Plan.Value = Tier.Team;
        Assert.Equal("a few", shown.Fields.Seats.Text);
    }

    [Fact]
    public async Task Another_culture_gets_the_same_values_and_gives_no_meaning_to_text_that_had_none()
    {
        var first = new ClaimFormState(null, _store.Options("de-DE"));
        first.Fields.Amount.SetText("1.234,5");
        first.Fields.Date.SetText("12/31/2026");
        await _store.SaveAsync(first);
        var form = new ClaimFormState(null, _store.Options("en-US"));

        var problem = Assert.Single((await _store.RestoreAsync(form)).Problems);

        Assert.Equal((1234.5m, null), (form.Values.Amount, form.Values.Date));
        Assert.Equal(("Date", "12/31/2026"), (problem.Path, problem.Text));
    }

    [Fact]
    public async Task Restoring_replaces_earlier_bad_text_notifies_once_and_leaves_the_initial_values()
    {
        _store.WithFields("""{ "Name": "Ann", "Amount": null, "Address": { "fields": { "City": "Leeds" } } }""");
        var form = new ClaimFormState(null, _store.Options());
        form.Fields.Amount.SetText("x");
        var changes = 0;
        form.Changed += (_, _) => changes++;

        await _store.RestoreAsync(form);

        Assert.Equal((1, "", true), (changes, form.Fields.Amount.Text, form.IsValid));
        Assert.Equal(["Name", "Address.City"], form.GetChanges().Select(change => change.Path));
        Assert.Null(form.InitialValues.Address.City);
    }

    [Fact]
    public async Task A_model_that_refers_to_itself_is_saved_and_restored()
    {
        var model = new Bulk { Inner = new() };
        model.Inner.Inner = model;
        var first = new BulkFormState(model, _store.Options());
        first.Fields.Inner.Fixed.Add(5);
        await _store.SaveAsync(first);
        var form = new BulkFormState(null, _store.Options());

        Assert.Empty((await _store.RestoreAsync(form)).Problems);
        Assert.Equal([5], form.Values.Inner.Fixed);
    }

    [Fact]
    public void Saving_and_restoring_cost_the_same_for_each_row_of_any_collection()
    {
        static long Cost(int count)
        {
            var range = Enumerable.Range(0, count).ToList();
            var store = new TestStore();
            var (first, second) = (new BulkFormState(null, store.Options()), new BulkFormState(null, store.Options()));
            first.SetValues(new()
            {
                Rows = [.. range.Select(i => new Expense { Cost = i })],
                Array = [.. range.Select(i => new Point(i, -i))],
                Fixed = [.. range],
                Set = [.. range.Select(i => $"s{i}")],
                Map = range.ToDictionary(i => i, i => $"m{i}"),
            });
            var before = GC.GetAllocatedBytesForCurrentThread();
            Assert.True(store.SaveAsync(first).IsCompletedSuccessfully && store.RestoreAsync(second).IsCompletedSuccessfully);
            var cost = GC.GetAllocatedBytesForCurrentThread() - before;
            Assert.Equal(JsonSerializer.Serialize(first.Values), JsonSerializer.Serialize(second.Values));
            return cost;
        }

        Assert.InRange(Cost(10_000), 0, Cost(1_000) * 15);
    }
}
