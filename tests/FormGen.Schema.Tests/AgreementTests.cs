using Microsoft.Extensions.Time.Testing;

namespace FormGen.Schema.Tests;

public class AgreementTests
{
    [Theory, InlineData(false), InlineData(true)]
    public void An_independent_validator_agrees_with_the_compiled_form(bool snake)
    {
        var options = snake ? Snake : JsonSerializerOptions.Web;
        var schema = BookingValidator.Schema.ToJsonSchema(snake ? Snake : null);
        Assert.DoesNotContain("x-serverOnly", schema.ToJsonString());
        var independent = Independent(schema);

        Documents.EachBooking(options, document =>
        {
            var report = BookingValidator.Validate(document.Deserialize<Booking>(options));
            Assert.True(report.IsValid == independent(document), $"{document.ToJsonString()}\nhas the errors [{string.Join("; ", report.Errors)}]");
            return report.IsValid;
        });
    }

    [Theory, InlineData(false), InlineData(true)]
    public void A_reloaded_twin_finds_errors_on_the_same_fields(bool snake)
    {
        var options = snake ? Snake : JsonSerializerOptions.Web;
        var twin = FormDefinition.Load(BookingValidator.Schema.ToJsonSchema(options).ToJsonString());

        Documents.EachBooking(options, document => Compare(BookingValidator.Schema, twin, document, options, null));
    }

    [Fact]
    public void A_twin_runs_transforms_and_server_only_rules_too()
    {
        var context = new RuleContext { TimeProvider = new FakeTimeProvider(new(2030, 6, 1, 12, 0, 0, TimeSpan.Zero)) };
        var options = new FormDefinitionOptions
        {
            Rules = { ["AvoidsCountry"] = (value, trip, _) => value is not null && (string)value == (string)trip["country"] ? "Too easy." : null },
        };
        var twin = FormDefinition.Load(TripValidator.Schema.ToJsonSchema().ToJsonString(), options);

        Documents.EachTrip(JsonSerializerOptions.Web, document => Compare(TripValidator.Schema, twin, document, JsonSerializerOptions.Web, context));
    }

    [Fact]
    public void A_twin_in_a_form_state_agrees_with_its_validator_after_each_change()
    {
        var twin = FormDefinition.Load(BookingValidator.Schema.ToJsonSchema().ToJsonString());
        using var form = new FormState<JsonObject>(twin);
        using var reset = new FormState<JsonObject>(twin);

        Documents.EachBooking(JsonSerializerOptions.Web, document =>
        {
            var before = document.ToJsonString();

            // An edit may bring back what an inactive field remembered, so it is the form's own values that must agree.
            form.SetValues(document);
            Assert.Equal(Codes(twin.Validate(form.Values).Errors), Codes(form.Errors));
            reset.Reset(document);
            Assert.Equal(Codes(twin.Validate(document).Errors), Codes(reset.Errors));
            Assert.Equal(before, document.ToJsonString());
            return form.IsValid;
        });
    }

    [Fact]
    public void The_export_is_valid_against_the_meta_schema()
    {
        foreach (var schema in (FormSchema[])[BookingValidator.Schema, TripValidator.Schema])
        {
            Assert.True(Json.Schema.MetaSchemas.Draft202012.Evaluate(JsonElement.Parse(schema.ToJsonSchema().ToJsonString())).IsValid);
        }
    }

    private static bool Compare<T>(FormSchema<T> compiled, FormSchema<JsonObject> twin, JsonObject document, JsonSerializerOptions options, RuleContext context)
    {
        static string[] Fields(ValidationReport report) =>
            [.. report.Errors.Select(error => error.Path.Replace("odd%2Ename%5B0%5D", "odd").Replace("_", "").ToUpperInvariant()).Distinct()];

        var (ours, theirs) = (compiled.Validate(document.Deserialize<T>(options), context), twin.Validate(document, context));
        Assert.True(Fields(ours).SequenceEqual(Fields(theirs)), $"{document.ToJsonString()}\ncompiled: {string.Join("; ", ours.Errors)}\nloaded: {string.Join("; ", theirs.Errors)}");
        Assert.Equal(ours.IsValid, twin.IsValid(document, context));
        return ours.IsValid;
    }
}
