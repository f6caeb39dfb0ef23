using Microsoft.JSInterop;

namespace FormGen.Blazor.Rendering;

/// <summary>Loads the package's JavaScript modules on first use, so that a page needs no script tag.</summary>
internal static class Scripts
{
    public const string Radio = "./_content/FormGen.Blazor/radio.min.js";
    public const string Form = "./_content/FormGen.Blazor/form.js";
    public const string Drafts = "./_content/FormGen.Blazor/drafts.js";

    public static async Task CallAsync(this IJSRuntime js, string script, string function, object elementOrId)
    {
        try
        {
            await using var module = await js.InvokeAsync<IJSObjectReference>("import", script);
            await module.InvokeVoidAsync(function, elementOrId);
        }
        catch (JSDisconnectedException)
        {
            // The page is gone, and with it the element.
        }
    }
}
