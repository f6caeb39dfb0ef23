using FormGen.AspNetCore.Checking;
using FormGen.Binding;
using FormGen.Fields;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace FormGen.AspNetCore.Mvc;

/// <summary>Translates between field paths and MVC's own spellings in one post: a property's binding name, and the row names that <c>Lines.Index</c> lists.</summary>
internal sealed class MvcKeys
{
    private const string IndexKey = "Index";

    private readonly (string Posted, string Field)[] _names;
    private readonly Dictionary<string, Dictionary<string, int>> _rowsByList = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, (string Key, string Name)> _postedRows = new(StringComparer.OrdinalIgnoreCase);

    public MvcKeys(ModelMetadata model, PostedValues posted)
    {
        _names = [.. model.Properties.Where(property => !string.IsNullOrEmpty(property.BinderModelName)).Select(property => (property.BinderModelName!, property.PropertyName!))];
        foreach (var (key, row) in posted.Pairs.Where(pair => pair.Key.EndsWith($".{IndexKey}", StringComparison.OrdinalIgnoreCase)))
        {
            var list = Renamed(key[..^(IndexKey.Length + 1)]);
            var rows = _rowsByList.GetValueOrDefault(list) ?? (_rowsByList[list] = new(StringComparer.OrdinalIgnoreCase));
            rows.TryAdd(row, rows.Count);
        }

        Values = _names.Length == 0 && _rowsByList.Count == 0 ? posted : Translate(posted);
    }

    /// <summary>The post, under field paths.</summary>
    public PostedValues Values { get; }

    /// <summary>The key that the page has for a field.</summary>
    public string KeyOf(string path)
    {
        var row = FieldPath.Parse(path)?.Select(step => path[..step.End]).LastOrDefault(_postedRows.ContainsKey);
        return Replace(row is null ? path : _postedRows[row].Key + path[row.Length..], _names.Select(name => (name.Field, name.Posted)));
    }

    private static string Replace(string key, IEnumerable<(string From, string To)> starts) => starts
        .Where(start => key.StartsWith(start.From, StringComparison.OrdinalIgnoreCase) && (key.Length == start.From.Length || key[start.From.Length] is '.' or '['))
        .Select(start => start.To + key[start.From.Length..])
        .FirstOrDefault(key);

    private string Renamed(string key) => Replace(key, _names);

    private PostedValues Translate(PostedValues posted)
    {
        List<KeyValuePair<string, object?>> files = [.. posted.Files.Select(file => KeyValuePair.Create(PathOf(file.Key), file.Value))];
        List<KeyValuePair<string, string>> pairs =
        [
            .. posted.Pairs.Select(pair => pair.Key.Equals(Post.InvariantKey, StringComparison.OrdinalIgnoreCase)
                ? new(pair.Key, PathOf(pair.Value))
                : KeyValuePair.Create(PathOf(pair.Key), pair.Value)),
        ];

        // A row continues the stored one that its name points at, and not the one whose place it has taken.
        var keys = pairs.Select(pair => pair.Key).ToHashSet(StringComparer.OrdinalIgnoreCase);
        pairs.AddRange(_postedRows
            .Select(row => KeyValuePair.Create(FieldPath.Join(row.Key, Post.RowKey), row.Value.Name))
            .Where(mark => !keys.Contains(mark.Key)));
        return new(pairs, files);
    }

    // As in MVC, a row that its list's Index leaves out is dropped: the empty key names no field.
    private string PathOf(string posted)
    {
        var key = Renamed(posted);
        var (path, done) = ("", 0);
        foreach (var step in FieldPath.Parse(key) ?? [])
        {
            if (step.InBrackets && _rowsByList.TryGetValue(key[..done], out var rows))
            {
                if (!rows.TryGetValue(step.Text, out var place))
                {
                    return "";
                }

                path += FieldPath.Row(place);
                _postedRows[path] = (key[..step.End], step.Text);
            }
            else
            {
                path += key[done..step.End];
            }

            done = step.End;
        }

        return path + key[done..];
    }
}
