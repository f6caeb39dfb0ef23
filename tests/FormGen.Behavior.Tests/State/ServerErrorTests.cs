namespace FormGen.Behavior.Tests.State;

public sealed class ServerErrorTests : IDisposable
{
    private readonly ProfileFormState _form = new(Profile.WithFriends("Bo"), new Bench().Options);

    public void Dispose() => _form.Dispose();

    [Fact]
    public void A_server_error_shows_at_once_outlives_blur_and_other_edits_and_goes_with_its_value()
    {
        _form.SetServerErrors(new Dictionary<string, string[]> { ["Name"] = ["Taken."], ["Confirm"] = ["Too old."] });
        Assert.Equal(["Name:server"], _form.Fields.Name.VisibleErrors.Summary());

        _form.Fields.Name.SetText("Ann ");
        _form.Fields.Name.Blur();
        _form.Fields.Password.Value = "secret";
        Assert.Equal(["Name:server", "Confirm:compare", "Confirm:server"], _form.Errors.Summary());

        _form.Fields.Name.SetText("Anne");
        _form.Fields.Password.Value = null;
        Assert.Equal(["Confirm:server"], _form.Errors.Summary());
    }

    [Theory]
    [InlineData("home.city", "Home.City")]
    [InlineData("FRIENDS[0].NAME", "Friends[0].Name")]
    [InlineData("friends.0.name", "Friends[0].Name")]
    [InlineData("$.years", "Age")]
    [InlineData("billing.city", "Billing.City")]
    [InlineData("", "")]
    [InlineData("nope", "")]
    [InlineData("Friends[9].Name", "")]
    [InlineData("Shipping.City", "")]
    [InlineData("[[", "")]
    public void A_key_is_matched_in_any_case_or_else_gives_a_form_error(string key, string path)
    {
        _form.SetServerErrors(new Dictionary<string, string[]> { [key] = ["No."] });

        Assert.Equal([$"{path}:server"], _form.Errors.Summary());
        Assert.Equal("No.", Assert.Single(_form.Field(path).VisibleErrors).Message);
        Assert.False(_form.IsDirty);
    }

    [Fact]
    public void Setting_many_replaces_all_and_setting_one_replaces_only_its_own()
    {
        _form.Fields.Password.SetServerErrors("Old.");
        _form.SetServerErrors(new Dictionary<string, string[]> { ["name"] = ["A."], ["Name"] = ["B."], ["nope"] = ["C."] });
        _form.Fields.Age.SetServerErrors("D.");
        _form.Fields.Shipping.City.SetServerErrors("E.");
        Assert.Equal(["Name: A.", "Name: B.", "Age: D.", "C.", "E."], _form.Errors.Select(error => error.ToString()));

        _form.Fields.Name.SetServerErrors();
        _form.Fields.Age.Value = 31;
        Assert.Equal(["C.", "E."], _form.Errors.Select(error => error.ToString()));
    }
}
