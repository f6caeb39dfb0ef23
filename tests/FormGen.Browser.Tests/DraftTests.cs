namespace FormGen.Browser.Tests;

/// <summary>Drafts in the browser's IndexedDB.</summary>
public abstract class DraftTests(Sites sites, Site site) : BrowserTest(sites)
{
    private const string ReadStored = """
        async () => {
          const { load } = await import("./_content/FormGen.Blazor/drafts.js");
          return (await load("visit", 1e7)).text();
        }
        """;

    protected ILocator Notice => Page.Locator(".fg-draft");

    [BrowserFact]
    public async Task A_reload_brings_back_the_step_long_text_and_bad_text_but_no_password()
    {
        var notes = string.Concat(Enumerable.Repeat("Zoë ✓\n", 500));
        await OpenAsync();
        await Input("Name").FillAsync("Ada");
        await Input("Password").FillAsync("hunter2");
        await Input("Notes").FillAsync(notes);
        await Button("Next").ClickAsync();
        await Input("Nights").FillAsync("a few");
        Assert.DoesNotContain("hunter2", await StoredAsync("a few"));

        await OpenAsync();

        await Expect(Input("Nights")).ToHaveValueAsync("a few");
        await Expect(Notice).ToContainTextAsync("Your draft was restored.");
        await AssertAccessibleAsync();
        await Button("Back").ClickAsync();
        await Expect(Input("Notes")).ToHaveValueAsync(notes);
        await Expect(Input("Password")).ToHaveValueAsync("");
    }

    [BrowserFact]
    public async Task A_draft_larger_than_a_server_message_is_restored()
    {
        var notes = new string('x', 200_000);
        await PlantAsync($$"""{ revision: "r", savedAt: 1, expiresAt: Date.now() + 1e9, content: new TextEncoder().encode('{"format":"formgen-draft","version":1,"fields":{"Notes":"{{notes}}"} }') }""");

        await Expect(Input("Notes")).ToHaveValueAsync(notes);
    }

    [BrowserTheory]
    [InlineData("null")]
    [InlineData("'text'")]
    [InlineData("{ revision: 'a b', content: new Uint8Array(9e6) }")]
    public async Task A_record_that_is_no_draft_is_reported_and_can_be_discarded(string record)
    {
        await PlantAsync(record);
        await Expect(Notice).ToContainTextAsync("could not be opened");

        await Button("Discard it").ClickAsync();
        await Expect(Notice).ToBeFocusedAsync();
        await Input("Name").FillAsync("Ada");

        await StoredAsync("Ada");
    }

    [BrowserFact]
    public async Task Hiding_the_page_saves_at_once()
    {
        await OpenAsync("?slow=true");
        await Input("Name").FillAsync("Ada");
        await Expect(Notice).ToHaveAttributeAsync("data-status", "pending");

        // A headless browser keeps every tab visible.
        await Page.EvaluateAsync("""
            () => {
              Object.defineProperty(document, "visibilityState", { value: "hidden" });
              setInterval(() => document.dispatchEvent(new Event("visibilitychange")), 100);
            }
            """);

        await StoredAsync("Ada");
    }

    [BrowserFact]
    public async Task A_second_tab_is_asked_before_it_replaces_the_first_ones_draft()
    {
        await OpenAsync();
        var other = await Page.Context.NewPageAsync();
        await other.GotoAsync(Page.Url);
        await Expect(other.Locator(".fg-draft")).ToHaveAttributeAsync("data-status", "idle", new() { Timeout = 60_000 });
        await other.Locator("[name=Name]").FillAsync("Other");
        await StoredAsync("Other");

        await Input("Name").FillAsync("Mine");
        await Expect(Notice).ToContainTextAsync("saved elsewhere");
        await AssertAccessibleAsync();
        await StoredAsync("Other");
        await Button("Keep my changes").ClickAsync();
        await StoredAsync("Mine");

        await other.Locator("[name=Name]").FillAsync("Other again");
        await other.GetByText("Use that draft").ClickAsync();
        await Expect(other.Locator("[name=Name]")).ToHaveValueAsync("Mine");
    }

    [BrowserFact]
    public async Task A_store_that_fails_is_reported_and_the_form_still_works()
    {
        await OpenAsync();
        await Page.EvaluateAsync("() => { window.put = IDBObjectStore.prototype.put; IDBObjectStore.prototype.put = function () { this.transaction.abort(); }; }");
        await Input("Name").FillAsync("Ada");
        await Expect(Notice).ToContainTextAsync("could not be saved");
        await Expect(Page.Locator("#live")).ToHaveTextAsync("Ada");

        await Page.EvaluateAsync("() => { IDBObjectStore.prototype.put = window.put; }");

        await StoredAsync("Ada");
        await Expect(Notice).ToHaveTextAsync("Draft saved");
    }

    [BrowserFact]
    public async Task A_submit_removes_the_draft()
    {
        await OpenAsync();
        await Input("Name").PressSequentiallyAsync("Ada\n");
        await Input("Nights").PressSequentiallyAsync("2\n");
        await StoredAsync("Room");

        await Button("Submit").ClickAsync();

        await Expect(Page.Locator("#saved")).ToHaveTextAsync("Ada 2");
        await Expect(Notice).ToHaveAttributeAsync("data-status", "idle");
        Assert.Equal("\n", await Page.EvaluateAsync<string>(ReadStored));
    }

    protected async Task OpenAsync(string query = "")
    {
        await OpenAsync(site, "/visit" + query);
        await Expect(Notice).ToHaveAttributeAsync("data-status", new System.Text.RegularExpressions.Regex("."));
    }

    /// <summary>Waits until the stored draft holds some text, and returns it all.</summary>
    protected Task<string> StoredAsync(string text) => Page.EvaluateAsync<string>(
        $$"""
        async text => {
          for (let tries = 0; tries < 600; tries++) {
            const stored = await ({{ReadStored}})();
            if (stored.includes(text)) return stored;
            await new Promise(resolve => setTimeout(resolve, 50));
          }
          throw new Error(`The draft never held "${text}".`);
        }
        """,
        text);

    private async Task PlantAsync(string record)
    {
        await OpenAsync();
        await StoredAsync("");
        await Page.EvaluateAsync($$"""
            () => new Promise(resolve => indexedDB.open("formgen").onsuccess = ({ target }) => {
              const transaction = target.result.transaction("drafts", "readwrite");
              transaction.objectStore("drafts").put({{record}}, "visit");
              transaction.oncomplete = () => resolve();
            })
            """);
        await OpenAsync();
    }
}

public sealed class DraftsOnServer(Sites sites) : DraftTests(sites, Site.Server);

public sealed class DraftsInWebAssembly(Sites sites) : DraftTests(sites, Site.WebAssembly)
{
    [BrowserFact]
    public async Task What_is_typed_offline_is_there_after_a_reload()
    {
        await OpenAsync();
        await StoredAsync("");
        await Page.Context.SetOfflineAsync(true);
        await Input("Name").FillAsync("Ada");
        await Expect(Notice).ToHaveTextAsync("Draft saved");
        await Page.Context.SetOfflineAsync(false);

        await OpenAsync();

        await Expect(Input("Name")).ToHaveValueAsync("Ada");
    }
}
