using FormGen.Blazor.Rendering;
using Microsoft.AspNetCore.Components.Forms;

namespace FormGen.Blazor.Posting;

/// <summary>
/// Refuses one of Blazor's inputs on a static page unless it has its field's name. It would post under
/// the text of its binding, which names no field. Each input asks for its class as it renders, and so comes by here.
/// </summary>
internal sealed class NameCheck : FieldCssClassProvider
{
    public override string GetFieldCssClass(EditContext editContext, in FieldIdentifier fieldIdentifier) =>
        fieldIdentifier.Model is FieldState field && !FormScope.Of(field.Node).Framed(field.Node).IsNamed
            ? throw new InvalidOperationException(
                $"This page is not interactive, so what is typed in the input for {field.Path} would be lost. Give it @attributes=\"….InputAttributes()\" of its field.")
            : base.GetFieldCssClass(editContext, fieldIdentifier);
}
