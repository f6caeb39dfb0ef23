using FormGen.Generator.Diagnostics;
using FormGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Parsing;

/// <summary>Turns a <c>[Form]</c> type, and every type that it reaches, into a model.</summary>
internal static class FormParser
{
    /// <summary>Null if nothing can be generated. A form with a broken rule is still generated, so that code which uses it still compiles.</summary>
    /// <param name="model">The type.</param>
    /// <param name="compilation">Its compilation.</param>
    /// <param name="report">Takes each problem found.</param>
    /// <param name="cancellationToken">Stops the parsing.</param>
    public static FormModel? Parse(INamedTypeSymbol model, Compilation compilation, Action<Diagnostic>? report, CancellationToken cancellationToken) =>
        Parse(new FormContext(model, compilation, report, cancellationToken));

    /// <summary>The same, for a caller that goes on to ask the context what was found.</summary>
    public static FormModel? Parse(FormContext form)
    {
        var model = form.Model;
        if (model.Name.Length == 0)
        {
            return null;
        }

        if (WhyNot(model) is { } reason)
        {
            form.Report(Descriptors.UnsupportedShape, model.Locations[0], model.Name, reason);
            return null;
        }

        var names = FormNamer.Name(form);
        var label = Labels.OfType(form, model);
        var root = form.Types.ReferToModel(model);
        return names is null ? null : new(
            names, root, label, [.. form.Types.Objects], [.. form.Types.Unions], [.. form.Accessors.Classes], [.. form.SuppressedWarnings], [.. form.TrimSuppressions]);
    }

    /// <summary>Why a type cannot be a form; null if it can.</summary>
    public static string? WhyNot(INamedTypeSymbol model) => model switch
    {
        { TypeKind: not (TypeKind.Class or TypeKind.Struct) } => "only a class, record or struct can be a form",
        { IsStatic: true } => "a static class has no instances. Remove 'static'",
        { IsRefLikeType: true } => "a ref struct cannot be kept in a form state. Remove 'ref'",
        _ when model.SelfAndContainers().Any(type => type.IsFileLocal) => "a file-local type cannot be seen from generated code. Make it internal",
        _ when model.IsForbidden() => "it is obsolete as an error, so no code can name it",
        _ => null,
    };
}
