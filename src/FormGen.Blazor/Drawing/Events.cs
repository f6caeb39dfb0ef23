using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FormGen.Blazor.Drawing;

internal static class Events
{
    /// <summary>Adds our handler for an event. An element has one for each event, so ours goes on to call any that the user passed.</summary>
    public static void AddChained<T>(this RenderTreeBuilder builder, int sequence, string name, FieldView view, Action<T> ours) =>
        builder.AddAttribute(sequence, name, EventCallback.Factory.Create<T>(view.Owner!, args =>
        {
            ours(args);
            return CallPassedAsync(view.Attributes, name, args);
        }));

    /// <summary>Calls the handler that the user passed for an event, if there is one.</summary>
    public static Task CallPassedAsync<T>(IReadOnlyDictionary<string, object>? attributes, string name, T args) => attributes?.GetValueOrDefault(name) switch
    {
        EventCallback<T> theirs => theirs.InvokeAsync(args),
        EventCallback theirs => theirs.InvokeAsync(args),
        MulticastDelegate theirs => new EventCallback(theirs.Target as IHandleEvent, theirs).InvokeAsync(args),
        _ => Task.CompletedTask,
    };
}
