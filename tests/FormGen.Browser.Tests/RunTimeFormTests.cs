namespace FormGen.Browser.Tests;

public sealed class RunTimeFormTests(Sites sites) : BrowserTest(sites)
{
    [BrowserFact]
    public async Task A_loaded_form_is_drawn_filled_in_and_follows_its_definition()
    {
        await OpenAsync(Site.Showcase, "/run-time");
        await Input("name").FillAsync("Ada");
        await Input("email").FillAsync("ada@example.org");
        await Radio("A group").ClickAsync();
        await Page.GetByRole(AriaRole.Button, new() { Name = "Add" }).ClickAsync();
        await Input("guests[0].name").FillAsync("Bob");
        await Input("guests[0].age").FillAsync("9");
        await Input("agreed").CheckAsync();
        await Expect(Page.Locator(".example")).ToContainTextAsync("The Age field must be at least 12.");

        var editor = Page.GetByLabel("Workshop.json");
        var definition = await editor.InputValueAsync();
        await editor.FillAsync(definition.Replace("maxLength", "maxLenght"));
        await Expect(Page.Locator("#refusal")).ToContainTextAsync("/properties/name/maxLenght");

        await editor.FillAsync(definition.Replace("12", "5").Replace("""Name", "type": "string", "maxLength""", """<b>Who</b>", "type": "string", "maxLength"""));
        await Expect(Page.GetByLabel("<b>Who</b>")).ToHaveValueAsync("Ada");
        await Button("Book").ClickAsync();
        await Expect(Page.Locator(".outcome")).ToHaveTextAsync("Booked, with 5 answers.");
    }
}
