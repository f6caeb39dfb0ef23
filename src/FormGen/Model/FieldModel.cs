namespace FormGen.Generator.Model;

/// <summary>One field; or the items of a list, or an object's own rules, which have no name.</summary>
/// <param name="Name">The property's name.</param>
/// <param name="Slot">The ending of the names generated for it, such as <c>Check_Email</c> and <c>CheckItem_Tags</c>.</param>
/// <param name="Type">Its type.</param>
internal sealed record FieldModel(string Name, string Slot, TypeRef Type)
{
    /// <summary>A statement that writes <c>value</c> to it in <c>model</c>; null if it cannot be written.</summary>
    public string? Setter { get; init; }

    /// <summary>Each gives <c>value</c> transformed, in order.</summary>
    public EquatableArray<string> Transforms { get; init; }

    public EquatableArray<RuleModel> Rules { get; init; }

    public EquatableArray<ConditionModel> Conditions { get; init; }

    /// <summary>The paths, from its owner, that it depends on.</summary>
    public EquatableArray<string> Reads { get; init; }

    /// <summary>Whether code that users wrote sees other values through it, and so must be given a normal model.</summary>
    public bool ExposesModel { get; init; }

    /// <summary>The names of its <c>MemberTraits</c>.</summary>
    public EquatableArray<string> Traits { get; init; }

    /// <summary>Further initialisers of its metadata, such as <c>Label = "Name"</c>.</summary>
    public EquatableArray<string> Metadata { get; init; }

    public FieldModel? Item { get; init; }

    public bool HasCheck => Rules.Any(rule => rule.Code is not null) || Type.Kind == ShapeKind.Unknown;

    public bool Has(ConditionKind kind) => Conditions.Any(condition => condition.Kind == kind);
}

/// <summary>When and how a rule runs. Rules run in this order.</summary>
internal enum RuleStage
{
    /// <summary>Its failure hides the field's other rules.</summary>
    Required,

    /// <summary>Every one of these runs.</summary>
    BuiltIn,

    /// <summary>Runs once the stages before it pass.</summary>
    Method,

    /// <summary>Is left for later, once the stages before it pass.</summary>
    Async,
}

/// <summary>What a rule's code is. It may use <c>model</c>, <c>value</c> and <c>check</c>; <see cref="RuleModel.Site"/> stands for its member and number.</summary>
internal enum RuleForm
{
    /// <summary>A condition that is true when the rule fails.</summary>
    FailsWhen,

    /// <summary>A string that is null when the rule passes.</summary>
    Message,

    /// <summary>A call that records any errors itself, and returns whether to go on.</summary>
    Reports,

    /// <summary>A statement.</summary>
    Statement,
}

/// <summary>One rule, compiled.</summary>
/// <param name="Title">What to call it in a comment.</param>
/// <param name="Info">The code of its <c>RuleInfo</c>.</param>
/// <param name="Code">Its test; null if it cannot fail on this type.</param>
internal sealed record RuleModel(string Title, string Info, string? Code)
{
    public const string Site = "\0site";

    public RuleStage Stage { get; init; } = RuleStage.BuiltIn;

    public RuleForm Form { get; init; }

    public bool RunsOnNull { get; init; }

    /// <summary>Declarations of the static fields that it uses.</summary>
    public EquatableArray<string> Statics { get; init; }
}

/// <summary>What a condition decides. Each is named as its attribute and its metadata are.</summary>
internal enum ConditionKind
{
    When,
    RequiredWhen,
    ReadOnlyWhen,
}

/// <summary>One condition: its test on <c>model</c> and <c>context</c>, and the code of its metadata.</summary>
internal sealed record ConditionModel(ConditionKind Kind, string Test, string Info);
