using FormGen.Binding;
using FormGen.Blazor.Rendering;
using FormGen.State;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.RenderTree;

#pragma warning disable BL0006 // Only the frames tell what kind of control the user wrote.

namespace FormGen.Blazor.Posting;

/// <summary>Gives the user's own controls what a post needs: a checkbox its <c>false</c>, and a number input its mark as being in HTML's format.</summary>
internal static class OwnControls
{
    /// <summary>Adds the hidden inputs that the controls drawn so far lack.</summary>
    public static void Complete(RenderTreeBuilder builder, int sequence, Node root)
    {
        var controls = ControlsIn(builder.GetFrames());
        var hidden = controls.Where(control => control.Type == "hidden").Select(control => (control.Name, control.Value)).ToHashSet();
        foreach (var control in controls.Where(control => !control.IsDisabled))
        {
            if (CompanionOf(control, root) is var (name, value) && hidden.Add((name, value)))
            {
                builder.AddHidden(sequence, name, value);
            }
        }
    }

    private static (string, string)? CompanionOf(Control control, Node root) => control.Type switch
    {
        "number" or "range" => (Post.InvariantKey, control.Name),
        "checkbox" when NodeFinder.Find(root, control.Name) is LeafNode { Kind: Text.ValueKind.Boolean, IsSensitive: false } => (control.Name, "false"),
        _ => null,
    };

    private static List<Control> ControlsIn(ArrayRange<RenderTreeFrame> frames)
    {
        List<Control> controls = [];
        for (var i = 0; i < frames.Count; i++)
        {
            var frame = frames.Array[i];
            var implied = frame.FrameType == RenderTreeFrameType.Component ? TypeOf(frame.ComponentType) : null;
            if (implied is null && frame is not { FrameType: RenderTreeFrameType.Element, ElementName: "input" })
            {
                continue;
            }

            Dictionary<string, object> attributes = new(StringComparer.OrdinalIgnoreCase);
            for (; i + 1 < frames.Count && frames.Array[i + 1].FrameType == RenderTreeFrameType.Attribute; i++)
            {
                attributes[frames.Array[i + 1].AttributeName] = frames.Array[i + 1].AttributeValue;
            }

            if (attributes.Text("name") is { } name)
            {
                controls.Add(new(implied ?? attributes.Text("type"), name, attributes.Text("value"), attributes.GetValueOrDefault("disabled") is not (null or false)));
            }
        }

        return controls;
    }

    private static string? TypeOf(Type component) =>
        component == typeof(InputCheckbox) ? "checkbox"
        : component.IsConstructedGenericType && component.GetGenericTypeDefinition() == typeof(InputNumber<>) ? "number"
        : null;

    private sealed record Control(string? Type, string Name, string? Value, bool IsDisabled);
}
