using FormGen.Analyzers.Razor;
using FormGen.Generator.Diagnostics;
using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace FormGen.Analyzers;

/// <summary>Finds changes made through <c>form.Values</c>, which the form state cannot see.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class ValuesAnalyzer() : FormAnalyzer(FormState, Descriptors.ChangesValues)
{
    private const string FormState = "FormGen.FormState`1";

    public static bool IsValues(ISymbol? member) => member is IPropertySymbol { Name: "Values" } && member.ContainingType.Is(FormState);

    // By the block, since an editor shows only what is reported within the code being analysed, and Razor's copy of a binding is not where it was written.
    protected override void Register(CompilationStartAnalysisContext context) => context.RegisterOperationBlockAction(block =>
    {
        foreach (var values in block.OperationBlocks.SelectMany(body => body.Descendants()).OfType<IPropertyReferenceOperation>())
        {
            if (IsValues(values.Property) && !IsInsideUpdate(values))
            {
                Analyze(values, block);
            }
        }
    });

    private static void Analyze(IOperation values, OperationBlockAnalysisContext context)
    {
        var part = values;
        while (PartOf(part) is { } inner)
        {
            // An ignored property is no field, so there is no other way to set it and nothing to see.
            if (inner is IFieldReferenceOperation || (inner is IPropertyReferenceOperation member && member.Property.HasAttribute(KnownNames.FormIgnore)))
            {
                return;
            }

            part = inner;
        }

        if (part != values && (IsAssigned(part) || IsChangedAsCollection(part)))
        {
            // After ?. the part's own syntax is only its last step.
            var path = part.Syntax.SyntaxTree.GetText(context.CancellationToken).ToString(TextSpan.FromBounds(Math.Min(values.Syntax.SpanStart, part.Syntax.SpanStart), part.Syntax.Span.End));
            context.ReportDiagnostic(Diagnostic.Create(Descriptors.ChangesValues, RazorMapping.AsWritten(part.Syntax).GetLocation(), path));
        }
    }

    private static IOperation? PartOf(IOperation whole) => whole.Parent switch
    {
        IPropertyReferenceOperation or IFieldReferenceOperation when ((IMemberReferenceOperation)whole.Parent).Instance == whole => whole.Parent,
        IArrayElementReferenceOperation element when element.ArrayReference == whole => element,
        IConditionalAccessOperation access when access.Operation == whole => access.WhenNotNull.Descendants().OfType<IConditionalAccessInstanceOperation>().FirstOrDefault(),
        _ => null,
    };

    private static bool IsAssigned(IOperation part) => part.Parent switch
    {
        IAssignmentOperation assignment => assignment.Target == part,
        IIncrementOrDecrementOperation => true,
        ITupleOperation tuple => IsAssigned(tuple),
        _ => false,
    };

    private static bool IsChangedAsCollection(IOperation part) =>
        part.Parent is IInvocationOperation { TargetMethod.Name: "Add" or "AddRange" or "TryAdd" or "Insert" or "InsertRange" or "Remove" or "RemoveAt" or "RemoveAll" or "RemoveRange" or "Clear" or "Sort" or "Reverse" } call
        && call.Instance == part && part.Type is { } type && CollectionParser.IsFillable(type);

    // Update looks for changes once its action ends, however they were made.
    private static bool IsInsideUpdate(IOperation? operation) =>
        operation is not null && ((operation is IInvocationOperation { TargetMethod: { Name: "Update" } method } && method.ContainingType.Is(FormState)) || IsInsideUpdate(operation.Parent));
}
