using FormGen.Generator.Caching;
using FormGen.Generator.Emit;
using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FormGen.Generator;

/// <summary>Writes a validator, field accessors and a form state for each <c>[Form]</c> type.</summary>
/// <remarks>It reports nothing: the analyzers run the same parser, and report what it finds.</remarks>
[Generator(LanguageNames.CSharp)]
internal sealed class FormGenerator : IIncrementalGenerator
{
    public const string ParseStep = "ParseForm";

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var cache = new ParseCache();
        var forms = context.SyntaxProvider
            .ForAttributeWithMetadataName(
                KnownNames.Form,
                static (node, _) => node is TypeDeclarationSyntax,
                (target, cancellationToken) => target.TargetSymbol is INamedTypeSymbol type && IsFirstMarking(type, target.Attributes[0])
                    ? cache.Parse(type, target.TargetNode, target.SemanticModel.Compilation, cancellationToken)
                    : null)
            .Where(static form => form is not null)
            .WithTrackingName(ParseStep);

        context.RegisterSourceOutput(forms, static (output, form) => output.AddSource(form!.Names.FileName, FormEmitter.Emit(form)));
    }

    // [Form] on two parts of one type is the compiler's error to report; it must not also add one file twice.
    private static bool IsFirstMarking(INamedTypeSymbol type, AttributeData marking) => type.FindAttribute(KnownNames.Form) == marking;
}
