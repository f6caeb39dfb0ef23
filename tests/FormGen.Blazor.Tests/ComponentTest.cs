using AngleSharp.Dom;
using Bunit;
using Microsoft.AspNetCore.Components;

namespace FormGen.Blazor.Tests;

/// <summary>A test written as a Razor file, so that its markup is compiled as a user's would be.</summary>
public abstract class ComponentTest : BunitContext
{
    protected ComponentTest() => JSInterop.Mode = JSRuntimeMode.Loose;

    protected IRenderedComponent<IComponent> Page { get; private set; }

    protected void Show(RenderFragment markup) => Page = Render(markup);

    protected IElement Input(string name) => Page.Find($"[name='{name}']");

    protected IElement Button(string text) => Page.FindAll("button").Single(button => (button.GetAttribute("aria-label") ?? button.TextContent) == text);

    protected string[] Texts(string selector) => [.. Page.FindAll(selector).Select(element => element.TextContent)];

    protected string[] Attributes(string selector, string name) => [.. Page.FindAll(selector).Select(element => element.GetAttribute(name))];

    /// <summary>The text of the elements that an attribute such as aria-describedby names. Each must exist.</summary>
    protected string Referred(IElement element, string attribute) =>
        string.Join(" ", element.GetAttribute(attribute).Split(' ').Select(id => Page.Find($"[id='{id}']").TextContent)).Trim();

    protected Task SubmitAsync() => Page.Find("form").SubmitAsync();
}
