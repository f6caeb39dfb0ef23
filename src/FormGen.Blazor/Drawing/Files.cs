using FormGen.Blazor.Editing;
using FormGen.CompilerServices;
using FormGen.State;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Http;

namespace FormGen.Blazor.Drawing;

/// <summary>The control for one uploaded file, or a list of them.</summary>
internal static class Files
{
    public static bool IsFile(Shape shape) => shape.Type == typeof(IBrowserFile) || shape.Type == typeof(IFormFile);

    /// <summary>Whether a file lies anywhere in a member, in any case of a union and whether or not it is active.</summary>
    public static bool AreIn(Member member) => member.Shape.Reachable().Any(IsFile);

    public static void Draw(RenderTreeBuilder builder, FieldView view)
    {
        var node = view.Node;
        var item = node is ListNode ? node.Member.Item! : node.Member;
        if (!view.IsPosted && item.Shape.Type == typeof(IFormFile))
        {
            throw new InvalidOperationException($"{node.Path} is an IFormFile, which only a post can fill. Make it an IBrowserFile, which works in every render mode.");
        }

        // A file input cannot be given a value, so it is replaced when code, such as a reset, empties the field.
        var frame = view.Scope.Framed(node);
        if (frame.ShowsFiles && (node is ListNode list ? list.Count == 0 : node.Value is null))
        {
            (frame.ShowsFiles, frame.FileInputs) = (false, frame.FileInputs + 1);
        }

        builder.OpenComponent<InputFile>(0);
        builder.SetKey(frame.FileInputs);
        builder.AddAttribute(1, "multiple", (object)(node is ListNode));
        builder.AddAttribute(2, "accept", InputTraits.Of(node.Member).Text("x-accept") ?? InputTraits.Of(item).Text("x-accept"));
        builder.AddAttribute(3, "disabled", (object)node.IsReadOnly);
        builder.AddAttribute(4, "data-chosen", (object)frame.ShowsFiles);
        view.AddControlAttributes(builder, 5, "fg-input");
        builder.AddComponentParameter(10, nameof(InputFile.OnChange), view.On<InputFileChangeEventArgs>(args =>
        {
            frame.ShowsFiles = args.FileCount > 0;
            Choose(node, args.GetMultipleFiles(args.FileCount));
        }));
        builder.CloseComponent();
    }

    private static void Choose(Node node, IReadOnlyList<IBrowserFile> files) => Edits.Make(node, () =>
    {
        node.Set(node is ListNode list ? list.Shape.Build([.. files.Select(file => new Fields.Row(null, file))], list.Value) : files.Count > 0 ? files[0] : null);
        node.State.Blur();
    });
}
