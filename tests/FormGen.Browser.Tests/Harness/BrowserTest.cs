using System.Collections.Concurrent;
using Deque.AxeCore.Playwright;

namespace FormGen.Browser.Tests.Harness;

[CollectionDefinition(nameof(Sites))]
public sealed class SharedSites : ICollectionFixture<Sites>;

/// <summary>Gives a test its own browser context, and fails it if the page logs an error.</summary>
[Collection(nameof(Sites))]
public abstract class BrowserTest(Sites sites) : IAsyncLifetime
{
    private readonly ConcurrentQueue<string> _errors = [];

    protected IPage Page { get; private set; }

    /// <summary>Set by a test that asks for an HTTP error, which the browser logs.</summary>
    protected bool ExpectsRefusal { get; set; }

    protected ILocator Focused => Page.Locator(":focus");

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        var errors = _errors.ToArray();
        await (Page?.Context.CloseAsync() ?? Task.CompletedTask);
        Assert.True(errors.Length == 0, string.Join('\n', errors));
    }

    protected static FilePayload TextFile(string name, string text) =>
        new() { Name = name, MimeType = "text/plain", Buffer = System.Text.Encoding.UTF8.GetBytes(text) };

    /// <summary>Makes the page, for a test that must set it up before <see cref="OpenAsync"/>.</summary>
    protected async Task NewPageAsync(BrowserNewContextOptions? options = null)
    {
        var context = await (await sites.BrowserAsync()).NewContextAsync(options);
        Page = await context.NewPageAsync();
        Page.PageError += (_, error) => _errors.Enqueue(error);
        Page.Console += (_, message) =>
        {
            if (message.Type == "error" && !ExpectsRefusal)
            {
                _errors.Enqueue(message.Text);
            }
        };

        // Lets a test wait until FormGen's scripts, which load late, have attached to an element.
        await Page.AddInitScriptAsync("""
            const listen = EventTarget.prototype.addEventListener;
            EventTarget.prototype.addEventListener = function (type, ...rest) {
              if (type === "focusin" && this instanceof Element) this.attached = true;
              return listen.call(this ?? window, type, ...rest);
            };
            """);
    }

    protected async Task GoAsync(Site site, string path)
    {
        var address = await sites.AddressAsync(site);
        await (Page is null ? NewPageAsync() : Task.CompletedTask);
        await Page.GotoAsync(address + path);
    }

    protected async Task OpenAsync(Site site, string path)
    {
        await GoAsync(site, path);
        await WaitUntilReadyAsync();
    }

    /// <summary>Waits until the page is as interactive as it will be.</summary>
    protected Task WaitUntilReadyAsync() => Page.WaitForFunctionAsync("""
        () => document.querySelector("[data-static]") || document.querySelector("[data-interactive]")
          && [...document.querySelectorAll(".fg-form, .fg-radio-group:not(fieldset)")].every(element => element.attached)
        """, null, new() { Timeout = 60_000 });

    protected ILocator Input(string name) => Page.Locator($"[name='{name}']:not([type=hidden])");

    protected ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    protected ILocator Radio(string name) => Page.GetByRole(AriaRole.Radio, new() { Name = name });

    protected async Task PressAsync(params string[] keys)
    {
        foreach (var key in keys)
        {
            await Page.Keyboard.PressAsync(key);
        }
    }

    protected async Task AssertAccessibleAsync()
    {
        var violations = (await Page.RunAxe()).Violations
            .SelectMany(violation => violation.Nodes.Select(node => $"{violation.Id}: {violation.Help}: {node.Html}"))
            .ToList();
        Assert.True(violations.Count == 0, string.Join('\n', violations));
    }
}
