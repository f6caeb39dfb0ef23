using FormGen.CompilerServices;
using FormGen.Rules;
using FormGen.State;

namespace FormGen;

/// <summary>One step of a form.</summary>
public sealed class FormStep
{
    private readonly FormEngine _form;

    internal FormStep(FormEngine form, string name, Node[] nodes) => (_form, Name, Nodes) = (form, name, nodes);

    /// <summary>The title, translated by the form's messages. It is empty in a form that declares no steps.</summary>
    public string Title => Name.Length == 0 ? "" : Locale.Of(_form.Context).Translate(Name);

    /// <summary>The fields of the model that belong to the step, in declaration order.</summary>
    public IReadOnlyList<FieldState> Fields => field ??= Array.ConvertAll(Nodes, static node => node.State);

    /// <summary>Whether the step has an active field to show. If not, it is skipped.</summary>
    public bool IsActive => Array.Exists(Nodes, Shows);

    /// <summary>Whether none of its fields has an error.</summary>
    public bool IsValid => Array.TrueForAll(Nodes, static node => node.Totals.Errors == 0);

    /// <summary>The title as declared, which is the same in every language.</summary>
    internal string Name { get; }

    internal Node[] Nodes { get; }

    /// <summary>The title.</summary>
    public override string ToString() => Title;

    private static bool Shows(Node node)
    {
        // A field that is never drawn keeps a step only if it declares it, as the total on a last page may.
        if (!node.IsOwnActive || (node.Member.Step is null && (node.Member.IsComputed || node.Member.Has(MemberTraits.NotDrawn))))
        {
            return false;
        }

        var shows = node is not GroupNode { Union: null, Children.Count: > 0 };
        for (var i = 0; !shows && i < node.Children.Count; i++)
        {
            shows = Shows(node.Children[i]);
        }

        return shows;
    }
}
