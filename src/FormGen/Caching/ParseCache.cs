using System.Runtime.CompilerServices;
using FormGen.Generator.Model;
using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Caching;

/// <summary>Parses a form again only when a file that could bear on it has changed.</summary>
/// <remarks>
/// Roslyn asks for every form after every keystroke anywhere in the project, and binding their attributes is most of the
/// generator's cost. An entry is held weakly by its form's syntax, and holds no symbol or compilation.
/// </remarks>
internal sealed class ParseCache
{
    private readonly ConditionalWeakTable<Compilation, SourceIndex> _indexes = new();
    private readonly ConditionalWeakTable<SyntaxNode, StrongBox<Entry?>> _entries = new();
    private Surroundings? _latest;

    public FormModel? Parse(INamedTypeSymbol model, SyntaxNode declaration, Compilation compilation, CancellationToken cancellationToken)
    {
        var index = _indexes.GetValue(compilation, each => new(each, _latest));
        _latest = index.Surroundings;
        var files = index.FilesBehind(declaration.SyntaxTree);
        var slot = _entries.GetOrCreateValue(declaration);

        // A generated name can be taken by a type that the form's file never mentions, so names are always checked afresh.
        if (slot.Value is { } known && known.Surroundings == index.Surroundings && files?.SequenceEqual(known.Files) == true
            && known.Form.Names == FormNamer.Name(new(model, compilation, report: null, cancellationToken)))
        {
            return known.Form;
        }

        var form = FormParser.Parse(model, compilation, report: null, cancellationToken);
        slot.Value = form is null || files is null ? null : new(form, files, index.Surroundings);
        return form;
    }

    private sealed record Entry(FormModel Form, SyntaxTree[] Files, Surroundings Surroundings);
}
