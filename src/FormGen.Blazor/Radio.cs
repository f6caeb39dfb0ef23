using FormGen.Blazor.Radios;
using FormGen.Blazor.Rendering;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;

namespace FormGen.Blazor;

/// <summary>One option of a <see cref="RadioGroup{TValue}"/>.</summary>
public sealed class Radio : ComponentBase, IDisposable
{
    private IRadioGroup _group = null!;
    private bool _choosing;

    /// <summary>The value that the group takes when this option is chosen. It must be of the group's type, and may be null where that allows.</summary>
    [Parameter]
    public object? Value { get; set; }

    /// <summary>The option's text.</summary>
    [Parameter]
    public string? Label { get; set; }

    /// <summary>Markup to show in place of <see cref="Label"/>, or after it. It is part of the option's accessible name.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    /// <summary>Whether the option is shown but cannot be chosen. Arrow keys skip it.</summary>
    [Parameter]
    public bool Disabled { get; set; }

    /// <summary>Other attributes. A class or style goes on the box around the button and its label, the rest on the button.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? AdditionalAttributes { get; set; }

    internal ElementReference Element { get; private set; }

    [CascadingParameter]
    private IRadioGroup? Group { get; set; }

    private bool IsDisabled => Disabled || _group.IsDisabled;

    /// <inheritdoc/>
    void IDisposable.Dispose() => Group?.Radios.Remove(this);

    internal void Redraw() => StateHasChanged();

    /// <inheritdoc/>
    protected override void OnInitialized()
    {
        _group = Group ?? throw new InvalidOperationException("A <Radio> must be inside a <RadioGroup>.");
        _group.Radios.Add(this);
    }

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        _group.RequireFits(Value);
        _group.Radios.Update();
    }

    /// <inheritdoc/>
    protected override void OnAfterRender(bool firstRender)
    {
        if (_group.Radios.Chosen == this && !_choosing)
        {
            _group.Radios.Chosen = null;
            _group.Radios.Update();
        }
    }

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        if (_group.OptionElement is { } element)
        {
            builder.AddContent(0, inner => DrawWidget(inner, element));
        }
        else
        {
            builder.AddContent(1, DrawNative);
        }
    }

    private void DrawNative(RenderTreeBuilder builder)
    {
        var radios = _group.Radios;
        builder.OpenElement(0, "label");
        builder.AddAttribute(1, "class", Markup.Tokens("fg-radio", AdditionalAttributes.Text("class")));
        builder.AddAttribute(2, "style", AdditionalAttributes.Text("style"));
        builder.OpenElement(3, "input");
        builder.AddMultipleAttributes(4, AdditionalAttributes?.Where(attribute => attribute.Key is not ("class" or "style")));
        builder.AddAttribute(5, "type", "radio");
        builder.AddAttribute(6, "name", _group.Name);
        builder.AddAttribute(7, "value", _group.PostedText(Value));
        builder.AddAttribute(8, "checked", radios.Checked == this);
        builder.AddAttribute(9, "disabled", IsDisabled);
        builder.AddAttribute(10, "autofocus", _group.FocusesInMarkup && radios.TabStop == this);
        builder.AddAttribute(11, "onchange", EventCallback.Factory.Create(this, ChooseAsync));
        builder.AddAttribute(12, "onfocus", EventCallback.Factory.Create<FocusEventArgs>(this, _group.FocusAsync));
        builder.AddAttribute(13, "onblur", EventCallback.Factory.Create<FocusEventArgs>(this, _group.BlurAsync));
        builder.AddElementReferenceCapture(14, element => Element = element);
        builder.CloseElement();
        builder.AddContent(15, DrawLabel);
        builder.CloseElement();
    }

    private void DrawWidget(RenderTreeBuilder builder, string element)
    {
        builder.OpenElement(0, element);
        builder.AddPassedAttributes(1, AdditionalAttributes, "fg-radio");
        builder.AddAttribute(3, "role", "radio");
        builder.AddAttribute(4, "aria-checked", _group.Radios.Checked == this ? "true" : "false");
        builder.AddAttribute(5, "aria-disabled", Markup.True(IsDisabled));
        builder.AddAttribute(6, "tabindex", IsDisabled ? null : _group.Radios.TabStop == this ? "0" : "-1");
        builder.AddAttribute(7, "onclick", EventCallback.Factory.Create(this, ChooseAsync));
        builder.AddAttribute(8, "onfocus", EventCallback.Factory.Create<FocusEventArgs>(this, _group.FocusAsync));
        builder.AddAttribute(9, "onblur", EventCallback.Factory.Create<FocusEventArgs>(this, _group.BlurAsync));
        builder.AddElementReferenceCapture(10, captured => Element = captured);
        builder.AddContent(11, DrawLabel);
        if (_group.Radios.Checked == this && !IsDisabled)
        {
            builder.AddHidden(12, _group.Name, _group.PostedText(Value));
        }

        builder.CloseElement();
    }

    private void DrawLabel(RenderTreeBuilder builder)
    {
        builder.OpenElement(0, "span");
        builder.AddAttribute(1, "class", "fg-radio-label");
        builder.AddContent(2, Label ?? (ChildContent is null ? _group.DefaultLabel(Value) : null));
        builder.AddContent(3, Label is not null && ChildContent is not null ? " " : null);
        builder.AddContent(4, ChildContent);
        builder.CloseElement();
    }

    private async Task ChooseAsync()
    {
        if (IsDisabled || _group.Radios.Checked == this)
        {
            return;
        }

        _group.Radios.Chosen = this;
        _group.Radios.Update();
        _choosing = true;
        try
        {
            await _group.ChooseAsync(Value);
        }
        finally
        {
            _choosing = false;
        }
    }
}
