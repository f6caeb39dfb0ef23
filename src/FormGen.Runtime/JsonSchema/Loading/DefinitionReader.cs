using System.Text.Json.Nodes;
using FormGen.CompilerServices;

namespace FormGen.JsonSchema;

/// <summary>Reads one definition: first its objects and the types of their fields, then their conditions and rules, which may name any of those.</summary>
internal sealed class DefinitionReader
{
    // References can multiply a small document, so every schema visited is counted.
    private const int VisitsPerField = 40;

    private readonly SchemaNode _root;
    private readonly Dictionary<(SchemaNode Body, string? Tag), ObjectDefinition> _known = [];
    private readonly List<ObjectDefinition> _objects = [];
    private readonly Dictionary<string, BoundedPattern> _patterns = [];
    private long _visits;
    private int _fields;

    private DefinitionReader(SchemaNode root, FormDefinitionOptions options) => (_root, Options) = (root, options);

    public FormDefinitionOptions Options { get; }

    public bool HasAsyncRules { get; set; }

    public static FormSchema<JsonObject> Read(string text, FormDefinitionOptions options) =>
        new DefinitionReader(new(DefinitionText.Parse(text, options), options.MaxDepth), options).Read();

    /// <summary>Opens a schema that was reached through <paramref name="depth"/> others.</summary>
    public SchemaNode Visit(SchemaNode schema, int depth) =>
        depth > Options.MaxDepth ? throw schema.Refuse("its references lead round in a circle, or deeper than MaxDepth")
        : ++_visits > (long)Options.MaxFields * VisitsPerField ? throw schema.Refuse("its references multiply to more than MaxFields allows")
        : schema.AsSchema();

    public void CountField(SchemaNode field)
    {
        if (++_fields > Options.MaxFields)
        {
            throw TooManyFields(field);
        }
    }

    public FormDefinitionException TooManyFields(SchemaNode place) => place.Refuse($"the form has more fields than MaxFields, {Options.MaxFields}");

    /// <summary>What a <c>$ref</c> points to. Nothing is ever fetched.</summary>
    public SchemaNode Resolve(SchemaNode reference)
    {
        if (reference.Text is not ("#" or ['#', '/', ..]))
        {
            throw reference.Refuse("only a pointer into this document, such as \"#/$defs/Address\", is supported");
        }

        return Uri.UnescapeDataString(reference.Text).Split('/').Skip(1).Aggregate(
            _root, (node, step) => node.Peek(step.Replace("~1", "/").Replace("~0", "~")) ?? throw reference.Refuse($"there is nothing at \"{reference.Text}\""));
    }

    /// <summary>The object that a schema describes. Its fields are read later, so a long chain of groups takes no stack.</summary>
    public ObjectDefinition ObjectAt(SchemaNode body, string? tagName = null, object? tag = null)
    {
        if (!_known.TryGetValue((body, tagName), out var found))
        {
            _objects.Add(_known[(body, tagName)] = found = new(this, body, tagName, tag));
        }

        return found;
    }

    public BoundedPattern PatternAt(SchemaNode pattern)
    {
        var text = pattern.Text;
        try
        {
            return _patterns.TryGetValue(text, out var known) ? known : _patterns[text] = new(text, Options.RegexTimeout);
        }
        catch (FormatException cause)
        {
            throw pattern.Refuse($"the pattern cannot be used: {cause.Message}", cause);
        }
        catch (System.Text.RegularExpressions.RegexParseException cause)
        {
            throw pattern.Refuse($"it is not a valid regular expression ({cause.Error})", cause);
        }
    }

    private FormSchema<JsonObject> Read()
    {
        if (!_root.IsObject)
        {
            throw _root.Refuse("it must be a JSON object");
        }

        if (_root.Take("$schema") is { } dialect && dialect.Text.TrimEnd('#') != Keywords.Dialect)
        {
            throw dialect.Refuse($"only \"{Keywords.Dialect}\" is supported");
        }

        _ = (_root.Take("$id")?.Text, _root.Take("$defs")?.Members, _root.Take("description")?.Text);
        var label = _root.Take("title")?.Text ?? "Form";
        var type = FieldType.OfRoot(this, _root, label);
        for (var i = 0; i < _objects.Count; i++)
        {
            _objects[i].ReadFields();
        }

        ObjectGraph.Check(this, _objects);
        _objects.ForEach(each => each.BuildMembers());
        _root.RefuseUnread();
        return new(type.Shape, new Phrase(label), HasAsyncRules, rulesReadModel: true) { Definition = _root.Json };
    }
}
