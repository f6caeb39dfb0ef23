using System.Collections;
using System.Runtime.InteropServices;
using FormGen.CompilerServices;
using FormGen.Fields;

namespace FormGen.State;

/// <summary>The state of a list, set or dictionary. A row is a node, so all its state moves with it.</summary>
internal sealed class ListNode(NodePlace place, CollectionShape shape) : ContainerNode(place)
{
    private readonly List<Node> _rows = [];
    private readonly RowKeys? _keys = shape.Key is null ? null : new();
    private readonly bool _isOrdered = !shape.IsUnordered;
    private object? _instance;
    private bool _loaded;

    // A list that was null is null again whenever it has no rows.
    private bool _wasNull;

    public CollectionShape Shape => shape;

    public override object? Value => _instance;

    public override IReadOnlyList<Node> Children => _rows;

    public int Count => _rows.Count;

    /// <summary>The rows that an assignment continues, while a caller knows that better than identity and position do.</summary>
    public Node?[]? PlannedRows { get; set; }

    public Node this[int index] => _rows[CheckIndex(index, Count)];

    /// <summary>Whether something that the items' rules read has changed, so that the next review must doubt every row.</summary>
    public bool HasStaleRows { get; set; }

    private InitialRows Initial => field ??= new(this);

    protected override bool StaysDirty => _isOrdered && Initial.Differ;

    private bool IsSet => shape.IsUnordered && _keys is null;

    private IList? Resizable => _isOrdered && _instance is IList { IsReadOnly: false, IsFixedSize: false } list ? list : null;

    private IDictionary? Writable => _keys is not null && _instance is IDictionary { IsReadOnly: false } dictionary ? dictionary : null;

    /// <summary>A row, from outside an edit. The lock is needed only if another thread is changing the rows just now.</summary>
    public Node ReadRow(int index)
    {
        var rows = CollectionsMarshal.AsSpan(_rows);
        if ((uint)index < (uint)rows.Length && rows[index] is { IsDetached: false } row && row.Index == index)
        {
            return row;
        }

        lock (Form.Lock)
        {
            return this[index];
        }
    }

    /// <summary>A row of a dictionary, or null. The key is matched by its own equality, or as the text that a path has.</summary>
    public Node? FindByKey(object key) => _keys?.Find(key);

    public Node Insert(int index, object? value, object? key = null)
    {
        ThrowIfFrozen();
        CheckIndex(index, Count + 1);
        if (key is not null)
        {
            ThrowIfTaken(key, value);
        }

        var row = CreateLoadedRow(index, new(key, value));
        _rows.Insert(index, row);
        var (list, dictionary) = (Resizable, Writable);
        list?.Insert(index, row.Value);
        dictionary?.Add(key!, row.Value);
        Restructure(index, Count, inPlace: list is not null || dictionary is not null);
        return row;
    }

    /// <summary>Puts a new row in the place of another, which stays if the new one cannot be made.</summary>
    public void Replace(int index, object? value)
    {
        Insert(CheckIndex(index, Count) + 1, value);
        RemoveAt(index);
    }

    public void RemoveAt(int index)
    {
        ThrowIfFrozen();
        Drop(this[index]);
        _rows.RemoveAt(index);
        var resizable = Resizable;
        resizable?.RemoveAt(index);
        Restructure(index, Count, inPlace: resizable is not null);
    }

    public void Move(int from, int to)
    {
        ThrowIfFrozen();
        var row = this[from];
        if (CheckIndex(to, Count) != from)
        {
            _rows.RemoveAt(from);
            _rows.Insert(to, row);
            Restructure(Math.Min(from, to), Math.Max(from, to) + 1, inPlace: false);
        }
    }

    public void Swap(int first, int second)
    {
        ThrowIfFrozen();
        if (this[first] != this[second])
        {
            (_rows[first], _rows[second]) = (_rows[second], _rows[first]);
            Restructure(Math.Min(first, second), Math.Max(first, second) + 1, inPlace: false);
        }
    }

    public void Clear()
    {
        ThrowIfFrozen();
        if (Count > 0)
        {
            _rows.ForEach(Drop);
            _rows.Clear();
            Restructure(0, 0, inPlace: false);
        }
    }

    /// <summary>Replaces the rows and edits each, in time linear in their number. A row that is continued keeps its state.</summary>
    public void Rewrite(List<RowSource> sources, Action<Node> edit)
    {
        ThrowIfFrozen();
        Form.Reviews.Run();
        Node[] before = [.. _rows];
        var kept = sources.Select(source => source.From).ToHashSet();
        IsRewriting = true;
        try
        {
            Array.ForEach(Array.FindAll(before, row => !kept.Contains(row.Index)), Drop);
            _rows.Clear();
            _rows.EnsureCapacity(sources.Count);
            foreach (var (from, content) in sources)
            {
                _rows.Add(from < 0 ? CreateLoadedRow(Count, content) : before[from]);
                _rows[^1].Index = Count - 1;
            }

            _rows.ForEach(edit);
            Form.Reviews.Run();
        }
        finally
        {
            IsRewriting = false;
            Restructure(0, Count, inPlace: false, touches: false);
        }
    }

    public override bool Assign(object? value, AssignMode mode, ref Walk walk)
    {
        if (_loaded && mode == AssignMode.KeepEdits && !IsFrozen && ValueDiffers())
        {
            return false;
        }

        // A row that was put back is measured against a blank one, but in a clean list it is no edit to keep.
        mode = mode == AssignMode.KeepEdits ? AssignMode.Update : mode;
        using var assigning = Form.Assigning();
        var wanted = shape.RowsOf(value);
        var matched = RowMatcher.Match(_rows, wanted, PlannedRows, out var dropped);
        var restructured = !_loaded || (value is null) != (_instance is null) || !matched.SequenceEqual(_rows);
        restructured |= value as JsonSchema.Misfit != _instance as JsonSchema.Misfit;
        dropped.ForEach(Drop);
        _rows.Clear();
        _rows.EnsureCapacity(wanted.Count);
        var changed = restructured;
        for (var i = 0; i < wanted.Count; i++)
        {
            _rows.Add(matched[i] ?? CreateRow(i, wanted[i], positional: !_loaded));
            _rows[i].Index = i;
            changed |= _rows[i].Assign(wanted[i].Value, mode, ref walk);
        }

        _wasNull = value is null || (_wasNull && ReferenceEquals(value, _instance));
        var isOurs = _keys is null && ReferenceEquals(value, _instance) && HoldsRows(wanted);
        _instance = IsFrozen || value is null || isOurs ? value : shape.Build(CurrentRows(), value);
        if (restructured)
        {
            Renumber(0, Count);
        }

        _loaded = true;
        if (changed)
        {
            NoteChanged();
        }

        return changed;
    }

    public override string StepOf(Node child) => new Row(child.RowKey, null).StepAt(child.Index);

    public override void Store(Node child)
    {
        if (IsRewriting)
        {
            return;
        }

        if (_isOrdered && _instance is IList { IsReadOnly: false } list)
        {
            child.WriteToRow(list);
        }
        else if (Writable is { } dictionary)
        {
            dictionary[child.RowKey!] = child.Value;
        }
        else
        {
            _instance = shape.Build(CurrentRows(), _instance);
            StoreInParent();
        }
    }

    public override bool Matches(object? value)
    {
        if (IsRewriting)
        {
            return true;
        }

        // A list that merely equals ours would not get later edits.
        if (!ReferenceEquals(value, _instance) && (value is null || _instance is null || !(value is ValueType || IsCopiedByModel || IsFrozen)))
        {
            return false;
        }

        if (IsSet && !IsFrozen)
        {
            // A set may drop or reorder rows, which must not disturb the one being typed in.
            return value is null || shape.Same(value, shape.Build(CurrentRows(), _instance));
        }

        var held = shape.RowsOf(value);
        var matches = held.Count == Count;
        for (var i = 0; matches && i < Count; i++)
        {
            matches = (held[i].Key is { } key ? FindByKey(key) : _rows[i])?.Matches(held[i].Value) == true;
        }

        return matches;
    }

    public override void OnChildChanged(Node child) => Initial.Compare(child);

    public override void OnChildDirtyChanged(Node child) => Initial.Compare(child);

    public override bool ValueDiffers()
    {
        // The rows of a set may differ by position, or hold a value twice, and still make the same set.
        var mayBeSame = IsSet && Initial.Count > 0;
        return (_instance is null) != (Baseline is null)
            || (Initial.Differ && (!mayBeSame || HasUnparsedText || !shape.Same(_instance, Baseline)));
    }

    protected override void OnBaselineSet() => Initial.Set(shape.RowsOf(Baseline));

    private bool HoldsRows(List<Row> held) =>
        _rows.TrueForAll(row => row is LeafNode ? row.Matches(held[row.Index].Value) : ReferenceEquals(row.Value, held[row.Index].Value));

    // The dictionary's own comparer decides, before anything changes.
    private void ThrowIfTaken(object key, object? value)
    {
        if (Equals(FindByKey(key)?.RowKey, key)
            || (Writable?.Contains(key) ?? shape.RowsOf(shape.Build([.. CurrentRows(), new(key, value)], _instance)).Count == Count))
        {
            throw new ArgumentException($"{Path} already has an entry \"{key}\".", nameof(key));
        }
    }

    private List<Row> CurrentRows() => _rows.ConvertAll(static row => new Row(row.RowKey, row.Value));

    private Node CreateRow(int index, Row content, bool positional)
    {
        var initial = Initial.IndexOf(content.Key, positional ? index : -1);
        var row = CreateChild(Member.Item!, index, Initial.ValueAt(initial, content.Value));
        (row.RowKey, row.BaselineIndex) = (content.Key, initial);
        _keys?.Add(row);
        return row;
    }

    private Node CreateLoadedRow(int index, Row content)
    {
        using var assigning = Form.Assigning();
        var walk = default(Walk);
        var row = CreateRow(index, content, positional: false);
        try
        {
            row.Assign(content.Value, AssignMode.Replace, ref walk);
            return row;
        }
        catch
        {
            Drop(row);
            throw;
        }
    }

    private void Drop(Node row)
    {
        Initial.Forget(row);
        _keys?.Remove(row);
        row.Detach();
    }

    private void Restructure(int from, int to, bool inPlace, bool touches = true)
    {
        if (!inPlace || (_wasNull && Count == 0))
        {
            _instance = _wasNull && Count == 0 ? null : shape.Build(CurrentRows(), _instance);
            StoreInParent();
        }

        Renumber(from, to);
        SetTouched(touches || IsOwnTouched);
        NoteChanged();
        TellAncestors();
    }

    private void Renumber(int from, int to)
    {
        ReplacedIn = RestructuredIn = Form.Stamp;
        Form.NoteRestructured();
        for (var i = from; i < to; i++)
        {
            _rows[i].Index = i;
            Initial.Compare(_rows[i]);
            if (_loaded && Form.Notifier.HasFieldWatchers)
            {
                _rows[i].Visit(static node => node.Poke());
            }
        }
    }

    private int CheckIndex(int index, int limit) =>
        (uint)index < (uint)limit ? index : throw new ArgumentOutOfRangeException(nameof(index), index, $"{Path} has {Count} rows.");
}
