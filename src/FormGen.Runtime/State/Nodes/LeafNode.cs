using FormGen.Text;

namespace FormGen.State;

/// <summary>The state of a single value and its text.</summary>
internal abstract class LeafNode(NodePlace place) : Node(place)
{
    public abstract ValueKind Kind { get; }

    /// <summary>What was typed, until blur; or for as long as it does not parse.</summary>
    public string? TypedText { get; protected set; }

    /// <summary>Whether <see cref="TypedText"/> came from a native input, and so is in HTML's format.</summary>
    public bool IsTypedInvariant { get; protected set; }

    /// <summary>Why <see cref="TypedText"/> is not a value.</summary>
    public TextProblem? Problem { get; private set; }

    /// <summary>Whether the field was edited since it was loaded or shown.</summary>
    public bool WasEdited { get; protected set; }

    /// <summary>The edit in which the text, or the untransformed value, last changed.</summary>
    public int RetypedIn { get; protected set; }

    /// <summary>The text to show: in the form's culture, or in HTML's format for a native input.</summary>
    public abstract string GetText(bool invariant = false);

    /// <summary>Takes text as an edit. Text that does not parse stays, and the value is left as it was.</summary>
    public abstract void SetText(string text, bool invariant = false);

    /// <summary>Takes text as an edit that leaves the value as it was, and gives the field an error.</summary>
    public abstract void RefuseText(string text, bool invariant, TextProblem problem);

    /// <summary>Ends typing: the text and the value become the transformed, formatted ones.</summary>
    public abstract void Commit();

    /// <summary>Follows the model, after a getter or setter with a body may have changed the field. Returns whether it had.</summary>
    public abstract bool Pull(object owner);

    public override void ForgetInteraction()
    {
        if (WasEdited)
        {
            WasEdited = false;
            Poke();
        }

        base.ForgetInteraction();
    }

    /// <summary>Returns whether that changed anything.</summary>
    protected bool SetProblem(TextProblem? problem)
    {
        if (problem is null && Problem is null)
        {
            return false;
        }

        if (problem is null || Problem is null)
        {
            AddTotals(new(Unparsed: problem is null ? -1 : 1));
        }

        Problem = problem;
        EnsureErrors().SetProblem(problem);
        return true;
    }
}
