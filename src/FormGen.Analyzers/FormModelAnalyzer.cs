using System.Collections.Concurrent;
using System.Collections.Immutable;
using FormGen.Generator.Diagnostics;
using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace FormGen.Analyzers;

/// <summary>Reports what the generator's own parser finds wrong with a form, so that the two cannot disagree.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class FormModelAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(
        Descriptors.UnlabelledRadioGroup, Descriptors.ChildIsNotRadio, Descriptors.RadioGroupWithoutOptions, Descriptors.UnknownMember,
        Descriptors.WrongValueType, Descriptors.ConditionCycle, Descriptors.RuleDoesNotFit, Descriptors.ContradictoryRules,
        Descriptors.InvalidRegex, Descriptors.InvalidArgument, Descriptors.WrongSignature, Descriptors.NameCollision,
        Descriptors.ContainerNotPartial, Descriptors.UnsupportedShape, Descriptors.Inaccessible);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(start =>
        {
            if (start.Compilation.GetTypeByMetadataName(KnownNames.Form) is null)
            {
                return;
            }

            // Two forms that share a type each find its problems.
            var reported = new ConcurrentDictionary<(Location, string), bool>();
            start.RegisterSymbolAction(symbol => Analyze(symbol, reported), SymbolKind.NamedType);
        });
    }

    private static void Analyze(SymbolAnalysisContext context, ConcurrentDictionary<(Location, string), bool> reported)
    {
        if (context.Symbol is INamedTypeSymbol type && type.HasAttribute(KnownNames.Form))
        {
            FormParser.Parse(type, context.Compilation, Report, context.CancellationToken);
        }

        void Report(Diagnostic diagnostic)
        {
            if (reported.TryAdd((diagnostic.Location, diagnostic.GetMessage(System.Globalization.CultureInfo.InvariantCulture)), true))
            {
                context.ReportDiagnostic(diagnostic);
            }
        }
    }
}
