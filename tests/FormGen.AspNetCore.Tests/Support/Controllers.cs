using Microsoft.AspNetCore.Mvc;

namespace FormGen.AspNetCore.Tests.Support;

[ApiController, Route("api/[action]")]
public class BookingsController : ControllerBase
{
    [HttpPost]
    public Booking One(Booking booking) => booking;

    [HttpPost]
    public List<Booking> Many([MinLength(1)] List<Booking> bookings) => bookings;

    [HttpPost]
    public int Lookups(Booking booking, [FromServices] Lookups lookups) => lookups.Count;

    [HttpPost]
    public Booking Form([FromForm] Booking booking, [FromQuery, Range(0, 5)] int page) => booking;

    [HttpPost]
    public Booking Narrow([FromForm, Bind(nameof(Booking.GuestName))] Booking booking) => booking;

    [HttpPost]
    public Batch Wrapped([FromForm] Batch batch) => batch;

    [HttpPost]
    public long Upload([FromForm] Upload upload) => upload.Document!.Length;

    [HttpPost]
    public Search Query([FromQuery] Search search) => search;

    [HttpPost]
    public async Task<ActionResult<Booking>> Update()
    {
        var stored = new Booking { GuestName = "Old", IsVip = true, Status = "paid" };
        return await TryUpdateModelAsync(stored) ? stored : ValidationProblem();
    }

    [HttpPost]
    public async Task<ActionResult<bool>> Regroup()
    {
        var stored = new Booking { GuestName = "Old", IsGroup = true, Size = 2 };
        return await TryUpdateModelAsync(stored) ? stored.IsGroup : ValidationProblem();
    }

    [HttpPost]
    public Listing Listing([FromForm] Listing listing) => listing;

    [HttpPost]
    public async Task<ActionResult<IEnumerable<string>>> Relist()
    {
        var stored = new Listing { Title = "Old", Floors = [new() { Id = 10 }, new() { Id = 11 }] };
        return await TryUpdateModelAsync(stored) ? Ok(stored.Floors.Select(floor => $"{floor.Id} {floor.Area}")) : ValidationProblem();
    }

    [HttpPost]
    public ActionResult<bool> Manual(bool paged) => TryValidateModel(new Search { Text = "a", Paged = paged }) ? true : ValidationProblem();
}

public class Batch
{
    [Required]
    public string? Title { get; set; }

    public List<Search> Searches { get; set; } = [];
}
