using FormGen.Blazor.Posting;
using FormGen.Blazor.Rendering;
using FormGen.CompilerServices;
using FormGen.State;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FormGen.Blazor.Drawing;

/// <summary>One field as one component draws it, and the parts that every kind of field has: label, hint and errors.</summary>
/// <param name="Node">The field.</param>
/// <param name="Owner">The component, which receives the events.</param>
internal sealed record FieldView(Node Node, FormComponentBase? Owner)
{
    public FormScope Scope { get; } = FormScope.Of(Node);

    public IReadOnlyDictionary<string, object>? Attributes { get; init; }

    /// <summary>The element that the user chose.</summary>
    public string? Element { get; init; }

    public string? GivenLabel { get; init; }

    public string? GivenHint { get; init; }

    public TemplateSet? Templates { get; init; }

    public Member Member => Node.Member;

    public string Id => Scope.IdOf(Node);

    public string Label => GivenLabel ?? LabelOf(Node);

    public string? Hint => GivenHint ?? Scope.Say(Member.Hint);

    /// <summary>Whether the markup is going into an HTTP response, from which the form will be posted.</summary>
    public bool IsPosted => Owner?.Request is not null;

    /// <summary>Whether the value must be left out of the markup.</summary>
    public bool IsSecret => IsPosted && (Node.IsSensitive || InputTraits.Of(Member).Type == "password" || Attributes.Text("type") == "password");

    public bool TakesFocus => IsPosted && Scope.AutoFocus == Node;

    /// <summary>A list that is drawn as one control has no rows to show their own errors.</summary>
    public IReadOnlyList<FieldError> Errors => Controls.IsPickedWhole(Node)
        ? [.. Node.State.VisibleErrors, .. Node.Children.SelectMany(row => row.State.VisibleErrors)]
        : Node.State.VisibleErrors;

    public string? DescribedBy =>
        Markup.Tokens(string.IsNullOrEmpty(Hint) ? null : Scope.PartId(Node, "hint"), Scope.PartId(Node, "error"), Attributes.Text("aria-describedby"));

    public string LabelClass => Node.IsRequired ? "fg-label fg-required" : "fg-label";

    public static string LabelOf(Node node) => node switch
    {
        { RowKey: { } key } => Convert.ToString(key, node.Form.Culture) ?? "",
        { Parent: ListNode list } => FormScope.Of(node).Say("{0} {1}", LabelOf(list), node.Index + 1),
        _ => node.State.Label,
    };

    public EventCallback<T> On<T>(Action<T> handler) => EventCallback.Factory.Create(Owner!, handler);

    /// <summary>What ties a single control to its label, hint, errors and place in a post.</summary>
    public Dictionary<string, object> ControlAttributes()
    {
        var attributes = new Dictionary<string, object> { ["id"] = Id, ["name"] = Node.Path, ["aria-describedby"] = DescribedBy! };
        if (Errors.Count > 0)
        {
            attributes["aria-invalid"] = "true";
        }

        if (Node.IsRequired)
        {
            attributes["aria-required"] = "true";
        }

        return attributes;
    }

    /// <summary>Adds <see cref="ControlAttributes"/> and then the user's.</summary>
    public void AddControlAttributes(RenderTreeBuilder builder, int sequence, string? cssClass)
    {
        builder.AddMultipleAttributes(sequence, ControlAttributes());
        builder.AddAttribute(sequence + 1, "autofocus", TakesFocus);
        builder.AddPassedAttributes(sequence + 2, Attributes, cssClass);
        builder.AddAttribute(sequence + 4, "aria-describedby", DescribedBy);
    }

    /// <summary>Posts blank text for a field that has no control to say that it is empty, which would otherwise be left as it was.</summary>
    public void AddBlank(RenderTreeBuilder builder, int sequence)
    {
        if (IsPosted && !Node.IsReadOnly)
        {
            builder.AddHidden(sequence, Node.Path, "");
        }
    }

    /// <summary>Says that the control was sent empty, so that posting it empty does not erase the value.</summary>
    public void AddWithheld(RenderTreeBuilder builder, int sequence, string name)
    {
        if (IsSecret)
        {
            builder.AddHidden(sequence, PostKeys.Withheld, name);
        }
    }

    /// <summary>Marks the field touched when focus leaves, and still calls the user's own handler.</summary>
    public void AddBlur(RenderTreeBuilder builder, int sequence, Action? then = null) =>
        builder.AddChained<Microsoft.AspNetCore.Components.Web.FocusEventArgs>(sequence, "onblur", this, _ =>
        {
            then?.Invoke();
            Node.State.Blur();
        });

    /// <summary>Draws a label, the hint, a control and the errors.</summary>
    public void DrawFrame(RenderTreeBuilder builder, RenderFragment control, bool hasLabel = true, bool touchesOnLeaving = false)
    {
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", "fg-field");
        builder.AddAttribute(2, "data-invalid", Errors.Count > 0);
        if (touchesOnLeaving)
        {
            builder.AddAttribute(3, "onfocusout", On<EventArgs>(_ => Node.State.Blur()));
        }

        if (hasLabel && Label.Length > 0)
        {
            builder.OpenElement(4, "label");
            builder.AddAttribute(5, "class", LabelClass);
            builder.AddAttribute(6, "for", Id);
            builder.AddContent(7, Label);
            builder.CloseElement();
        }

        builder.AddContent(8, hasLabel ? DrawHint : null);
        builder.AddContent(9, control);
        builder.AddContent(10, hasLabel ? null : DrawHint);
        builder.AddContent(11, DrawErrors);
        builder.CloseElement();
    }

    /// <summary>Draws a legend, the hint, several controls or fields, and the errors.</summary>
    public void DrawFieldset(RenderTreeBuilder builder, string cssClass, RenderFragment content)
    {
        builder.OpenElement(0, "fieldset");
        builder.AddAttribute(1, "id", Id);
        builder.AddAttribute(2, "data-invalid", Errors.Count > 0);
        builder.AddPassedAttributes(3, Attributes, cssClass);
        builder.AddAttribute(5, "aria-describedby", DescribedBy);
        AddFocusTarget(builder, 6);
        builder.AddText(8, "legend", LabelClass, null, Label);
        builder.AddContent(9, DrawHint);
        builder.AddContent(10, content);
        builder.AddContent(11, DrawErrors);
        builder.CloseElement();
    }

    /// <summary>Lets a page that answers a post open with focus on an element that is not a control.</summary>
    public void AddFocusTarget(RenderTreeBuilder builder, int sequence)
    {
        builder.AddAttribute(sequence, "tabindex", TakesFocus ? "-1" : null);
        builder.AddAttribute(sequence + 1, "autofocus", TakesFocus);
    }

    public void DrawHint(RenderTreeBuilder builder) => builder.AddText(0, "span", "fg-hint", Scope.PartId(Node, "hint"), Hint);

    public void DrawErrors(RenderTreeBuilder builder) => DrawErrors(builder, null);

    /// <summary>The element is there even with no errors, as a screen reader announces only changes to a region that it already knows.</summary>
    public void DrawErrors(RenderTreeBuilder builder, IReadOnlyDictionary<string, object>? attributes)
    {
        builder.OpenElement(0, "span");
        builder.AddAttribute(1, "id", Scope.PartId(Node, "error"));
        builder.AddAttribute(2, "aria-live", "polite");
        if (Node.Parent is null && Errors.Count > 0)
        {
            builder.AddAttribute(3, "data-form-error", true);
            builder.AddAttribute(4, "tabindex", "-1");
            builder.AddAttribute(5, "autofocus", TakesFocus && Scope.Summaries == 0);
        }

        builder.AddPassedAttributes(6, attributes, "fg-error");
        foreach (var error in Errors)
        {
            builder.AddText(8, "span", null, null, error.Message);
        }

        // The form's own check is shown at its end, by the submit button.
        if (Node.Parent is not null)
        {
            PendingCheck.Draw(builder, 9, this);
        }

        builder.CloseElement();
    }
}
