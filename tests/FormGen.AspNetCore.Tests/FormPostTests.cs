using System.Net;
using System.Text.RegularExpressions;
using FormGen.AspNetCore.Tests.Support;
using Microsoft.AspNetCore.Antiforgery;

namespace FormGen.AspNetCore.Tests;

public sealed class MinimalFormTests : FormPostTests
{
    [Fact]
    public async Task A_post_needs_an_antiforgery_token()
    {
        await using var site = await StartAsync();
        using var page = await site.Client.GetAsync("/token");
        site.Client.DefaultRequestHeaders.Add("Cookie", page.Headers.GetValues("Set-Cookie").Single().Split(';')[0]);

        Assert.Contains("antiforgery", (await site.FormAsync("/guarded", "GuestName=Ann")).Errors[""].Single());
        Assert.Equal("\"Ann\"", (await site.FormAsync("/guarded", $"GuestName=Ann&__RequestVerificationToken={await page.Content.ReadAsStringAsync()}")).Pick("guestName"));
    }

    [Fact]
    public async Task A_body_that_is_no_form_is_refused()
    {
        await using var site = await StartAsync();

        Assert.Equal(HttpStatusCode.UnsupportedMediaType, (await site.JsonAsync("/api/form", "{}")).Status);
        Assert.Equal(HttpStatusCode.UnsupportedMediaType, (await site.SendAsync("/api/form", new ByteArrayContent([]))).Status);
        Assert.Equal([""], (await site.SendAsync("/api/form", new StringContent("cut short") { Headers = { ContentType = new("multipart/form-data") { Parameters = { new("boundary", "b") } } } })).Keys);
    }

    [Fact]
    public async Task A_form_may_be_the_parameters_of_a_query()
    {
        await using var site = await StartAsync();

        Assert.Equal("\"a\",null", (await site.FormAsync("/api/query?text=+a&size=99", "")).Pick("text", "size"));
        Assert.Equal(["size", "text"], (await site.FormAsync("/api/query?paged=true", "")).Keys);
    }

    protected override void AddServices(IServiceCollection services) => services.AddAntiforgery();

    protected override void Map(WebApplication app)
    {
        app.UseAntiforgery();
        app.MapGet("/token", (HttpContext http, IAntiforgery antiforgery) => antiforgery.GetAndStoreTokens(http).RequestToken);
        app.MapPost("/guarded", (FormPost<Booking> post) => post.Values).WithFormValidation();
        var group = app.MapGroup("/api").WithFormValidation().DisableAntiforgery();
        group.MapPost("/form", (FormPost<Booking> post) => post.Values);
        group.MapPost("/listing", (FormPost<Listing> post) => post.Values);
        group.MapPost("/upload", (FormPost<Upload> post) => post.Values.Document!.Length);
        group.MapPost("/query", ([AsParameters] Search search) => search);
    }
}

public sealed class MvcFormTests : FormPostTests
{
    [Fact]
    public async Task Other_parameters_are_still_validated_by_mvc()
    {
        await using var site = await StartAsync();

        Assert.Equal(["GuestName", "page"], (await site.FormAsync("/api/form?page=9", "")).Keys);
    }

    [Fact]
    public async Task A_bind_list_narrows_the_fields()
    {
        await using var site = await StartAsync();

        Assert.Equal("\"Ann\",null", (await site.FormAsync("/api/narrow", "GuestName=Ann&Deposit=5")).Pick("guestName", "deposit"));
    }

    [Fact]
    public async Task A_form_binds_from_a_query()
    {
        await using var site = await StartAsync();

        Assert.Equal("\"a\",2", (await site.FormAsync("/api/query?text=+a&paged=true&size=2", "Text=body")).Pick("text", "size"));
    }

    [Fact]
    public async Task Forms_inside_a_wrapper_are_checked_where_they_are()
    {
        await using var site = await StartAsync();

        Assert.Equal(["Searches[1].Size", "Title"], (await site.FormAsync("/api/wrapped", "Searches[0].Text=a&Searches[1].Text=b&Searches[1].Paged=on")).Keys);
    }

    [Fact]
    public async Task TryUpdateModelAsync_binds_over_the_stored_values()
    {
        await using var site = await StartAsync();

        Assert.Equal("\"New\",5,true,\"paid\"", (await site.FormAsync("/api/update", "GuestName=+New&Discount=5&Status=x")).Pick("guestName", "discount", "isVip", "status"));
        Assert.Equal(["GuestName"], (await site.FormAsync("/api/update", "GuestName=taken")).Keys);
    }

    [Theory]
    [InlineData("GuestName=New", true)]
    [InlineData("GuestName=New&IsGroup=false", false)]
    public async Task TryUpdateModelAsync_keeps_a_bool_that_is_not_on_the_page(string post, bool isGroup)
    {
        await using var site = await StartAsync();

        Assert.Equal(isGroup, (bool)(await site.FormAsync("/api/regroup", post)).Json);
    }

    [Fact]
    public async Task A_property_is_bound_and_reported_under_its_binding_name()
    {
        await using var site = await StartAsync();

        Assert.Equal("\"Loft\"", (await site.FormAsync("/api/listing", "listing-title=Loft")).Pick("title"));
        Assert.Equal(["listing-title"], (await site.FormAsync("/api/listing", "listing-title=")).Keys);
    }

    [Fact]
    public async Task Rows_that_an_Index_names_are_bound_in_its_order_and_reported_under_those_names()
    {
        const string Floors = "Title=Loft&Floors.Index=z&Floors.Index=a&Floors[a].Area=2&Floors[z].Area=1.234&__Invariant=Floors[z].Area&Floors[0].Area=9";
        await using var site = await StartAsync();

        var bound = await site.FormAsync("/api/listing?culture=de-DE", Floors);
        var refused = await site.FormAsync("/api/listing", $"{Floors}&Floors[a].Rooms.Index=r&Floors[a].Rooms[r].BedType=");

        Assert.Equal("""[{"id":0,"area":1.234,"rooms":[]},{"id":0,"area":2,"rooms":[]}]""", bound.Pick("floors"));
        Assert.Equal(["Floors[a].Rooms[r].BedType"], refused.Keys);
    }

    [Fact]
    public async Task A_row_that_an_Index_names_continues_the_stored_row_of_that_number_alone()
    {
        await using var site = await StartAsync();

        var answer = await site.FormAsync("/api/relist", "Floors.Index=new&Floors[new].Area=5&Floors.Index=1&Floors[1].Area=6&Floors.Index=0&Floors[0].Area=7");

        Assert.Equal("""["0 5","11 6","10 7"]""", answer.Json.ToJsonString());
    }

    [Fact]
    public async Task The_tag_helpers_give_the_browser_no_rule_that_could_refuse_a_valid_form()
    {
        await using var site = await StartAsync();

        var inputs = (await site.Client.GetStringAsync("/Send")).Split("<input").Where(input => input.Contains("name=\"parcel.", StringComparison.Ordinal));
        var rules = inputs.Select(input => string.Join(' ', Regex.Matches(input, @"data-val-(\w+)=").Select(rule => rule.Groups[1].Value).Order()));

        Assert.Equal(["length required", "required", "", "", "", ""], rules);
    }

    [Fact]
    public async Task TryValidateModel_runs_the_forms_rules()
    {
        await using var site = await StartAsync();

        Assert.True((bool)(await site.FormAsync("/api/manual?paged=false", "")).Json);
        Assert.Equal(["Size"], (await site.FormAsync("/api/manual?paged=true", "")).Keys);
    }

    [Fact]
    public async Task A_key_too_deep_for_model_state_is_an_error_of_the_whole_form()
    {
        await using var site = await StartAsync();

        Assert.Equal([""], (await site.FormAsync("/api/form", $"GuestName=Ann&ByFloor[{string.Join('.', new int[40])}].BedType=")).Keys);
    }

    [Fact]
    public async Task A_page_binds_under_its_propertys_name()
    {
        await using var site = await StartAsync();

        var answer = await site.FormAsync("/Book?culture=de-DE", "Input.GuestName=+Ann&input.Deposit=1.234&__Invariant=Input.Deposit&Input.Size=99&InputX.IsGroup=on");

        Assert.Equal("\"Ann\",1.234,null", answer.Pick("guestName", "deposit", "heads"));
    }

    [Fact]
    public async Task A_page_shows_errors_beside_the_typed_text()
    {
        await using var site = await StartAsync();

        var page = (await site.FormAsync("/Book", "Input.GuestName=taken&Input.Deposit=ten")).Body;

        Assert.Contains("value=\"ten\"", page);
        Assert.Contains("The Deposit field must be a number", page);
        Assert.Contains("Taken, ann (en-US).", page);
        Assert.DoesNotContain("Size field", page);
    }

    protected override void AddServices(IServiceCollection services) => services.AddControllers().Services.AddRazorPages();

    protected override void Map(WebApplication app)
    {
        app.MapControllers();
        app.MapRazorPages();
    }
}

/// <summary>What holds of an HTML form post in minimal APIs and in controllers alike.</summary>
public abstract class FormPostTests
{
    [Fact]
    public async Task A_post_binds_as_a_form_does()
    {
        await using var site = await StartAsync();

        var answer = await site.FormAsync(
            "/api/form?culture=de-DE",
            "guestname=+Ann&IsGroup=on&Size=3&Deposit=1,5&IsVip=true&Discount=9&Status=paid&RoomList[5].BedType=a&RoomList[5].Id=1&Tender=cheque&Tender.Number=n");

        Assert.Equal("\"Ann\",true,3,1.5,false,0,\"new\"", answer.Pick("guestName", "party", "heads", "deposit", "isVip", "discount", "status"));
        Assert.Equal("""[{"bedType":"a","id":0,"key":null}],{"$type":"cheque","chequeNo":"n"}""", answer.Pick("roomList", "tender"));
    }

    [Fact]
    public async Task Text_that_does_not_parse_is_its_fields_only_error()
    {
        await using var site = await StartAsync();

        var answer = await site.FormAsync("/api/form", "GuestName=taken&IsGroup=on&Size=many");

        Assert.Equal(["GuestName", "Size"], answer.Keys);
        Assert.Equal(["The Size field must be a whole number."], answer.Errors["Size"]);
    }

    [Fact]
    public async Task A_row_version_is_read_as_Base64()
    {
        await using var site = await StartAsync();

        Assert.Equal("\"AQID\"", (await site.FormAsync("/api/listing", "Title=Loft&Version=AQID")).Pick("version"));
        Assert.Equal("null", (await site.FormAsync("/api/listing", "Title=Loft&Version=")).Pick("version"));
        Assert.Equal(["The Version field is not a valid Base64 encoding."], (await site.FormAsync("/api/listing", "Title=Loft&Version=A!")).Errors["Version"]);
    }

    [Fact]
    public async Task A_post_past_a_limit_is_refused()
    {
        await using var site = await StartAsync(new() { MaxRows = 1 });

        Assert.Contains("MaxRows", (await site.FormAsync("/api/form", "RoomList[0].BedType=a&RoomList[1].BedType=b")).Errors[""].Single());
        Assert.Contains("1024", (await site.FormAsync("/api/form", string.Concat(Enumerable.Repeat("a=1&", 2_000)))).Errors[""].Single());
    }

    [Fact]
    public async Task An_upload_binds_and_is_checked()
    {
        await using var site = await StartAsync();
        Task<Answer> UploadAsync(int size) => site.SendAsync("/api/upload", new MultipartFormDataContent { { new ByteArrayContent(new byte[size]), "Document", "a.pdf" } });

        Assert.Equal(2048, (int)(await UploadAsync(2048)).Json);
        Assert.Equal(["Document"], (await UploadAsync(2049)).Keys);
    }

    protected abstract void AddServices(IServiceCollection services);

    protected abstract void Map(WebApplication app);

    private protected Task<Site> StartAsync(FormLimits? limits = null) => Site.StartAsync(Map, services => AddServices(services.AddFormGen(limits)));
}
