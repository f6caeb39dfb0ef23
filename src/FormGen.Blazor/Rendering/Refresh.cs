using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FormGen.Blazor.Rendering;

/// <summary>
/// Tells the fields in a component's markup that it was redrawn only because the form's state changed.
/// Blazor passes parameters down in order, straight after a render, so the flag that <see cref="Mark"/>
/// raises is up for exactly the components before this one, which lowers it.
/// </summary>
internal sealed class Refresh : IComponent
{
    [Parameter]
    public FormScope Scope { get; set; } = null!;

    public static void Mark(RenderTreeBuilder builder, int sequence, FormScope scope, bool isRefresh)
    {
        scope.IsRefreshing = isRefresh;
        builder.OpenComponent<Refresh>(sequence);
        builder.AddComponentParameter(sequence + 1, nameof(Scope), scope);
        builder.CloseComponent();
    }

    public void Attach(RenderHandle renderHandle)
    {
    }

    public Task SetParametersAsync(ParameterView parameters)
    {
        parameters.SetParameterProperties(this);
        Scope.IsRefreshing = false;
        return Task.CompletedTask;
    }
}
