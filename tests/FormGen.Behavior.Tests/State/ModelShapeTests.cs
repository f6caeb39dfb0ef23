using System.Collections.ObjectModel;
using System.ComponentModel;

namespace FormGen.Behavior.Tests.State;

[Form]
public class Basket : INotifyPropertyChanged
{
    private int _price;
    private int _tax;

    public event PropertyChangedEventHandler? PropertyChanged;

    [Trim]
    public string? Shop
    {
        get;
        set
        {
            (field, Aisle) = (value?.ToUpperInvariant(), null);
            Items.Clear();
            PropertyChanged?.Invoke(this, new(nameof(Shop)));
        }
    }

    [Required]
    public string? Aisle { get; set; }

    [MinLength(1)]
    public ObservableCollection<string> Items { get; } = [];

    public Address Address { get; } = new() { City = "Leeds" };

    public int Price
    {
        get => _price;
        set => (_price, _tax, Total) = (value, value / 5, value + (value / 5));
    }

    [Range(0, 10)]
    public int Tax => _tax;

    public int Total { get; private set; }

    public static Basket Filled() => new() { Shop = "A", Aisle = "1", Items = { "tea" } };
}

[Form]
public record struct Point([Range(0, 9)] int X, Label? Label);

public record Label([Required] string? Text);

[Form]
public class Link
{
    [Required]
    public string? Name { get; set; } = "a";

    public Link? Next { get; set; }
}

[Form]
public class Seesaw
{
    public bool On { get; set; }

    [When(nameof(IsEmpty))]
    public string? Load { get; set; }

    private bool IsEmpty() => On && Other is null;

    [When(nameof(IsLoaded))]
    public string? Other { get; set; }

    private bool IsLoaded() => Load is not null;
}

/// <summary>Models that are not plain bags of properties.</summary>
public class ModelShapeTests
{
    [Fact]
    public void What_a_setter_does_to_other_fields_and_lists_is_an_edit_of_them()
    {
        var given = Basket.Filled();
        given.PropertyChanged += (_, _) => Assert.Fail("The original's subscribers heard of the copy.");
        var form = new BasketFormState(given);
        Assert.Equal((true, false), (form.IsValid, form.IsDirty));

        form.Fields.Shop.SetText("b");

        Assert.Equal(["Aisle:required", "Items:minLength"], form.Errors.Summary());
        Assert.Equal(("b", "B", "", 0), (form.Fields.Shop.Text, form.Values.Shop, form.Fields.Aisle.Text, form.Fields.Items.Count));
        Assert.Equal(["tea"], given.Items);
    }

    [Fact]
    public void A_setter_is_not_called_for_a_value_that_it_already_holds()
    {
        var form = new BasketFormState(Basket.Filled());

        form.Fields.Shop.SetText("A ");
        form.Update(model => model.Price = 1);
        form.Reset();

        Assert.Equal(("1", 1), (form.Values.Aisle, form.Values.Items.Count));
        Assert.Equal("1", BasketValidator.Normalize(Basket.Filled()).Aisle);
    }

    [Fact]
    public void A_setter_that_runs_on_load_does_not_reach_the_callers_lists()
    {
        var given = new Basket { Shop = " A ", Items = { "tea" } };

        var form = new BasketFormState(given);

        Assert.Equal(["tea"], given.Items);
        Assert.False(form.IsDirty);
    }

    [Fact]
    public void Fields_that_only_the_model_writes_follow_it_and_take_no_input()
    {
        var form = new BasketFormState(Basket.Filled());
        var heard = Bench.Listen(form.Fields.Tax, form.Fields.Total);

        form.Fields.Price.Value = 100;
        form.Fields.Total.SetText("1");

        Assert.Equal((20, 120, 2), (form.Fields.Tax.Value, form.Fields.Total.Value, heard.Count));
        Assert.Equal(["Tax:range"], form.Errors.Summary());
        Assert.Contains("Total", Assert.Throws<InvalidOperationException>(() => form.Fields.Total.Value = 1).Message);
    }

    [Fact]
    public void Get_only_lists_and_groups_are_edited_in_the_copy()
    {
        var given = Basket.Filled();
        var form = new BasketFormState(given);

        form.Fields.Items.Insert(0, "jam");
        form.Fields.Items.Swap(0, 1);
        form.Fields.Address.City.Value = "York";

        Assert.Equal(["tea", "jam"], form.Values.Items);
        Assert.Equal(("York", "Leeds", 1), (form.Values.Address.City, given.Address.City, given.Items.Count));
    }

    [Fact]
    public void Structs_and_records_are_edited_by_field_or_with_an_expression()
    {
        var form = new PointFormState(new Point(1, null));

        form.Fields.Label.Text.Value = "a";
        form.SetValues(form.Values with { X = 10 });

        Assert.Equal(new(10, new("a")), form.Values);
        Assert.Equal(["X:range"], form.Errors.Summary());
        Assert.Contains("SetValues", Assert.Throws<InvalidOperationException>(() => form.Update(_ => { })).Message);
    }

    [Fact]
    public async Task A_cycle_is_kept_in_the_copy_and_each_object_is_edited_in_one_place()
    {
        var given = new Link { Next = new() };
        given.Next.Next = given;
        var form = new LinkFormState(given);

        form.Fields.Name.Value = null;
        form.Update(model => model.Next!.Name = "b");
        Assert.Equal(["Name:required"], form.Errors.Summary());
        Assert.Same(form.Values, form.Values.Next!.Next);
        Assert.Contains("Next.Next", Assert.Throws<InvalidOperationException>(() => form.Fields.Next.Next).Message);
        Assert.Equal(("a", "a"), (given.Name, given.Next.Name));

        form.Reset();
        Assert.False(form.IsDirty);
        Assert.True((await form.SubmitAsync((values, _) => Task.FromResult(values.Next!.Next == values))).Value);
    }

    [Fact]
    public void A_model_that_is_too_deep_has_the_validators_error()
    {
        var given = Enumerable.Range(0, 100_000).Aggregate(new Link(), (next, _) => new() { Next = next });

        var form = new LinkFormState(given);

        Assert.Equal("depth", Assert.Single(form.Errors).Code);
        Assert.Equal(LinkValidator.Validate(given).Summary(), form.Errors.Summary());
    }

    [Fact]
    public void A_recursive_group_grows_as_it_is_filled_and_goes_when_it_is_emptied()
    {
        var form = new LinkFormState();

        form.Fields.Next.Next.Name.Value = "c";
        Assert.Equal("c", form.Values.Next!.Next!.Name);

        form.Fields.Next.Next.Name.Value = "a";
        Assert.Equal((null, false), (form.Values.Next, form.IsDirty));
    }

    [Fact]
    public void Conditions_that_switch_each_other_without_end_are_an_error()
    {
        var form = new SeesawFormState();

        form.Update(model => (model.On, model.Load, model.Other) = (true, "a", "b"));

        Assert.Contains(form.Errors, error => error.Exception?.Message.Contains("without end", StringComparison.Ordinal) == true);
    }
}
