using FormGen.Behavior.Tests.Binding;

namespace FormGen.Behavior.Tests.State;

[Form]
public class Itinerary
{
    public string? Country
    {
        get;
        set
        {
            field = value;
            Stops?.Clear();
        }
    }

    public List<string> Stops { get; set; } = [];
}

/// <summary>A setter that empties a list must never reach the list of an object that was only copied.</summary>
public class ClearingSetterTests
{
    private static Itinerary Stored => new() { Country = "FR", Stops = ["Lyon"] };

    [Fact]
    public void With_leaves_the_original_whole()
    {
        var original = Stored;

        var changed = ItineraryFields.Country.With(original, "DE");

        Assert.Equal(["Lyon"], original.Stops);
        Assert.Equal(("DE", 0), (changed.Country, changed.Stops.Count));
    }

    [Fact]
    public void A_post_that_repeats_the_value_keeps_the_list()
    {
        using var form = new ItineraryFormState(Stored).Post("Country=FR");

        Assert.Equal(["Lyon"], form.Values.Stops);
        Assert.False(form.IsDirty);
    }

    [Fact]
    public async Task A_save_that_fails_leaves_the_initial_values_whole()
    {
        using var form = new ItineraryFormState(Stored);
        using var saving = form.UseAutoSave((_, _, _) => throw new IOException());
        form.Fields.Country.Value = "DE";

        Assert.False(await saving.FlushAsync());

        Assert.Equal(["Lyon"], form.InitialValues.Stops);
        form.Reset();
        Assert.Equal(["Lyon"], form.Values.Stops);
    }

    [Fact]
    public async Task A_draft_gives_back_the_list_that_was_filled_after_the_setter_ran()
    {
        var store = new MemoryDraftStore();
        using var first = new ItineraryFormState(Stored);
        var drafts = first.UseDrafts(store, "key");
        first.Fields.Country.Value = "DE";
        first.Fields.Stops.Add("Bonn");
        await drafts.FlushAsync();
        using var second = new ItineraryFormState(Stored);

        await second.UseDrafts(store, "key").RestoreAsync();

        Assert.Equal(["DE", "Bonn"], [second.Values.Country!, .. second.Values.Stops]);
        Assert.Equal(["Lyon"], second.InitialValues.Stops);
    }
}
