namespace FormGen.Text;

/// <summary>A value read from text, or why there is none.</summary>
internal readonly record struct Reading<T>(T Value, TextProblem? Problem)
{
    public static implicit operator Reading<T>(TextProblem problem) => new(default!, problem);
}

/// <summary>Why text is not a value: the key of a message in the catalogue, and that message's arguments.</summary>
internal sealed record TextProblem(string Key, params object?[] Arguments);
