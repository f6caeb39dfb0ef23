namespace FormGen.Browser.Tests;

public sealed class StylesheetTests(Sites sites) : BrowserTest(sites)
{
    // The kind of rule that a new Blazor app gets from Bootstrap.
    private const string Reset = "label { display: inline-block } legend { float: left; font-size: 24px } input { margin: 0 }";

    [BrowserFact]
    public async Task A_reset_leaves_the_layout_alone_and_a_class_overrides_it()
    {
        await NewPageAsync(new());
        await OpenAsync(Site.Showcase, "/");
        var option = Page.Locator("label.fg-radio").First;
        var legend = Page.Locator("legend.fg-label").First;
        var size = await legend.EvaluateAsync<string>("element => getComputedStyle(element).fontSize");

        await Page.AddStyleTagAsync(new() { Content = Reset });

        await Expect(option).ToHaveCSSAsync("display", "flex");
        await Expect(legend).ToHaveCSSAsync("float", "none");
        await Expect(legend).ToHaveCSSAsync("font-size", size);

        await Page.AddStyleTagAsync(new() { Content = ".fg-radio { display: grid }" });

        await Expect(option).ToHaveCSSAsync("display", "grid");
    }

    [BrowserFact]
    public async Task Controls_keep_their_borders_in_a_browser_that_has_no_light_dark()
    {
        await NewPageAsync();
        var sheet = await File.ReadAllTextAsync(Path.Combine(Sites.Root, "src/FormGen.Blazor/wwwroot/formgen.css"));
        await Page.RouteAsync("**/formgen.css", route => route.FulfillAsync(new() { ContentType = "text/css", Body = sheet.Replace("light-dark(", "unknown(", StringComparison.Ordinal) }));

        await OpenAsync(Site.Server, "/booking");

        await Expect(Input("Name")).ToHaveCSSAsync("border-top-style", "solid");
        await Expect(Radio("Suite")).ToHaveCSSAsync("border-top-style", "solid");
    }
}
