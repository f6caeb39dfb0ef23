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
                (target, cancellationToken) => target.TargetSymbol is INamedTypeSymbol type && HasFirstMarking(type, target.TargetNode)
                    ? cache.Parse(type, target.TargetNode, target.SemanticModel.Compilation, cancellationToken)
                    : null)
            .Where(static form => form is not null)
            .WithTrackingName(ParseStep);

        context.RegisterSourceOutput(forms, static (output, form) => output.AddSource(form!.Names.FileName, FormEmitter.Emit(form)));
    }

    // [Form] on two parts of one type is the compiler's error to report; it must not also add one file twice.
    // The attributes that Roslyn hands over are those of every part in the file, so they cannot tell the parts apart.
    private static bool HasFirstMarking(INamedTypeSymbol type, SyntaxNode part) =>
        type.FindAttribute(KnownNames.Form)?.ApplicationSyntaxReference is { } marking && marking.SyntaxTree == part.SyntaxTree && part.Span.Contains(marking.Span);
}
