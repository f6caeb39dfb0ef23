using FormGen.State;
using Microsoft.AspNetCore.Components;

namespace FormGen.Blazor.Drawing;

/// <summary>A <see cref="FieldTemplate{TValue}"/>, whatever its type.</summary>
internal interface IFieldTemplate
{
    /// <summary>How closely it names a field: 0 for not at all, then by type, by path, and by the field itself.</summary>
    int Fit(Node node);

    RenderFragment Draw(Node node);
}

/// <summary>The templates of one <see cref="AutoFields"/>.</summary>
internal sealed class TemplateSet
{
    public Node Root { get; set; } = null!;

    public List<IFieldTemplate> All { get; } = [];

    public RenderFragment? Find(Node node) => All.MaxBy(template => template.Fit(node)) is { } best && best.Fit(node) > 0 ? best.Draw(node) : null;
}
