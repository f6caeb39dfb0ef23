using System.ComponentModel;
using FormGen.Blazor.Drawing;
using FormGen.Blazor.Posting;
using FormGen.Blazor.Rendering;
using FormGen.State;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Http;

namespace FormGen.Blazor;

/// <summary>The base of FormGen's own components. Each renders when its field changes, and not because another field did.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class FormComponentBase : ComponentBase, IDisposable
{
    /// <summary>The changes that alter a group's or list's own markup. Its fields look after themselves.</summary>
    private protected const FieldChanges FrameChanges = FieldChanges.IsActive | FieldChanges.IsRequired | FieldChanges.IsReadOnly
        | FieldChanges.VisibleErrors | FieldChanges.IsValidating | FieldChanges.Path | FieldChanges.Case | FieldChanges.Count;

    private protected const FieldChanges AllChanges = ~FieldChanges.None;

    private readonly ParameterMemory _parameters = new();
    private Action? _unwatch;
    private bool _hasNewParameters;

    private protected FormComponentBase()
    {
    }

    /// <summary>Set only while a page is being rendered to HTML on the server, where the form will be posted.</summary>
    [CascadingParameter]
    internal HttpContext? Request { get; set; }

    /// <summary>Whether the page is HTML alone, and will never become interactive.</summary>
    internal bool IsStatic => Request is not null && AssignedRenderMode is null;

    /// <summary>The field that is being watched.</summary>
    private protected Node? Node { get; private set; }

    /// <summary>Which of the field's changes need a render. Null asks for every change in the whole form.</summary>
    private protected virtual FieldChanges? Interest => AllChanges;

    /// <summary>Whether the child content may show other fields' state, and so is redrawn whenever the markup around it is.</summary>
    private protected virtual bool FollowsParent => false;

    /// <inheritdoc/>
    public sealed override Task SetParametersAsync(ParameterView parameters)
    {
        var isRefreshing = Node is not null && FormScope.Of(Node).IsRefreshing;
        var isSame = _parameters.Update(parameters, trustsContent: isRefreshing);
        parameters.SetParameterProperties(this);
        Watch(FindNode());

        // The answer to a post also depends on what the post did, which is no parameter.
        if (isSame && Node is not null && !FollowsParent && Request is null)
        {
            return Task.CompletedTask;
        }

        _hasNewParameters = true;
        return base.SetParametersAsync(ParameterView.Empty);
    }

    /// <inheritdoc/>
    void IDisposable.Dispose()
    {
        Watch(null);
        GC.SuppressFinalize(this);
    }

    /// <inheritdoc/>
    protected sealed override void BuildRenderTree(RenderTreeBuilder builder)
    {
        builder.AddContent(0, Draw);
        if (Node is not null && Request is not null)
        {
            OwnControls.Complete(builder, 1, Node.Form.Root);
        }

        if (Node is ContainerNode)
        {
            Refresh.Mark(builder, 2, FormScope.Of(Node), isRefresh: !_hasNewParameters);
        }

        _hasNewParameters = false;
    }

    private protected abstract Node? FindNode();

    private protected abstract void Draw(RenderTreeBuilder builder);

    /// <summary>Called when the watched field is replaced, with null before the first and after the last.</summary>
    private protected virtual void OnNodeChanged(Node? before, Node? now)
    {
    }

    private protected static FieldChanges InterestIn(Node node, bool hasContent) =>
        hasContent || node is LeafNode || Controls.IsPickedWhole(node) ? AllChanges : FrameChanges;

    private protected static T Required<T>(T? value, string advice)
        where T : class => value ?? throw new InvalidOperationException(advice);

    private void Watch(Node? node)
    {
        if (node == Node)
        {
            return;
        }

        _unwatch?.Invoke();
        _unwatch = null;
        OnNodeChanged(Node, Node = node);
        if (node is not null && Interest is null)
        {
            var form = node.Form.Notifier.WatchForm();
            form.Changed += OnFormChanged;
            _unwatch = () => form.Changed -= OnFormChanged;
        }
        else if (node is not null)
        {
            var watcher = node.State.Watcher;
            watcher.ChangedInDetail += OnFieldChanged;
            _unwatch = () => watcher.ChangedInDetail -= OnFieldChanged;
        }
    }

    private void OnFormChanged(object? sender, EventArgs args) => _ = InvokeAsync(StateHasChanged);

    private void OnFieldChanged(FieldChanges changes)
    {
        if ((changes & Interest) != 0)
        {
            _ = InvokeAsync(StateHasChanged);
        }
    }
}
