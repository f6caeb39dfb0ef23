using Microsoft.AspNetCore.Components.Web;

namespace FormGen.Blazor.Radios;

/// <summary>What a <see cref="Radio"/> needs of its group, whatever the type of the value.</summary>
internal interface IRadioGroup
{
    RadioSet Radios { get; }

    string Name { get; }

    bool IsDisabled { get; }

    /// <summary>The element that each option of the ARIA widget is drawn as, or null for native inputs.</summary>
    string? OptionElement { get; }

    /// <summary>Whether the page's HTML must ask for focus, as no component may ever run in the browser.</summary>
    bool FocusesInMarkup { get; }

    /// <summary>Throws unless the group can hold the value.</summary>
    void RequireFits(object? value);

    bool Holds(object? value);

    string PostedText(object? value);

    string DefaultLabel(object? value);

    Task ChooseAsync(object? value);

    Task FocusAsync(FocusEventArgs args);

    Task BlurAsync(FocusEventArgs args);
}
