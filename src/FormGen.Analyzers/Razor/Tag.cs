using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace FormGen.Analyzers.Razor;

internal enum TagKind
{
    Element,
    Component,

    /// <summary>Constant text or HTML.</summary>
    Markup,

    /// <summary>An expression that is drawn as text.</summary>
    Expression,

    /// <summary>A fragment kept for later, or a component chosen at run time. What is inside it could be drawn anywhere.</summary>
    Template,
}

/// <summary>One thing that a component draws, as its calls to <c>RenderTreeBuilder</c> describe it.</summary>
internal sealed class Tag(TagKind kind, string text, IOperation call, Tag? parent)
{
    public const string RadioGroupType = "FormGen.Blazor.RadioGroup`1";

    public TagKind Kind { get; } = kind;

    /// <summary>The name of an element or component; otherwise the markup or expression itself.</summary>
    public string Text { get; } = text;

    /// <summary>The call that starts it, in the method being read.</summary>
    public IOperation Call { get; } = call;

    public Tag? Parent { get; } = parent;

    public ITypeSymbol? Component { get; init; }

    /// <summary>The code that describes it, in which the person's own may be found.</summary>
    public List<SyntaxNode> Parts { get; } = [];

    public Dictionary<string, IOperation?> Attributes { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether it may have attributes besides those seen, as it does with <c>@attributes</c>.</summary>
    public bool MayHaveMore { get; set; }

    /// <summary>Whether it ends in the block where it starts. C# that opens a tag in one branch and ends it elsewhere cannot be followed.</summary>
    public bool IsClosed { get; set; }

    public bool IsRadioGroup => Component.Is(RadioGroupType);

    public bool IsRadio => Component.Is("FormGen.Blazor.Radio");

    /// <summary>The block whose running draws it.</summary>
    public IOperation? Block => BlockOf(Call);

    public IEnumerable<Tag> Ancestors => Parent?.Ancestors.Prepend(Parent) ?? [];

    public static IOperation? BlockOf(IOperation call) => (call.Parent as IExpressionStatementOperation)?.Parent is (IBlockOperation or ISwitchCaseOperation) and var block ? block : call;

    /// <summary>Whether one of these attributes may be set to something that is not blank.</summary>
    public bool MayHave(params string[] names) =>
        MayHaveMore || !IsClosed || names.Any(name => Attributes.TryGetValue(name, out var value)
            && !(value?.ConstantValue is { HasValue: true, Value: null or string } constant && string.IsNullOrWhiteSpace((string?)constant.Value)));
}
