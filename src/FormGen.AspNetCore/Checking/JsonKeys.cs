using System.Collections;
using System.Text.Json;
using FormGen.CompilerServices;
using FormGen.Fields;

namespace FormGen.AspNetCore.Checking;

/// <summary>Spells a field's path with the names that JSON has for it.</summary>
internal static class JsonKeys
{
    public static string Of(string path, FormSchema schema, object model, JsonNamingPolicy? naming)
    {
        if (FieldPath.Parse(path) is not { } steps)
        {
            return path;
        }

        // The values are followed too, since only a union's value tells which case's member a name is.
        var key = "";
        (Member? Member, object? Value) at = (schema.Root, model);
        foreach (var step in steps)
        {
            at = step.InBrackets ? RowOf(at.Member, at.Value, step) : FieldOf(at.Member, at.Value, step.Text);
            key = FieldPath.Join(key, step.InBrackets ? FieldPath.Key(step.Text) : at.Member?.JsonName ?? naming?.ConvertName(step.Text) ?? step.Text);
        }

        return key;
    }

    private static (Member?, object?) FieldOf(Member? group, object? value, string name)
    {
        if (group?.Shape.LayoutOf(value) is not { } layout || layout.Index.Find(name) is not (>= 0 and var index))
        {
            return default;
        }

        var member = layout.Members[index];
        return (member, value is null || member.Shape is ValueShape ? null : member.GetValue(value));
    }

    private static (Member?, object?) RowOf(Member? list, object? value, PathStep step)
    {
        if (list?.Shape is not CollectionShape shape)
        {
            return default;
        }

        if (shape.Key is not null)
        {
            return (list.Item, shape.RowsOf(value).Find(row => FieldPath.KeyText(row.Key) == step.Text).Value);
        }

        var rows = value is IList known and not ValueType ? known : shape.RowsOf(value).ConvertAll(row => row.Value);
        return (list.Item, step.TryGetIndex(out var index) && index < rows.Count ? rows[index] : null);
    }
}
