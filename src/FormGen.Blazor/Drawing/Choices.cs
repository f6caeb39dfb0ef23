using System.Globalization;
using FormGen.Blazor.Editing;
using FormGen.Blazor.Rendering;
using FormGen.CompilerServices;
using FormGen.Rules;
using FormGen.State;
using FormGen.Text;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FormGen.Blazor.Drawing;

/// <summary>One option: its value, the text that is posted for it, and the text that is shown.</summary>
internal sealed record Option(object? Value, string Text, string Label);

/// <summary>The controls that offer options: select, checkbox and checkbox list.</summary>
internal static class Choices
{
    /// <summary>Any other enum has a finite set of values.</summary>
    public static bool IsFlags(Node node) => node.Member is { Shape: ValueShape { Kind: ValueKind.Enum }, Choices: null };

    /// <summary>The options of a single value, or of a list's items.</summary>
    public static List<Option> OptionsOf(Node node)
    {
        var member = node is ListNode ? node.Member.Item! : node.Member;
        if (member.Shape is not ValueShape shape)
        {
            return [];
        }

        var locale = Locale.Of(node.Form.Context);
        Choice[] choices = member.Choices ?? shape.Kind switch
        {
            ValueKind.Boolean => [new(true, "Yes"), new(false, "No")],
            ValueKind.Enum => FlagsOf(Nullable.GetUnderlyingType(shape.Type) ?? shape.Type),
            _ => [],
        };
        return [.. choices.Select(choice => new Option(choice.Value, choice.Value is null ? "" : shape.WriteInvariant(choice.Value) ?? "", choice.LabelIn(locale)))];
    }

    /// <summary>Draws a select of the model's options, or of the user's own <c>option</c> elements.</summary>
    public static void DrawSelect(RenderTreeBuilder builder, FieldView view, RenderFragment? ownOptions = null)
    {
        var leaf = (LeafNode)view.Node;
        var current = view.IsSecret ? "" : leaf.GetText(invariant: true);
        var options = ownOptions is null ? Listed(view, current, OptionsOf(leaf)) : Guarded(view, current, ownOptions);
        builder.AddContent(0, inner => DrawSelect(inner, view, leaf.Path, current, options, text => Edits.SetText(leaf, text, invariant: true)));
        view.AddWithheld(builder, 1, leaf.Path);
    }

    public static void DrawSelect(RenderTreeBuilder builder, FieldView view, string name, string current, RenderFragment options, Action<string> choose)
    {
        builder.OpenElement(0, "select");
        builder.AddAttribute(1, "disabled", view.Node.IsReadOnly);
        view.AddControlAttributes(builder, 2, "fg-input");
        builder.AddAttribute(7, "name", view.Attributes.Text("name") ?? name);
        builder.AddAttribute(8, "value", current);
        builder.AddChained<ChangeEventArgs>(9, "onchange", view, args => choose(args.Value?.ToString() ?? ""));
        builder.SetUpdatesAttributeName("value");
        builder.AddChained<Microsoft.AspNetCore.Components.Web.FocusEventArgs>(10, "onblur", view, _ => Edits.Touch(view.Node));
        builder.AddContent(11, options);
        builder.CloseElement();
    }

    /// <summary>The <c>option</c> elements of a select.</summary>
    public static RenderFragment Listed(FieldView view, string current, List<Option> options) => builder =>
    {
        // A select with no option for its value would show, and post, the first one.
        if (current.Length > 0 && !options.Exists(option => option.Text == current))
        {
            options.Insert(0, new(null, current, current));
        }

        if ((current.Length == 0 || view.Member.Has(MemberTraits.Nullable)) && !options.Exists(option => option.Text.Length == 0))
        {
            options.Insert(0, new(null, "", view.Scope.Say(view.Member.Placeholder) ?? ""));
        }

        foreach (var option in options.DistinctBy(option => option.Text))
        {
            builder.OpenElement(0, "option");
            builder.SetKey(option.Text);
            builder.AddAttribute(1, "value", option.Text);
            builder.AddContent(2, option.Label);
            builder.CloseElement();
        }
    };

    public static void DrawCheckbox(RenderTreeBuilder builder, FieldView view)
    {
        var leaf = (LeafNode)view.Node;
        builder.OpenElement(0, "label");
        builder.AddAttribute(1, "class", "fg-check");
        builder.OpenElement(2, "input");
        builder.AddAttribute(3, "disabled", leaf.IsReadOnly);
        view.AddControlAttributes(builder, 4, null);
        AddBox(builder, 9, view, "true", leaf.GetText(invariant: true) == "true", ticked => Edits.SetText(leaf, ticked ? "true" : "false", invariant: true));
        builder.CloseElement();
        builder.AddText(14, "span", null, null, view.Label);
        builder.CloseElement();
        if (view is { IsPosted: true, IsSecret: false } && !leaf.IsReadOnly && view.Attributes?.GetValueOrDefault("disabled") is null or false)
        {
            builder.AddHidden(15, leaf.Path, "false");
        }
    }

    public static void DrawCheckboxes(RenderTreeBuilder builder, FieldView view)
    {
        var node = view.Node;
        var options = OptionsOf(node);
        foreach (var (option, isTicked, tick) in node is ListNode list ? BoxesOf(list, options) : BoxesOf((LeafNode)node, options))
        {
            builder.OpenElement(0, "label");
            builder.AddAttribute(1, "class", "fg-check");
            builder.OpenElement(2, "input");
            builder.AddAttribute(3, "name", node.Path);
            builder.AddAttribute(4, "disabled", node.IsReadOnly);
            builder.AddAttribute(5, "aria-invalid", Markup.True(view.Errors.Count > 0));

            // The user's attributes, handlers included, are on the fieldset, where the events bubble to.
            AddBox(builder, 6, view with { Attributes = null }, option.Text, isTicked, tick);
            builder.CloseElement();
            builder.AddText(11, "span", null, null, option.Label);
            builder.CloseElement();
        }

        if (!view.IsSecret)
        {
            view.AddBlank(builder, 12);
        }
    }

    // In HTML from the server, Blazor marks no option that Razor compiled to plain markup, and the browser would post
    // the first. This one then holds the value; a later one that is marked takes over from it.
    private static RenderFragment Guarded(FieldView view, string current, RenderFragment options) => builder =>
    {
        if (view.IsPosted)
        {
            builder.OpenElement(0, "option");
            builder.AddAttribute(1, "value", current);
            builder.AddAttribute(2, "hidden", true);
            builder.AddContent(3, OptionsOf(view.Node).Find(option => option.Text == current)?.Label ?? current);
            builder.CloseElement();
        }

        builder.AddContent(4, options);
    };

    private static void AddBox(RenderTreeBuilder builder, int sequence, FieldView view, string value, bool isTicked, Action<bool> tick)
    {
        builder.AddAttribute(sequence, "type", "checkbox");
        builder.AddAttribute(sequence + 1, "value", value);
        builder.AddAttribute(sequence + 2, "checked", isTicked && !view.IsSecret);
        builder.AddChained<ChangeEventArgs>(sequence + 3, "onchange", view, args => tick(args.Value is true));
        builder.SetUpdatesAttributeName("checked");
        view.AddBlur(builder, sequence + 4);
    }

    private static IEnumerable<(Option, bool, Action<bool>)> BoxesOf(ListNode list, List<Option> options)
    {
        static string TextOf(Node row) => ((LeafNode)row).GetText(invariant: true);

        // An item that is not on offer gets a box too, or there would be no way to remove it.
        options.AddRange(list.Children.Select(row => new Option(row.Value, TextOf(row), TextOf(row))));
        options = [.. options.DistinctBy(option => option.Text)];
        return options.Select((option, place) => (option, list.Children.Any(row => TextOf(row) == option.Text), (Action<bool>)(ticked => Edits.Make(list, () =>
        {
            list.Children.Where(row => TextOf(row) == option.Text).ToList().ForEach(row => list.RemoveAt(row.Index));
            if (ticked)
            {
                list.Insert(list.Children.Count(row => options.FindIndex(other => other.Text == TextOf(row)) < place), option.Value);
            }
        }))));
    }

    private static IEnumerable<(Option, bool, Action<bool>)> BoxesOf(LeafNode flags, List<Option> options) =>
        from option in options
        let bits = BitsOf(option.Value)
        where bits != 0
        select (option, (BitsOf(flags.Value) & bits) == bits, (Action<bool>)(ticked =>
            Edits.SetValue(flags, Enum.ToObject(option.Value!.GetType(), ticked ? BitsOf(flags.Value) | bits : BitsOf(flags.Value) & ~bits))));

    private static Choice[] FlagsOf(Type flags) =>
        [.. Enum.GetValuesAsUnderlyingType(flags).Cast<object>().Distinct().Select(bits => new Choice(Enum.ToObject(flags, bits)))];

    private static long BitsOf(object? value) => value is Enum flags && flags.GetTypeCode() == TypeCode.UInt64
        ? (long)Convert.ToUInt64(flags, CultureInfo.InvariantCulture)
        : Convert.ToInt64(value, CultureInfo.InvariantCulture);
}
