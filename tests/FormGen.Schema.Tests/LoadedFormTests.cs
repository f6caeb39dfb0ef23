using System.Globalization;

namespace FormGen.Schema.Tests;

public class LoadedFormTests
{
    private static readonly FormSchema<JsonObject> s_event = StoredDefinitionTests.Form;

    [Fact]
    public async Task A_form_is_filled_in_and_submitted_as_JSON()
    {
        using var form = new FormState<JsonObject>(s_event, null, new() { Culture = new CultureInfo("de-DE") });
        Assert.Equal(["name:required", "email:required", "ticket:required", "agreed:mustBeTrue"], Codes(form.Errors));

        form.Field("name").SetText(" Zoë ");
        form.Field<string>("email").Value = "Z@B.org";
        form.Field("ticket").SetText("solo");
        form.Field("tip").SetText("2,5");
        form.Field<DateOnly?>("arrive").Value = new(2030, 1, 2);
        form.Field<bool>("agreed").Value = true;
        JsonObject saved = null;
        var result = await form.SubmitAsync((values, _) => Task.FromResult(saved = values));

        Assert.True(result.Succeeded);
        AssertJson("{'name':'Zoë','email':'z@b.org','ticket':'solo','arrive':'2030-01-02','tip':2.5,'diets':[],'guests':[],'source':'web','agreed':true}", saved);
    }

    [Fact]
    public void A_conditional_field_leaves_the_values_and_comes_back_with_what_was_typed()
    {
        using var form = new FormState<JsonObject>(s_event, Obj("{'ticket':'group'}"));
        form.Field("seats").SetText("4");
        Assert.True(form.Field("phone").IsRequired && form.Field("seats").IsRequired);

        form.Field("ticket").SetText("solo");
        Assert.False(form.Field("seats").IsActive || form.Field("phone").IsRequired || form.Values.ContainsKey("seats"));

        form.Field("ticket").SetText("group");
        Assert.Equal(4, (int)form.Values["seats"]);
    }

    [Fact]
    public void Rows_groups_and_cases_reach_the_values_and_leave_the_callers_nodes_alone()
    {
        var initial = Obj("{'guests':[{'name':'A','extra':1}],'unknown':[1]}");
        var added = Obj("{'name':'B'}");
        using var form = new FormState<JsonObject>(s_event, initial);
        var guests = (ListFieldState<JsonArray, JsonNode, FieldState>)form.Field("guests");

        guests.Add(added);
        guests.Move(1, 0);
        form.Field("guests[1].name").SetText("C");
        ((ListFieldState<JsonArray, JsonNode, FieldState>)form.Field("diets")).Add("vegan");
        form.Field("billing.city").SetText("York");
        ((UnionFieldState<JsonObject, object>)form.Field("payment")).Case = "voucher";
        form.Field("payment.code").SetText("AB12");

        AssertJson(
            "{'guests':[{'name':'B'},{'name':'C','extra':1}],'diets':['vegan'],'billing':{'city':'York'},'payment':{'kind':'voucher','code':'AB12'}}",
            form.GetMergePatch());
        AssertJson("[1]", form.Values["unknown"]);
        AssertJson("{'guests':[{'name':'A','extra':1}],'unknown':[1]}", initial);
        Assert.Null(added.Parent);

        form.Field("billing.city").SetText("");
        Assert.False(form.Values.ContainsKey("billing"));
        form.Reset();
        Assert.False(form.IsDirty);
        AssertJson("[{'name':'A','extra':1}]", form.Values["guests"]);
    }

    [Fact]
    public async Task A_draft_brings_back_all_but_the_secret()
    {
        var store = new MemoryDraftStore();
        using var first = new FormState<JsonObject>(s_event);
        using var second = new FormState<JsonObject>(s_event);
        var drafts = first.UseDrafts(store, "key");
        first.SetValues(Obj("{'doorCode':'1234','ticket':'group','seats':3,'guests':[{'name':'A'}],'payment':{'kind':'voucher','code':'AB12'}}"));
        await drafts.FlushAsync();

        await second.UseDrafts(store, "key").RestoreAsync();

        AssertJson("{'ticket':'group','seats':3,'guests':[{'name':'A'}],'payment':{'kind':'voucher','code':'AB12'}}", second.GetMergePatch());
    }

    [Fact]
    public void A_post_binds_and_cannot_set_inactive_or_read_only_fields()
    {
        using var form = new FormState<JsonObject>(s_event);

        form.Bind(new Dictionary<string, string>
        {
            ["NAME"] = "Ann",
            ["ticket"] = "solo",
            ["seats"] = "9",
            ["source"] = "forged",
            ["tip"] = "lots",
            ["guests[3].name"] = "Bob",
            ["diets"] = "halal",
            ["payment.kind"] = "voucher",
            ["payment.code"] = "AB12",
            ["notes[x]"] = "hi",
            ["agreed"] = "on",
        });

        AssertJson(
            "{'name':'Ann','ticket':'solo','tip':0,'source':'web','guests':[{'name':'Bob'}],'diets':['halal'],'payment':{'kind':'voucher','code':'AB12'},'notes':{'x':'hi'},'agreed':true}",
            form.Values);
        Assert.Equal(["email:required", "tip:parse"], Codes(form.Errors));
        Assert.Equal("lots", form.Field("tip").Text);
    }

    [Theory]
    [InlineData("{'type':'string'}", "5 true [] {} '\\ud800'")]
    [InlineData("{'type':'integer'}", "'5' 1.5 1e30 true []")]
    [InlineData("{'type':'integer','format':'int32'}", "2147483648")]
    [InlineData("{'type':'number'}", "'5' 1e400 {}")]
    [InlineData("{'type':'boolean'}", "'true' 1")]
    [InlineData("{'type':'string','format':'date'}", "'' '2030-02-30' '01/02/2030' '2030/01/31' 20300101")]
    [InlineData("{'type':'array','items':{'type':'string'}}", "'a' {} 0")]
    [InlineData("{'type':'object','additionalProperties':{'type':'string'}}", "'a' []")]
    [InlineData("{'properties':{'b':{'type':'string'}}}", "'a' [] 0 {'b':'x','b':'y'}")]
    [InlineData("{'anyOf':[{'type':'null'},{'x-blank':true},{'properties':{}}]}", "'' []")]
    [InlineData("{'oneOf':[{'properties':{'k':{'const':'x'}},'required':['k']}]}", "'x' []")]
    public async Task A_value_of_the_wrong_type_is_an_error_on_its_field_and_is_kept(string field, string values)
    {
        var schema = LoadField(field);
        foreach (var value in values.Split(' '))
        {
            var document = $"{{'a':{value}}}";
            using var opened = new FormState<JsonObject>(schema, Obj(document));
            using var changed = new FormState<JsonObject>(schema);
            changed.SetValues(Obj(document));

            Assert.Equal(["a:parse"], Codes(schema, document));
            Assert.Equal(["a:parse"], Codes(schema.Validate(schema.Normalize(Obj(document))).Errors));
            Assert.Equal(["a:parse"], Codes(opened.Errors));
            Assert.Equal(["a:parse"], Codes(changed.Errors));
            Assert.False(opened.IsDirty);
            Assert.False((await opened.SubmitAsync((_, _) => Task.CompletedTask)).Succeeded);
        }
    }

    [Fact]
    public void A_value_of_the_wrong_type_is_shown_and_can_be_corrected()
    {
        using var form = new FormState<JsonObject>(LoadField("{'type':'array','items':{'type':'integer'}}"), Obj("{'a':[1.0,'many',null]}"));
        Assert.Equal(["a[1]:parse", "a[2]:required"], Codes(form.Errors));
        Assert.Equal("many", form.Field("a[1]").Text);

        form.Field("a[1]").SetText("2");
        form.Field("a[2]").SetText("3");

        Assert.True(form.IsValid);
        AssertJson("{'a':[1,2,3]}", form.Values);
    }

    [Fact]
    public void Nodes_that_were_built_in_code_are_read_like_parsed_ones()
    {
        Assert.True(LoadField("{'type':'integer','minimum':2}").IsValid(new() { ["a"] = 2.0f }));
        Assert.True(LoadField("{'type':'string','format':'uuid'}").IsValid(new() { ["a"] = Guid.NewGuid() }));
        Assert.False(LoadField("{'type':'number'}").IsValid(new() { ["a"] = double.NaN }));
    }

    [Fact]
    public void A_model_with_a_name_twice_in_it_is_an_error() => Assert.Equal([":parse"], Codes(LoadField("{'type':'string'}"), "{'a':'x','a':'y'}"));

    [Theory]
    [InlineData("{'type':'string'}", false, "", "a:required")]
    [InlineData("{'type':'string'}", true, "a:required", "a:required")]
    [InlineData("{'type':['string','null']}", false, "", "")]
    [InlineData("{'type':['string','null']}", true, "a:required", "")]
    [InlineData("{'type':'string','default':'x'}", true, "", "a:required")]
    [InlineData("{'type':['string','null'],'default':'x','minLength':2}", false, "a:minLength", "")]
    public void Missing_and_null_are_judged_apart(string field, bool required, string ifMissing, string ifNull)
    {
        var schema = Load($"{{'properties':{{'a':{field}}},'required':[{(required ? "'a'" : "")}]}}");

        Assert.Equal((ifMissing, ifNull), (string.Concat(Codes(schema, "{}")), string.Concat(Codes(schema, "{'a':null}"))));
    }

    [Fact]
    public void Names_with_dots_or_brackets_are_encoded_in_paths_only()
    {
        var schema = Load("{'properties':{'a.b':{'type':'string'},'c[0]':{'type':'string'},'':{'type':'string'}},'if':{'required':['a.b']},'then':{'required':['c[0]']}}");
        using var form = new FormState<JsonObject>(schema);

        form.Bind([KeyValuePair.Create("a%2Eb", "x"), KeyValuePair.Create("%", "y")]);

        Assert.Equal(["c%5B0%5D:required"], Codes(form.Errors));
        Assert.Equal("c[0]", form.Field(form.Errors[0].Path).Label);
        AssertJson("{'a.b':'x','':'y'}", form.Values);
    }

    [Fact]
    public void A_condition_sees_an_inactive_field_as_missing()
    {
        var schema = Load("""
            {'properties':{'a':{'type':'boolean'}},'allOf':[
              {'if':{'properties':{'a':{'const':true}}},'then':{'properties':{'b':{'type':'string'}}}},
              {'if':{'required':['b']},'then':{'properties':{'c':{'type':'string'}},'required':['c']}}]}
            """);

        Assert.Equal(["c:required"], Codes(schema, "{'a':true,'b':'x'}"));
        Assert.Empty(Codes(schema, "{'a':false,'b':'x'}"));
    }

    [Fact]
    public async Task The_apps_rules_run_by_name_after_the_built_in_ones()
    {
        var options = new FormDefinitionOptions
        {
            Rules = { ["Whole"] = (_, model, _) => model.Count > 1 ? "Too much." : null },
            AsyncRules = { ["IsFree"] = (value, _, _, _) => ValueTask.FromResult((string)value is "taken" or "x" ? "Taken." : null) },
        };
        var schema = Load("{'properties':{'a':{'type':'string','minLength':2,'x-serverOnly':[{'custom':'IsFree'}]}},'x-serverOnly':[{'custom':'Whole'}]}", options);

        Assert.Throws<InvalidOperationException>(() => schema.Validate([]));
        Assert.Equal(["a:minLength"], Codes((await schema.ValidateAsync(Obj("{'a':'x'}"))).Errors));
        Assert.Equal(["a: Taken.", "Too much."], (await schema.ValidateAsync(Obj("{'a':'taken','b':1}"))).Errors.Select(error => error.ToString()));
        using var form = new FormState<JsonObject>(schema, Obj("{'a':'taken'}"));
        Assert.False(await form.ValidateAsync());
        Assert.Equal(["a:IsFree"], Codes(form.Errors));
    }

    [Fact]
    public void Values_nested_past_the_engines_limit_are_an_error()
    {
        var schema = LoadField("{'$ref':'#'}");
        var document = Enumerable.Range(0, 100).Aggregate(new JsonObject(), (inner, _) => new() { ["a"] = inner });
        using var form = new FormState<JsonObject>(schema, document);

        Assert.Equal("depth", Assert.Single(schema.Validate(document).Errors).Code);
        Assert.Equal("depth", Assert.Single(form.Errors).Code);
    }
}
