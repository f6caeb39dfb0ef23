using FormGen.AspNetCore;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.OpenApi;

namespace FormGen.Schema.Tests;

public class OpenApiTests
{
    [Fact]
    public async Task A_forms_rules_and_labels_reach_the_document()
    {
        var schemas = (await DocumentAsync())["components"]["schemas"];
        var booking = schemas["Booking"]["properties"];

        Assert.Equal(("Your name", "string", 5), ((string)booking["full_name"]["title"], (string)booking["full_name"]["type"], (int)booking["full_name"]["maxLength"]));
        Assert.Equal("email", (string)booking["email"]["format"]);
        Assert.Equal((0m, 2m, 0.25m), ((decimal)booking["tip"]["exclusiveMinimum"], (decimal)booking["tip"]["exclusiveMaximum"], (decimal)booking["tip"]["multipleOf"]));
        Assert.Equal(0, (int)schemas["PaymentVoucher"]["properties"]["worth"]["exclusiveMinimum"]);
        AssertJson("[{'custom':'AvoidsCountry'}]", schemas["Trip"]["properties"]["password"]["x-serverOnly"]);
    }

    [Fact]
    public async Task What_the_framework_reads_wrongly_from_attributes_is_put_right()
    {
        var schemas = (await DocumentAsync())["components"]["schemas"];
        var booking = schemas["Booking"];

        Assert.DoesNotContain("seats", booking["required"].AsArray().Select(name => (string)name));
        Assert.Null(booking["properties"]["seats"]["minimum"]);
        Assert.Null(booking["properties"]["tags"]["maxItems"]);
        Assert.Equal(3, (int)booking["properties"]["tags"]["items"]["maxLength"]);
        Assert.Null(schemas["Address"]["properties"]["door"]["minimum"]);
        Assert.Null(schemas["Address"]["title"]);
        AssertJson("['solo','big-team']", new JsonArray([.. schemas["Tier"]["enum"].AsArray().Where(name => name is not null).Select(name => name.DeepClone())]));
    }

    [Fact]
    public async Task An_independent_validator_of_the_document_agrees_with_the_form()
    {
        var document = await DocumentAsync();
        var schema = new JsonObject { ["$ref"] = "#/$defs/Booking", ["$defs"] = document["components"]["schemas"].DeepClone() };
        var independent = Independent(JsonNode.Parse(schema.ToJsonString().Replace("#/components/schemas/", "#/$defs/")));

        Documents.EachBooking(Snake, booking =>
        {
            // The document has one schema for a type, so it cannot excuse a blank optional group or ask whether one is blank.
            booking.Remove("billing");
            booking.Remove("tree");
            booking["delivery"] = booking["delivery"] is null ? null : Obj("{'city':'York'}");

            // The framework describes a list of nullable groups as having no nulls.
            booking["stops"]?.AsArray().RemoveAll(stop => stop is null);
            var report = BookingValidator.Validate(booking.Deserialize<Booking>(Snake));
            Assert.True(report.IsValid == independent(booking), $"{booking.ToJsonString()}\nhas the errors [{string.Join("; ", report.Errors)}]");
            return report.IsValid;
        });
    }

    [Fact]
    public async Task A_version_3_0_document_has_conditions_only_as_an_extension()
    {
        var booking = (await DocumentAsync(OpenApiSpecVersion.OpenApi3_0))["components"]["schemas"]["Booking"];

        Assert.Null(booking["allOf"]);
        Assert.Contains(booking["x-allOf"].AsArray(), part => part["if"] is not null);
        Assert.True((bool)booking["properties"]["tip"]["exclusiveMinimum"]);
    }

    private static async Task<JsonNode> DocumentAsync(OpenApiSpecVersion version = OpenApiSpecVersion.OpenApi3_1)
    {
        var builder = WebApplication.CreateBuilder();
        builder.WebHost.UseTestServer();
        builder.Logging.ClearProviders();
        builder.Services.AddFormGen().AddOpenApi(options => options.OpenApiVersion = version);
        builder.Services.ConfigureHttpJsonOptions(json =>
        {
            json.SerializerOptions.PropertyNamingPolicy = Snake.PropertyNamingPolicy;
            json.SerializerOptions.Converters.Add(Snake.Converters[0]);
        });
        await using var app = builder.Build();
        app.MapOpenApi();

        // The group is met before any form that holds it.
        app.MapGet("/address", () => new Address());
        app.MapPost("/bookings", (Booking booking) => "").WithFormValidation();
        app.MapPost("/trips", (Trip trip) => "").WithFormValidation();
        await app.StartAsync();
        return JsonNode.Parse(await app.GetTestClient().GetStringAsync("/openapi/v1.json"));
    }
}
