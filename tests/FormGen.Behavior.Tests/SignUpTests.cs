namespace FormGen.Behavior.Tests;

/// <summary>The README's model, from validator to submit.</summary>
public class SignUpTests
{
    [Fact]
    public async Task Errors_come_in_declaration_order_with_their_paths()
    {
        var model = new SignUp { Name = " A ", Email = "taken@example.org", Plan = Tier.Team, Language = "es", Phones = [new() { Number = "1" }, new()] };

        var report = await SignUpValidator.ValidateAsync(model, Accounts.Context);

        Assert.Equal(
            ["Name:stringLength", "Email:rule", "Password:required", "Seats:required", "Language:oneOf", "Address.City:required", "Phones[1].Number:required"],
            report.Summary());
        Assert.Equal("That address is taken.", report.Errors[1].Message);
        Assert.Equal(["The Town or city field is required."], report.ToDictionary()["Address.City"]);
        Assert.Equal(40, report.Errors[0].Arguments["max"]);
        Assert.Equal(" A ", model.Name);
    }

    [Fact]
    public async Task A_radio_value_outside_its_options_is_an_error()
    {
        var model = SignUp.Valid();
        model.Plan = (Tier)7;

        var error = Assert.Single((await SignUpValidator.ValidateAsync(model, Accounts.Context)).Errors);

        Assert.Equal("Plan: The Plan field must be one of: Just me, My team.", error.ToString());
    }

    [Fact]
    public void Normalize_gives_a_transformed_copy_without_inactive_fields()
    {
        var model = new SignUp { Name = " Ann ", Plan = Tier.Solo, Seats = 5, Address = new() { Postcode = "ls1" }, Phones = [new()] };

        var clean = SignUpValidator.Normalize(model);

        Assert.Equal(("Ann", null, "LS1"), (clean.Name, clean.Seats, clean.Address.Postcode));
        Assert.Equal((" Ann ", 5, "ls1"), (model.Name, model.Seats, model.Address.Postcode));
        Assert.NotSame(model.Phones[0], clean.Phones[0]);
    }

    [Fact]
    public void Accessors_read_write_and_copy()
    {
        var model = new SignUp { Phones = [new(), new() { Number = "1" }] };

        SignUpFields.Address.City.Set(model, "York");
        var copy = SignUpFields.Phones[1].Number.With(model, "123");

        Assert.Equal("York", SignUpFields.Address.City.Get(model));
        Assert.Equal(("1", "123"), (model.Phones[1].Number, copy.Phones[1].Number));
        Assert.Equal("Phones[1].Number", SignUpFields.Phones[1].Number.Path);
        Assert.Equal("Town or city", SignUpFields.Address.City.Label);
        Assert.Equal("Address", SignUpFields.Address.AsField().Path);
    }

    [Fact]
    public void A_radio_choice_reveals_a_field_that_remembers_what_was_typed()
    {
        var form = new SignUpFormState(SignUp.Valid(), Accounts.Options);
        Assert.False(form.Fields.Seats.IsActive);

        form.Fields.Plan.Value = Tier.Team;
        Assert.Equal(["Seats:required"], form.Errors.Summary());
        Assert.Empty(form.Fields.Seats.VisibleErrors);

        form.Fields.Seats.SetText("12");
        form.Fields.Plan.Value = Tier.Solo;
        Assert.Null(form.Values.Seats);
        Assert.False(form.IsDirty);

        form.Fields.Plan.Value = Tier.Team;
        Assert.Equal(12, form.Values.Seats);
        Assert.True(form.IsValid);
    }

    [Fact]
    public async Task Submit_shows_every_error_then_hands_over_the_values()
    {
        var form = new SignUpFormState(options: Accounts.Options);
        SignUp? saved = null;

        var first = await form.SubmitAsync((values, _) => Task.FromResult(saved = values));
        Assert.Equal(SubmitStatus.Invalid, first.Status);
        Assert.Single(form.Fields.Address.City.VisibleErrors);
        Assert.Null(saved);

        form.SetValues(SignUp.Valid());
        form.Fields.Phones.Add(new Phone());
        form.Fields.Phones[0].Number.Value = "123";
        var second = await form.SubmitAsync((values, _) => Task.FromResult(saved = values));

        Assert.True(second.Succeeded);
        Assert.Equal(("Ann", "123", 2), (saved!.Name, saved.Phones[0].Number, form.SubmitCount));

        form.Reset();
        Assert.Equal((null, 0, false, false), (form.Values.Name, form.Fields.Phones.Count, form.IsDirty, form.IsTouched));
    }

    [Fact]
    public void A_union_is_edited_by_its_case_and_a_null_group_by_its_fields()
    {
        var form = new CheckoutFormState();
        Assert.Equal(["Payment:required"], form.Errors.Summary());

        form.Fields.Payment.Case = "card";
        form.Fields.Billing.Postcode.SetText("ls1");
        Assert.Equal(["Payment.Number:required", "Billing.City:required"], form.Errors.Summary());

        form.Fields.Payment.Value = new Transfer { Iban = "X" };
        form.Fields.Billing.Postcode.SetText("");
        Assert.Null(form.Fields.Payment.As.Card);
        Assert.Null(form.Values.Billing);
        Assert.True(form.IsValid);
    }
}
