namespace FormGen.Behavior.Tests.State;

[Form]
public class Ledger
{
    [Required, StringLength(20)]
    public string? Title { get; set; } = "a";

    [Range(0, 100)]
    public int Low { get; set; }

    [GreaterThan(nameof(Low))]
    public int High { get; set; } = 50;

    public List<Entry> Entries { get; set; } = [];

    [Each, Range(0, 100)]
    public List<int> Numbers { get; set; } = [];

    public Dictionary<CountedKey, Entry> Accounts { get; set; } = [];

    public static Ledger WithRows(int count) => new()
    {
        Entries = [.. Enumerable.Range(0, count).Select(_ => new Entry { Reason = "hidden" })],
        Numbers = [.. Enumerable.Repeat(0, count)],
        Accounts = Enumerable.Range(0, count).ToDictionary(id => new CountedKey(id), _ => new Entry { Reason = "hidden" }),
    };
}

public class Entry
{
#pragma warning disable FG0025 // Integer limits, as existing models have them.
    [Range(0, 100)]
    public decimal Amount { get; set; }
#pragma warning restore FG0025

    public bool IsRefund { get; set; }

    [When(nameof(IsRefund)), Required]
    public string? Reason { get; set; }
}

public readonly record struct CountedKey(int Id)
{
    [ThreadStatic]
    private static long t_comparisons;

    internal static long Comparisons => t_comparisons;

    public bool Equals(CountedKey other)
    {
        t_comparisons++;
        return Id == other.Id;
    }

    public override int GetHashCode() => Id;
}

/// <summary>What edits and loads cost, in bytes and comparisons rather than time.</summary>
public class CostTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_valid_edit_allocates_nothing(bool subscribed)
    {
        var form = new LedgerFormState(Ledger.WithRows(3));
        var (fields, heard, next) = (form.Fields, 0, 0);
        if (subscribed)
        {
            form.PropertyChanged += (_, _) => heard++;
            foreach (var field in (FieldState[])[fields.Title, fields.Low, fields.High, fields.Entries, fields.Entries[1].Amount, fields.Numbers[1]])
            {
                field.Changed += (_, _) => heard++;
                field.PropertyChanged += (_, _) => heard++;
            }
        }

        Assert.Equal(0, Helpers.Allocated(() => fields.Title.Value = fields.Title.Value == "a" ? "b" : "a"));
        Assert.Equal(0, Helpers.Allocated(() => fields.Low.Value = ++next));
        Assert.Equal(0, Helpers.Allocated(() => fields.Entries[1].Amount.Value = ++next));
        Assert.Equal(0, Helpers.Allocated(() => fields.Numbers[1].Value = ++next));
        Assert.Equal((true, subscribed), (form.IsValid, heard > 0));
    }

    [Fact]
    public void A_valid_edit_allocates_nothing_in_a_culture_that_is_not_the_threads()
    {
        var city = new AddressFormState(options: new() { Culture = System.Globalization.CultureInfo.GetCultureInfo("is-IS") }).Fields.City;

        Assert.Equal(0, Helpers.Allocated(() => city.Value = city.Value == "a" ? "b" : "a"));
    }

    [Fact]
    public void Loading_updating_and_resetting_are_linear_in_the_rows()
    {
        var (small, large) = (Cost(1_000), Cost(10_000));

        Assert.InRange(large.Bytes, small.Bytes, small.Bytes * 15);
        Assert.InRange(large.Comparisons, small.Comparisons, small.Comparisons * 15);

        static (long Bytes, long Comparisons) Cost(int rows)
        {
            var ledger = Ledger.WithRows(rows);
            var comparisons = CountedKey.Comparisons;
            var bytes = Helpers.Allocated(() =>
            {
                var form = new LedgerFormState(ledger);
                form.Update(model => model.Entries.ForEach(entry => entry.IsRefund = true));
                form.Reset();
            });
            return (bytes, CountedKey.Comparisons - comparisons);
        }
    }

    [Fact]
    public void Finding_editing_and_adding_an_entry_do_not_depend_on_the_dictionarys_size()
    {
        var form = new LedgerFormState(Ledger.WithRows(10_000));
        var (accounts, next) = (form.Fields.Accounts, 0);
        var before = CountedKey.Comparisons;

        var bytes = Helpers.Allocated(() =>
        {
            accounts[new(9_999)].Amount.Value = ++next;
            accounts.Add(new(10_000 + next), new());
        });

        Assert.InRange(CountedKey.Comparisons - before, 1, 30);
        Assert.InRange(bytes, 1, 10_000);
        Assert.Equal((10_003, 3), (form.Values.Accounts.Count, form.Values.Accounts[new(9_999)].Amount));
    }
}
