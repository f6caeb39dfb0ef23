using static FormGen.Behavior.Tests.Binding.Posts;

namespace FormGen.Behavior.Tests.Binding;

public class CraftedPostTests
{
    [Fact]
    public void A_condition_is_judged_on_the_posted_values()
    {
        Assert.Equal(new() { Plan = Tier.Team, Seats = 20, Discount = "d" }, Bind("Discount=d&Seats=20&Plan=Team"));
        Assert.Equal(new(), Bind("Seats=20&Plan=Solo", new() { Plan = Tier.Team, Seats = 3 }));
    }

    [Fact]
    public void A_value_for_an_inactive_field_is_not_remembered_and_switches_nothing_on()
    {
        var form = new GrantFormState().Post("Seats=20&Discount=d");
        form.Fields.Plan.Value = Tier.Team;
        Assert.Null(form.Values.Seats);

        form.Fields.Seats.Value = 20;
        Assert.Null(form.Values.Discount);
    }

    [Fact]
    public void Ignored_and_read_only_fields_cannot_be_set_or_unlock_others() => Assert.Equal(new(), Bind("IsAdmin=true&Role=root&Secret=s"));

    [Fact]
    public void A_read_only_checkbox_keeps_its_value_and_what_it_allows() =>
        Assert.Equal(new() { IsAdmin = true, Role = "editor" }, Bind("Role=editor", new() { IsAdmin = true }));

    [Fact]
    public void A_field_that_locks_itself_cannot_be_unlocked() =>
        Assert.Equal(new() { Closed = true, Title = "old" }, Bind("Closed=false&Title=new", new() { Closed = true, Title = "old" }));

    [Fact]
    public void A_field_that_locks_itself_can_be_locked() => Assert.Equal(new() { Closed = true }, Bind("Title=new&Closed=on"));

    [Fact]
    public void Fields_that_lock_each_other_take_one_value_but_not_both()
    {
        Assert.Equal(new() { Left = "l" }, Bind("Left=l&Right="));
        Assert.Equal(new(), Bind("Left=l&Right=r"));
        Assert.Equal(new() { Left = "l" }, Bind("Right=r", new() { Left = "l" }));
    }

    [Theory]
    [InlineData(nameof(FormLimits.MaxKeys), "Note=a&b=&c=&d=&e=&f=", "&g=")]
    [InlineData(nameof(FormLimits.MaxRows), "Note=a&Tags=a&Next.Lines[5].Item=b", "&STOCK[k]=1")]
    [InlineData(nameof(FormLimits.MaxRows), "Note=a&Tags=a&Tags=b&Next.Note=a", "&Next.Next.Note=a")]
    [InlineData(nameof(FormLimits.MaxDepth), "Note=a&Next.Next.Next.Note=a", "&Next.Next.Next.Next.Note=a")]
    [InlineData(nameof(FormLimits.MaxValueLength), "Note=a&ref=123456789012345678901234567890", "1")]
    public void A_post_past_a_limit_is_refused_whole(string limit, string atLimit, string excess)
    {
        var limits = new FormLimits { MaxKeys = 6, MaxRows = 3, MaxDepth = 4, MaxValueLength = 30 };
        var form = new OrderFormState(null, new() { Services = new Services(limits) });

        var refusal = Assert.Throws<FormLimitException>(() => form.Post(atLimit + excess));

        Assert.Equal(limit, refusal.Limit);
        Assert.Contains(limit, refusal.Message);
        Assert.False(form.IsDirty);
        Assert.Equal("a", form.Post(atLimit).Values.Note);
    }

    [Fact]
    public void An_endless_post_is_refused() =>
        Assert.Throws<FormLimitException>(() => new OrderFormState().Bind(Enumerable.InfiniteSequence(0, 1).Select(_ => KeyValuePair.Create("x", ""))));

    [Fact]
    public void Nesting_past_what_a_form_can_hold_is_an_error()
    {
        var form = new OrderFormState();

        form.Bind(Pairs(string.Concat(Enumerable.Repeat("Next.", 200)) + "Note=a"), new() { MaxDepth = 256 });

        Assert.Equal("depth", Assert.Single(form.Errors).Code);
    }

    private static Grant Bind(string post, Grant? initial = null)
    {
        var backwards = new GrantFormState(initial);
        backwards.Bind(Pairs(post).AsEnumerable().Reverse());
        var values = new GrantFormState(initial).Post(post).Values;
        Assert.Equal(values, backwards.Values);
        return values;
    }
}
