namespace FormGen.Text;

/// <summary>Every problem that a converter reports, with the arguments that its message takes.</summary>
internal static class TextProblems
{
    public static TextProblem Required { get; } = new("required");

    public static TextProblem Integer { get; } = new("parse.integer");

    public static TextProblem Choice { get; } = new("parse.choice");

    public static TextProblem Value { get; } = new("parse.value");

    public static TextProblem Number(string example) => new("parse.number", example);

    public static TextProblem Ambiguous(string example) => new("parse.ambiguous", example);

    public static TextProblem Overflow(object min, object max) => new("parse.overflow", min, max);

    public static TextProblem Date(string example) => new("parse.date", example);

    public static TextProblem Time(string example) => new("parse.time", example);

    public static TextProblem DateTime(string example) => new("parse.dateTime", example);

    public static TextProblem Duration(string example) => new("parse.duration", example);
}
