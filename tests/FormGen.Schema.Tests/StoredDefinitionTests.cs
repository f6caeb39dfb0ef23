using System.Text;

namespace FormGen.Schema.Tests;

public class StoredDefinitionTests
{
    private const string Valid = "{'name':'Ann','email':'a@b.org','ticket':'solo','agreed':true}";

    internal static string Text { get; } = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Definitions", "event-registration.json"));

    internal static FormSchema<JsonObject> Form { get; } = FormDefinition.Load(Text);

    [Theory]
    [InlineData("{}", "")]
    [InlineData("{'name':'  '}", "name:required")]
    [InlineData("{'name':null,'email':' A@B.org '}", "name:required")]
    [InlineData("{'email':'a@','phone':'abc','doorCode':'123'}", "email:email phone:phone doorCode:minLength")]
    [InlineData("{'ticket':'other','seats':0}", "ticket:oneOf")]
    [InlineData("{'ticket':'group'}", "phone:required seats:required")]
    [InlineData("{'ticket':'group','phone':'1','seats':1,'guests':[{'name':'a'},{'name':'b'}]}", "seats:min")]
    [InlineData("{'guests':[{'name':'a'},{}]}", "guests:maxLength guests[1].name:required")]
    [InlineData("{'arrive':'2029-12-31','leave':'2029-12-30'}", "arrive:min leave:greaterThan")]
    [InlineData("{'tip':100.1}", "tip:max tip:multipleOf")]
    [InlineData("{'diets':['vegan','vegan','raw']}", "diets:uniqueItems diets[2]:oneOf")]
    [InlineData("{'billing':{'city':' '}}", "")]
    [InlineData("{'billing':{'postcode':'0'}}", "billing.city:required billing.postcode:notOneOf")]
    [InlineData("{'billing':{'city':'York','town':'x'}}", "billing:unknownField")]
    [InlineData("{'payment':{'kind':'door'}}", "")]
    [InlineData("{'payment':{'kind':'voucher','code':'ab12'}}", "payment.code:matches")]
    [InlineData("{'payment':{'kind':'cash'}}", "payment:unknownCase")]
    [InlineData("{'notes':{'a.b':'too long'}}", "notes[a.b]:maxLength")]
    [InlineData("{'agreed':false}", "agreed:mustBeTrue")]
    public void The_stored_definition_keeps_its_verdicts(string changes, string expected)
    {
        var document = Obj(Valid);
        Obj(changes).ToList().ForEach(change => document[change.Key] = change.Value?.DeepClone());

        Assert.Equal(expected, string.Join(' ', Codes(Form.Validate(document).Errors)));
        using var state = new FormState<JsonObject>(Form, document);
        Assert.Equal(expected, string.Join(' ', Codes(state.Errors)));
    }

    [Fact]
    public void Its_labels_and_messages_stay_text()
    {
        Assert.Equal("Tell us your {name}.", Form.Validate([]).Errors[0].Message);
        Assert.Equal(["Just me", "A group"], Form.Fields.Single(field => field.Name == "ticket").Options.Select(option => option.Label));
        Assert.Equal("The <b>{1}</b> field must be at least 1.", LoadField("{'title':'<b>{1}</b>','type':'integer','minimum':1}").Validate(Obj("{'a':0}")).Errors[0].Message);
    }

    [Fact]
    public void A_loaded_form_exports_its_definition()
    {
        Form.ToJsonSchema().Clear();

        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(Text), Form.ToJsonSchema()));
    }

    [Theory, InlineData("utf-8"), InlineData("utf-16"), InlineData("utf-16BE"), InlineData("utf-32"), InlineData("utf-32BE")]
    public async Task It_loads_in_any_Unicode_encoding_with_or_without_a_byte_order_mark(string encoding)
    {
        foreach (var text in (string[])[Text, "\uFEFF" + Text.ReplaceLineEndings("\r\n")])
        {
            var bytes = Encoding.GetEncoding(encoding).GetBytes(text);
            FormSchema[] loaded = [FormDefinition.Load(text), FormDefinition.Load(bytes), await FormDefinition.LoadAsync(new MemoryStream(bytes))];

            Assert.All(loaded, form => Assert.Contains(form.Fields, field => field.Label == "Tip in €"));
        }
    }

    [Fact]
    public void A_legacy_code_page_is_refused_and_not_misread() =>
        Assert.Contains("line 5 is not valid UTF-8", Assert.Throws<FormDefinitionException>(() => FormDefinition.Load(Encoding.Latin1.GetBytes(Text))).Message);
}
