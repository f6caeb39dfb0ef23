namespace FormGen.Browser.Tests;

/// <summary>What a form does with focus, keys and the caret.</summary>
public abstract class FormTests(Sites sites, Site site) : BrowserTest(sites)
{
    protected ILocator Live => Page.Locator("#live");

    private ILocator Saved => Page.Locator("#saved");

    [BrowserFact]
    public async Task A_typed_form_is_submitted_by_Enter()
    {
        await OpenAsync();

        await Input("Arrival").PressSequentiallyAsync("12312030");
        await Input("Time").PressSequentiallyAsync("0245P");
        await Input("Nights").FillAsync("3");
        await Input("Name").PressSequentiallyAsync(" Ada Lovelace \n");

        await Expect(Saved).ToHaveTextAsync("Ada Lovelace 2030-12-31 14:45 3");
    }

    [BrowserFact]
    public async Task A_failed_submit_focuses_the_first_error()
    {
        await OpenAsync();
        await Input("Name").FillAsync("Ada");
        await Input("Guests[1].Name").FillAsync("");
        await Input("Nights").FillAsync("many");

        await Button("Book").ClickAsync();

        await Expect(Input("Guests[1].Name")).ToBeFocusedAsync();
        await Expect(Input("Nights")).ToHaveAccessibleDescriptionAsync("The Nights field must be a whole number.");
        await AssertAccessibleAsync();
    }

    [BrowserFact]
    public async Task A_failed_submit_focuses_the_summary_whose_links_focus_the_fields()
    {
        await OpenAsync("summary=true");

        await Button("Book").ClickAsync();
        await Expect(Page.Locator(".fg-summary")).ToBeFocusedAsync();

        await PressAsync("Tab", "Enter");
        await Expect(Input("Name")).ToBeFocusedAsync();
    }

    [BrowserFact]
    public async Task Half_a_date_stops_the_submit_though_the_browser_reports_it_as_empty()
    {
        await OpenAsync();
        await Input("Name").FillAsync("Ada");
        await Input("Arrival").PressSequentiallyAsync("12");

        await Button("Book").ClickAsync();

        await Expect(Input("Arrival")).ToBeFocusedAsync();
        await Input("Name").FillAsync("Grace");
        await Expect(Live).ToHaveTextAsync("Grace|");
        await Expect(Saved).ToBeEmptyAsync();
    }

    [BrowserFact]
    public async Task Enter_moves_through_the_fields_and_submits_from_whichever_is_last()
    {
        await OpenAsync("enter=true");
        await Input("Name").FillAsync("Ada");

        foreach (var name in new[] { "Phone", "Arrival", "Time", "Room", "Guests[0].Name", "Guests[1].Name", "Guests[2].Name", "Nights" })
        {
            await Expect(Focused).ToHaveAttributeAsync("enterkeyhint", "next");
            await PressAsync("Enter");
            await Expect(Focused).ToHaveAttributeAsync("name", name);
        }

        await Expect(Focused).ToHaveAttributeAsync("enterkeyhint", "send");
        await Radio("Suite").CheckAsync();
        await Expect(Input("Flowers")).ToBeVisibleAsync();
        await Input("Nights").PressAsync("Enter");
        await Expect(Input("Flowers")).ToBeFocusedAsync();
        await Expect(Saved).ToBeEmptyAsync();

        await PressAsync("Enter");
        await Expect(Saved).ToHaveTextAsync("Ada");
    }

    [BrowserFact]
    public async Task The_Enter_that_ends_a_composition_stays_in_its_field()
    {
        await OpenAsync("enter=true");
        await Input("Name").FocusAsync();

        // As Safari reports it.
        await Input("Name").EvaluateAsync("input => input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', keyCode: 229, bubbles: true }))");

        await Expect(Input("Name")).ToBeFocusedAsync();
    }

    [BrowserFact]
    public async Task A_focused_field_is_scrolled_into_view_with_its_label()
    {
        await NewPageAsync(new() { ViewportSize = new() { Width = 375, Height = 300 } });
        await OpenAsync();

        // The control is at the very top, so the browser by itself would not scroll.
        await Input("Phone").EvaluateAsync("input => scrollBy(0, input.getBoundingClientRect().top - 1)");
        await Expect(Page.GetByText("Phone")).Not.ToBeInViewportAsync();
        await Input("Phone").FocusAsync();

        await Expect(Page.GetByText("Phone")).ToBeInViewportAsync(new() { Ratio = 1 });
    }

    [BrowserFact]
    public async Task Formatting_while_typing_keeps_the_caret()
    {
        await OpenAsync();
        await Input("Phone").PressSequentiallyAsync("12345");
        await Expect(Input("Phone")).ToHaveValueAsync("12 34 5");

        foreach (var (key, text) in new[] { ("Home", "12 34 5"), ("ArrowRight", "12 34 5"), ("8", "18 23 45"), ("9", "18 92 34 5"), ("Backspace", "18 23 45"), ("Delete", "18 23 45") })
        {
            await PressAsync(key);
            await Expect(Input("Phone")).ToHaveValueAsync(text);
        }

        await PressAsync("Delete");
        await Expect(Input("Phone")).ToHaveValueAsync("18 34 5");
        await Expect(Live).ToHaveTextAsync("|18345");
    }

    [BrowserFact]
    public async Task Focus_and_the_caret_stay_in_a_row_that_moves()
    {
        await OpenAsync();
        await Input("Guests[0].Name").FocusAsync();
        await PressAsync("Home", "ArrowRight");

        await Button("Rotate").DispatchEventAsync("click");
        await Expect(Focused).ToHaveAttributeAsync("name", "Guests[2].Name");
        await PressAsync("i");

        await Expect(Input("Guests[2].Name")).ToHaveValueAsync("Aida");
    }

    [BrowserFact]
    public async Task Focus_follows_a_move_button_and_goes_to_Add_when_its_row_is_removed()
    {
        await OpenAsync();

        await Button("Move down Guests 2").PressAsync("Enter");
        await Expect(Input("Guests[2].Name")).ToHaveValueAsync("Grace");
        await Expect(Button("Move down Guests 3")).ToBeFocusedAsync();

        await PressAsync("Tab", "Enter");
        await Expect(Button("Add to Guests")).ToBeFocusedAsync();
    }

    [BrowserFact]
    public async Task Focus_goes_to_a_new_row_and_to_the_row_that_takes_a_removed_ones_place()
    {
        await OpenAsync();

        await Button("Add to Guests").PressAsync("Enter");
        await Expect(Input("Guests[3].Name")).ToBeFocusedAsync();

        await Button("Remove Guests 1").ClickAsync();
        await Expect(Input("Guests[0].Name")).ToHaveValueAsync("Grace");
        await Expect(Input("Guests[0].Name")).ToBeFocusedAsync();
    }

    [BrowserFact]
    public async Task Focus_moves_in_a_browser_that_has_no_checkVisibility()
    {
        await NewPageAsync();
        await Page.AddInitScriptAsync("delete Element.prototype.checkVisibility");
        await OpenAsync("enter=true");
        await Page.AddStyleTagAsync(new() { Content = "[name=Phone] { display: none }" });

        await Input("Name").PressAsync("Enter");

        await Expect(Input("Arrival")).ToBeFocusedAsync();
    }

    [BrowserFact]
    public async Task A_reset_button_resets_the_state_and_shows_its_values()
    {
        await OpenAsync(site, "/product");
        await Input("Name").FillAsync("Milk");
        await Input("Colour").SelectOptionAsync("black");

        await Button("Undo").ClickAsync();
        await Expect(Input("Name")).ToHaveValueAsync("Tea");
        await Expect(Input("Due")).ToHaveValueAsync("2030-01-02");
        await Expect(Input("Colour")).ToHaveValueAsync("green");
        await Input("Shelf").SelectOptionAsync("3");
        await Button("Save").ClickAsync();

        await Expect(Page.Locator("#saved-choices")).ToHaveTextAsync("True|True|3|green");
    }

    [BrowserFact]
    public async Task An_error_that_appears_on_blur_does_not_move_a_button_from_under_the_pointer()
    {
        await OpenAsync();
        await Input("Name").FocusAsync();

        await Button("Remove Guests 1").ClickAsync(new() { Delay = 500, Position = new() { X = 20, Y = 5 } });

        await Expect(Input("Guests[0].Name")).ToHaveValueAsync("Grace");
        await Expect(Input("Name")).ToHaveAttributeAsync("aria-invalid", "true");
    }

    [BrowserFact]
    public async Task A_tap_clicks_before_the_blur_can_move_its_button()
    {
        await NewPageAsync(new() { HasTouch = true });
        await OpenAsync();
        await Input("Name").FocusAsync();
        await Page.EvaluateAsync("""
            () => {
              window.heard = [];
              for (const type of ["blur", "click"]) document.addEventListener(type, () => heard.push(type), true);
            }
            """);

        await Button("Add to Guests").TapAsync();

        await Expect(Input("Name")).ToHaveAttributeAsync("aria-invalid", "true");
        Assert.Equal("click", await Page.EvaluateAsync<string>("heard[0]"));
    }

    [BrowserFact]
    public async Task Chosen_files_are_checked_reach_the_handler_and_go_on_reset()
    {
        await OpenAsync(site, "/application");
        await Input("Name").FillAsync("Ada");

        await Input("Resume").SetInputFilesAsync(TextFile("cv.exe", "Hello"));
        await Expect(Input("Resume")).ToHaveAttributeAsync("aria-invalid", "true");
        await Input("Resume").SetInputFilesAsync(TextFile("cv.txt", "Hello"));
        await Input("Photos").SetInputFilesAsync([TextFile("a.png", "a"), TextFile("b.png", "b")]);
        await Button("Apply").ClickAsync();
        await Expect(Page.Locator("#saved-files")).ToHaveTextAsync("Hello|a.png,b.png");

        await Button("Reset").ClickAsync();
        await Expect(Input("Resume")).ToHaveValueAsync("");
    }

    [BrowserFact]
    public async Task A_file_outlives_the_step_that_it_was_chosen_on()
    {
        await OpenAsync(site, "/upload");
        await Input("Document").SetInputFilesAsync(TextFile("note.txt", "Hello"));
        await Expect(Input("Document")).ToHaveAttributeAsync("data-chosen", "");
        await Button("Next").PressAsync("Enter");
        await Button("Back").PressAsync("Enter");
        await Expect(Input("Document")).ToHaveValueAsync(@"C:\fakepath\note.txt");
        await Button("Next").PressAsync("Enter");
        await Expect(Page.Locator(".fg-step > h2")).ToHaveTextAsync("Title");
        await Expect(Page.Locator(".fg-step > h2")).ToBeFocusedAsync();
        await Expect(Page.Locator("[type=file]")).ToBeHiddenAsync();

        await Button("Submit").PressAsync("Enter");

        await Expect(Saved).ToHaveTextAsync("Hello");
    }

    protected Task OpenAsync(string query = "") => OpenAsync(site, $"/booking?{query}");
}

public sealed class FormOnServer(Sites sites) : FormTests(sites, Site.Server)
{
    [BrowserTheory]
    [InlineData("Name", " Ada King ", " Ada King ", "Ada King|")]
    [InlineData("Phone", "12345678", "12 34 56 78", "|12345678")]
    public async Task Typing_ahead_of_the_servers_replies_drops_no_character(string name, string typed, string shown, string stored)
    {
        await NewPageAsync();
        var connection = await SlowConnection.InterceptAsync(Page);
        await OpenAsync();
        connection.Hold();

        // Each reply reaches the browser three keystrokes late.
        await Input(name).PressSequentiallyAsync(typed[..3]);
        foreach (var character in typed[3..])
        {
            await connection.DeliverOneRenderAsync();
            await Page.Keyboard.TypeAsync(character.ToString());
        }

        connection.Release();
        await Expect(Live).ToHaveTextAsync(stored);
        await Expect(Input(name)).ToHaveValueAsync(shown);
        await Expect(Input(name)).ToBeFocusedAsync();
    }

    [BrowserFact]
    public async Task A_row_that_arrives_late_does_not_take_focus_from_another_field()
    {
        await NewPageAsync();
        var connection = await SlowConnection.InterceptAsync(Page);
        await OpenAsync();
        connection.Hold();

        await Button("Add to Guests").PressAsync("Enter");
        await PressAsync("Tab");
        connection.Release();

        await Expect(Input("Guests[3].Name")).ToBeVisibleAsync();
        await Expect(Input("Nights")).ToBeFocusedAsync();
    }
}

public sealed class FormInWebAssembly(Sites sites) : FormTests(sites, Site.WebAssembly);
