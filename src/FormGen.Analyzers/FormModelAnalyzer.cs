using FormGen.Generator.Diagnostics;
using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace FormGen.Analyzers;

/// <summary>Reports what the generator's own parser finds wrong with a form, so that the two cannot disagree.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class FormModelAnalyzer() : FormAnalyzer(
    KnownNames.Form,
    Descriptors.UnlabelledRadioGroup, Descriptors.ChildIsNotRadio, Descriptors.DuplicateOption, Descriptors.RadioGroupWithoutOptions, Descriptors.TooFewOptions,
    Descriptors.UnknownMember, Descriptors.WrongValueType, Descriptors.ValueNeverHeld, Descriptors.ConditionCycle,
    Descriptors.RuleDoesNotFit, Descriptors.ContradictoryRules, Descriptors.InvalidRegex, Descriptors.InvalidPlaceholder, Descriptors.ChoiceAlwaysPresent,
    Descriptors.RangeRounds, Descriptors.InvalidArgument, Descriptors.ValueAlwaysPresent, Descriptors.RulesClash, Descriptors.TransformNotStored,
    Descriptors.WrongSignature, Descriptors.NameCollision, Descriptors.ContainerNotPartial, Descriptors.UnsupportedShape, Descriptors.Inaccessible,
    Descriptors.NotAField, Descriptors.WrittenByAnotherGenerator, Descriptors.StepInsideGroup)
{
    // An editor shows and fixes a diagnostic only if it is reported while its own file is analysed, and a form reaches into many files.
    protected override void Register(CompilationStartAnalysisContext context) => context.RegisterSemanticModelAction(file =>
    {
        foreach (var problem in FormSurvey.Of(context.Compilation, file.CancellationToken).ProblemsIn(file.SemanticModel.SyntaxTree))
        {
            file.ReportDiagnostic(problem);
        }
    });
}
