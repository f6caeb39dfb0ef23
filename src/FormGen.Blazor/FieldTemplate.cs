using FormGen.Blazor.Drawing;
using FormGen.Fields;
using FormGen.State;
using Microsoft.AspNetCore.Components;

namespace FormGen.Blazor;

/// <summary>Inside <see cref="AutoFields"/>, draws one field, or every field of one type, with your own markup.</summary>
/// <typeparam name="TValue">The type of the fields. With neither <see cref="For"/> nor <see cref="Path"/>, it alone picks them.</typeparam>
public sealed class FieldTemplate<TValue> : ComponentBase, IFieldTemplate, IDisposable
{
    /// <summary>The one field to draw.</summary>
    [Parameter]
    public FieldState<TValue>? For { get; set; }

    /// <summary>The path of the fields to draw, with empty brackets for any row: <c>Phones[].Number</c>.</summary>
    [Parameter]
    public string? Path { get; set; }

    /// <summary>The markup that replaces the field's label, control and errors. With none, the field is left out.</summary>
    [Parameter]
    public RenderFragment<FieldState<TValue>>? ChildContent { get; set; }

    [CascadingParameter]
    private TemplateSet? Templates { get; set; }

    int IFieldTemplate.Fit(Node node) =>
        For is not null ? (For.Node == node ? 3 : 0)
        : Path is not null ? (Path == PatternOf(node) || Path == node.Path ? 2 : 0)
        : node.Member.Shape.Type == typeof(TValue) && Groups.IsDrawn(node) ? 1 : 0;

    RenderFragment IFieldTemplate.Draw(Node node) =>
        For is not null || typeof(TValue).IsAssignableFrom(node.Member.Shape.Type)
            ? ChildContent?.Invoke(For ?? node.State.As<TValue>()) ?? (_ => { })
            : throw new InvalidOperationException($"The template for {Path} takes a {typeof(TValue)}, but that field holds a {node.Member.Shape.Type}.");

    /// <inheritdoc/>
    void IDisposable.Dispose() => Templates?.All.Remove(this);

    /// <inheritdoc/>
    protected override void OnInitialized() =>
        (Templates ?? throw new InvalidOperationException("A <FieldTemplate> must be inside <AutoFields>.")).All.Add(this);

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        if (Path is not null)
        {
            // Throws for a misspelt path, which would otherwise match nothing in silence.
            FieldSelection.Of(Templates!.Root.Member.Shape, [Path.Replace("[]", "[0]", StringComparison.Ordinal)]);
        }
    }

    private static string PatternOf(Node node) =>
        node.Parent is null ? "" : FieldPath.Join(PatternOf(node.Parent), node.Parent is ListNode ? "[]" : node.Member.Name);
}
