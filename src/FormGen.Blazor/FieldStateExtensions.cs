using FormGen.Blazor.Drawing;
using FormGen.Blazor.Rendering;

namespace FormGen.Blazor;

/// <summary>For writing controls of your own.</summary>
public static class FieldStateExtensions
{
    /// <summary>The <c>id</c>, <c>name</c> and ARIA attributes that tie a control to its label, hint and errors. Use it as <c>@attributes</c>.</summary>
    /// <param name="field">The field that the control edits.</param>
    public static IReadOnlyDictionary<string, object> InputAttributes(this FieldState field)
    {
        ArgumentNullException.ThrowIfNull(field);
        var frame = FormScope.Of(field.Node).Framed(field.Node);
        frame.IsNamed = true;
        return new FieldView(field.Node, null) { GivenHint = frame.Hint ?? "" }.ControlAttributes();
    }
}
