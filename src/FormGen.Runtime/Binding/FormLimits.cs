namespace FormGen;

/// <summary>How much one post may hold. Register an instance as a service to change the limits of every form.</summary>
public sealed class FormLimits
{
    // Binding recurses once for each step of a key.
    private const int DeepestPossible = 256;

    internal static FormLimits Default { get; } = new();

    /// <summary>The most values and files, known or not. By default 100,000.</summary>
    public int MaxKeys { get; init => field = Checked(value); } = 100_000;

    /// <summary>The most rows, in all lists and dictionaries together. In a form post, a group of a type that holds itself counts as one. By default 20,000.</summary>
    public int MaxRows { get; init => field = Checked(value); } = 20_000;

    /// <summary>The most steps in a key; <c>Phones[0].Number</c> has three. By default 64, and at most 256.</summary>
    public int MaxDepth { get; init => field = Checked(value, DeepestPossible); } = 64;

    /// <summary>The most characters in one value or key. By default 1,000,000.</summary>
    public int MaxValueLength { get; init => field = Checked(value); } = 1_000_000;

    /// <summary>The most errors that an endpoint reports for one model. By default 200.</summary>
    public int MaxErrors { get; init => field = Checked(value); } = 200;

    internal static FormLimits Of(IServiceProvider? services) => services?.GetService(typeof(FormLimits)) as FormLimits ?? Default;

    private static int Checked(int value, int most = int.MaxValue)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(value, most);
        return value;
    }
}

/// <summary>A post went past one of the <see cref="FormLimits"/>. Nothing of it was bound.</summary>
public sealed class FormLimitException : Exception
{
    private FormLimitException(string limit, string fault)
        : base($"{fault} (FormLimits.{limit}).") => Limit = limit;

    /// <summary>The name of the limit, such as <c>MaxRows</c>.</summary>
    public string Limit { get; }

    internal static FormLimitException Keys(FormLimits limits) => new(nameof(limits.MaxKeys), $"The post has more than {limits.MaxKeys} values");

    internal static FormLimitException Rows(FormLimits limits) => new(nameof(limits.MaxRows), $"The post has more than {limits.MaxRows} rows");

    internal static FormLimitException Depth(int most) => new(nameof(FormLimits.MaxDepth), $"The post is nested more than {most} steps deep");

    internal static FormLimitException Length(FormLimits limits) =>
        new(nameof(limits.MaxValueLength), $"The post has a value or key of more than {limits.MaxValueLength} characters");
}
