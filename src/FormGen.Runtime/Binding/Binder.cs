using FormGen.CompilerServices;
using FormGen.State;
using FormGen.Text;

namespace FormGen.Binding;

/// <summary>The place in the form that some of a post's keys lead to.</summary>
/// <param name="Member">What is declared there.</param>
/// <param name="Value">What it holds now.</param>
/// <param name="Node">Its state, unless the post is about to create it.</param>
/// <param name="Entries">The keys that lead to it or into it.</param>
/// <param name="Depth">How many steps of those keys are behind.</param>
internal readonly record struct Target(Member Member, object? Value, Node? Node, List<PostEntry> Entries, int Depth)
{
    /// <summary>The entries whose keys end here.</summary>
    public List<PostEntry> OwnEntries()
    {
        var depth = Depth;
        return Entries.FindAll(entry => entry.EndsAt(depth));
    }
}

/// <summary>Binds one post: it plans every change on copies, and only then edits the form.</summary>
/// <remarks>So a post that is refused changes nothing, and a value that is not admitted never reaches a node to be remembered.</remarks>
internal sealed class Binder
{
    private int _rows;

    private Binder(Post post, RuleContext context) => (Post, Context) = (post, context);

    public Post Post { get; }

    public RuleContext Context { get; }

    /// <summary>Rises whenever a key turns out to name something, so that a caller can tell a part with only unknown keys.</summary>
    public int Recognized { get; set; }

    public static void Bind(FormEngine form, Post post)
    {
        using var edit = form.Edit();
        form.Reviews.Run();
        var change = new Binder(post, form.Context).Plan(new(form.Root.Member, form.Root.Value, form.Root, post.Entries, 0));
        var problems = new List<(Node Node, TextProblem Problem)>();
        change?.Apply(form.Root, problems);
        form.Reviews.Run();
        problems.ForEach(each => each.Node.EnsureErrors().SetProblem(each.Problem));
    }

    /// <summary>Null if the post leaves the target as it is.</summary>
    public Change? Plan(Target target) => target.Member.Shape switch
    {
        ValueShape shape => LeafBinder.Plan(this, target, shape),
        CollectionShape shape => ListBinder.Plan(this, target, shape),
        _ => GroupBinder.Plan(this, target),
    };

    public void CountRow()
    {
        if (++_rows > Post.Limits.MaxRows)
        {
            throw FormLimitException.Rows(Post.Limits);
        }
    }
}
