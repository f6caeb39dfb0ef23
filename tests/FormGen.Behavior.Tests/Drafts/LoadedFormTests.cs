using System.Text.Json.Nodes;

namespace FormGen.Behavior.Tests.Drafts;

/// <summary>A form that is defined at run time gets drafts, steps, auto-save and save for later as a compiled one does.</summary>
public class LoadedFormTests
{
    private static readonly FormSchema<JsonObject> s_claim = FormDefinition.Load(ClaimValidator.Schema.ToJsonSchema().ToJsonString());

    private static readonly FormSchema<JsonObject> s_note = FormDefinition.Load("""
        { "type": "object", "required": ["title", "size"], "properties": {
          "title": { "type": "string", "minLength": 1 },
          "size": { "type": "integer", "maximum": 9 },
          "place": { "type": "object", "properties": { "city": { "type": "string" } } } } }
        """);

    private readonly TestStore _store = new();

    [Fact]
    public async Task A_draft_keeps_rows_cases_the_step_and_bad_text_and_leaves_secrets_out()
    {
        var initial = JsonNode.Parse("""
            { "name": "Old", "amount": 5, "expenses": [{ "id": 1, "pin": "SECRET1" }, { "id": 2, "pin": "SECRET2" }], "payment": { "$type": "card", "number": "SECRET3" } }
            """).AsObject();
        var first = new FormState<JsonObject>(s_claim, initial, _store.Options());
        first.Field("name").SetText("");
        first.Field("amount").SetText("");
        first.Field("payment.reference").SetText("R1");
        ((ListFieldState<JsonArray, JsonNode, FieldState>)first.Field("expenses")).Swap(0, 1);
        first.Field("expenses[0].what").SetText("Taxi");
        first.Field("expenses[1].cost").SetText("lots");
        Assert.True(await first.Steps.NextAsync());
        await _store.SaveAsync(first);
        var form = new FormState<JsonObject>(s_claim, initial, _store.Options());

        Assert.Empty((await _store.RestoreAsync(form)).Problems);

        Assert.DoesNotContain("SECRET", _store.Text);
        Assert.True(JsonNode.DeepEquals(first.Values, form.Values), $"{first.Values.ToJsonString()}\n{form.Values.ToJsonString()}");
        Assert.Equal(("lots", 1), (form.Field("expenses[1].cost").Text, form.Steps.Index));
    }

    [Fact]
    public void Restoring_costs_the_same_for_each_row()
    {
        static long Cost(int count)
        {
            var store = new TestStore().WithFields($$"""{ "expenses": { "rows": [{{string.Join(',', Enumerable.Repeat("""{"fields":{"cost":"1"}}""", count))}}] } }""");
            var form = new FormState<JsonObject>(s_claim, null, store.Options());
            var before = GC.GetAllocatedBytesForCurrentThread();
            Assert.True(store.RestoreAsync(form).IsCompletedSuccessfully);
            var cost = GC.GetAllocatedBytesForCurrentThread() - before;
            Assert.Equal(count, form.Values["expenses"].AsArray().Count);
            return cost;
        }

        Assert.InRange(Cost(2_000), 0, Cost(200) * 15);
    }

    [Fact]
    public async Task A_valid_field_is_saved_by_itself()
    {
        var form = new FormState<JsonObject>(s_note, new() { ["place"] = new JsonObject() }, _store.Options());
        List<string> sent = [];
        using var auto = form.UseAutoSave((_, values, token) => Task.Run(() => sent.Add(values.ToJsonString()), token));
        form.Field("size").SetText("10");
        form.Field("place.city").SetText("York");

        await auto.FlushAsync();

        Assert.Equal(["""{"place":{"city":"York"}}"""], sent);
        Assert.Equal("""{"size":10}""", form.GetMergePatch().ToJsonString());
    }

    [Theory]
    [InlineData("""{ }""", true)]
    [InlineData("""{ "title": "" }""", true)]
    [InlineData("""{ "size": 10 }""", false)]
    public async Task Only_missing_values_are_let_through_for_later(string json, bool succeeds)
    {
        var form = new FormState<JsonObject>(s_note, JsonNode.Parse(json).AsObject());

        Assert.Equal(succeeds, (await form.SaveForLaterAsync((_, _) => Task.CompletedTask)).Succeeded);
    }
}
