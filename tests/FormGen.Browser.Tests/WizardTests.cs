namespace FormGen.Browser.Tests;

public abstract class WizardTests(Sites sites, Site site) : BrowserTest(sites)
{
    private ILocator Progress => Page.Locator(".fg-wizard [role=status]");

    [BrowserFact]
    public async Task Enter_means_Next_and_focus_goes_to_the_error_or_the_new_heading()
    {
        await OpenAsync(site, "/visit");
        await Input("Password").PressAsync("Enter");
        await Expect(Input("Name")).ToBeFocusedAsync();
        await AssertAccessibleAsync();

        await Input("Name").PressSequentiallyAsync("Ada\n");
        await Expect(Heading("Stay")).ToBeFocusedAsync();
        await Expect(Progress).ToHaveTextAsync("Step 2 of 3");
        await PressAsync("Tab");
        await Expect(Input("Nights")).ToBeFocusedAsync();

        await Button("Back").ClickAsync();
        await Expect(Heading("You")).ToBeFocusedAsync();
        await Expect(Input("Name")).ToHaveValueAsync("Ada");
    }

    [BrowserFact]
    public async Task Server_errors_lead_to_the_first_step_and_the_summary_links_to_the_others()
    {
        await OpenAsync(site, "/visit");
        await Input("Name").PressSequentiallyAsync("Nobody\n");
        await Input("Nights").PressSequentiallyAsync("2\n");
        await Expect(Heading("Room")).ToBeFocusedAsync();
        await Button("Submit").ClickAsync();

        await Expect(Page.Locator(".fg-summary")).ToBeFocusedAsync();
        await Expect(Progress).ToHaveTextAsync("Step 1 of 3");
        await AssertAccessibleAsync();
        await Page.GetByRole(AriaRole.Link, new() { Name = "Not that." }).ClickAsync();

        await Expect(Input("Wishes")).ToBeFocusedAsync();
    }

    [BrowserFact]
    public async Task A_double_click_on_Next_does_not_submit_the_last_step()
    {
        await OpenAsync(site, "/visit");
        await Input("Name").PressSequentiallyAsync("Ada\n");
        await Input("Nights").FillAsync("2");
        await Button("Next").HoverAsync();
        await Page.Mouse.DownAsync();
        await Page.Mouse.UpAsync();
        await Expect(Heading("Room")).ToBeFocusedAsync();

        await Button("Submit").HoverAsync();
        await Page.Mouse.DownAsync(new() { ClickCount = 2 });
        await Page.Mouse.UpAsync(new() { ClickCount = 2 });
        await Button("Back").ClickAsync();

        await Expect(Heading("Stay")).ToBeFocusedAsync();
        await Expect(Page.Locator("#saved")).ToBeEmptyAsync();
    }

    private ILocator Heading(string name) => Page.GetByRole(AriaRole.Heading, new() { Name = name });
}

public sealed class WizardInWebAssembly(Sites sites) : WizardTests(sites, Site.WebAssembly);

public sealed class WizardOnServer(Sites sites) : WizardTests(sites, Site.Server)
{
    [BrowserFact]
    public async Task A_static_page_has_every_step_at_once()
    {
        await GoAsync(Site.Server, "/visit?static");
        await Input("Name").FillAsync("Ada");
        await Input("Nights").FillAsync("2");

        await Button("Submit").ClickAsync();

        await Expect(Page.Locator("#saved")).ToHaveTextAsync("Ada 2");
    }
}
