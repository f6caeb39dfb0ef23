using FormGen.CompilerServices;

namespace FormGen.Fields;

/// <summary>A member that must be looked at again when a field changes.</summary>
/// <param name="Index">The member, or <see cref="MemberIndex.SelfIndex"/> for the object's own rules.</param>
/// <param name="Inside">The path inside the changed field that it reads; empty if it reads the whole field.</param>
internal readonly record struct Dependent(int Index, string[] Inside);

/// <summary>Finds an object's members by name, and by what they read.</summary>
internal sealed class MemberIndex
{
    public const int SelfIndex = -1;

    private readonly Member[] _members;
    private readonly Dictionary<string, int> _byName = [];
    private readonly Dependent[]?[] _dependents;
    private Dictionary<string, int>? _byLooseName;

    public MemberIndex(Member[] members, Member? self)
    {
        _members = members;
        _dependents = new Dependent[members.Length][];
        for (var i = 0; i < members.Length; i++)
        {
            _byName[members[i].Name] = i;
        }

        var readingAll = new List<int>();
        for (var i = self is null ? 0 : SelfIndex; i < members.Length; i++)
        {
            var member = i == SelfIndex ? self! : members[i];
            if (member.Has(MemberTraits.ReadsAll))
            {
                readingAll.Add(i);
                continue;
            }

            // The rules of a list's items may read the list itself, which its own rules are never said to.
            foreach (var steps in member.Reads.Union(member.Item?.Reads ?? []).Select(path => path.Split('.')))
            {
                var read = _byName[steps[0]];
                _dependents[read] = [.. _dependents[read] ?? [], new(i, steps[1..])];
            }
        }

        ReadingAll = [.. readingAll];
        HasCustomAccessors = Array.Exists(members, member => member.CanWrite && member.Has(MemberTraits.CustomAccessors));
    }

    /// <summary>Whether writing one field may change another behind the engine's back.</summary>
    public bool HasCustomAccessors { get; }

    /// <summary>The members that depend on every field.</summary>
    public int[] ReadingAll { get; }

    public Dependent[]? DependentsOf(int index) => _dependents[index];

    public bool HasReaders(int index) => ReadingAll.Length > 0 || _dependents[index] is not null;

    /// <summary>The member with exactly this name, or -1.</summary>
    public int Find(string name) => _byName.GetValueOrDefault(name, -1);

    /// <summary>The member that a client may mean: by its own or its JSON name, in any letter case, with or without <c>_</c> and <c>-</c>. Or -1.</summary>
    public int FindLoosely(string name)
    {
        if (_byName.TryGetValue(name, out var exact))
        {
            return exact;
        }

        var loose = _byLooseName ??= IndexLoosely();
        return loose.TryGetValue(name, out var found) ? found : loose.GetValueOrDefault(Squeeze(name), -1);
    }

    private static string Squeeze(string name) => name.Replace("_", "").Replace("-", "");

    private Dictionary<string, int> IndexLoosely()
    {
        var loose = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        foreach (var nameOf in (Func<Member, string?>[])[member => member.JsonName, member => member.Name, member => Squeeze(member.Name)])
        {
            for (var i = 0; i < _members.Length; i++)
            {
                if (nameOf(_members[i]) is { } name)
                {
                    loose.TryAdd(name, i);
                }
            }
        }

        return loose;
    }
}
