namespace FormGen.Behavior.Tests.Rules;

/// <summary>Validating less than everything, and unions.</summary>
public class ScopeTests
{
    private static readonly SignUp s_wrong = new() { Email = "taken@example.org", Plan = Tier.Solo, Seats = 0, Phones = [new(), new(), new(), new()] };

    [Fact]
    public async Task Validation_can_stop_at_the_first_error_however_deep()
    {
        var accounts = new Accounts();
        var context = new RuleContext { StopAtFirstError = true, Services = new Services(accounts) };
        var deep = SignUp.Valid();
        deep.Phones = [new() { Number = "1" }, new(), new()];

        Assert.Equal(["Name:required"], (await SignUpValidator.ValidateAsync(s_wrong, context)).Summary());
        Assert.Empty(accounts.Asked);
        Assert.Equal(["Phones[1].Number:required"], (await SignUpValidator.ValidateAsync(deep, context)).Summary());
    }

    [Theory]
    [InlineData("Password:required", "Password")]
    [InlineData("", "Seats")]
    [InlineData("Name:required Address.City:required Phones[2].Number:required", "Phones[2].Number", "Address", "Name", "Address.City")]
    [InlineData("Phones:maxLength Phones[0].Number:required Phones[1].Number:required Phones[2].Number:required Phones[3].Number:required", "Phones")]
    public async Task Only_the_chosen_fields_are_validated(string expected, params string[] paths)
    {
        var accounts = new Accounts();

        var report = await SignUpValidator.ValidateAsync(s_wrong, new() { Fields = paths, Services = new Services(accounts) });

        Assert.Equal(expected, string.Join(' ', report.Summary()));
        Assert.Empty(accounts.Asked);
    }

    [Fact]
    public async Task Choosing_every_field_finds_what_generated_code_finds()
    {
        var every = new RuleContext { Fields = [.. SignUpValidator.Schema.Fields.Select(field => field.Name)], Services = new Services(new Accounts()) };

        Assert.Equal((await SignUpValidator.ValidateAsync(s_wrong, Accounts.Context)).Summary(), (await SignUpValidator.ValidateAsync(s_wrong, every)).Summary());
    }

    [Theory]
    [InlineData("Town")]
    [InlineData("City.Length")]
    [InlineData("City[")]
    public void A_chosen_field_that_does_not_exist_is_refused(string path) =>
        Assert.Contains(path, Assert.Throws<ArgumentException>(() => AddressValidator.Validate(new(), new() { Fields = [path] })).Message);

    [Fact]
    public void A_union_is_validated_by_its_case_at_the_cases_own_fields()
    {
        Assert.Equal(["Payment.Reference:stringLength", "Payment.Number:creditCard"], CheckoutValidator.Validate(new() { Payment = new Card { Reference = "far too long", Number = "1" } }).Summary());
        Assert.Equal(["Payment.Iban:required"], CheckoutValidator.Validate(new() { Payment = new Transfer() }, new() { Fields = [CheckoutFields.Payment.As.Transfer.Iban.Path] }).Summary());
    }

    [Fact]
    public void A_subtype_that_is_not_listed_is_an_error()
    {
        Assert.Equal(["Payment:unknownCase"], CheckoutValidator.Validate(new() { Payment = new Voucher() }).Summary());
        Assert.Equal(["Payment:unknownCase"], CheckoutValidator.Validate(new() { Payment = new GoldCard { Number = "0" } }).Summary());
        Assert.Equal(["Payment:unknownCase"], new CheckoutFormState(new() { Payment = new Voucher() }).Errors.Summary());
    }

    [Fact]
    public void A_null_model_is_refused()
    {
        Assert.Throws<ArgumentNullException>(() => AddressValidator.Validate(null!));
        Assert.Throws<ArgumentNullException>(() => AddressValidator.Normalize(null!));
    }

    private sealed class GoldCard : Card;
}
