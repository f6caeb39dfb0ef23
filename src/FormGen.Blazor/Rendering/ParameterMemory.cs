using FormGen.Blazor.Drawing;
using Microsoft.AspNetCore.Components;

namespace FormGen.Blazor.Rendering;

/// <summary>A component's last parameters. Blazor itself takes any object among them to have changed.</summary>
internal sealed class ParameterMemory
{
    private List<(string Name, object? Value)>? _last;

    /// <summary>Takes new parameters, and returns whether they would draw the same as the last.</summary>
    /// <param name="parameters">The parameters.</param>
    /// <param name="trustsContent">Whether the user's markup and components among them are known to have nothing new to show.</param>
    public bool Update(ParameterView parameters, bool trustsContent)
    {
        List<(string Name, object? Value)> now = [];
        foreach (var parameter in parameters)
        {
            now.Add((parameter.Name, parameter.Value is FieldState field ? field.Node : parameter.Value));
        }

        var before = _last;
        _last = now;
        return before?.Count == now.Count && before.Zip(now).All(pair => pair.First.Name == pair.Second.Name && Same(pair.First.Value, pair.Second.Value));

        bool Same(object? left, object? right) => (left, right) switch
        {
            (Delegate a, Delegate b) => trustsContent && a.GetType() == b.GetType(),
            (Type or TemplateSet, _) => trustsContent && left == right,
            _ => Equals(left, right),
        };
    }
}
