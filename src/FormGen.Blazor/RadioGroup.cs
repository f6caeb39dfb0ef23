using System.Globalization;
using FormGen.Blazor.Drawing;
using FormGen.Blazor.Editing;
using FormGen.Blazor.Radios;
using FormGen.Blazor.Rendering;
using FormGen.CompilerServices;
using FormGen.State;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.JSInterop;

namespace FormGen.Blazor;

/// <summary>A labelled group of <see cref="Radio"/> options, of which one at most is chosen.</summary>
/// <typeparam name="TValue">The type of the options' values.</typeparam>
public sealed class RadioGroup<TValue> : FormComponentBase, IRadioGroup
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

    /// <summary>The field to edit, in place of <see cref="Value"/>. It supplies the label, hint and errors, and the options unless you write your own.</summary>
    [Parameter]
    public FieldState<TValue>? For { get; set; }

    /// <summary>A line of help under the label.</summary>
    [Parameter]
    public string? Hint { get; set; }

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

    string IRadioGroup.Name => Name ?? (Node is not null && (Form is not null || Request is not null) ? Node.Path : _ownId);

    bool IRadioGroup.IsDisabled => IsDisabled;

    string? IRadioGroup.OptionElement => WidgetElement is null ? null : InnerElement;

    bool IRadioGroup.FocusesInMarkup => Request is not null && (AutoFocus || View?.TakesFocus == true);

    [Inject]
    private IJSRuntime JS { get; set; } = null!;

    // Outside a form element, groups with one name would be one group.
    [CascadingParameter]
    private FormState? Form { get; set; }

    private protected override bool FollowsParent => ChildContent is not null;

    private FieldView? View => Node is null ? null : new(Node, this) { Attributes = AdditionalAttributes, GivenHint = Hint };

    private bool IsDisabled => Disabled || Node?.IsReadOnly == true;

    private string? WidgetElement => string.IsNullOrEmpty(As) || IsStatic ? null : As;

    private string InnerElement => As is "ul" or "ol" or "menu" ? "li" : "span";

    void IRadioGroup.RequireFits(object? value)
    {
        if (value is not TValue && (value is not null || default(TValue) is not null))
        {
            throw new InvalidOperationException(
                $"A <Radio> has the value {value ?? "null"}{(value is null ? "" : $" of type {value.GetType()}")}, but its <RadioGroup> holds a {typeof(TValue)}.");
        }
    }

    bool IRadioGroup.Holds(object? value) => Node is null ? Equals(_value, value) : Equals(Node.Value, value) && !View!.IsSecret;

    string IRadioGroup.PostedText(object? value) =>
        (Node?.Member.Shape as ValueShape)?.WriteInvariant(value) ?? Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    string IRadioGroup.DefaultLabel(object? value) =>
        (Node is null ? null : Choices.OptionsOf(Node).Find(option => Equals(option.Value, value))?.Label) ?? Convert.ToString(value, CultureInfo.CurrentCulture) ?? "";

    async Task IRadioGroup.ChooseAsync(object? value)
    {
        var chosen = (TValue)value!;
        _value = chosen;
        if (Node is not null)
        {
            Edits.SetValue(Node, value);
        }

        await ValueChanged.InvokeAsync(chosen);
        if (OnChange is { } handler)
        {
            var call = Handler.Adapt<TValue>(handler, nameof(OnChange));
            await Handler.RunAsEventAsync(handler, ChildContent, () => call(chosen, CancellationToken.None));
        }
    }

    Task IRadioGroup.FocusAsync(FocusEventArgs args) => OnFocus.InvokeAsync(args);

    Task IRadioGroup.BlurAsync(FocusEventArgs args)
    {
        For?.Blur();
        return OnBlur.InvokeAsync(args);
    }

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        if (ValueChanged.HasDelegate || !Equals(_given, Value))
        {
            _value = _given = Value;
        }
    }

    /// <inheritdoc/>
    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (firstRender && AutoFocus && !IsDisabled && _radios.TabStop is { } radio)
        {
            await radio.Element.FocusAsync();
        }

        if (_unattached is { } element && WidgetElement is not null)
        {
            _unattached = null;
            await JS.CallAsync(Scripts.Radio, "attach", element);
        }
    }

    private protected override Node? FindNode() => For?.Node;

    private protected override void Draw(RenderTreeBuilder builder)
    {
        if (Node is { IsActive: false })
        {
            return;
        }

        _radios.Update();
        _radios.Redraw();
        var view = View;
        view?.Scope.Framed(Node!).Id = AdditionalAttributes.Text("id");
        var labelledBy = LabelledBy ?? (Label is null ? Node?.Member.LabelledBy : null);
        var label = Label ?? (labelledBy is null ? view?.Label : null);
        var ownHintId = view is null && !string.IsNullOrEmpty(Hint) ? $"{_ownId}-hint" : null;

        builder.OpenElement(0, WidgetElement ?? "fieldset");
        builder.AddAttribute(1, "id", view?.Id);
        builder.AddAttribute(2, "aria-labelledby", labelledBy ?? (string.IsNullOrEmpty(label) ? null : $"{_ownId}-label"));
        builder.AddAttribute(3, "aria-required", Markup.True(Node?.IsRequired == true));
        builder.AddAttribute(4, "aria-invalid", Markup.True(view?.Errors.Count > 0));
        builder.AddPassedAttributes(5, AdditionalAttributes, "fg-field fg-radio-group");
        builder.AddAttribute(7, "role", "radiogroup");
        builder.AddAttribute(8, "aria-describedby", view?.DescribedBy ?? Markup.Tokens(ownHintId, AdditionalAttributes.Text("aria-describedby")));
        builder.AddAttribute(9, "aria-disabled", Markup.True(IsDisabled));
        builder.AddElementReferenceCapture(10, element => _unattached = element);
        builder.AddText(11, WidgetElement is null ? "legend" : InnerElement, view?.LabelClass ?? "fg-label", $"{_ownId}-label", label);
        builder.AddText(12, "span", "fg-hint", ownHintId, view is null ? Hint : null);
        builder.AddContent(13, view is null ? null : view.DrawHint);
        builder.AddCascade<IRadioGroup>(14, this, ChildContent ?? DrawOptions);
        builder.AddContent(15, view is null ? null : view.DrawErrors);
        builder.CloseElement();
    }

    private void DrawOptions(RenderTreeBuilder builder)
    {
        foreach (var option in Node is null ? [] : Choices.OptionsOf(Node))
        {
            builder.OpenComponent<Radio>(0);
            builder.AddComponentParameter(1, nameof(Radio.Value), option.Value);
            builder.AddComponentParameter(2, nameof(Radio.Label), option.Label);
            builder.CloseComponent();
        }
    }
}
