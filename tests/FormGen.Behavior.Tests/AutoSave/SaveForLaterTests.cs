namespace FormGen.Behavior.Tests.AutoSave;

[Form, Rule(nameof(EndsAfterItStarts))]
public class Proposal
{
    [Required, StringLength(10, MinimumLength = 3), RegularExpression(@"[\w ]+")]
    public string Title { get; set; } = "";

    [Required, EmailAddress]
    public string Contact { get; set; } = "";

    [Required, Rule(nameof(SuitsLength))]
    public string? Sponsor { get; set; }

    [MustBeTrue]
    public bool Agrees { get; set; }

    public int Start { get; set; }

    public int End { get; set; }

    [Length(2, 3), Rule(nameof(AreKnown))]
    public List<Phone> Phones { get; set; } = [];

    [Required]
    public Address? Address { get; set; }

    private bool SuitsLength(string? sponsor) => sponsor is not null || End < 100;

    private static async Task<bool> AreKnown(List<Phone> phones)
    {
        await Task.Yield();
        return phones.TrueForAll(phone => phone.Number != "0");
    }

    private string? EndsAfterItStarts() => Start == 13 ? throw new InvalidOperationException() : End < Start ? "It ends before it starts." : null;
}

public class SaveForLaterTests
{
    [Fact]
    public async Task Missing_values_stop_a_submit_but_not_a_save_for_later()
    {
        var form = new ProposalFormState(new() { Phones = [new()] });
        Proposal saved = null;

        var result = await form.SaveForLaterAsync((values, _) => Task.FromResult(saved = values));

        Assert.True(result.Succeeded);
        Assert.Single(saved.Phones);
        Assert.Equal((false, 0), (form.IsTouched, form.SubmitCount));
        Assert.Equal(7, (await form.SubmitAsync((_, _) => Task.CompletedTask)).Errors.Count);
    }

    [Theory]
    [InlineData("Contact", "nobody", "Contact:emailAddress")]
    [InlineData("Title", "ab", "Title:stringLength")]
    [InlineData("Start", "soon", "Start:parse")]
    [InlineData("Start", "", "Start:required")]
    public async Task What_is_there_must_parse_and_pass(string path, string text, string error)
    {
        var form = new ProposalFormState();
        form.Field(path).SetText(text);

        Assert.Equal([error], await RefusedAsync(form));
        Assert.NotEmpty(form.Field(path).VisibleErrors);
        Assert.Empty(form.Fields.Sponsor.VisibleErrors);
    }

    [Theory]
    [InlineData("Title", "                    ", "Title:stringLength")]
    [InlineData("End", "100", "Sponsor:rule")]
    [InlineData("Phones[0].Number", "0", "Phones:rule")]
    [InlineData("Start", "5", ":rule")]
    [InlineData("Start", "13", ":couldNotCheck")]
    public async Task A_rule_that_a_missing_value_held_back_still_runs(string path, string text, string error)
    {
        var form = new ProposalFormState(new() { Phones = [new()] });
        form.Field(path).SetText(text);
        Assert.DoesNotContain(error, form.Errors.Summary());

        Assert.Equal([error], await RefusedAsync(form));
        Assert.NotEmpty(form.Field(error.Split(':')[0]).VisibleErrors);
    }

    [Fact]
    public async Task Too_many_rows_are_not_too_few() =>
        Assert.Equal(["Phones:length"], await RefusedAsync(new(new() { Phones = [new(), new(), new(), new()] })));

    [Fact]
    public async Task A_rejection_lists_the_servers_errors_alone()
    {
        var form = new ProposalFormState();

        var result = await form.SaveForLaterAsync((_, token) => Task.Run(() => form.Fields.End.SetServerErrors("No."), token));

        Assert.Equal(SubmitStatus.Rejected, result.Status);
        Assert.Equal(["End:server"], result.Errors.Summary());
    }

    private static async Task<string[]> RefusedAsync(ProposalFormState form)
    {
        var result = await form.SaveForLaterAsync((_, _) => throw new InvalidOperationException("The handler must not run."));
        Assert.Equal(SubmitStatus.Invalid, result.Status);
        return result.Errors.Summary();
    }
}
