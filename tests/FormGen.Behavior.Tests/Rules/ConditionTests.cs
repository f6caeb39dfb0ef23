using System.Security.Claims;

namespace FormGen.Behavior.Tests.Rules;

public partial class ConditionTests
{
    [Fact]
    public void A_condition_sees_an_inactive_field_as_empty()
    {
        Assert.Equal(["Airline:required"], TripValidator.Validate(new() { Travels = true, By = "air" }).Summary());
        Assert.Equal(["Reason:required"], TripValidator.Validate(new() { Travels = false, By = "air" }).Summary());
    }

    [Fact]
    public void Several_conditions_must_all_hold_and_any_listed_value_will_do()
    {
        Assert.Equal(["Seat:required"], TripValidator.Validate(new() { Travels = true, By = " rail ", Nights = 1, Hotel = new() { City = "A" } }).Summary());
        Assert.Empty(TripValidator.Validate(new() { Travels = true, By = "rail" }).Summary());
    }

    [Fact]
    public void Groups_and_lists_are_switched_whole()
    {
        Assert.Empty(TripValidator.Validate(new() { Reason = "Home", Guests = [new()] }).Summary());
        Assert.Equal(["Hotel.City:required", "Guests[0].Number:required"], TripValidator.Validate(new() { Travels = true, By = "car", Nights = 2, Guests = [new()] }).Summary());
    }

    [Fact]
    public void Inactive_fields_normalise_to_their_declared_defaults()
    {
        var clean = TripValidator.Normalize(new() { By = "air", Airline = "X", Bags = 7, Hotel = new() { City = "Y" }, Guests = [new()] });

        Assert.Equal((null, null, 1, null, 0), (clean.By, clean.Airline, clean.Bags, clean.Hotel.City, clean.Guests.Count));
    }

    [Fact]
    public void Methods_see_inactive_fields_cleared_whatever_the_order_of_declaration()
    {
        var stale = new Late { Extra = "kept", Hidden = "stale" };

        Assert.Equal("kept", LateValidator.Normalize(stale).Extra);
        Assert.Equal(["Extra:stringLength"], LateValidator.Validate(stale).Summary());
    }

    [Theory]
    [InlineData("mechanic", "Serial:required")]
    [InlineData("customer", null)]
    public void A_role_decides_with_no_field_for_it(string role, string? error)
    {
        var user = new ClaimsPrincipal(new ClaimsIdentity([new Claim(ClaimTypes.Role, role)]));

        Assert.Equal(error, RepairValidator.Validate(new(), new() { Services = new Services(user) }).Summary().SingleOrDefault());
        Assert.Equal(error, RepairValidator.Validate(new(), new() { User = user }).Summary().SingleOrDefault());

        var form = new RepairFormState(options: new() { User = user });
        Assert.Equal((error is not null, error is null, error is null), (form.Fields.Serial.IsRequired, form.Fields.Price.IsReadOnly, form.Fields.Workshop.City.IsReadOnly));
    }

    [Fact]
    public void A_service_that_is_missing_is_named() =>
        Assert.Contains("Repair.IsMechanic needs a System.Security.Claims.ClaimsPrincipal", Assert.Throws<InvalidOperationException>(() => RepairValidator.Validate(new())).Message);

    [Fact]
    public void An_optional_group_is_all_or_nothing()
    {
        Assert.Empty(DeliveryValidator.Validate(new() { Place = new() }).Summary());
        Assert.Empty(DeliveryValidator.Validate(new() { Place = new() { Street = " ", Country = null } }).Summary());
        Assert.Equal(["Place.Street:required"], DeliveryValidator.Validate(new() { Place = new() { Country = "FR" } }).Summary());
    }

    [Fact]
    public void A_group_or_list_that_becomes_required_cannot_be_blank()
    {
        Assert.Equal(["Place:required", "Parcels:required"], DeliveryValidator.Validate(new() { Ships = true }).Summary());
        Assert.Equal(["Place.Street:required"], DeliveryValidator.Validate(new() { Ships = true, Place = new(), Parcels = [1] }).Summary());
    }

    [Form]
    public class Trip
    {
        public bool Travels { get; set; }
        [When(nameof(Travels)), Trim] public string? By { get; set; }
        [When(nameof(By), "air"), Required] public string? Airline { get; set; }
        [When(nameof(By), Not = true), Required] public string? Reason { get; set; }
        public int Nights { get; set; }
        [RequiredWhen(nameof(By), "air", "rail"), RequiredWhen(nameof(Nights))] public string? Seat { get; set; }
        [When(nameof(Travels))] public int Bags { get; set; } = 1;
        [When(nameof(Nights))] public Address Hotel { get; set; } = new();
        [When(nameof(Travels))] public List<Phone> Guests { get; set; } = [];
    }

    [Form]
    public class Late
    {
        [When(nameof(NothingHidden)), StringLength(2)] public string? Extra { get; set; }
        public bool Shows { get; set; }
        [When(nameof(Shows))] public string? Hidden { get; set; }

        private bool NothingHidden() => Hidden is null;
    }

    [Form]
    public class Repair
    {
        [RequiredWhen(nameof(IsMechanic))] public string? Serial { get; set; }
        [ReadOnlyWhen(nameof(IsMechanic), Not = true)] public decimal Price { get; set; }
        [ReadOnlyWhen(nameof(IsMechanic), Not = true)] public Address? Workshop { get; set; }

        private static bool IsMechanic(ClaimsPrincipal user) => user.IsInRole("mechanic");
    }

    [Form]
    public class Delivery
    {
        public bool Ships { get; set; }
        [RequiredWhen(nameof(Ships))] public Place? Place { get; set; }
        [RequiredWhen(nameof(Ships))] public List<int> Parcels { get; set; } = [];
    }

    public class Place
    {
        [Required] public string? Street { get; set; }
        public string? Country { get; set; } = "UK";
    }
}
