using FormGen.Binding;
using FormGen.Blazor.Drawing;
using FormGen.Blazor.Editing;
using FormGen.Blazor.Rendering;
using FormGen.CompilerServices;
using FormGen.State;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Http;

namespace FormGen.Blazor.Posting;

/// <summary>One form's part in one HTTP request: what its HTML needs in order to be posted, and the reading of that post.</summary>
internal sealed class FormPost(FormState form, HttpContext http)
{
    private readonly Node _root = form.Engine.Root;
    private readonly FormScope _scope = FormScope.Of(form.Engine.Root);
    private string? _name;

    /// <summary>Whether the post switched on fields that the person has yet to see.</summary>
    public bool RevealedFields { get; private set; }

    public string? Encoding => Files.AreIn(_root.Member) ? "multipart/form-data" : null;

    /// <summary>Takes the name by which a post finds this form. False if another form on the page has it.</summary>
    public bool TryClaim(string name)
    {
        Release();
        _name = http.Items.TryAdd((typeof(FormPost), name), this) ? name : null;
        return _name is not null;
    }

    public void Release()
    {
        if (_name is not null)
        {
            http.Items.Remove((typeof(FormPost), _name));
        }
    }

    public void DrawHiddenInputs(RenderTreeBuilder builder)
    {
        builder.OpenComponent<AntiforgeryToken>(0);
        builder.CloseComponent();
        builder.AddHidden(1, Post.PartialKey, "");
        var nodes = Nodes();
        foreach (var absent in nodes.SelectMany(AbsentAt))
        {
            builder.AddHidden(2, PostKeys.Absent, absent);
        }

        // Enter presses the first submit button, which must not be one that removes a row.
        if (nodes.Exists(node => node is ListNode or GroupNode { Union: not null } or GroupNode { Member.Shape.Underlying: ObjectShape { IsRecursive: true } }))
        {
            builder.AddMarkupContent(3, """<input type="submit" hidden>""");
        }
    }

    /// <summary>Binds the post, and does what its button asks. Returns whether that was to submit.</summary>
    public async Task<bool> ReceiveAsync()
    {
        var posted = await http.Request.ReadFormAsync(http.RequestAborted);
        _scope.RowOrigins = Nodes().Where(node => node.Parent is ListNode).ToDictionary(row => row, row => row.Index);
        HashSet<string?> withheld = [.. posted[PostKeys.Withheld]];
        try
        {
            form.Bind(
                posted.Where(entry => entry.Value != "" || !withheld.Contains(entry.Key))
                    .SelectMany(entry => entry.Value.Select(text => KeyValuePair.Create(entry.Key, ExactValues.Read(posted, entry.Key, text ?? "")))),
                posted.Files.SelectMany(file => new object[] { file, new PostedFile(file) }.Select(each => KeyValuePair.Create(file.Name, each))));
        }
        catch (FormLimitException refusal)
        {
            _root.State.SetServerErrors(refusal.Message);
            _scope.AutoFocus = _root;
            if (!http.Response.HasStarted)
            {
                http.Response.StatusCode = StatusCodes.Status400BadRequest;
            }

            return false;
        }

        if (!posted.TryGetValue(PostKeys.Action, out var button))
        {
            HashSet<string?> absent = [.. posted[PostKeys.Absent]];
            RevealedFields = Nodes().Exists(node => WasAbsent(node, absent) && HasUnpostedField(node, posted));
            return true;
        }

        // Lets the bound rows render, as a list inside a new row has yet to say how its items are made.
        await Task.Yield();
        if (RowActions.Read(button.ToString(), _root) is var (action, target))
        {
            action.Apply(target);
            _scope.AutoFocus = action == RowAction.Add && target is ListNode { Count: > 0 } list ? list[list.Count - 1] : target.IsDetached ? target.Parent : target;
        }

        return false;
    }

    public void OnSubmitEnded(SubmitResult result)
    {
        if (result.Succeeded)
        {
            // The next request starts from the rows as they were saved.
            _scope.RowOrigins = null;
        }
        else
        {
            _scope.AutoFocus = _scope.Summaries == 0 && VisibleErrors.In(form) is [var first, ..] ? Controls.DrawnAs(first.Node) : _root;
        }
    }

    // Only what an edit can switch on is listed, so that the page does not name the fields of other roles.
    private static IEnumerable<string> AbsentAt(Node node) => node switch
    {
        { IsOwnActive: false, Parent.IsActive: true } when node.Member.Reads.Length > 0 || node.Member.Has(MemberTraits.ReadsAll) => [node.Path],
        GroupNode { IsActive: true, Union: { } shape } union => shape.Cases.Where(each => each.Name != union.CaseName).Select(each => CaseMark(union, each.Name)),
        _ => [],
    };

    private static string CaseMark(GroupNode union, string? name) => $"{PostKeys.CaseOf(union)}={name}";

    private static bool WasAbsent(Node node, HashSet<string?> absent) =>
        node.IsActive && (absent.Contains(node.Path) || (node is GroupNode { Union: not null } union && absent.Contains(CaseMark(union, union.CaseName))));

    private static bool HasUnpostedField(Node node, IFormCollection posted) =>
        node.IsOwnActive && Groups.IsDrawn(node)
        && (node.Children.Count > 0 || node is GroupNode { IsPresent: true }
            ? node.Children.Any(child => HasUnpostedField(child, posted))
            : !posted.ContainsKey(node.Path));

    private List<Node> Nodes()
    {
        List<Node> nodes = [];
        lock (form.Engine.Lock)
        {
            _root.Visit(nodes.Add);
        }

        return nodes;
    }
}
