namespace FormGen.Browser.Tests;

/// <summary>The ARIA keyboard table. The options are Red, Green (disabled), Blue and Black, between two buttons.</summary>
public abstract class RadioKeyboardTests(Sites sites, Site site, string element) : BrowserTest(sites)
{
    [BrowserTheory]
    [InlineData("value=blue", "Blue")]
    [InlineData("", "Red")]
    [InlineData("value=mauve", "Red")]
    [InlineData("value=green", "Red")]
    public async Task Tab_enters_at_the_checked_option_or_the_first_and_leaves_in_one_press(string query, string entry)
    {
        await EnterAsync(query);
        await Expect(Radio(entry)).ToBeFocusedAsync();

        await PressAsync("Shift+Tab");
        await Expect(Button("Before")).ToBeFocusedAsync();

        await PressAsync("Tab", "Tab");
        await Expect(Button("Add pink")).ToBeFocusedAsync();
    }

    [BrowserFact]
    public async Task Space_checks_and_never_unchecks()
    {
        await EnterAsync();
        await Expect(Radio("Red")).Not.ToBeCheckedAsync();

        await PressAsync("Space");
        await ExpectChosenAsync("Red");

        await PressAsync("Space", "Tab", "Enter");
        await Expect(Radio("Pink")).ToBeVisibleAsync();
        await Expect(Radio("Red")).ToBeCheckedAsync();
        await Expect(Page.Locator("#value")).ToHaveTextAsync("red");
        Assert.Equal(0, await Page.EvaluateAsync<int>("scrollY"));
    }

    [BrowserFact]
    public async Task Arrows_check_the_neighbour_wrapping_and_skipping_disabled_ones_without_scrolling()
    {
        await EnterAsync("value=red");
        (string Key, string Option)[] steps =
        [
            ("ArrowDown", "Blue"), ("ArrowRight", "Black"), ("ArrowRight", "Red"), ("ArrowUp", "Black"),
            ("ArrowLeft", "Blue"), ("ArrowUp", "Red"), ("ArrowLeft", "Black"), ("ArrowDown", "Red"),
        ];

        foreach (var (key, option) in steps)
        {
            await PressAsync(key);
            await ExpectChosenAsync(option);
            Assert.Equal(0, await Page.EvaluateAsync<int>("scrollY"));
        }
    }

    [BrowserFact]
    public async Task Left_and_right_are_mirrored_in_right_to_left_text()
    {
        await EnterAsync("value=red&dir=rtl");

        foreach (var (key, option) in new[] { ("ArrowLeft", "Blue"), ("ArrowDown", "Black"), ("ArrowRight", "Blue") })
        {
            await PressAsync(key);
            await ExpectChosenAsync(option);
        }
    }

    [BrowserFact]
    public async Task A_click_on_the_label_checks_and_the_value_is_posted()
    {
        await OpenAsync();
        Assert.Empty(await PostedAsync());

        await Page.GetByText("Black", new() { Exact = true }).ClickAsync();
        await ExpectChosenAsync("Black");
        Assert.Equal(["black"], await PostedAsync());
        await AssertAccessibleAsync();
    }

    [BrowserFact]
    public async Task An_option_added_at_the_top_becomes_the_only_tab_stop()
    {
        await OpenAsync();
        await Button("Add pink").ClickAsync();
        await Expect(Radio("Pink")).ToBeVisibleAsync();

        await Button("Before").PressAsync("Tab");
        await Expect(Radio("Pink")).ToBeFocusedAsync();
        await PressAsync("Tab");
        await Expect(Button("Add pink")).ToBeFocusedAsync();
    }

    [BrowserTheory]
    [InlineData("red")]
    [InlineData("mauve")]
    public async Task A_choice_that_the_page_refuses_is_undone(string value)
    {
        await OpenAsync($"value={value}&refuse=blue");

        await Radio("Blue").ClickAsync();
        await Button("Add pink").ClickAsync();
        await Expect(Radio("Pink")).ToBeVisibleAsync();

        await Expect(Radio("Blue")).Not.ToBeCheckedAsync();
        await Expect(Radio("Red")).ToBeCheckedAsync(new() { Checked = value == "red" });
    }

    [BrowserFact]
    public async Task AutoFocus_focuses_the_checked_option()
    {
        await OpenAsync("value=blue&autofocus=true");
        await Expect(Radio("Blue")).ToBeFocusedAsync();
    }

    [BrowserTheory]
    [InlineData(ForcedColors.None)]
    [InlineData(ForcedColors.Active)]
    public async Task Focus_outlines_button_and_label_together_and_the_checked_button_looks_different(ForcedColors colours)
    {
        await NewPageAsync(new() { ForcedColors = colours });
        await EnterAsync("value=red");

        await Expect(Box("Red")).ToHaveCSSAsync("outline-style", "solid");
        await Expect(Box("Blue")).ToHaveCSSAsync("outline-style", "none");
        const string Border = "radio => parseFloat(getComputedStyle(radio, radio.role && '::before').borderTopWidth)";
        Assert.True(await Radio("Red").EvaluateAsync<double>(Border) > 2 * await Radio("Blue").EvaluateAsync<double>(Border));
    }

    [BrowserFact]
    public async Task Hover_covers_button_and_label_in_the_themed_colour()
    {
        await OpenAsync();
        await Page.AddStyleTagAsync(new() { Content = ":root { --fg-accent: rgb(255 0 0) }" });

        await Page.GetByText("Blue").HoverAsync();

        await Expect(Box("Blue")).ToHaveCSSAsync("background-color", "color(srgb 1 0 0 / 0.09)");
    }

    protected Task OpenAsync(string query = "") => OpenAsync(site, $"/radios?as={element}&{query}");

    protected async Task EnterAsync(string query = "")
    {
        await OpenAsync(query);
        await Button("Before").PressAsync("Tab");
    }

    protected async Task ExpectChosenAsync(string option)
    {
        await Expect(Page.Locator("#value")).ToHaveTextAsync(option, new() { IgnoreCase = true });
        await Expect(Page.GetByRole(AriaRole.Radio, new() { Checked = true })).ToHaveAccessibleNameAsync(option);
        await Expect(Radio(option)).ToBeFocusedAsync();
    }

    private ILocator Box(string option) => Page.Locator(".fg-radio", new() { HasText = option });

    private Task<string[]> PostedAsync() => Page.Locator("#form").EvaluateAsync<string[]>("form => new FormData(form).getAll('colour')");
}

public sealed class NativeRadiosOnServer(Sites sites) : RadioKeyboardTests(sites, Site.Server, "")
{
    [BrowserFact]
    public async Task No_script_is_loaded()
    {
        await NewPageAsync();
        List<string> requests = [];
        Page.Request += (_, request) => requests.Add(request.Url);

        await EnterAsync();
        await PressAsync("ArrowDown");
        await ExpectChosenAsync("Blue");

        Assert.EndsWith("formgen.css", Assert.Single(requests, url => url.Contains("FormGen", StringComparison.Ordinal)), StringComparison.Ordinal);
    }
}

public sealed class RadioWidgetOnServer(Sites sites) : RadioKeyboardTests(sites, Site.Server, "div")
{
    [BrowserFact]
    public async Task Focus_and_the_tab_stop_move_without_waiting_for_the_server()
    {
        await NewPageAsync();
        var connection = await SlowConnection.InterceptAsync(Page);
        await EnterAsync("value=red");

        connection.Hold();
        await PressAsync("ArrowDown", "ArrowDown");

        await Expect(Radio("Black")).ToBeFocusedAsync();
        await Expect(Page.Locator("[data-focus]")).ToHaveTextAsync("Black");
        await Expect(Page.Locator("[role=radio][tabindex='0']")).ToHaveTextAsync("Black");
        await Expect(Page.Locator("#value")).ToHaveTextAsync("red");

        connection.Release();
        await ExpectChosenAsync("Black");
        await PressAsync("Tab");
        await Expect(Page.Locator("[data-focus]")).ToHaveCountAsync(0);
    }
}

public sealed class NativeRadiosInWebAssembly(Sites sites) : RadioKeyboardTests(sites, Site.WebAssembly, "");

public sealed class RadioWidgetInWebAssembly(Sites sites) : RadioKeyboardTests(sites, Site.WebAssembly, "div");
