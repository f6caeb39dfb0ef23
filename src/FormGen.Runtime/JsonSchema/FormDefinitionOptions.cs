using System.Text.Json.Nodes;

namespace FormGen;

/// <summary>The limits on a form's definition, and the app's own rules that it may name.</summary>
public sealed class FormDefinitionOptions
{
    /// <summary>How large a definition may be. By default 1 MiB.</summary>
    public int MaxBytes { get; init => field = InRange(value, int.MaxValue); } = 1 << 20;

    /// <summary>How deep its JSON, its references and its groups may nest. By default 64, and at most 256.</summary>
    public int MaxDepth { get; init => field = InRange(value, 256); } = 64;

    /// <summary>How many fields it may have, counting a shared group once for each use. By default 5,000.</summary>
    public int MaxFields { get; init => field = InRange(value, 1_000_000); } = 5_000;

    /// <summary>How long one match of a pattern may take before the field gets a <c>couldNotCheck</c> error. By default 250 ms.</summary>
    public TimeSpan RegexTimeout
    {
        get;
        init => field = value > TimeSpan.Zero && value <= TimeSpan.FromHours(1) ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "It must be above zero, and at most an hour.");
    } = TimeSpan.FromMilliseconds(250);

    /// <summary>The rules that <c>x-serverOnly</c> may name as <c>custom</c>. Each takes the value, null included, and the object that holds it, and gives a message or null.</summary>
    public IDictionary<string, Func<JsonNode?, JsonObject, RuleContext, string?>> Rules { get; } = new Dictionary<string, Func<JsonNode?, JsonObject, RuleContext, string?>>();

    /// <summary>As <see cref="Rules"/>, for those that wait. A form that names one must be judged with <c>ValidateAsync</c>.</summary>
    public IDictionary<string, Func<JsonNode?, JsonObject, RuleContext, CancellationToken, ValueTask<string?>>> AsyncRules { get; } =
        new Dictionary<string, Func<JsonNode?, JsonObject, RuleContext, CancellationToken, ValueTask<string?>>>();

    private static int InRange(int value, int max) =>
        value > 0 && value <= max ? value : throw new ArgumentOutOfRangeException(nameof(value), value, $"It must be from 1 to {max}.");
}
