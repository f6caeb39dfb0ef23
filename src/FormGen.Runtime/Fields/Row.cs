namespace FormGen.Fields;

/// <summary>One entry of a collection. Only a dictionary's rows have a key.</summary>
internal readonly record struct Row(object? Key, object? Value)
{
    /// <summary>The row's step in a path.</summary>
    public string StepAt(int index) => Key is null ? FieldPath.Row(index) : FieldPath.Key(Key);
}
