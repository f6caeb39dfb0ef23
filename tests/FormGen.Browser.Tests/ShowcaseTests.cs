namespace FormGen.Browser.Tests;

public sealed class ShowcaseTests(Sites sites) : BrowserTest(sites)
{
    private ILocator Outcome => Page.GetByRole(AriaRole.Status).Last;

    private ILocator State => Page.GetByRole(AriaRole.Region, new() { Name = "Form state" });

    [BrowserTheory]
    [InlineData(1440, ColorScheme.Light)]
    [InlineData(360, ColorScheme.Dark)]
    public async Task Every_page_is_accessible_and_fits_the_width_clean_and_showing_errors(int width, ColorScheme scheme)
    {
        await NewPageAsync(new() { ViewportSize = new() { Width = width, Height = 900 }, ColorScheme = scheme });
        await GoAsync(Site.Showcase, "/");
        var paths = await Page.Locator("nav a").EvaluateAllAsync<string[]>("links => links.map(link => link.pathname)");
        Assert.True(paths.Length >= 5);

        foreach (var path in paths)
        {
            await OpenAsync(Site.Showcase, path);
            await Expect(Page.Locator(".source")).ToContainTextAsync(path == "/run-time" ? "Workshop.json" : "[Form]");
            await AssertAccessibleAsync();

            // A page that saves by itself has no button to show an error with.
            await (path == "/auto-save"
                ? ClearAsync("Name")
                : Page.Locator(".example form button:not([type=button], [name])").Last.ClickAsync());
            await Expect(Page.Locator("[aria-invalid=true]").First).ToBeVisibleAsync();
            await Page.WaitForLoadStateAsync();
            await AssertAccessibleAsync();
            Assert.Equal(width, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        }
    }

    /// <summary>With FORMGEN_SCREENSHOT set to a file, this also takes the README's picture.</summary>
    [BrowserFact]
    public async Task Sign_up_checks_the_address_reveals_seats_and_shows_its_state()
    {
        await NewPageAsync(new() { ViewportSize = new() { Width = 1440, Height = 960 } });
        await OpenAsync(Site.Showcase, "/");

        await Input("Name").FillAsync("Ada");
        await Input("Email").FillAsync("taken@example.com");
        await Input("Password").FillAsync("difference engine");
        await Radio("My team").CheckAsync();
        await Input("Seats").FillAsync("12");
        await Expect(Page.Locator(".fg-error", new() { HasText = "That address is taken." })).ToBeVisibleAsync();
        await Expect(State).ToContainTextAsync("\"Seats\": 12");
        if (Environment.GetEnvironmentVariable("FORMGEN_SCREENSHOT") is { Length: > 0 } file)
        {
            await Page.Mouse.MoveAsync(0, 0);
            await Page.ScreenshotAsync(new() { Path = Path.Combine(Sites.Root, file) });
        }

        await Input("Email").FillAsync("ada@example.com");
        await Button("Sign up").ClickAsync();
        await Expect(Outcome).ToHaveTextAsync("Welcome, Ada.");
    }

    [BrowserFact]
    public async Task An_order_totals_its_rows_in_the_browsers_language()
    {
        await NewPageAsync(new() { Locale = "de-DE" });
        await OpenAsync(Site.Showcase, "/order");

        await Button("Add a line").ClickAsync();
        await Expect(Input("Lines[1].Product")).ToBeVisibleAsync();
        await Input("Customer").PressSequentiallyAsync("Ada\n\nTea\n3\n2,5\nMilk\n\n1\n");

        await Expect(Outcome).ToHaveTextAsync("Ordered: Tea, Milk.");
        await Expect(Page.Locator("output")).ToHaveTextAsync("8,50");
    }

    [BrowserFact]
    public async Task A_price_too_large_to_total_is_an_error()
    {
        await OpenAsync(Site.Showcase, "/order");

        await Input("Lines[0].Quantity").FillAsync("99");
        await Input("Lines[0].Price").FillAsync("7e28");
        await PressAsync("Tab");

        await Expect(Input("Lines[0].Price")).ToHaveAccessibleDescriptionAsync("The Price field must be at most 10000.");
        await Expect(Page.Locator("output")).ToHaveTextAsync("0.00");
    }

    [BrowserFact]
    public async Task A_payment_is_checked_by_its_case()
    {
        await OpenAsync(Site.Showcase, "/payment");

        await Page.GetByLabel("Pay by").SelectOptionAsync("card");
        await Input("Payment.Number").FillAsync("4242424242424242");
        await Input("Payment.Holder").FillAsync("Ada");
        await Page.GetByLabel("I accept the terms").CheckAsync();
        await Button("Pay").ClickAsync();

        await Expect(Outcome).ToHaveTextAsync("Paid with the card ending 4242.");
        await Expect(Input("Payment.Number")).ToHaveValueAsync("4242 4242 4242 4242");
    }

    [BrowserFact]
    public async Task Only_a_mechanic_must_give_the_serial_number()
    {
        await OpenAsync(Site.Showcase, "/roles");
        await Input("Fault").FillAsync("It squeaks.");
        await Expect(Input("Estimate")).Not.ToBeEditableAsync();
        await Button("Book the repair").ClickAsync();
        await Expect(Outcome).ToHaveTextAsync("Booked, at about 45.00.");

        await Radio("Mechanic").CheckAsync();
        await Page.GetByLabel("Brakes").CheckAsync();
        await Button("Book the repair").ClickAsync();

        await Expect(Input("Serial")).ToBeFocusedAsync();
        await Expect(State).ToContainTextAsync("Brakes");
        await AssertAccessibleAsync();
    }

    [BrowserFact]
    public async Task Both_kinds_of_radio_group_edit_their_fields_on_a_page_reached_by_a_link()
    {
        await OpenAsync(Site.Showcase, "/");
        await Page.GetByRole(AriaRole.Link, new() { Name = "Radio group" }).ClickAsync();
        await Expect(Radio("Express")).ToBeVisibleAsync();
        await WaitUntilReadyAsync();

        await Radio("None").FocusAsync();
        await PressAsync("ArrowDown", "Tab", "ArrowDown", "ArrowDown", "Tab", "Enter");

        await Expect(Outcome).ToHaveTextAsync("On its way: Collect.");
        await Expect(State).ToContainTextAsync("\"Wrapping\": \"Paper\"");
    }

    [BrowserFact]
    public async Task A_setting_saves_itself_and_can_be_retried()
    {
        await OpenAsync(Site.Showcase, "/auto-save");
        await ClearAsync("Name");
        await Page.GetByLabel("Pretend the server is down").CheckAsync();
        await Input("City").FillAsync("York");
        await Expect(Page.Locator(".saving[data-status=Failed]")).ToBeVisibleAsync();
        await AssertAccessibleAsync();

        await Page.GetByLabel("Pretend the server is down").UncheckAsync();

        await Expect(Page.Locator(".saving[data-status=Saved]")).ToBeVisibleAsync();
        await Expect(Outcome).ToHaveTextAsync("The server has: Ada, York.");
    }

    [BrowserFact]
    public async Task An_unfinished_application_is_saved_for_later_and_survives_a_reload()
    {
        await OpenAsync(Site.Showcase, "/drafts");
        await Input("Title").FillAsync("Looms");
        await Input("Iban").FillAsync("DE02");
        await Button("Save for later").ClickAsync();
        await Expect(Outcome).ToHaveTextAsync("Saved for later: Looms.");
        await Expect(Page.GetByText("Draft saved")).ToBeVisibleAsync();

        await OpenAsync(Site.Showcase, "/drafts");

        await Expect(Input("Title")).ToHaveValueAsync("Looms");
        await Expect(Input("Iban")).ToHaveValueAsync("");
    }

    private async Task ClearAsync(string name)
    {
        await Input(name).FillAsync("");
        await PressAsync("Tab");
    }
}
