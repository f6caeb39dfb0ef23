namespace FormGen.Behavior.Tests.State;

[Form]
public class Visit
{
    public bool Returning { get; set; }

    [When(nameof(Returning))]
    public Guid Ticket { get; set; } = Guid.NewGuid();

    [RequiredWhen(nameof(Returning))]
    public string? Reason { get; set; }

    [ReadOnlyWhen(nameof(Returning))]
    public Address Address { get; set; } = new() { City = "Leeds" };

    public Companion? Companion { get; set; }
}

public class Companion
{
    [Required]
    public string? Name { get; set; }

    [When(nameof(Name))]
    public int? Age { get; set; }
}

/// <summary>Fields that come and go.</summary>
public class ConditionTests
{
    private readonly Bench _bench = new();

    [Fact]
    public async Task A_hidden_sub_form_is_neither_validated_nor_submitted_and_comes_back_as_typed()
    {
        var form = new ProfileFormState(Profile.Valid(), _bench.Options);
        form.Fields.Ships.Value = true;
        form.Fields.Shipping.Postcode.Value = "FAR TOO LONG";

        form.Fields.Ships.Value = false;
        var result = await form.SubmitAsync((values, _) => Task.FromResult(values.Shipping.Postcode));
        Assert.Equal((true, null, false), (result.Succeeded, result.Value, form.IsDirty));
        Assert.Equal((false, "FAR TOO LONG"), (form.Fields.Shipping.Postcode.IsActive, form.Fields.Shipping.Postcode.Value));

        form.Fields.Ships.Value = true;
        Assert.Equal(["Shipping.City:required", "Shipping.Postcode:stringLength"], form.Errors.Summary());
    }

    [Fact]
    public async Task A_field_that_has_just_appeared_shows_no_error_even_after_a_submit()
    {
        var form = new ProfileFormState(new() { Ships = true }, _bench.Options);
        await form.SubmitAsync((_, _) => Task.CompletedTask);
        Assert.Single(form.Fields.Shipping.City.VisibleErrors);

        form.Fields.Ships.Value = false;
        form.Fields.Ships.Value = true;
        form.Fields.Friends.Add(new());

        Assert.Equal((1, 0), (form.Fields.Shipping.City.Errors.Count, form.Fields.Shipping.City.VisibleErrors.Count));
        Assert.Equal((1, 0), (form.Fields.Friends[0].Name.Errors.Count, form.Fields.Friends[0].Name.VisibleErrors.Count));
    }

    [Fact]
    public void Text_that_does_not_parse_is_no_error_while_its_field_is_hidden()
    {
        var form = new VisitFormState(new() { Companion = new() { Name = "Bo" } });
        form.Fields.Companion.Age.SetText("?");

        form.Fields.Companion.Name.Value = null;
        Assert.True(form.IsValid);

        form.Fields.Companion.Name.Value = "Bo";
        Assert.Equal(("?", "parse"), (form.Fields.Companion.Age.Text, Assert.Single(form.Errors).Code));
    }

    [Fact]
    public void Required_and_read_only_follow_their_conditions_down_into_a_group()
    {
        var form = new VisitFormState();
        var city = form.Fields.Address.City;
        var heard = Bench.Listen(city);

        form.Fields.Returning.Value = true;
        city.SetText("York");

        Assert.Equal((true, true, "Leeds"), (form.Fields.Reason.IsRequired, city.IsReadOnly, city.Value));
        Assert.Equal(["Address.City"], heard);
    }

    [Fact]
    public void A_hidden_field_whose_default_is_new_each_time_is_clean()
    {
        var form = new VisitFormState();
        Assert.False(form.IsDirty);

        form.Fields.Returning.Value = true;
        form.Fields.Returning.Value = false;
        Assert.False(form.IsDirty);

        form.Reset(new());
        Assert.False(form.IsDirty);
    }

    [Fact]
    public void Looking_at_the_fields_of_a_null_group_is_not_an_edit()
    {
        var form = new VisitFormState();
        form.Field("Companion").SetServerErrors("Bring someone.");
        var changes = 0;
        form.Changed += (_, _) => changes++;

        Assert.False(form.Fields.Companion.Age.IsActive);

        Assert.Equal((0, null), (changes, form.Values.Companion));
        Assert.Equal(["Companion:server"], form.Errors.Summary());
    }
}
