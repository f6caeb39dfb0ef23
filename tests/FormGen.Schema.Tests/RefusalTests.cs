using CsCheck;

namespace FormGen.Schema.Tests;

public class RefusalTests
{
    [Theory]
    [InlineData("{'type':'string','minLenght':1}", "/minLenght", "not supported")]
    [InlineData("{'type':'string','x-widget':'big'}", "/x-widget", "not supported")]
    [InlineData("{'type':'string','minimum':1}", "/minimum", "not supported")]
    [InlineData("{'type':'string','format':'ipv4'}", "/format", "ipv4")]
    [InlineData("{'type':'integer','format':'date'}", "/format", "not supported")]
    [InlineData("{'type':'string','minLength':-1}", "/minLength", "whole number")]
    [InlineData("{'type':'number','maximum':'9'}", "/maximum", "a number")]
    [InlineData("{'type':'number','multipleOf':0}", "/multipleOf", "above zero")]
    [InlineData("{'type':['string','integer']}", "/type", "one of")]
    [InlineData("{'title':'A'}", "", "needs a \"type\"")]
    [InlineData("false", "", "an object")]
    [InlineData("{'type':'string','title':5}", "/title", "a string")]
    [InlineData("{'type':'string','title':'\\ud800'}", "/title", "Unicode")]
    [InlineData("{'type':'string','type':'string'}", "/type", "twice")]
    [InlineData("{'type':'integer','default':'x'}", "/default", "type of")]
    [InlineData("{'type':'integer','enum':[1,'x']}", "/enum/1", "type of")]
    [InlineData("{'type':'string','not':{'minLength':1}}", "/not", "only an")]
    [InlineData("{'type':'array'}", "", "items")]
    [InlineData("{'type':'array','items':{'type':'string'},'contains':{}}", "/contains", "not supported")]
    [InlineData("{'anyOf':[{'type':'string'},{'type':'integer'}]}", "/anyOf", "may only add")]
    [InlineData("{'oneOf':[{'properties':{}},{'properties':{}}]}", "/oneOf", "one same member")]
    [InlineData("{'oneOf':[]}", "", "needs a \"type\"")]
    [InlineData("{'$ref':'https://example.invalid/a.json'}", "/$ref", "into this document")]
    [InlineData("{'$ref':'other.json#/a'}", "/$ref", "into this document")]
    [InlineData("{'$ref':'#/$defs/Gone'}", "/$ref", "nothing at")]
    [InlineData("{'$ref':'#/properties/a'}", "", "circle")]
    [InlineData("{'type':'array','items':{'$ref':'#/properties/a'}}", "", "circle")]
    [InlineData("{'$ref':'#','default':{}}", "", "nest deeper")]
    [InlineData("{'type':'string','x-transform':['custom']}", "/x-transform/0", "trim")]
    [InlineData("{'type':'integer','x-transform':['trim']}", "/x-transform", "not supported")]
    [InlineData("{'type':'string','x-radioGroup':true}", "/x-radioGroup", "no options")]
    [InlineData("{'type':'string','x-dataType':'7'}", "/x-dataType", "DataType")]
    [InlineData("{'type':'string','x-messages':{'minLength':'Short'}}", "/x-messages/minLength", "not supported")]
    [InlineData("{'type':'string','x-serverOnly':[{'custom':'IsFree'}]}", "/x-serverOnly/0/custom", "IsFree")]
    [InlineData("{'type':'string','x-serverOnly':[{'rule':'past'}]}", "/x-serverOnly/0/rule", "no built-in rule")]
    [InlineData("{'type':'string','x-serverOnly':[{'rule':'compare','field':'b'}]}", "/x-serverOnly/0/field", "no field")]
    public void A_field_that_cannot_be_run_as_written_is_refused_at_its_place(string field, string location, string reason) =>
        AssertRefused("/properties/a" + location, reason, () => LoadField(field));

    [Theory]
    [InlineData("", "", "not valid JSON at line 1")]
    [InlineData("{\n'properties':{},\n}", "", "not valid JSON at line 3")]
    [InlineData("[]", "", "JSON object")]
    [InlineData("{'name':'Ann'}", "", "properties")]
    [InlineData("{'$schema':'http://json-schema.org/draft-04/schema#','properties':{}}", "/$schema", "2020-12")]
    [InlineData("{'type':'array','properties':{}}", "/type", "object")]
    [InlineData("{'properties':{'a/b~':{'type':'text'}}}", "/properties/a~1b~0/type", "one of")]
    [InlineData("{'properties':{},'required':['a']}", "/required/0", "no field")]
    [InlineData("{'properties':{},'dependentRequired':{}}", "/dependentRequired", "not supported")]
    [InlineData("{'properties':{},'then':{}}", "/then", "not supported")]
    [InlineData("{'properties':{},'if':{}}", "/if", "then")]
    [InlineData("{'properties':{},'if':{'required':['a']},'then':{}}", "/if/required/0", "no field")]
    [InlineData("{'properties':{},'if':{'minProperties':1},'then':{}}", "/if/minProperties", "not supported")]
    [InlineData("{'properties':{},'if':{'required':['a']},'then':{'properties':{'a':{'type':'string'}}}}", "/then/properties/a", "itself")]
    [InlineData("{'properties':{'a':{'type':'string'}},'if':{},'then':{'properties':{'a':{'type':'integer'}}}}", "/then/properties/a/type", "elsewhere")]
    [InlineData("{'properties':{'a':{'$ref':'#/$defs/A'}},'$defs':{'A':{'properties':{},'patternProperties':{}}}}", "/$defs/A/patternProperties", "not supported")]
    [InlineData("{'properties':{},'x-serverOnly':[{'custom':'Whole'}]}", "/x-serverOnly/0/custom", "Whole")]
    public void A_malformed_definition_is_refused_at_its_place(string definition, string location, string reason) => AssertRefused(location, reason, () => Load(definition));

    [Fact]
    public async Task Size_is_limited_and_a_stream_is_not_read_to_its_end()
    {
        var options = new FormDefinitionOptions { MaxBytes = 20 };
        using var stream = new MemoryStream(new byte[1_000_000]);

        Assert.Empty(Load("{'properties':{}   }", options).Fields);
        AssertRefused("", "MaxBytes", () => Load("{'properties':{}    }", options));
        await Assert.ThrowsAsync<FormDefinitionException>(() => FormDefinition.LoadAsync(stream, options));
        Assert.True(stream.Position < 100_000);
    }

    [Fact]
    public void Depth_is_limited_in_the_text_and_through_references()
    {
        AssertRefused("/properties/a/items", "MaxDepth", () => LoadField("{'type':'array','items':{'type':'string'}}", new() { MaxDepth = 3 }));
        AssertRefused("", "not valid JSON", () => Load(new string('[', 500_000)));
        Assert.Contains("MaxDepth", Assert.Throws<FormDefinitionException>(() => Chain(2000, "{'properties':{'a':NEXT}}")).Message);
    }

    [Theory, InlineData("{'properties':{'a':NEXT,'b':NEXT}}"), InlineData("{'allOf':[NEXT,NEXT]}")]
    public void References_cannot_multiply_a_small_definition_without_limit(string level) =>
        Assert.Contains("MaxFields", Assert.Throws<FormDefinitionException>(() => Chain(28, level)).Message);

    [Fact]
    public void The_number_of_fields_is_limited() =>
        AssertRefused("/properties/b", "MaxFields", () => Load("{'properties':{'a':{'type':'string'},'b':{'type':'string'}}}", new() { MaxFields = 1 }));

    [Fact]
    public void Any_damage_to_a_definition_is_refused_or_leaves_a_form_that_works()
    {
        JsonNode[] sources = [JsonNode.Parse(StoredDefinitionTests.Text), BookingValidator.Schema.ToJsonSchema()];
        var junk = Node("[null,true,false,0,-1,1.5,1e400,'','string','object','#',[],[null],[{}],{},{'$ref':'#'},{'type':'null'},{'const':1},{'properties':{}}]").AsArray();
        var random = new PCG(1, 7);
        var loaded = 0;
        for (var run = 0; run < 1500; run++)
        {
            var definition = sources[run % 2].DeepClone();
            var places = Places(definition).ToList();
            var (holder, key) = places[(int)random.Next((uint)places.Count)];
            var (donor, donated) = places[(int)random.Next((uint)places.Count)];
            switch (random.Next(3))
            {
                case 0: holder.Remove(key); break;
                case 1: holder[key] = junk[(int)random.Next((uint)junk.Count)]?.DeepClone(); break;
                default: holder[donated] = donor[donated]?.DeepClone(); break;
            }

            FormSchema<JsonObject> schema = null;
            var failure = Record.Exception(() => schema = FormDefinition.Load(definition.ToJsonString()));
            Assert.True(failure is null or FormDefinitionException, $"{holder.GetPath()}: {failure}");
            if (schema is not null)
            {
                using var form = new FormState<JsonObject>(schema);
                Assert.Equal(Codes(schema.Validate(form.Values).Errors), Codes(form.Errors));
                loaded++;
            }
        }

        Assert.InRange(loaded, 100, 1400);

        static IEnumerable<(JsonObject, string)> Places(JsonNode node) =>
            node is JsonObject json ? json.SelectMany(member => Places(member.Value).Prepend((json, member.Key))) : (node as JsonArray)?.SelectMany(Places) ?? [];
    }

    private static FormSchema<JsonObject> Chain(int length, string level)
    {
        var levels = Enumerable.Range(0, length).Select(i => $"'d{i}':{level.Replace("NEXT", $"{{'$ref':'#/$defs/d{i + 1}'}}")}");
        return Load($"{{'$ref':'#/$defs/d0','$defs':{{{string.Join(',', levels)},'d{length}':{{'properties':{{}}}}}}}}");
    }

    private static void AssertRefused(string location, string reason, Func<object> load)
    {
        var refusal = Assert.Throws<FormDefinitionException>(load);
        Assert.Contains(reason, refusal.Message);
        Assert.Equal(location, refusal.Location);
        Assert.Contains(location, refusal.Message);
    }
}
