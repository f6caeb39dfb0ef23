using System.Globalization;
using FormGen.State;
using Microsoft.AspNetCore.Components.Forms;

namespace FormGen.Blazor.Editing;

/// <summary>A form state that follows a model which inputs edit directly. It brings dependencies, debouncing and cancellation to an <c>EditForm</c>.</summary>
internal sealed class ModelMirror(FormSchema schema, object model, FormStateOptions options) : FormState(schema, model, options)
{
    private readonly object _model = model;

    /// <summary>Takes the model's present values. Only the rules that read a changed value run again.</summary>
    public void Follow()
    {
        using var edit = Engine.Edit(validate: true);
        Engine.Root.Set(_model);
    }

    /// <summary>Runs the async rules that have no answer for the present values.</summary>
    public Task<bool> FinishAsync(CancellationToken cancellationToken) =>
        Engine.Checks.ValidateAsync([Engine.Root], askAgain: false, () => IsValid, cancellationToken);

    /// <summary>Each field with the identifier that an input bound to the model has for it.</summary>
    public List<(FieldState Field, FieldIdentifier Id)> Identify(bool invalidOnly)
    {
        List<(FieldState, FieldIdentifier)> fields = [];
        lock (Engine.Lock)
        {
            Walk(Engine.Root, _model, new(_model, ""));
        }

        return fields;

        void Walk(Node node, object? value, FieldIdentifier id)
        {
            fields.Add((node.State, id));
            var rows = node is ListNode list ? list.Shape.RowsOf(value) : null;
            foreach (var child in node.Children.Where(child => !invalidOnly || child.Totals.Errors > 0))
            {
                var inner = child is LeafNode || value is null ? null
                    : rows is not null ? rows.ElementAtOrDefault(child.Index).Value
                    : node.Member.Shape.LayoutOf(value) == ((GroupNode)node).Layout ? child.Member.GetValue(value) : null;
                var name = rows is null ? child.Member.Name : Convert.ToString(child.RowKey ?? child.Index, CultureInfo.InvariantCulture)!;

                // An identifier cannot name a field of a struct, whose errors go to the field that holds it.
                Walk(child, inner, value is null or ValueType ? id : new(value, name));
            }
        }
    }
}
