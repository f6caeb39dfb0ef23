using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace FormGen.Analyzers;

/// <summary>An analyzer that runs concurrently, sees Razor's output, and does nothing in a project that lacks the type it is about.</summary>
internal abstract class FormAnalyzer(string subjectType, params DiagnosticDescriptor[] descriptors) : DiagnosticAnalyzer
{
    public sealed override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(descriptors);

    public sealed override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(start =>
        {
            if (start.Compilation.GetTypeByMetadataName(subjectType) is not null)
            {
                Register(start);
            }
        });
    }

    protected abstract void Register(CompilationStartAnalysisContext context);
}
