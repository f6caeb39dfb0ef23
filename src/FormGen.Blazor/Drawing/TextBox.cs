using System.Text.Json.Nodes;
using FormGen.Binding;
using FormGen.Blazor.Editing;
using FormGen.Blazor.Posting;
using FormGen.Blazor.Rendering;
using FormGen.State;
using FormGen.Text;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FormGen.Blazor.Drawing;

/// <summary>An input or textarea.</summary>
/// <remarks>
/// While someone types, the rendered value is exactly what the browser last sent. Blazor then sends no
/// value back, so a reply that comes late cannot overwrite the characters typed since.
/// </remarks>
internal sealed class TextBox
{
    // What the browser last sent, and the field's text just after.
    private (string Typed, string Shown)? _edit;

    public void Draw(RenderTreeBuilder builder, FieldView view)
    {
        var leaf = (LeafNode)view.Node;
        var traits = InputTraits.Of(view.Member);
        var isMultiline = view.Element is null ? traits.IsMultiline : view.Element == "textarea";
        var type = isMultiline ? null : view.Attributes.Text("type") ?? traits.Type;
        if (type is "month" or "week" && leaf.Kind is ValueKind.Date or ValueKind.DateTime)
        {
            throw new InvalidOperationException($"{leaf.Path} holds a whole date, which an input of type \"{type}\" would show as empty. Use a string, or type \"date\".");
        }

        var isNative = type is "date" or "time" or "datetime-local" or "number" or "range" && leaf.Kind != ValueKind.Text;
        if (isNative && !FitsNativeInput(leaf, type!))
        {
            (type, isNative) = ("text", false);
        }

        var text = view.IsSecret ? "" : TextOf(leaf, isNative ? type : null);
        var typed = _edit?.Shown == text ? _edit?.Typed : null;

        builder.OpenElement(0, isMultiline ? "textarea" : "input");
        builder.AddAttribute(1, "inputmode", traits.InputMode);
        builder.AddAttribute(2, "autocomplete", traits.Autocomplete);
        builder.AddAttribute(3, "autocapitalize", traits.Autocapitalize);
        builder.AddAttribute(4, "spellcheck", traits.Autocapitalize == "none" ? "false" : null);
        builder.AddAttribute(5, "placeholder", view.Scope.Say(view.Member.Placeholder));
        builder.AddAttribute(6, "minlength", traits.Text("minLength"));
        builder.AddAttribute(7, "min", isNative ? traits.Text("minimum") ?? traits.Text("formatMinimum") : null);
        builder.AddAttribute(8, "max", isNative ? traits.Text("maximum") ?? traits.Text("formatMaximum") : null);
        builder.AddAttribute(9, "step", type == "number" && leaf.Kind == ValueKind.Number ? "any" : null);
        builder.AddAttribute(10, "readonly", leaf.IsReadOnly);
        view.AddControlAttributes(builder, 11, "fg-input");
        builder.AddAttribute(16, "type", type);

        // An HTML parser drops the first line break of a textarea.
        builder.AddAttribute(17, "value", typed ?? (isMultiline && view.IsPosted && text.StartsWith('\n') ? $"\n{text}" : text));
        builder.AddAttribute(18, "data-format", typed is null || typed == text ? null : new JsonArray(typed, text).ToJsonString());
        builder.AddChained<ChangeEventArgs>(19, "oninput", view, args => Type(leaf, args.Value?.ToString() ?? "", isNative ? type : null));
        builder.SetUpdatesAttributeName("value");
        view.AddBlur(builder, 20, () => _edit = null);
        builder.CloseElement();
        if (isNative && view.IsPosted)
        {
            builder.AddHidden(21, Post.InvariantKey, view.Attributes.Text("name") ?? leaf.Path);
            if (!view.IsSecret && leaf.GetText(invariant: true) is var exact && exact != text)
            {
                ExactValues.Draw(builder, 22, view.Attributes.Text("name") ?? leaf.Path, text, exact);
            }
        }

        view.AddWithheld(builder, 23, leaf.Path);
    }

    // A native input shows what it cannot hold as empty, which would lose text that did not parse, or a time zone.
    private static bool FitsNativeInput(LeafNode leaf, string type) =>
        leaf.TypedText is not null ? leaf.IsTypedInvariant && (leaf.Problem is null || leaf.TypedText.All(IsNativeCharacter))
        : type == "date" || !leaf.GetText(invariant: true).EndsWith('Z');

    private static bool IsNativeCharacter(char character) => char.IsAsciiDigit(character) || character is '-' or ':' or '.' or 'T' or 'e' or '+';

    private static string TextOf(LeafNode leaf, string? nativeType)
    {
        var text = leaf.GetText(invariant: nativeType is not null);
        return leaf.TypedText is not null ? text : nativeType switch
        {
            "date" => text.Split('T')[0],
            "time" or "datetime-local" => WithoutZeroSeconds(text.Split('.')[0]),
            _ => text,
        };
    }

    // Blazor adds seconds to what a time input reports, and the input would take them for a new value.
    private static string WithoutZeroSeconds(string time) => time.AsSpan().Count(':') == 2 && time.EndsWith(":00", StringComparison.Ordinal) ? time[..^3] : time;

    private void Type(LeafNode leaf, string text, string? nativeType)
    {
        text = nativeType is null ? text : WithoutZeroSeconds(text);
        _edit = null;
        Edits.SetText(leaf, text, invariant: nativeType is not null);
        _edit = leaf.IsReadOnly ? null : (text, TextOf(leaf, nativeType));
    }
}
