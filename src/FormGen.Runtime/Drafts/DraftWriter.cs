using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using FormGen.CompilerServices;
using FormGen.State;

namespace FormGen.Drafts;

/// <summary>Writes a form's nodes as a draft. Nodes hold what the model does not: unparsed text, and what inactive fields remember.</summary>
internal sealed class DraftWriter(Utf8JsonWriter json)
{
    // A draft is never put in a page, and escaping would make text outside ASCII up to three times as large.
    private static readonly JsonWriterOptions s_options =
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, MaxDepth = DraftFormat.MaxDepth };

    private int _rows;
    private bool _remembersEdits;

    /// <summary>The draft, or null if the form holds nothing that a new one would not. Call it under the form's lock.</summary>
    /// <exception cref="InvalidOperationException">The draft would be over the format's limits.</exception>
    public static ReadOnlyMemory<byte>? Write(FormEngine form, FormSteps steps, int lastLength)
    {
        // Room for a little more than last time, as growing by doubling would allocate several times the draft. The store gets this buffer.
        var buffer = new ArrayBufferWriter<byte>(lastLength + (lastLength / 16) + 512);
        using var json = new Utf8JsonWriter(buffer, s_options);
        var writer = new DraftWriter(json);
        json.WriteStartObject();
        json.WriteString(DraftFormat.Format, DraftFormat.Name);
        json.WriteNumber(DraftFormat.Version, DraftFormat.CurrentVersion);
        json.WriteString(DraftFormat.Culture, form.Culture.Name);
        if (steps.Count > 1)
        {
            json.WriteString(DraftFormat.Step, steps.Current.Name);
        }

        writer.WriteParts(form.Root);
        json.WriteEndObject();
        json.Flush();
        writer.CheckLimits(0);
        return form.Root.IsDirty || writer._remembersEdits || !steps.IsFirst ? buffer.WrittenMemory : default(ReadOnlyMemory<byte>?);
    }

    private void WriteEntry(Node node, ListNode? list)
    {
        _remembersEdits |= !node.IsOwnActive && node.ValueDiffers();
        var keys = list?.Shape.Key;
        var hasOrigin = list is { Shape.IsUnordered: false } && node is ContainerNode && node.BaselineIndex >= 0;
        if (keys is null && !hasOrigin && node.Totals.Unparsed == 0 && (node is LeafNode || node.Value is null))
        {
            json.WriteStringValue(node is LeafNode single ? TextOf(single) : null);
            return;
        }

        json.WriteStartObject();
        if (keys is not null)
        {
            json.WriteString(DraftFormat.Key, DraftFormat.Write(keys, node.RowKey));
        }
        else if (hasOrigin)
        {
            json.WriteNumber(DraftFormat.From, node.BaselineIndex);
        }

        WriteParts(node);
        json.WriteEndObject();
    }

    private void WriteParts(Node node)
    {
        if (node is LeafNode leaf)
        {
            WriteLeaf(leaf);
            return;
        }

        if (node.Value is null)
        {
            json.WriteNull(DraftFormat.Value);
        }

        // A null group's fields may still hold text that did not parse.
        if (node is GroupNode { Layout: { } layout } group && (group.IsPresent || group.Totals.Unparsed > 0))
        {
            WriteFields(group, layout);
        }
        else if (node is ListNode { Value: not null } list)
        {
            WriteRows(list);
        }
    }

    private void WriteLeaf(LeafNode leaf)
    {
        json.WriteString(DraftFormat.Value, TextOf(leaf));
        if (leaf.Problem is not null)
        {
            CheckLimits(leaf.TypedText!.Length);
            json.WriteString(DraftFormat.Text, leaf.TypedText);
            if (leaf.IsTypedInvariant)
            {
                json.WriteBoolean(DraftFormat.Invariant, true);
            }
        }
    }

    private void WriteFields(GroupNode group, ObjectShape layout)
    {
        if (group.CaseName is { } name)
        {
            json.WriteString(DraftFormat.Case, name);
        }

        json.WriteStartObject(DraftFormat.Fields);
        for (var i = 0; i < group.Children.Count; i++)
        {
            if (group.Children[i] is { IsFrozen: false } child && !DraftFormat.Excludes(child.Member, layout))
            {
                json.WritePropertyName(child.Member.Name);
                WriteEntry(child, null);
            }
        }

        json.WriteEndObject();
    }

    private void WriteRows(ListNode list)
    {
        _rows += list.Count;
        json.WriteStartArray(DraftFormat.Rows);
        for (var i = 0; i < list.Count; i++)
        {
            CheckLimits(0);
            WriteEntry(list[i], list);
        }

        json.WriteEndArray();
    }

    private string? TextOf(LeafNode leaf)
    {
        var text = DraftFormat.Write((ValueShape)leaf.Member.Shape, leaf.Value);
        CheckLimits(text?.Length ?? 0);
        return text;
    }

    private void CheckLimits(int coming)
    {
        if (_rows > DraftFormat.MaxRows || json.BytesCommitted + json.BytesPending + coming > DraftFormat.MaxBytes)
        {
            throw new InvalidOperationException("The form is too large for a draft, which holds at most 8 MiB and 100,000 rows.");
        }
    }
}
