using System.Globalization;
using FormGen.Blazor.Radios;
using FormGen.Blazor.Rendering;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.AspNetCore.Http;
using Microsoft.JSInterop;

namespace FormGen.Blazor;

/// <summary>A labelled group of <see cref="Radio"/> options, of which one at most is chosen.</summary>
/// <typeparam name="TValue">The type of the options' values.</typeparam>
public sealed class RadioGroup<TValue> : ComponentBase, IRadioGroup
{
    private readonly string _ownId = Markup.NewId();
    private readonly RadioSet _radios;
    private TValue? _value;
    private TValue? _given;
    private ElementReference? _unattached;

    /// <summary>Creates the component. Razor calls this.</summary>
    public RadioGroup() => _radios = new RadioSet(this);

    /// <summary>The chosen value, for use with <c>@bind-Value</c>. No option is checked when none has it.</summary>
    [Parameter]
    public TValue? Value { get; set; }

    /// <summary>Raised when another option is chosen. With no handler, the group keeps the choice by itself.</summary>
    [Parameter]
    public EventCallback<TValue> ValueChanged { get; set; }

    /// <summary>The group's visible label.</summary>
    [Parameter]
    public string? Label { get; set; }

    /// <summary>The id of an element elsewhere on the page that labels the group.</summary>
    [Parameter]
    public string? LabelledBy { get; set; }

    /// <summary>The name that the value is posted under.</summary>
    [Parameter]
    public string? Name { get; set; }

    /// <summary>
    /// An element such as <c>div</c>, to draw the ARIA widget in place of native inputs. A page that is
    /// not interactive gets native inputs anyway, as the widget could not work there.
    /// </summary>
    [Parameter]
    public string? As { get; set; }

    /// <summary>Whether the checked option, or else the first, takes focus when the group appears.</summary>
    [Parameter]
    public bool AutoFocus { get; set; }

    /// <summary>Whether no option can be chosen or focused.</summary>
    [Parameter]
    public bool Disabled { get; set; }

    /// <summary>A method, sync or async, to call after another option is chosen. It may take the new value.</summary>
    [Parameter]
    public Delegate? OnChange { get; set; }

    /// <summary>Raised when an option gains focus.</summary>
    [Parameter]
    public EventCallback<FocusEventArgs> OnFocus { get; set; }

    /// <summary>Raised when an option loses focus.</summary>
    [Parameter]
    public EventCallback<FocusEventArgs> OnBlur { get; set; }

    /// <summary>The <see cref="Radio"/> options.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    /// <summary>Other attributes, for the group's element.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? AdditionalAttributes { get; set; }

    RadioSet IRadioGroup.Radios => _radios;

    string IRadioGroup.Name => Name ?? _ownId;

    bool IRadioGroup.IsDisabled => Disabled;

    string? IRadioGroup.OptionElement => WidgetElement is null ? null : InnerElement;

    bool IRadioGroup.FocusesInMarkup => AutoFocus && Request is not null;

    [Inject]
    private IJSRuntime JS { get; set; } = null!;

    [CascadingParameter]
    private HttpContext? Request { get; set; }

    private string? WidgetElement => string.IsNullOrEmpty(As) || (Request is not null && AssignedRenderMode is null) ? null : As;

    private string InnerElement => As is "ul" or "ol" or "menu" ? "li" : "span";

    void IRadioGroup.RequireFits(object? value)
    {
        if (value is not TValue && (value is not null || default(TValue) is not null))
        {
            throw new InvalidOperationException(
                $"A <Radio> has the value {value ?? "null"}{(value is null ? "" : $" of type {value.GetType()}")}, but its <RadioGroup> holds a {typeof(TValue)}.");
        }
    }

    bool IRadioGroup.Holds(object? value) => Equals(_value, value);

    string IRadioGroup.PostedText(object? value) => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    string IRadioGroup.DefaultLabel(object? value) => Convert.ToString(value, CultureInfo.CurrentCulture) ?? "";

    async Task IRadioGroup.ChooseAsync(object? value)
    {
        var chosen = (TValue)value!;
        _value = chosen;
        await ValueChanged.InvokeAsync(chosen);
        if (OnChange is { } handler)
        {
            var call = Handler.Adapt<TValue>(handler, nameof(OnChange));
            await Handler.RunAsEventAsync(handler, ChildContent, () => call(chosen, CancellationToken.None));
        }
    }

    Task IRadioGroup.FocusAsync(FocusEventArgs args) => OnFocus.InvokeAsync(args);

    Task IRadioGroup.BlurAsync(FocusEventArgs args) => OnBlur.InvokeAsync(args);

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        if (ValueChanged.HasDelegate || !Equals(_given, Value))
        {
            _value = _given = Value;
        }

        _radios.Update();
        _radios.Redraw();
    }

    /// <inheritdoc/>
    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (_unattached is { } element && WidgetElement is not null)
        {
            _unattached = null;
            await JS.CallAsync(Scripts.Radio, "attach", element);
        }

        if (firstRender && AutoFocus && !Disabled && _radios.TabStop is { } radio)
        {
            await radio.Element.FocusAsync();
        }
    }

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        var labelId = string.IsNullOrEmpty(Label) ? null : $"{_ownId}-label";
        builder.OpenElement(0, WidgetElement ?? "fieldset");
        builder.AddAttribute(1, "aria-labelledby", LabelledBy ?? labelId);
        builder.AddPassedAttributes(2, AdditionalAttributes, "fg-field fg-radio-group");
        builder.AddAttribute(4, "role", "radiogroup");
        builder.AddAttribute(5, "aria-disabled", Markup.True(Disabled));
        builder.AddElementReferenceCapture(6, element => _unattached = element);
        builder.AddText(7, WidgetElement is null ? "legend" : InnerElement, "fg-label", labelId, Label);
        builder.AddCascade<IRadioGroup>(8, this, ChildContent);
        builder.CloseElement();
    }
}
