namespace FormGen.Browser.Tests;

/// <summary>Forms that are plain HTML, in a browser with scripts switched off.</summary>
public sealed class StaticRenderingTests(Sites sites) : BrowserTest(sites)
{
    [BrowserTheory]
    [InlineData("/application?static")]
    [InlineData("/application")]
    public async Task A_post_reaches_the_handler_whether_the_page_is_static_or_was_only_prerendered(string path)
    {
        await OpenAsync(path);
        await Input("Name").FillAsync(" Ada ");
        await Input("Password").FillAsync("hunter2");
        await Input("Start").FillAsync("2030-12-31");
        await Input("Letter").FillAsync("a\nb");
        await Input("Age").FillAsync("36");

        await Input("Age").PressAsync("Enter");

        await Expect(Saved("values")).ToHaveTextAsync("Ada|hunter2|36|2030-12-31|3");
        await Expect(Saved("ticks")).ToHaveTextAsync("True|Cooking");
        await Expect(Saved("referees")).ToHaveTextAsync("1 Ada,2 Grace");
    }

    [BrowserFact]
    public async Task Errors_stand_beside_the_typed_text_and_the_password_is_not_sent_back()
    {
        await OpenAsync();
        await Input("Name").FillAsync("<b>\"Ada\"</b>");
        await Input("Password").FillAsync("hunter2");
        await Input("Age").FillAsync("thirty");
        await Input("Start").FillAsync("2030-12-31");
        await Input("Letter").FillAsync("\nDear all,");

        var response = await PostAsync("Apply");

        await Expect(Input("Age")).ToHaveAccessibleDescriptionAsync("The Age field must be a whole number.");
        await Expect(Input("Age")).ToBeFocusedAsync();
        foreach (var (name, text) in new[] { ("Name", "<b>\"Ada\"</b>"), ("Age", "thirty"), ("Start", "2030-12-31"), ("Letter", "\nDear all,"), ("Password", "") })
        {
            await Expect(Input(name)).ToHaveValueAsync(text);
        }

        await Expect(Input("Start")).ToHaveAttributeAsync("type", "date");
        Assert.DoesNotContain("hunter2", await response.TextAsync(), StringComparison.Ordinal);
        await Expect(Saved("values")).ToHaveCountAsync(0);
    }

    [BrowserFact]
    public async Task A_value_that_was_withheld_or_disabled_is_not_erased_by_the_post()
    {
        await OpenAsync();
        Assert.DoesNotContain("stored-token", await Page.ContentAsync(), StringComparison.Ordinal);
        await Input("Name").FillAsync("Ada");

        await PostAsync("Apply");
        await Expect(Saved("kept")).ToHaveTextAsync("stored-token|True");

        await Input("Token").FillAsync("new-token");
        await PostAsync("Apply");
        await Expect(Saved("kept")).ToHaveTextAsync("new-token|True");
    }

    [BrowserFact]
    public async Task The_summary_takes_focus_and_its_links_stay_on_the_page()
    {
        await OpenAsync("/application?static&summary=true");
        await Input("Age").FillAsync("3");

        await PostAsync("Apply");
        await Expect(Page.Locator(".fg-summary")).ToBeFocusedAsync();
        await PressAsync("Tab", "Tab", "Enter");

        await Expect(Input("Age")).ToBeFocusedAsync();
        await Expect(Input("Age")).ToHaveValueAsync("3");
    }

    [BrowserFact]
    public async Task Unticking_and_removing_everything_is_not_mistaken_for_leaving_it_alone()
    {
        await OpenAsync();
        await Input("Name").FillAsync("Ada");
        await Input("Newsletter").UncheckAsync();
        await Page.GetByLabel("Cooking").UncheckAsync();

        await PostAsync("Remove Referees 1");
        await PostAsync("Remove Referees 1");
        await PostAsync("Apply");

        await Expect(Saved("ticks")).ToHaveTextAsync("False|");
        await Expect(Saved("referees")).ToBeEmptyAsync();
    }

    [BrowserFact]
    public async Task Row_buttons_keep_typed_text_show_no_errors_and_keep_each_row_with_its_id()
    {
        await OpenAsync();
        await Input("Age").FillAsync("thirty");

        await PostAsync("Add to Referees");
        await Expect(Page.GetByRole(AriaRole.Group, new() { Name = "Referees 3" })).ToBeFocusedAsync();
        await PostAsync("Remove Referees 1");
        await PostAsync("Move up Referees 2");

        await Expect(Input("Age")).ToHaveValueAsync("thirty");
        await Expect(Page.Locator("[aria-invalid]")).ToHaveCountAsync(0);
        await Input("Name").FillAsync("Ada");
        await Input("Age").FillAsync("30");
        await PostAsync("Apply");
        await Expect(Saved("referees")).ToHaveTextAsync("0 New,2 Grace");

        // What was saved is what the next request loads.
        await Expect(Page.Locator("[name='Referees[1].__Row']")).ToHaveValueAsync("1");
        await Expect(Page.Locator("[name='Referees[0].__Row']")).ToHaveValueAsync("0");
    }

    [BrowserFact]
    public async Task A_field_that_a_post_switches_on_is_shown_before_anything_is_saved()
    {
        await OpenAsync();
        await Input("Name").FillAsync("Ada");
        await Radio("Suite").CheckAsync();

        await PostAsync("Apply");
        await Expect(Focused).ToHaveTextAsync("More fields apply now. Check them, then submit again.");
        await Expect(Saved("cabin")).ToHaveCountAsync(0);

        await Input("Flowers").FillAsync("Tulips");
        await PostAsync("Apply");
        await Expect(Saved("cabin")).ToHaveTextAsync("Suite|Tulips");

        await Radio("Standard").CheckAsync();
        await PostAsync("Apply");
        await Expect(Saved("cabin")).ToHaveTextAsync("Standard|");
        await Expect(Input("Flowers")).ToHaveCountAsync(0);
    }

    [BrowserFact]
    public async Task A_unions_fields_are_shown_on_request_or_before_a_submit()
    {
        await OpenAsync();
        await Input("Name").FillAsync("Ada");

        await Input("Contact.$type").SelectOptionAsync("phone");
        await PostAsync("Show its fields");
        await Input("Contact.Number").FillAsync("123");

        await Input("Contact.$type").SelectOptionAsync("post");
        await PostAsync("Apply");
        await Expect(Saved("contact")).ToHaveCountAsync(0);
        await Input("Contact.Street").FillAsync("High Street");
        await PostAsync("Apply");
        await Expect(Saved("contact")).ToHaveTextAsync("High Street");
    }

    [BrowserFact]
    public async Task Uploads_are_bound_and_held_to_their_size_and_type()
    {
        await OpenAsync();
        await Input("Name").FillAsync("Ada");
        await Expect(Input("Resume")).ToHaveAttributeAsync("accept", ".txt");

        foreach (var (file, complaint) in new[] { (TextFile("cv.txt", new string('x', 101)), "100 bytes"), (TextFile("cv.exe", "Hello"), @"\.txt") })
        {
            await Input("Resume").SetInputFilesAsync(file);
            await PostAsync("Apply");
            await Expect(Input("Resume")).ToHaveAccessibleDescriptionAsync(new System.Text.RegularExpressions.Regex(complaint));
        }

        await Input("Resume").SetInputFilesAsync(TextFile("cv.txt", "Hello"));
        await Input("Photos").SetInputFilesAsync([TextFile("a.png", "a"), TextFile("b.png", "b")]);
        await PostAsync("Apply");
        await Expect(Saved("files")).ToHaveTextAsync("Hello|a.png,b.png");
    }

    [BrowserFact]
    public async Task Controls_of_your_own_post_their_numbers_and_their_unticked_boxes()
    {
        await OpenAsync("/product?static&german=true");
        await Input("Name").FillAsync("Milk");
        await Input("Price").FillAsync("1.234");
        await Input("Weight").FillAsync("5.678");
        await Input("IsActive").UncheckAsync();
        await Input("IsListed").UncheckAsync();
        await Input("Shelf").SelectOptionAsync("3");
        await Input("Colour").SelectOptionAsync("black");

        await PostAsync("Save");

        await Expect(Saved("text")).ToHaveTextAsync("7|Milk|1.234|5.678");
        await Expect(Saved("choices")).ToHaveTextAsync("False|False|3|black");
    }

    [BrowserFact]
    public async Task A_control_that_is_left_alone_keeps_its_whole_value()
    {
        await OpenAsync("/product?static");
        await Expect(Input("Shelf").Locator(":checked")).ToHaveTextAsync("Shelf 2");

        await PostAsync("Save");
        await Expect(Saved("choices")).ToHaveTextAsync("True|True|2|green");
        await Expect(Saved("times")).ToHaveTextAsync("2030-01-02T17:30:00|03:04:05.678");

        await Input("Due").FillAsync("2031-05-06");
        await PostAsync("Save");
        await Expect(Saved("times")).ToHaveTextAsync("2031-05-06T00:00:00|03:04:05.678");
    }

    [BrowserFact]
    public async Task An_input_that_would_post_under_no_fields_name_is_refused_with_advice()
    {
        ExpectsRefusal = true;

        await OpenAsync("/product?static&unnamed=true");

        await Expect(Page.Locator("body")).ToContainTextAsync("what is typed in the input for Name would be lost");
    }

    [BrowserFact]
    public async Task A_post_reaches_only_its_own_form_of_two()
    {
        await OpenAsync("/two-forms?static");

        await PostAsync("Send second");
        await Expect(Input("Title").Nth(1)).ToBeFocusedAsync();
        await Expect(Page.Locator("[aria-invalid]")).ToHaveCountAsync(1);

        await Input("Title").First.FillAsync("Notes");
        await Input("File").First.SetInputFilesAsync(TextFile("notes.txt", "Hello"));
        await PostAsync("Send first");
        await Expect(Page.Locator("#saved")).ToHaveTextAsync("first Notes 5");
        await Expect(Input("Title").Nth(1)).ToHaveValueAsync("");
    }

    [BrowserFact]
    public async Task Two_forms_with_one_name_are_refused_with_advice()
    {
        ExpectsRefusal = true;

        await OpenAsync("/two-forms?static&unnamed=true");

        await Expect(Page.Locator("body")).ToContainTextAsync("Give each <Form> its own FormName.");
    }

    [BrowserFact]
    public async Task A_post_without_its_antiforgery_cookie_is_refused()
    {
        ExpectsRefusal = true;
        await OpenAsync();
        await Input("Name").FillAsync("Ada");
        await Page.Context.ClearCookiesAsync();

        Assert.Equal(400, (await PostAsync("Apply")).Status);
    }

    [BrowserFact]
    public async Task A_post_past_a_limit_is_refused_by_name()
    {
        ExpectsRefusal = true;
        await OpenAsync("/application?static&maxRows=1");

        Assert.Equal(400, (await PostAsync("Apply")).Status);

        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("FormLimits.MaxRows");
    }

    [BrowserFact]
    public async Task The_Showcase_takes_a_claim_with_a_receipt()
    {
        await NewPageAsync(new() { JavaScriptEnabled = false, Locale = "de-DE" });
        await GoAsync(Site.Showcase, "/static");
        await Input("FullName").FillAsync("Ada");
        await Input("Costs[0].Date").FillAsync("2020-01-02");
        await Input("Costs[0].Amount").FillAsync("1.234,5");
        await Input("Receipt").SetInputFilesAsync(TextFile("receipt.pdf", "%PDF"));

        await PostAsync("Send the claim");

        await Expect(Page.GetByRole(AriaRole.Status)).ToHaveTextAsync("Claimed 1.234,50.");
        await Expect(Page.Locator(".state")).ToContainTextAsync("receipt.pdf");
    }

    private ILocator Saved(string name) => Page.Locator($"#saved-{name}");

    private async Task OpenAsync(string path = "/application?static")
    {
        await NewPageAsync(new() { JavaScriptEnabled = false });
        await GoAsync(Site.Server, path);
    }

    private async Task<IResponse> PostAsync(string button)
    {
        var response = await Page.RunAndWaitForResponseAsync(() => Button(button).ClickAsync(), response => response.Request.Method == "POST");
        await Page.WaitForLoadStateAsync();
        return response;
    }
}
