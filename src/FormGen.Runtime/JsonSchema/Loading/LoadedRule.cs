using System.Text.Json.Nodes;
using FormGen.CompilerServices;

namespace FormGen.JsonSchema;

/// <summary>When a rule runs. A stage is reached only if the earlier ones pass, as in generated code.</summary>
internal enum RuleStage
{
    Presence,
    BuiltIn,
    Custom,
    Async,
}

/// <summary>One rule of a loaded form.</summary>
/// <param name="Info">Its error.</param>
/// <param name="Stage">When it runs.</param>
internal sealed record LoadedRule(RuleInfo Info, RuleStage Stage)
{
    /// <summary>The test of a built-in rule.</summary>
    public Func<object?, Sight, RuleContext?, bool>? Passes { get; init; }

    /// <summary>The error for a value that fails, where its words depend on the value.</summary>
    public Func<object?, RuleInfo>? Explain { get; init; }

    /// <summary>The app's rule, which gives a message or null.</summary>
    public Func<JsonNode?, JsonObject, RuleContext, string?>? Custom { get; init; }

    public Func<JsonNode?, JsonObject, RuleContext, CancellationToken, ValueTask<string?>>? CustomAsync { get; init; }

    /// <summary>When it applies; null if always.</summary>
    public Guard? Guard { get; init; }

    /// <summary>The other field that it compares with.</summary>
    public FieldDefinition? Other { get; init; }

    /// <summary>A built-in rule that looks only at its own value, and passes null.</summary>
    public static LoadedRule Of(RuleInfo info, Func<object, bool> passes) => new(info, RuleStage.BuiltIn) { Passes = (value, _, _) => value is null || passes(value) };

    /// <summary>A definition's message is plain text, so its braces are not placeholders.</summary>
    public static Phrase? MessageAt(SchemaNode? text) => text is null ? null : new(text.Text.Replace("{", "{{").Replace("}", "}}"));
}
