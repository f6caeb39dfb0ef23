using System.Globalization;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FormGen.Blazor.Rendering;

/// <summary>Short forms of what every component writes to its render tree.</summary>
internal static class Markup
{
    /// <summary>An id that no other component has, on the server or in WebAssembly on the same page.</summary>
    public static string NewId() => $"fg{Guid.NewGuid():N}"[..10];

    public static string? Text(this IReadOnlyDictionary<string, object>? attributes, string name) =>
        attributes?.GetValueOrDefault(name) is { } value ? Convert.ToString(value, CultureInfo.InvariantCulture) : null;

    /// <summary>Joins classes or ids, giving null, and so no attribute, when there are none.</summary>
    public static string? Tokens(params ReadOnlySpan<string?> tokens)
    {
        string? joined = null;
        foreach (var token in tokens)
        {
            if (!string.IsNullOrEmpty(token))
            {
                joined = joined is null ? token : $"{joined} {token}";
            }
        }

        return joined;
    }

    /// <summary>The value of an ARIA state that is left out when false.</summary>
    public static string? True(bool state) => state ? "true" : null;

    /// <summary>Adds the user's attributes, which replace earlier ones, and adds their classes to ours.</summary>
    public static void AddPassedAttributes(this RenderTreeBuilder builder, int sequence, IReadOnlyDictionary<string, object>? attributes, string? cssClass)
    {
        builder.AddMultipleAttributes(sequence, attributes);
        builder.AddAttribute(sequence + 1, "class", Tokens(cssClass, attributes.Text("class")));
    }

    public static void AddText(this RenderTreeBuilder builder, int sequence, string element, string? cssClass, string? id, string? text)
    {
        if (string.IsNullOrEmpty(text))
        {
            return;
        }

        builder.OpenRegion(sequence);
        builder.OpenElement(0, element);
        builder.AddAttribute(1, "class", cssClass);
        builder.AddAttribute(2, "id", id);
        builder.AddContent(3, text);
        builder.CloseElement();
        builder.CloseRegion();
    }

    public static void AddHidden(this RenderTreeBuilder builder, int sequence, string name, string value)
    {
        builder.OpenRegion(sequence);
        builder.OpenElement(0, "input");
        builder.AddAttribute(1, "type", "hidden");
        builder.AddAttribute(2, "name", name);
        builder.AddAttribute(3, "value", value);
        builder.CloseElement();
        builder.CloseRegion();
    }

    /// <summary>Cascades a value that stays the same for the life of the content.</summary>
    public static void AddCascade<T>(this RenderTreeBuilder builder, int sequence, T value, RenderFragment? content)
    {
        builder.OpenRegion(sequence);
        builder.OpenComponent<CascadingValue<T>>(0);
        builder.AddComponentParameter(1, nameof(CascadingValue<>.Value), value);
        builder.AddComponentParameter(2, nameof(CascadingValue<>.IsFixed), true);
        builder.AddComponentParameter(3, nameof(CascadingValue<>.ChildContent), content);
        builder.CloseComponent();
        builder.CloseRegion();
    }
}
