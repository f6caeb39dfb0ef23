using System.Text.Json.Serialization;

namespace FormGen.Schema.Tests;

public partial class ExportTests
{
    private static readonly JsonObject s_booking = BookingValidator.Schema.ToJsonSchema();

    [Fact]
    public void Labels_hints_steps_and_options_are_exported_and_come_back()
    {
        var name = s_booking["properties"]["fullName"];
        Assert.Equal(["Your name", "As on your card", "Ann", "You"], new[] { "title", "description", "x-placeholder", "x-step" }.Select(keyword => (string)name[keyword]));
        AssertJson("[{'const':0,'title':'Just me'},{'const':5,'title':'My team'}]", s_booking["properties"]["plan"]["x-options"]);

        using var compiled = new BookingFormState();
        using var twin = new FormState<JsonObject>(FormDefinition.Load(s_booking.ToJsonString()));
        Assert.Equal(compiled.Schema.Fields.Count, twin.Schema.Fields.Count);
        foreach (var (ours, theirs) in compiled.Schema.Fields.Zip(twin.Schema.Fields, (left, right) => (compiled.Field(left.Name), twin.Field(right.Name))))
        {
            Assert.Equal((ours.Label, ours.Metadata.Hint, ours.IsActive, ours.IsReadOnly), (theirs.Label, theirs.Metadata.Hint, theirs.IsActive, theirs.IsReadOnly));
            Assert.Equal(ours.Options.Select(option => option.Label), theirs.Options.Select(option => option.Label));
        }
    }

    [Fact]
    public void Fields_keep_their_order_in_a_store_that_sorts_members()
    {
        static JsonNode Sorted(JsonNode node) => node switch
        {
            JsonObject members => new JsonObject(members.OrderBy(member => member.Key, StringComparer.Ordinal).Select(member => KeyValuePair.Create(member.Key, Sorted(member.Value)))),
            JsonArray items => new JsonArray([.. items.Select(Sorted)]),
            _ => node?.DeepClone(),
        };

        var twin = FormDefinition.Load(Sorted(s_booking).ToJsonString());

        Assert.Equal(BookingValidator.Schema.Fields.Select(field => field.Label), twin.Fields.Select(field => field.Label));
    }

    [Fact]
    public void A_conditional_field_has_its_rules_under_if_and_then()
    {
        AssertJson("{'title':'Seats'}", s_booking["properties"]["seats"]);
        AssertJson(
            """
            {
              'if': {'properties': {'plan': {'const': 5}}, 'required': ['plan']},
              'then': {'properties': {'seats': {'type': 'integer', 'format': 'int32', 'minimum': 2, 'maximum': 50}}, 'required': ['seats']}
            }
            """,
            s_booking["allOf"][0]);
    }

    [Fact]
    public void A_union_is_a_oneOf_of_its_cases() =>
        Assert.Equal(["\"card\"", "7", null], s_booking["$defs"]["Payment"]["oneOf"].AsArray().Select(each => each["properties"]["$type"]?["const"].ToJsonString()));

    [Fact]
    public void A_member_is_required_when_its_default_breaks_a_rule() =>
        AssertJson("['fullName','email','guests','plan','backup','agreed','home']", s_booking["required"]);

    [Fact]
    public void The_apps_options_spell_names_and_enums()
    {
        var properties = BookingValidator.Schema.ToJsonSchema(Snake)["properties"];

        Assert.NotNull(properties["full_name"]);
        Assert.NotNull(properties["odd.name[0]"]);
        AssertJson("['solo','big-team']", properties["plan"]["enum"]);
    }

    [Fact]
    public void An_enum_converter_that_cannot_be_asked_is_an_error()
    {
        var options = new JsonSerializerOptions { Converters = { new JsonStringEnumConverter() } };

        Assert.Contains("TypeInfoResolver", Assert.Throws<InvalidOperationException>(() => BookingValidator.Schema.ToJsonSchema(options)).Message);
    }

    [Fact]
    public void A_models_own_message_comes_back_as_text()
    {
        var twin = FormDefinition.Load(s_booking.ToJsonString());

        Assert.Equal("We need Vat {now}.", twin.Validate(Obj("{'plan':5,'seats':3}")).Errors.Single(error => error.Path == "vat").Message);
    }

    [Fact]
    public void What_no_keyword_can_say_is_marked()
    {
        var trip = TripValidator.Schema.ToJsonSchema()["properties"];
        AssertJson("[{'custom':'AvoidsCountry'}]", trip["password"]["x-serverOnly"]);
        AssertJson("[{'rule':'greaterThan','field':'start','message':'Too soon.'}]", trip["end"]["x-serverOnly"]);

        var odd = OddValidator.Schema.ToJsonSchema();
        AssertJson("[{'custom':'regularExpression'}]", odd["properties"]["word"]["x-serverOnly"]);
        AssertJson("[{'custom':'type'}]", odd["properties"]["anything"]["x-serverOnly"]);
        AssertJson("['custom']", odd["properties"]["tidy"]["x-transform"]);
        AssertJson("[{'custom':'Twice'},{'custom':'whole'}]", odd["x-serverOnly"]);
    }

    [Fact]
    public void A_condition_that_is_code_never_binds_another_validator_and_is_refused_on_loading()
    {
        var schema = SecretValidator.Schema.ToJsonSchema();

        Assert.True(Independent(schema)(Obj("{}")));
        Assert.Equal("/allOf/0/x-serverOnly", Assert.Throws<FormDefinitionException>(() => FormDefinition.Load(schema.ToJsonString())).Location);
    }

    [Fact]
    public void A_default_that_is_secret_or_new_each_time_is_left_out()
    {
        var properties = OddValidator.Schema.ToJsonSchema()["properties"];

        Assert.Null(properties["id"]["default"]);
        Assert.Null(properties["key"]["default"]);
        AssertJson("'Solo'", properties["named"]["default"]);
    }

    [Fact]
    public void Length_is_in_UTF_16_units_for_both_kinds_of_form_where_other_validators_count_code_points()
    {
        var schema = SecretValidator.Schema.ToJsonSchema()["properties"]["initial"].ToJsonString();
        var document = Obj("{'a':'😀'}");

        Assert.False(SecretValidator.IsValid(new() { Initial = "😀" }));
        Assert.False(LoadField(schema).IsValid(document));
        Assert.True(Independent(Node(schema))(document["a"]));
    }

    [Fact]
    public void A_form_that_holds_itself_refers_to_the_root()
    {
        var schema = ChainValidator.Schema.ToJsonSchema();

        AssertJson("{'$ref':'#'}", schema["properties"]["links"]["items"]);
        Assert.Equal(["links[0].links[0].name:required"], Codes(FormDefinition.Load(schema.ToJsonString()), "{'name':'a','links':[{'name':'b','links':[{}]}]}"));
    }

    [Form, Rule(nameof(Whole), Code = "whole")]
    public class Odd
    {
        [RegularExpression("(?i)word")]
        public string? Word { get; set; }

        public object? Anything { get; set; }

        [Transform(nameof(Same))]
        public string? Tidy { get; set; }

        public Guid Id { get; set; } = Guid.NewGuid();

        [Sensitive]
        public string Key { get; set; } = "hunter2";

        [JsonConverter(typeof(JsonStringEnumConverter))]
        public Tier Named { get; set; }

        [Max(4)]
        public int Twice => Key.Length * 2;

        private static string Same(string text) => text;

        private bool Whole() => Word != Tidy;
    }

    [Form]
    public class Secret
    {
        [MaxLength(1)]
        public string? Initial { get; set; }

        [When(nameof(IsAsked)), Required]
        public string? Answer { get; set; }

        private bool IsAsked() => Initial == "?";
    }

    [Form]
    public class Chain
    {
        [Required]
        public string? Name { get; set; }

        public List<Chain> Links { get; set; } = [];
    }
}
