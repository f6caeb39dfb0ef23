using System.Net;
using System.Text.Json;
using FormGen.AspNetCore.Tests.Support;

namespace FormGen.AspNetCore.Tests;

public sealed class MinimalJsonTests : JsonBodyTests
{
    protected override void AddServices(IServiceCollection services, JsonNamingPolicy naming) =>
        services.ConfigureHttpJsonOptions(json => json.SerializerOptions.PropertyNamingPolicy = naming);

    protected override void Map(WebApplication app)
    {
        var group = app.MapGroup("/api").WithFormValidation();
        group.MapPost("/one", (Booking booking) => booking);
        group.MapPost("/many", ([MinLength(1)] List<Booking> bookings) => bookings);
        group.MapPost("/lookups", (Booking booking, Lookups lookups) => lookups.Count).WithFormValidation();
    }
}

public sealed class ControllerJsonTests : JsonBodyTests
{
    [Fact]
    public async Task A_union_with_no_case_is_reported_at_its_place()
    {
        await using var site = await Site.StartAsync(Map, services => services.AddControllers());

        Assert.Contains("name its case with \"$type\"", (await site.JsonAsync("/api/one", """{"guestName":"Ann","tender":{}}""")).Errors["$.tender"].Single());
    }

    protected override void AddServices(IServiceCollection services, JsonNamingPolicy naming) =>
        services.AddControllers().AddJsonOptions(json => json.JsonSerializerOptions.PropertyNamingPolicy = naming);

    protected override void Map(WebApplication app) => app.MapControllers();
}

/// <summary>What holds of a JSON body in minimal APIs and in controllers alike.</summary>
public abstract class JsonBodyTests
{
    private const string Wrong = """{"party":true,"heads":1,"stay":{"nights":0},"@Rooms":[{"@Bed":"a"},{}],"@Floors":{"Top.1":{}},"tender":{"$type":"coupon"}}""";

    [Fact]
    public async Task The_handler_gets_the_normalised_model_and_an_inactive_field_is_not_required()
    {
        await using var site = await StartAsync();

        Assert.Equal("\"Ann\",null", (await site.JsonAsync("/api/one", """{"guestName":" Ann ","heads":999}""")).Pick("guestName", "heads"));
        Assert.Equal("3", (await site.JsonAsync("/api/one", """{"guestName":"Ann","party":true,"heads":3}""")).Pick("heads"));
    }

    [Fact]
    public async Task Ignored_and_read_only_members_are_reset_at_every_depth()
    {
        await using var site = await StartAsync();

        var answer = await site.JsonAsync("/api/one", """
            {"guestName":"Ann","isVip":true,"discount":99,"status":"paid","stay":{"nights":2,"rate":1},
             "roomList":[{"bedType":"a","id":7,"key":"k"}],"byFloor":{"x":{"bedType":"b","id":8}},"tender":{"$type":"coupon","couponNo":"c","worth":100}}
            """);

        Assert.Equal("""false,0,"new",{"nights":2,"rate":80}""", answer.Pick("isVip", "discount", "status", "stay"));
        Assert.Equal("""[{"bedType":"a","id":0,"key":null}],{"x":{"bedType":"b","id":0,"key":null}}""", answer.Pick("roomList", "byFloor"));
        Assert.Equal("""{"$type":"coupon","couponNo":"c","worth":0}""", answer.Pick("tender"));
    }

    [Fact]
    public async Task Null_for_a_member_that_is_never_null_gives_its_default()
    {
        await using var site = await StartAsync();

        Assert.Equal("""{"nights":1,"rate":80},[]""", (await site.JsonAsync("/api/one", """{"guestName":"Ann","stay":null,"roomList":null}""")).Pick("stay", "roomList"));
    }

    [Theory]
    [InlineData(false, "byFloor[Top.1].bedType guestName heads roomList[1].bedType stay.nights tender.couponNo")]
    [InlineData(true, "by_floor[Top.1].bed_type guest_name heads room_list[1].bed_type stay.nights tender.couponNo")]
    public async Task Errors_have_the_json_names_and_map_back_to_fields(bool snakeCase, string keys)
    {
        var naming = snakeCase ? JsonNamingPolicy.SnakeCaseLower : JsonNamingPolicy.CamelCase;
        var json = Wrong.Replace("@Rooms", naming.ConvertName("RoomList")).Replace("@Bed", naming.ConvertName("BedType")).Replace("@Floors", naming.ConvertName("ByFloor"));
        await using var site = await StartAsync(naming: naming);

        var answer = await site.JsonAsync("/api/one", json);
        var form = new BookingFormState(JsonSerializer.Deserialize<Booking>(json, snakeCase ? Snake : JsonSerializerOptions.Web), new() { ValidateOn = ValidationTriggers.None });
        form.SetServerErrors(answer.Errors);

        Assert.Equal(keys.Split(' '), answer.Keys);
        Assert.Equal(["GuestName", "Size", "Stay.Nights", "RoomList[1].BedType", "ByFloor[Top.1].BedType", "Tender.Number"], form.Errors.Select(error => error.Path));
    }

    [Theory]
    [InlineData("""{"guestName":"Ann","tender":{}}""")]
    [InlineData("""{"guestName":"Ann","tender":{"number":"1","$type":"cheque"}}""")]
    public async Task A_union_that_does_not_name_its_case_first_is_the_clients_error(string json)
    {
        await using var site = await StartAsync();

        Assert.Equal(HttpStatusCode.BadRequest, (await site.JsonAsync("/api/one", json)).Status);
    }

    [Fact]
    public async Task A_number_that_names_no_member_of_its_enum_is_one_error()
    {
        await using var site = await StartAsync();

        Assert.Equal(["days[1]"], (await site.JsonAsync("/api/one", """{"guestName":"Ann","days":[6,7],"arrival":7}""")).Keys);
        Assert.Equal(
            ["The Arrival field must be one of its options."],
            (await site.JsonAsync("/api/one", """{"guestName":"Ann","party":true,"heads":2,"arrival":7}""")).Errors["arrival"]);
    }

    [Fact]
    public async Task An_async_rule_runs_once_with_the_requests_services_user_and_culture()
    {
        await using var site = await StartAsync();

        Assert.Equal(["Taken, ann (de-DE)."], (await site.JsonAsync("/api/one?culture=de-DE", """{"guestName":"taken"}""")).Errors["guestName"]);
        Assert.Equal(1, (int)(await site.JsonAsync("/api/lookups", """{"guestName":"Ann"}""")).Json);
    }

    [Fact]
    public async Task An_async_rule_is_cancelled_with_its_request()
    {
        var lookups = new Lookups();
        await using var site = await StartAsync(services => services.AddSingleton(lookups));
        using var abort = new CancellationTokenSource();
        var request = site.Client.PostAsJsonAsync("/api/one", new { guestName = "slow" }, abort.Token);
        var token = await lookups.Waiting.Task.WaitAsync(TimeSpan.FromMinutes(1));

        await abort.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => request.WaitAsync(TimeSpan.FromMinutes(1)));
        Assert.True(token.IsCancellationRequested);
    }

    [Fact]
    public async Task Each_form_of_a_list_is_checked()
    {
        await using var site = await StartAsync();

        Assert.Equal(["[1].guestName", "[2]"], (await site.JsonAsync("/api/many", """[{"guestName":"Ann"},{},null]""")).Keys);
        Assert.Equal("Ann", (string?)(await site.JsonAsync("/api/many", """[{"guestName":" Ann "}]""")).Json[0]!["guestName"]);
    }

    [Fact]
    public async Task A_rule_on_the_parameter_itself_still_applies()
    {
        await using var site = await StartAsync();

        Assert.Contains("minimum length", (await site.JsonAsync("/api/many", "[]")).Body);
    }

    [Fact]
    public async Task Limits_refuse_a_body_and_cap_its_errors()
    {
        await using var site = await StartAsync(services => services.AddFormGen(new() { MaxRows = 4, MaxErrors = 2, MaxValueLength = 5 }));

        Assert.Equal(["guestName", "roomList[0].bedType"], (await site.JsonAsync("/api/one", """{"roomList":[{},{},{},{}]}""")).Keys);
        Assert.Equal(2, (await site.JsonAsync("/api/many", "[{},{},{}]")).Keys.Length);
        Assert.Contains("MaxRows", (await site.JsonAsync("/api/many", """[{"roomList":[{},{}]},{"roomList":[{}]}]""")).Errors[""].Single());
        Assert.Contains("MaxValueLength", (await site.JsonAsync("/api/one", """{"guestName":"123456"}""")).Errors[""].Single());
    }

    private static JsonSerializerOptions Snake { get; } = new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower };

    protected abstract void AddServices(IServiceCollection services, JsonNamingPolicy naming);

    protected abstract void Map(WebApplication app);

    private Task<Site> StartAsync(Action<IServiceCollection>? more = null, JsonNamingPolicy? naming = null) => Site.StartAsync(Map, services =>
    {
        AddServices(services, naming ?? JsonNamingPolicy.CamelCase);
        more?.Invoke(services);
    });
}
