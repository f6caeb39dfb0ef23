using System.Text.Json.Nodes;
using FormGen.CompilerServices;
using FormGen.Fields;
using FormGen.State;
using FormGen.Text;

namespace FormGen.JsonSchema;

/// <summary>The shape of a JSON array, or of an object whose names are data.</summary>
internal sealed class JsonListShape(Shape item, bool isKeyed) : CollectionShape(item), IJsonShape
{
    private static readonly ValueShape s_key = new ValueShape<string>(TextConverters.ForString(nullable: false));

    internal override Type Type => isKeyed ? typeof(JsonObject) : typeof(JsonArray);

    internal override ValueShape? Key => isKeyed ? s_key : null;

    internal override bool IsUnordered => isKeyed;

    internal override bool CanBuild => true;

    internal override bool IsStoredByCopy => true;

    private IJsonShape Items => (IJsonShape)Item;

    public object Read(JsonNode node) => isKeyed ? IJsonShape.ObjectOrMisfit(node) : (object?)(node as JsonArray) ?? Misfit.Of(node, TextProblems.Value);

    internal override List<Row> RowsOf(object? collection) => collection switch
    {
        JsonArray array when !isKeyed => [.. array.Select(node => new Row(null, Items.Fit(node)))],
        _ when isKeyed && Misfit.AsObject(collection) is { } entries => [.. entries.Select(entry => new Row(entry.Key, Items.Fit(entry.Value)))],
        _ => [],
    };

    // What is no list stays as it came until it is given a row.
    internal override object Build(List<Row> rows, object? like) =>
        rows.Count == 0 && like is not null && ((IJsonShape)this).Fit(like) is Misfit misfit ? misfit
        : isKeyed ? new JsonObject(rows.Select(row => KeyValuePair.Create((string)row.Key!, Write(row))))
        : new JsonArray([.. rows.Select(Write)]);

    internal override object? Copy(object? value, ref Walk walk) => value is JsonNode node ? node.DeepClone() : value;

    internal override bool Same(object? left, object? right, ref Walk walk) => left is Misfit || right is Misfit ? Equals(left, right) : base.Same(left, right, ref walk);

    internal override bool IsBlank(object? value, ref Walk walk) => value is not Misfit && base.IsBlank(value, ref walk);

    internal override Member CreatePlainItem(Member list) => new Member<object, object?>("", Item) { List = list };

    internal override FieldState CreateState(Node node) =>
        isKeyed ? new DictionaryFieldState<JsonObject?, string, JsonNode?, FieldState>((ListNode)node) : new ListFieldState<JsonArray?, JsonNode?, FieldState>((ListNode)node);

    private JsonNode? Write(Row row) => row.Value is null ? null : Items.Write(row.Value);
}
