namespace FormGen.Behavior.Tests.State;

/// <summary>Values, flags, and finding fields.</summary>
public class ValueTests
{
    private readonly Bench _bench = new();

    [Fact]
    public void The_form_edits_its_own_deep_copy()
    {
        var given = Profile.WithFriends("Bo");
        var form = new ProfileFormState(given, _bench.Options);
        var added = new Friend { Name = "Cy" };

        form.Fields.Home.City.Value = "York";
        form.Fields.Friends[0].Name.Value = "Di";
        form.Fields.Friends.Add(added);
        form.Fields.Friends[1].Phones.Add(new());
        form.InitialValues.Home.City = "Hull";

        Assert.Equal(("Leeds", "Bo"), (given.Home.City, Assert.Single(given.Friends).Name));
        Assert.Empty(added.Phones);
        Assert.Equal(("York", "Leeds"), (form.Values.Home.City, form.Fields.Home.City.InitialValue));
    }

    [Fact]
    public void Dirty_means_different_in_value()
    {
        var form = new ProfileFormState(Profile.Valid(), _bench.Options);

        form.Fields.Home.City.Value = "York";
        Assert.Equal((true, true, false), (form.IsDirty, form.Fields.Home.AsField().IsDirty, form.Fields.Name.IsDirty));

        form.Fields.Home.AsField().Value = new() { City = "Leeds" };
        form.Fields.Name.Value = " Ann ";
        Assert.False(form.IsDirty);
    }

    [Fact]
    public void Errors_are_current_at_once_and_visible_after_blur()
    {
        var form = new ProfileFormState(Profile.Valid(), _bench.Options);

        form.Fields.Name.Value = "";
        Assert.Equal(["Name:required"], form.Fields.Name.Errors.Summary());
        Assert.Empty(form.Fields.Name.VisibleErrors);
        Assert.Equal((false, false), (form.IsValid, form.IsTouched));

        form.Fields.Name.Blur();
        Assert.Equal(["Name:required"], form.Fields.Name.VisibleErrors.Summary());
        Assert.Equal((true, false), (form.IsTouched, form.Fields.Age.IsTouched));
    }

    [Fact]
    public void Many_fields_are_touched_and_untouched_by_path()
    {
        var form = new ProfileFormState(Profile.Valid(), _bench.Options);

        form.SetTouched(["Name", "Home"]);
        Assert.Equal((true, true, false), (form.Fields.Name.IsTouched, form.Fields.Home.City.IsTouched, form.Fields.Age.IsTouched));

        form.SetTouched([""], touched: false);
        Assert.Throws<ArgumentException>(() => form.SetTouched(["Name", "Nope"]));
        Assert.False(form.IsTouched);
    }

    [Fact]
    public void A_field_is_found_by_path_or_by_accessor()
    {
        var form = new ProfileFormState(Profile.WithFriends("Bo"), _bench.Options);

        Assert.Same(form.Fields.Friends[0].Name, form.Field<string?>("Friends[0].Name"));
        Assert.Same(form.Fields.Friends[0].Name, form.Field(ProfileFields.Friends[0].Name));
        Assert.Same(form.Fields.Home.City, form.Fields.Home.AsField().Field(AddressFields.City));
        Assert.Contains("System.String", Assert.Throws<ArgumentException>(() => form.Field<int>("Name")).Message);
    }

    [Theory]
    [InlineData("Friends[1].Name")]
    [InlineData("Friends[-1]")]
    [InlineData("Friends[0")]
    [InlineData("name")]
    [InlineData("Name.Length")]
    [InlineData("Home..City")]
    [InlineData("Payment.Number")]
    public void A_path_that_leads_nowhere_is_named_in_the_error(string path)
    {
        var form = new ProfileFormState(Profile.WithFriends("Bo"), _bench.Options);

        Assert.Null(form.FindField(path));
        Assert.Contains(path, Assert.Throws<ArgumentException>(() => form.Field(path)).Message);
    }

    [Fact]
    public void Update_notices_nested_changes_and_notifies_once()
    {
        var form = new ProfileFormState(Profile.WithFriends("Bo", "Cy"), _bench.Options);
        var second = form.Fields.Friends[1];
        var heard = Bench.Listen(form.Fields.Name, form.Fields.Age, form.Fields.Home.City);
        var changes = 0;
        form.Changed += (_, _) => changes++;

        form.Update(model =>
        {
            (model.Name, model.Home.City) = (" Di ", null);
            model.Friends.RemoveAt(0);
            model.Friends[0].Phones.Add(new());
        });

        Assert.Equal((1, "Di"), (changes, form.Values.Name));
        Assert.Equal(["Name", "Home.City"], heard);
        Assert.Equal(["Home.City:required", "Friends[0].Phones[0].Number:required"], form.Errors.Summary());
        Assert.Same(second, Assert.Single(form.Fields.Friends));
    }

    [Fact]
    public void An_update_that_throws_keeps_the_state_in_step_with_what_it_changed()
    {
        var form = new ProfileFormState(Profile.Valid(), _bench.Options);

        Assert.Throws<IOException>(() => form.Update(model =>
        {
            model.Name = null;
            throw new IOException();
        }));

        Assert.Equal(["Name:required"], form.Errors.Summary());
    }

    [Fact]
    public void Setting_many_values_leaves_unchanged_fields_as_they_were_typed()
    {
        var form = new ProfileFormState(Profile.Valid(), _bench.Options);
        form.Fields.Age.SetText("3o");
        var next = Profile.Valid();
        next.Name = "Bo";

        form.SetValues(next);

        Assert.Equal(("Bo", "3o"), (form.Fields.Name.Text, form.Fields.Age.Text));
    }

    [Fact]
    public void The_changes_alone_come_as_typed_values_and_as_a_merge_patch()
    {
        var form = new ProfileFormState(Profile.Valid(), _bench.Options);
        Assert.Equal("{}", form.GetMergePatch().ToJsonString());

        form.Fields.Age.Value = null;
        form.Fields.Home.Postcode.Value = "ls1";
        form.Fields.Friends.Add(new() { Name = "Bo" });

        var changes = form.GetChanges();
        Assert.Equal(["Age", "Home.Postcode", "Friends"], changes.Select(change => change.Path));
        Assert.Equal((30, null, "LS1"), (changes[0].InitialValue, changes[0].Value, changes[1].Value));
        Assert.Equal("Bo", Assert.Single(Assert.IsType<List<Friend>>(changes[2].Value)).Name);
        Assert.Equal(
            """{"years":null,"home":{"postcode":"LS1"},"friends":[{"name":"Bo","handle":null,"phones":[]}]}""",
            form.GetMergePatch().ToJsonString());
    }

    [Fact]
    public void A_merge_patch_removes_the_fields_of_a_unions_old_case()
    {
        var profile = Profile.Valid();
        profile.Payment = new Card { Number = "4111111111111111" };
        var form = new ProfileFormState(profile, _bench.Options);

        form.Fields.Payment.Value = new Transfer { Iban = "X" };

        Assert.Equal("""{"payment":{"$type":"transfer","iban":"X","number":null}}""", form.GetMergePatch().ToJsonString());
    }
}
