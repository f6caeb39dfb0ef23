using FormGen.AspNetCore.Tests.Support;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace FormGen.AspNetCore.Tests;

public partial class StartupTests
{
    private static readonly Dictionary<string, Delegate> s_refused = new()
    {
        ["Batch holds the form"] = (Batch batch) => 0,
        ["holds the form FormGen.AspNetCore.Tests.Support.Search"] = (Dictionary<string, Search> searches) => 0,
        ["Search[][] holds the form"] = (Search[][] searches) => 0,
        ["Envelope`1[System.String] is generic or private"] = (Envelope<string> envelope) => 0,
        ["Hidden is generic or private"] = (Hidden hidden) => 0,
        ["derives from the form"] = (WiderSearch search) => 0,
        ["take a FormPost<Search>"] = ([FromForm] Search search) => 0,
        ["Stay is not a form"] = (FormPost<Stay> post) => 0,
        ["the member 'Body' of an [AsParameters]"] = ([AsParameters] Arguments arguments) => 0,
    };

    public static TheoryData<string> Refusals => [.. s_refused.Keys];

    [Theory]
    [MemberData(nameof(Refusals))]
    public async Task A_form_that_cannot_be_validated_stops_the_start(string reason)
    {
        Assert.Contains(reason, await RefusalAsync(app => app.MapGroup("/g").WithFormValidation().MapPost("/", s_refused[reason])));
        Assert.Contains(reason, await RefusalAsync(app => app.MapPost("/", s_refused[reason])));
    }

    [Fact]
    public async Task A_form_that_nothing_validates_stops_the_start() =>
        Assert.Contains("'search' of HTTP: POST /find is a form that nothing validates", await RefusalAsync(app => app.MapPost("/find", (Search search) => 0)));

    [Fact]
    public async Task An_endpoint_that_asks_for_validation_must_take_a_form() =>
        Assert.Contains("none of its parameters is a [Form]", await RefusalAsync(app => app.MapPost("/", (Stay stay) => 0).WithFormValidation()));

    [Fact]
    public void Validation_needs_the_services() =>
        Assert.Contains("AddFormGen()", Assert.Throws<InvalidOperationException>(() =>
        {
            using var app = WebApplication.CreateSlimBuilder().Build();
            app.MapPost("/", (Search search) => 0).WithFormValidation();
            return ((IEndpointRouteBuilder)app).DataSources.Single().Endpoints;
        }).Message);

    [Theory]
    [InlineData(typeof(WrapperController), "Batch holds the form")]
    [InlineData(typeof(GenericController), "is generic or private")]
    [InlineData(typeof(RoutedController), "Id has a binding source of its own")]
    [InlineData(typeof(DemandingController), "Demanding.Age has [BindRequired]")]
    [InlineData(typeof(NarrowedController), "Narrowed.Secret is left out by the [Bind]")]
    [InlineData(typeof(ClosedController), "Closed.Secret is kept from binding")]
    [InlineData(typeof(RenamedController), "Listing.Title has a binding name")]
    public async Task A_controller_whose_form_cannot_be_validated_stops_the_start(Type controller, string reason) =>
        Assert.Contains(reason, await RefusalAsync(
            app => app.MapControllers(),
            services => services.AddControllers().PartManager.FeatureProviders.Add(new Extra(controller))));

    [Fact]
    public async Task Other_endpoints_are_left_to_the_framework()
    {
        await using var site = await Site.StartAsync(
            app =>
            {
                app.MapGroup("/g").WithFormValidation().MapPost("/plain", (Stay stay, HttpContext http, ILogger<Search> log, Search service) => stay);
                app.MapPost("/manual", (Booking booking) => booking).DisableValidation();
            },
            services => services.AddSingleton(new Search()));

        Assert.Contains("between 1 and 30", (await site.JsonAsync("/g/plain", """{"nights":0}""")).Body);
        Assert.Equal("2", (await site.JsonAsync("/g/plain", """{"nights":2}""")).Pick("nights"));
        Assert.Equal("null", (await site.JsonAsync("/manual", "{}")).Pick("guestName"));
    }

    [Fact]
    public async Task A_form_from_an_assembly_that_has_not_run_yet_is_validated()
    {
        await using var site = await Site.StartAsync(app => app.MapPost("/", (global::FormGen.Behavior.Library.Coupon coupon) => 0).WithFormValidation());

        Assert.Equal(["code"], (await site.JsonAsync("/", """{"code":"nope"}""")).Keys);
    }

    private static async Task<string> RefusalAsync(Action<WebApplication> map, Action<IServiceCollection>? services = null) =>
        (await Assert.ThrowsAsync<InvalidOperationException>(() => Site.StartAsync(map, services))).Message;

    [Form]
    private sealed class Hidden
    {
        [Required]
        public string? Name { get; set; }
    }

    private sealed class WiderSearch : Search;

    private sealed record Arguments(int Page, Search Body);

    // Nested types are not found as controllers, so these spoil only the test that adds them.
    private sealed class WrapperController
    {
        [HttpPost("bad")]
        public int Post([FromBody] Batch batch) => 0;
    }

    private sealed class GenericController
    {
        [HttpPost("bad")]
        public int Post(Envelope<string> envelope) => 0;
    }

    private sealed class RoutedController
    {
        [HttpPost("bad/{id}")]
        public int Post(Routed routed) => 0;
    }

    private sealed class DemandingController
    {
        [HttpPost("bad")]
        public int Post(Demanding form) => 0;
    }

    private sealed class NarrowedController
    {
        [HttpPost("bad")]
        public int Post(HoldsNarrowed form) => 0;
    }

    private sealed class ClosedController
    {
        [HttpPost("bad")]
        public int Post(HoldsClosed form) => 0;
    }

    private sealed class RenamedController
    {
        [HttpPost("bad")]
        public int Post(HoldsRenamed form) => 0;
    }

    private sealed class Extra(Type controller) : IApplicationFeatureProvider<ControllerFeature>
    {
        public void PopulateFeature(IEnumerable<ApplicationPart> parts, ControllerFeature feature) =>
            feature.Controllers.Add(System.Reflection.IntrospectionExtensions.GetTypeInfo(controller));
    }
}

[Form]
internal sealed class Envelope<T>
{
    [Required]
    public T? Content { get; set; }
}

[Form]
internal sealed class Routed
{
    [FromRoute]
    public int Id { get; set; }
}

[Form]
internal sealed class Demanding
{
    [BindRequired]
    public int Age { get; set; }
}

[Form]
internal sealed record HoldsNarrowed(List<Narrowed> Rows);

[Bind(nameof(Name))]
internal sealed class Narrowed
{
    public string? Name { get; set; }

    public string? Secret { get; set; }
}

[Form]
internal sealed record HoldsClosed(Closed Inner);

[BindNever]
internal sealed class Closed
{
    public string? Secret { get; set; }
}

[Form]
internal sealed record HoldsRenamed(Listing Inner);
