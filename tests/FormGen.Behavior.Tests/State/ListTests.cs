using System.Collections.Specialized;

namespace FormGen.Behavior.Tests.State;

[Form]
public class Stock
{
    [Each, Range(0, 9)]
    public Dictionary<string, int> Counts { get; set; } = new(StringComparer.OrdinalIgnoreCase);

    public Dictionary<int, Phone> Lines { get; set; } = [];

    public HashSet<string> Labels { get; set; } = [];

    public List<List<Phone>>? Grid { get; set; }
}

/// <summary>Lists, dictionaries, sets and unions.</summary>
public class ListTests
{
    private readonly Bench _bench = new();

    [Fact]
    public void Rows_keep_their_keys_through_every_operation()
    {
        var form = new ProfileFormState(Profile.WithFriends("a", "b", "c"), _bench.Options);
        var friends = form.Fields.Friends;
        var known = friends.ToDictionary(row => row.AsField().Key, row => row.Name.Value);

        After(() => friends.Move(0, 2), "bca", "bca");
        After(() => friends.Swap(0, 2), "acb", "acb");
        After(() => friends.Insert(1, new() { Name = "d" }), "adcb", "a-cb");
        After(() => friends.Replace(0, new() { Name = "a" }), "adcb", "--cb");
        After(() => friends.RemoveAt(2), "adb", "--b");
        After(() => friends.Add(new() { Name = "e" }), "adbe", "--b-");
        After(friends.Clear, "", "");

        void After(Action change, string values, string keys)
        {
            change();
            Assert.Equal(values, string.Concat(form.Values.Friends.Select(friend => friend.Name)));
            Assert.Equal(keys, string.Concat(friends.Select(row => known.GetValueOrDefault(row.AsField().Key, "-"))));
        }
    }

    [Fact]
    public void Touched_flags_errors_and_pending_checks_travel_with_a_row()
    {
        var form = new ProfileFormState(Profile.WithFriends(null, "Cy"), _bench.Options);
        var row = form.Fields.Friends[0];
        row.Name.Blur();
        row.Phones.Add(new() { Number = "1" });
        row.Phones[0].Number.SetServerErrors("Unreachable.");
        row.Handle.Value = "x";

        form.Fields.Friends.Move(0, 1);
        Assert.Equal((true, true), (form.Fields.Friends[1].Name.IsTouched, form.Fields.Friends[1].Handle.IsValidating));
        Assert.Equal((false, false), (form.Fields.Friends[0].Name.IsTouched, form.Fields.Friends[0].Handle.IsValidating));

        Assert.Single(_bench.Registry.Questions).Answer();
        Assert.Equal(["Friends[1].Name:required", "Friends[1].Handle:rule", "Friends[1].Phones[0].Number:server"], form.Errors.Summary());
    }

    [Fact]
    public void A_removed_row_takes_its_errors_and_checks_along_and_reaches_the_form_no_more()
    {
        var form = new ProfileFormState(Profile.WithFriends(null, "Cy"), _bench.Options);
        var row = form.Fields.Friends[0];
        row.Handle.Value = "x";

        form.Fields.Friends.RemoveAt(0);
        row.Name.Value = "Late";
        _bench.Registry.Questions[0].Answer();

        Assert.True(_bench.Registry.Questions[0].Token.IsCancellationRequested);
        Assert.Equal((true, false, false), (form.IsValid, form.IsValidating, row.Name.IsActive));
        Assert.Equal("Cy", Assert.Single(form.Values.Friends).Name);
    }

    [Fact]
    public void Add_then_remove_is_clean_again_at_any_depth_and_a_null_list_is_null_again()
    {
        var form = new StockFormState();

        form.Fields.Grid.Add([]);
        form.Fields.Grid[0].Add(new());
        Assert.Equal(["Grid[0][0].Number:required"], form.Errors.Summary());
        Assert.True(form.IsDirty);

        form.Fields.Grid.RemoveAt(0);
        Assert.Equal((null, false, true), (form.Values.Grid, form.IsDirty, form.IsValid));
    }

    [Fact]
    public void Changing_the_rows_shows_the_lists_own_error_and_tells_a_collection_view()
    {
        var form = new ProfileFormState(Profile.WithFriends("a", "b", "c"), _bench.Options);
        var counts = new List<int>();
        ((INotifyCollectionChanged)form.Fields.Friends).CollectionChanged += (_, _) => counts.Add(form.Fields.Friends.Count);

        form.Fields.Friends[0].Name.Value = "z";
        form.Fields.Friends.Add(new() { Name = "d" });

        Assert.Equal(["Friends:maxLength"], form.Fields.Friends.VisibleErrors.Summary());
        Assert.Equal([4], counts);
    }

    [Fact]
    public void A_list_control_can_find_and_copy_the_rows()
    {
        var friends = new ProfileFormState(Profile.WithFriends("a", "b", "c"), _bench.Options).Fields.Friends;
        var (view, removed, last) = ((System.Collections.IList)friends, friends[0], friends[2]);
        var copy = new object[2];

        friends.RemoveAt(0);
        view.CopyTo(copy, 0);

        Assert.Equal((1, false, false), (view.IndexOf(last), view.Contains(removed), view.Contains(last.Name)));
        Assert.Equal([friends[0], view[1]], copy);
        Assert.Throws<NotSupportedException>(() => view.Add(last));
    }

    [Fact]
    public void An_index_out_of_range_names_the_list_and_changes_nothing()
    {
        var form = new ProfileFormState(Profile.WithFriends("a"), _bench.Options);
        var friends = form.Fields.Friends;
        Action[] calls =
        [
            () => friends.Insert(2, new()), () => friends.RemoveAt(1), () => friends.Replace(-1, new()), () => friends.Replace(1, new()),
            () => friends.Move(0, 1), () => friends.Swap(0, -1), () => _ = friends[1],
        ];

        Assert.All(calls, call => Assert.Contains("Friends has 1 rows", Assert.Throws<ArgumentOutOfRangeException>(call).Message));
        Assert.Equal((false, false), (form.IsDirty, form.IsTouched));
    }

    [Fact]
    public void A_dictionary_is_edited_by_key_with_its_own_comparer_and_in_any_order()
    {
        var form = new StockFormState(new() { Counts = { ["a"] = 1, ["b]"] = 2 }, Lines = { [7] = new() { Number = "1" } } });
        var counts = form.Fields.Counts;

        counts["b]"].Value = 10;
        Assert.Same(counts["b]"], form.Field(Assert.Single(form.Errors).Path));
        Assert.Same(form.Fields.Lines[7].Number, form.Field("Lines[7].Number"));
        Assert.Contains("Counts already has", Assert.Throws<ArgumentException>(() => counts.Add("A", 0)).Message);
        Assert.Throws<KeyNotFoundException>(() => counts["c"]);

        counts["b]"].Value = 2;
        Assert.Equal((true, false), (counts.Remove("a"), counts.Remove("a")));
        counts.Add("a", 1);
        Assert.Equal(["b]", "a"], counts.Keys);
        Assert.Equal((1, false, false), (form.Values.Counts["A"], counts["a"].IsDirty, form.IsDirty));
    }

    [Fact]
    public void A_row_of_a_set_survives_being_typed_through_another_rows_value()
    {
        var form = new StockFormState(new() { Labels = ["a"] });

        form.Fields.Labels.Add("");
        form.Fields.Labels[1].SetText("a");
        Assert.Equal((2, 1, false), (form.Fields.Labels.Count, form.Values.Labels.Count, form.IsDirty));

        form.Fields.Labels[1].SetText("ab");
        Assert.Equal(["a", "ab"], form.Values.Labels);
    }

    [Fact]
    public void Switching_a_unions_case_drops_the_old_cases_state()
    {
        var form = new ProfileFormState(Profile.Valid(), _bench.Options);
        var payment = form.Fields.Payment;
        payment.Case = "card";
        var number = payment.As.Card!.Number;
        number.SetText("12");
        number.Blur();
        number.SetServerErrors("Declined.");

        payment.Case = "transfer";
        Assert.Equal(["Payment.Iban:required"], form.Errors.Summary());
        Assert.Equal((false, false), (number.IsActive, form.IsTouched));

        payment.Case = "card";
        Assert.Null(payment.As.Card!.Number.Value);
        Assert.Contains("card, transfer", Assert.Throws<ArgumentException>(() => payment.Case = "cash").Message);
    }

    [Fact]
    public void A_subtype_that_the_union_does_not_list_is_kept_and_is_an_error()
    {
        var form = new ProfileFormState(Profile.Valid(), _bench.Options);

        form.Fields.Payment.Value = new Voucher();

        Assert.IsType<Voucher>(form.Values.Payment);
        Assert.Equal(["Payment:unknownCase"], form.Errors.Summary());
    }
}
