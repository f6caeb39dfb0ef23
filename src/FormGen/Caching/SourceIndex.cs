using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Caching;

/// <summary>Finds the files of a compilation that could bear on the meaning of one file. It errs on the side of too many.</summary>
internal sealed class SourceIndex
{
    // Past this many, following names costs more than parsing the form again.
    private const int MaxFiles = 200;

    private readonly List<(SyntaxTree Tree, FileSummary Summary)> _files;
    private readonly Dictionary<SyntaxTree, int> _positions = [];
    private readonly ILookup<string, int> _declaring;
    private readonly int[] _affectingAll;

    public SourceIndex(Compilation compilation, Surroundings? previous)
    {
        _files = [.. compilation.SyntaxTrees.Select(tree => (tree, FileSummary.Of(tree)))];
        var positions = Enumerable.Range(0, _files.Count);
        foreach (var position in positions)
        {
            _positions[_files[position].Tree] = position;
        }

        _declaring = positions.SelectMany(position => _files[position].Summary.Declares.Select(name => (Name: name, Position: position))).ToLookup(each => each.Name, each => each.Position);
        _affectingAll = [.. positions.Where(position => _files[position].Summary.AffectsAll)];
        var current = new Surroundings(compilation, [.. _files.SelectMany(file => file.Summary.Namespaces)]);
        Surroundings = previous is not null && previous.Matches(current) ? previous : current;
    }

    /// <summary>The same object as the previous compilation's, if nothing in it has changed.</summary>
    public Surroundings Surroundings { get; }

    /// <summary>The file, those that declare a name which it mentions, and so on, in the compilation's order. Null if they are too many.</summary>
    public SyntaxTree[]? FilesBehind(SyntaxTree tree)
    {
        var found = new SortedSet<int>(_affectingAll) { _positions[tree] };
        var waiting = new Stack<int>(found);
        while (waiting.Count > 0 && found.Count <= MaxFiles)
        {
            foreach (var name in _files[waiting.Pop()].Summary.Mentions.Where(_declaring.Contains))
            {
                foreach (var position in _declaring[name].Where(found.Add))
                {
                    waiting.Push(position);
                }
            }
        }

        return found.Count > MaxFiles ? null : [.. found.Select(position => _files[position].Tree)];
    }
}

/// <summary>All that gives a file its meaning besides other files' declarations.</summary>
internal sealed class Surroundings(Compilation compilation, HashSet<string> namespaces)
{
    private readonly string? _assemblyName = compilation.AssemblyName;
    private readonly CompilationOptions _options = compilation.Options;
    private readonly MetadataReference[] _references = [.. compilation.References];
    private readonly HashSet<string> _namespaces = namespaces;

    public bool Matches(Surroundings other) =>
        _assemblyName == other._assemblyName && _options.Equals(other._options) && _references.SequenceEqual(other._references) && _namespaces.SetEquals(other._namespaces);
}
