using static FormGen.Behavior.Tests.Binding.Posts;

namespace FormGen.Behavior.Tests.Binding;

public class BindValueTests
{
    [Fact]
    public void Names_match_in_any_case_and_by_json_name()
    {
        var order = PostOrder("NOTE=hi&ref=r1&billing.CITY=Leeds&lines[0].item=pen&Lines[0][Quantity]=3").Values;

        Assert.Equal(("hi", "r1", "Leeds"), (order.Note, order.Reference, order.Billing!.City));
        Assert.Equal([("pen", 3)], order.Lines.Select(line => (line.Item, line.Quantity)));
    }

    [Fact]
    public void Unknown_and_malformed_keys_change_nothing()
    {
        var initial = new Order { Lines = [new() { Item = "pen" }] };
        var form = PostOrder("__Partial=&Nope=1&Note.Length=1&Lines[7].Nope=1&Lines[-1].Item=x&Lines[=x&=x&Billing.Nope=1&_handler=x&Note[0]=x", initial);

        Assert.False(form.IsDirty);
    }

    [Fact]
    public void Blank_is_null_and_a_missing_key_keeps_the_value()
    {
        var order = PostOrder("Note= &Price=&Plan=", new() { Note = "a", Price = 1, Plan = Tier.Team, Reference = "kept" }).Values;

        Assert.Equal((null, null, null, "kept"), (order.Note, order.Price, order.Plan, order.Reference));
    }

    [Theory]
    [InlineData("Urgent=on", true)]
    [InlineData("Urgent=true&Urgent=false", true)]
    [InlineData("Urgent=false&urgent=true", true)]
    [InlineData("Urgent=false", false)]
    [InlineData("", false)]
    public void A_checkbox_binds(string post, bool expected)
    {
        var form = PostOrder(post, new() { Urgent = !expected });

        Assert.Equal(expected, form.Values.Urgent);
        Assert.True(form.IsValid);
    }

    [Fact]
    public void A_missing_checkbox_is_false_in_a_group_too_unless_the_post_is_partial()
    {
        Assert.False(PostOrder("Note=a").Values.Notices.ByEmail);
        Assert.True(PostOrder("Note=a&__Partial=").Values.Notices.ByEmail);
    }

    [Theory]
    [InlineData("Extras=Wrap&Extras=Card&Extras=", Extras.Wrap | Extras.Card)]
    [InlineData("Extras=", Extras.None)]
    [InlineData("", Extras.Card)]
    public void Flags_combine(string post, Extras expected) => Assert.Equal(expected, PostOrder(post, new() { Extras = Extras.Card }).Values.Extras);

    [Fact]
    public void An_undefined_enum_number_is_an_error_even_from_a_native_input() =>
        Assert.Equal(["Plan:parse"], PostOrder("Plan=7&__Invariant=Plan").Errors.Summary());

    [Fact]
    public void A_line_break_counts_as_one_character()
    {
        var form = PostOrder("Note=a\r\nb");

        Assert.Equal("a\nb", form.Values.Note);
        Assert.True(form.IsValid);
    }

    [Theory]
    [InlineData("Price=1.234,5", 1234.5)]
    [InlineData("Price=38.5", 38.5)]
    [InlineData("Price=1.234&__Invariant=price", 1.234)]
    [InlineData("__Invariant=Price&Price=1e3", 1000)]
    public void Typed_text_is_in_the_users_culture_and_native_inputs_in_htmls(string post, decimal expected) =>
        Assert.Equal(expected, PostOrder(post, culture: "de-DE").Values.Price);

    [Fact]
    public async Task Text_that_does_not_parse_is_kept_and_blocks_the_submit()
    {
        var form = PostOrder("Price=1 2x&Lines[4].Quantity=lots");

        Assert.Equal(["Price:parse", "Lines[0].Quantity:parse"], form.Errors.Summary());
        Assert.Equal(("1 2x", "lots"), (form.Fields.Price.Text, form.Fields.Lines[0].Quantity.Text));
        Assert.False((await form.SubmitAsync((_, _) => Task.CompletedTask)).Succeeded);
    }

    [Fact]
    public void Two_different_values_for_one_field_are_an_error_and_never_one_number()
    {
        var form = PostOrder("Price=1&price=234&Note=a&Note=a&Plan=&Plan=Team");

        Assert.Equal("The Price field was sent more than once, with different values.", Assert.Single(form.Errors).Message);
        Assert.Equal((null, "a", Tier.Team), (form.Values.Price, form.Values.Note, form.Values.Plan));
    }

    [Fact]
    public void An_optional_group_is_null_when_blank_or_removed()
    {
        Assert.Null(PostOrder("Billing.City=&Billing.Postcode=").Values.Billing);
        Assert.Null(PostOrder("Billing=", new() { Billing = new() { City = "Leeds" } }).Values.Billing);
        Assert.Equal("York", PostOrder("Billing=&Billing.City=York").Values.Billing!.City);
    }

    [Theory]
    [InlineData("Payment.Iban=DE1&Payment.Number=4&Payment.$type=transfer")]
    [InlineData("Payment=TRANSFER&payment.iban=DE1")]
    public void A_union_takes_the_named_case(string post) =>
        Assert.Equal("DE1", Assert.IsType<Transfer>(PostOrder(post, new() { Payment = new Card() }).Values.Payment).Iban);

    [Fact]
    public void A_union_keeps_its_case_unless_one_is_named()
    {
        var initial = new Order { Payment = new Transfer { Reference = "r" } };

        Assert.Equivalent(new Transfer { Reference = "r", Iban = "DE1" }, PostOrder("Payment.Iban=DE1", initial).Values.Payment);
        Assert.Null(PostOrder("Payment.$type=", initial).Values.Payment);
    }

    [Fact]
    public void An_unknown_case_is_an_error_until_a_case_is_chosen()
    {
        var form = PostOrder("Payment=cheque");
        Assert.Equal(["Payment:parse"], form.Errors.Summary());

        Assert.Empty(form.Post("Payment=transfer&Payment.Iban=DE1").Errors);
    }

    [Fact]
    public void A_post_is_one_edit_and_touches_nothing()
    {
        var form = new OrderFormState();
        var changes = 0;
        form.Changed += (_, _) => changes++;

        form.Post("Note=long text&Tags=a&Lines[0].Item=pen");

        Assert.Equal(1, changes);
        Assert.False(form.IsTouched);
    }
}
