using FormGen.Generator.Diagnostics;
using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace FormGen.Analyzers.Razor;

/// <summary>Checks <c>RadioGroup</c> and <c>Radio</c> markup, in the C# that Razor makes of it. What it cannot be sure of, it leaves alone.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class RadioMarkupAnalyzer() : FormAnalyzer(
    Tag.RadioGroupType,
    Descriptors.UnlabelledRadioGroup, Descriptors.ChildIsNotRadio, Descriptors.UnlabelledRadio, Descriptors.RadioOutsideGroup, Descriptors.DuplicateOption)
{
    private const string Framework = "Microsoft.AspNetCore.Components.";
    private const int MaxQuoted = 30;

    protected override void Register(CompilationStartAnalysisContext context) => context.RegisterOperationBlockAction(Analyze);

    private static void Analyze(OperationBlockAnalysisContext context)
    {
        foreach (var body in context.OperationBlocks.Where(body => body.Descendants().Any(MayOpenRadios) && !TagReader.IsInferenceHelper(context.OwningSymbol)))
        {
            var tags = TagReader.Read(body, context.CancellationToken);
            var locator = new TagLocator(context, body.Syntax, tags);
            var isPage = context.OwningSymbol is { Name: "BuildRenderTree" } method && method.ContainingType.HasAttribute(Framework + "RouteAttribute");
            var children = tags.ToLookup(tag => tag.Ancestors.FirstOrDefault(ancestor => !DrawsOnlyItsContent(ancestor)));
            foreach (var tag in tags)
            {
                if (tag is { IsRadioGroup: true, IsClosed: true })
                {
                    CheckGroup(tag, children[tag], locator);
                    CheckRadios(tag, [.. tags.Where(radio => radio.IsRadio && radio.Ancestors.FirstOrDefault(ancestor => ancestor.IsRadioGroup) == tag)], locator, context);
                }
                else if (tag.IsRadio && isPage && tag.Ancestors.All(IsNoGroup))
                {
                    locator.Report(tag, Descriptors.RadioOutsideGroup);
                }
            }
        }
    }

    private static bool MayOpenRadios(IOperation operation) => operation switch
    {
        IInvocationOperation { TargetMethod: { Name: "OpenComponent", TypeArguments: [var component] } } => component.Name is "Radio" or "RadioGroup",
        IInvocationOperation { TargetMethod: { IsStatic: true } method } => TagReader.IsInferenceHelper(method),
        ITypeOfOperation named => named.TypeOperand.Name is "Radio" or "RadioGroup",
        _ => false,
    };

    private static bool DrawsOnlyItsContent(Tag tag) => tag.Component.FullName() is Framework + "CascadingValue`1" or Framework + "Authorization.AuthorizeView";

    // Any component of the user's may draw a group around its content, and a section's content is drawn elsewhere.
    private static bool IsNoGroup(Tag tag) =>
        tag.Kind == TagKind.Element || DrawsOnlyItsContent(tag)
        || tag.Component?.ContainingNamespace.FullName() is Framework + "Forms" || (tag.Component?.ContainingNamespace.FullName() == "FormGen.Blazor" && !tag.IsRadioGroup);

    private static void CheckGroup(Tag group, IEnumerable<Tag> children, TagLocator locator)
    {
        if (!group.MayHave("Label", "LabelledBy", "For", "aria-label", "aria-labelledby"))
        {
            locator.Report(group, Descriptors.UnlabelledRadioGroup, NameOf(group));
        }

        foreach (var child in children.Where(child => child.Kind != TagKind.Template && !child.IsRadio && !DrawsOnlyItsContent(child) && !child.Component.Is(Framework + "DynamicComponent")))
        {
            var quoted = child.Kind is TagKind.Element or TagKind.Component ? $"<{child.Text}>" : Shorten(child.Text);
            locator.Report(child, Descriptors.ChildIsNotRadio, quoted, NameOf(group), "Move it inside a <Radio>, or out of the group");
        }
    }

    private static void CheckRadios(Tag group, List<Tag> radios, TagLocator locator, OperationBlockAnalysisContext context)
    {
        // A field labels its own options.
        foreach (var radio in radios.Where(radio => !group.MayHave("For") && !radio.MayHave("Label", "ChildContent", "aria-label", "aria-labelledby")))
        {
            locator.Report(radio, Descriptors.UnlabelledRadio);
        }

        foreach (var same in radios.Where(radio => !radio.MayHaveMore && ValueOf(radio) is { ConstantValue.HasValue: true }).GroupBy(radio => ValueOf(radio)!.ConstantValue.Value))
        {
            foreach (var value in same.Where((radio, i) => same.Take(i).Any(earlier => AreDrawnTogether(earlier, radio))).Select(radio => ValueOf(radio)!.Syntax))
            {
                context.ReportDiagnostic(Diagnostic.Create(Descriptors.DuplicateOption, value.GetLocation(), NameOf(group), value.ToString()));
            }
        }
    }

    private static IOperation? ValueOf(Tag tag, string attribute = "Value") => tag.Attributes.TryGetValue(attribute, out var value) ? value : null;

    // Radios in different branches may take turns, so one of them must be drawn whenever the other is.
    private static bool AreDrawnTogether(Tag earlier, Tag later) =>
        IsWithin(later.Call, earlier.Block)
        || (IsWithin(earlier.Call, later.Block) && !earlier.Block.Descendants().Any(each => each is IBranchOperation or IReturnOperation { IsImplicit: false }));

    private static bool IsWithin(IOperation? operation, IOperation? block) => operation is not null && (operation == block || IsWithin(operation.Parent, block));

    private static string NameOf(Tag group) =>
        ValueOf(group, "Label")?.ConstantValue.Value is string label && !string.IsNullOrWhiteSpace(label) ? Shorten(label)
        : (ValueOf(group, "For") ?? ValueOf(group)) is { } bound && !bound.Syntax.ToString().StartsWith("__", StringComparison.Ordinal) ? Shorten(bound.Syntax.ToString())
        : "<RadioGroup>";

    private static string Shorten(string text) => text.Split('\r', '\n')[0] is var line && line.Length > MaxQuoted ? line[..MaxQuoted] + "..." : line;
}
