using System.Text;
using System.Text.Json.Nodes;

namespace FormGen.Behavior.Tests.Drafts;

public class DraftFormatTests
{
    // Released drafts look like this file, so it never changes. A new version of the format adds another.
    private static readonly string s_sample = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Drafts", "draft-v1.json"));

    private static Claim Initial => new() { Expenses = [new() { Id = 7, Pin = "first" }, new() { Id = 8, Pin = "second" }] };

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", true)]
    public async Task The_version_1_sample_opens(string encodingName, bool marked)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        var store = new TestStore().With([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(s_sample)]);
        var form = new ClaimFormState(Initial, store.Options("de-DE"));

        var result = await store.RestoreAsync(form);

        var values = form.Values;
        Assert.Equal(DraftOutcome.Restored, result.Outcome);
        Assert.Empty(result.Problems);
        Assert.Equal(("Zoë \"Z\" <b>", Tier.Solo, null, 12), (values.Name, values.Plan, values.Seats, form.Fields.Seats.Value));
        Assert.Equal((1234.5m, "12 Euro"), (values.Amount, form.Fields.Amount.Text));
        Assert.Equal(["Amount:parse"], form.Fields.Amount.VisibleErrors.Summary());
        Assert.Equal((new DateOnly(2026, 2, 28), true, "Köln", null), (values.Date, values.Urgent, values.Address.City, values.Billing));
        Assert.Equal("DE02", Assert.IsType<Transfer>(values.Payment).Iban);
        Assert.Equal([(8, "Hotel", 90, "second"), (0, "Taxi", null, null)], values.Expenses.Select(row => (row.Id, row.What, row.Cost, row.Pin)));
        Assert.Equal(["a", ""], values.Tags);
        Assert.Equal(3, values.Counts["x]y"]);
        Assert.Equal(1, form.Steps.Index);
    }

    [Fact]
    public async Task What_is_written_is_the_sample()
    {
        var store = new TestStore().With(s_sample);
        var form = new ClaimFormState(Initial, store.Options("de-DE"));
        await store.RestoreAsync(form);

        var other = new TestStore();
        await other.SaveAsync(form);

        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(s_sample), JsonNode.Parse(other.Text)), other.Text);
    }

    [Theory]
    [InlineData("", DraftOutcome.Corrupt)]
    [InlineData("null", DraftOutcome.Corrupt)]
    [InlineData("[]", DraftOutcome.Corrupt)]
    [InlineData("""{"format":"formgen-draft","version":1,"fields":{"Name":"A""", DraftOutcome.Corrupt)]
    [InlineData("""{"format":"other","version":1,"fields":{}}""", DraftOutcome.Corrupt)]
    [InlineData("""{"format":"formgen-draft","version":"1","fields":{}}""", DraftOutcome.Corrupt)]
    [InlineData("""{"format":"formgen-draft","version":0,"fields":{}}""", DraftOutcome.Corrupt)]
    [InlineData("""{"format":"formgen-draft","version":1,"fields":[]}""", DraftOutcome.Corrupt)]
    [InlineData("""{"format":"formgen-draft","version":1,"fields":{"Name":"A","Plan":"\ud800"}}""", DraftOutcome.Corrupt)]
    [InlineData("""{"format":"formgen-draft","version":2,"anything":[]}""", DraftOutcome.NewerVersion)]
    public async Task A_draft_that_cannot_be_read_is_a_result_and_is_not_destroyed(string json, DraftOutcome outcome)
    {
        var store = new TestStore().With(json);
        var form = new ClaimFormState(null, store.Options());
        var drafts = form.UseDrafts(store, "key");

        Assert.Equal(outcome, (await drafts.RestoreAsync()).Outcome);
        Assert.False(form.IsDirty);
        form.Fields.Address.City.Value = "Leeds";
        Assert.False(await drafts.FlushAsync());
        Assert.True((await form.SubmitAsync((_, _) => Task.CompletedTask)).Succeeded);
        await drafts.FlushAsync();

        Assert.Equal(json, store.Text);
    }

    [Fact]
    public async Task Drafts_over_a_limit_are_refused()
    {
        async Task<DraftOutcome> OutcomeOf(TestStore store) => (await store.RestoreAsync(new ClaimFormState(null, store.Options()))).Outcome;

        Assert.Equal(DraftOutcome.TooLarge, await OutcomeOf(new TestStore().With(new byte[(8 * 1024 * 1024) + 1])));
        Assert.Equal(DraftOutcome.TooLarge, await OutcomeOf(new TestStore().WithFields($$"""{"Expenses":{"rows":[{{string.Join(',', Enumerable.Repeat("{}", 100_001))}}]} }""")));
        Assert.Equal(DraftOutcome.Corrupt, await OutcomeOf(new TestStore().WithFields($$"""{"Name":{{new string('[', 5000)}}{{new string(']', 5000)}} }""")));
        Assert.Equal(DraftOutcome.Corrupt, await OutcomeOf(new TestStore().With([.. """{"format":"formgen-draft","version":1,"fields":{"Name":" """u8, 0xFF, .. "\"}}"u8])));
    }

    [Fact]
    public async Task A_form_too_large_for_a_draft_says_so_and_keeps_the_last_one()
    {
        var store = new TestStore();
        var form = new ClaimFormState(null, store.Options());
        var drafts = form.UseDrafts(store, "key");
        form.Fields.Name.Value = "Ann";
        await drafts.FlushAsync();

        form.Fields.Name.Value = new string('x', 9_000_000);

        Assert.False(await drafts.FlushAsync());
        Assert.Contains("8 MiB", drafts.Error.Message);
        Assert.Contains("Ann", store.Text);
    }

    [Fact]
    public async Task After_the_model_changes_what_fits_is_restored_and_the_rest_is_reported()
    {
        var store = new TestStore().With("""
            { "format": "formgen-draft", "version": 1, "step": "Gone", "later": true, "fields": {
              "Nickname": "Annie", "Name": "Ann", "Plan": "Enterprise", "Amount": "lots", "Urgent": "maybe", "Date": { "rows": [] }, "Address": "1 High St", "Tags": null,
              "Payment": { "case": "cheque", "fields": {} },
              "Expenses": { "rows": ["old", { "fields": { "What": "Taxi", "Cost": "1.5", "Pin": "1234" } }] },
              "Counts": { "rows": [{ "key": "a", "value": "1" }, { "key": "a", "value": "2" }, "3"] } } }
            """);
        var form = new ClaimFormState(null, store.Options());

        var result = await store.RestoreAsync(form);

        Assert.Equal(("Ann", "Taxi", null, 1), (form.Values.Name, form.Values.Expenses.Single().What, form.Values.Expenses[0].Pin, form.Values.Counts.Single().Value));
        Assert.Equal(
            [
                "Nickname: NotInForm Annie", "Plan: DoesNotFit Enterprise", "Amount: DoesNotFit lots", "Urgent: DoesNotFit maybe", "Date: DoesNotFit ", "Address: DoesNotFit 1 High St",
                "Tags: DoesNotFit ", "Payment: NotInForm cheque", "Expenses[0]: DoesNotFit old", "Expenses[0].Cost: DoesNotFit 1.5", "Expenses[0].Pin: NotWritable ",
                "Counts[a]: DoesNotFit 2", "Counts[1]: DoesNotFit 3", ": NotInForm Gone",
            ],
            result.Problems.Select(problem => $"{problem} {problem.Text}"));
    }

    [Fact]
    public async Task No_damage_to_a_draft_makes_restoring_throw()
    {
        string[] parts = ["null", "1", "\"x\"", "[]", "{}", "true", """{"rows":[null,{},{"from":-1},{"from":1e99},{"key":null}]}""", """{"value":null,"fields":{"City":{"value":null,"text":"x"}}}""", """{"value":"1","text":""}"""];
        static IEnumerable<JsonNode> All(JsonNode node) =>
            (node switch { JsonObject map => map.Select(entry => entry.Value), JsonArray rows => rows, _ => [] }).Where(child => child is not null).SelectMany(child => All(child).Prepend(child));

        for (var at = 0; at < All(JsonNode.Parse(s_sample)).Count(); at++)
        {
            foreach (var part in parts)
            {
                var draft = JsonNode.Parse(s_sample);
                var target = All(draft).ElementAt(at);
                _ = target.Parent is JsonArray rows ? rows[target.GetElementIndex()] = JsonNode.Parse(part) : target.Parent[target.GetPropertyName()] = JsonNode.Parse(part);
                var store = new TestStore().With(draft.ToJsonString());

                Assert.Contains((await store.RestoreAsync(new ClaimFormState(Initial, store.Options()))).Outcome, (DraftOutcome[])[DraftOutcome.Restored, DraftOutcome.Corrupt]);
            }
        }
    }
}
