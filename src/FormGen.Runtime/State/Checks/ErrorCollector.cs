namespace FormGen.State;

/// <summary>Lists a form's errors in the order that the validator would give them.</summary>
internal static class ErrorCollector
{
    /// <summary>Each error in a part of the form, with the node that shows it.</summary>
    public static List<(FieldError Error, Node Node)> Collect(Node scope)
    {
        var errors = new List<(FieldError, Node)>(scope.Totals.Errors);
        Collect(scope, errors);
        return errors;
    }

    private static void Collect(Node node, List<(FieldError, Node)> errors)
    {
        if (node.Errors?.Problem is { } problem)
        {
            errors.Add((problem, node));
        }

        Add(node.Slot, errors);
        if (node.Totals.Errors == 0)
        {
            return;
        }

        for (var i = 0; i < node.Children.Count; i++)
        {
            Collect(node.Children[i], errors);
        }

        Add((node as GroupNode)?.SelfSlot, errors);
        errors.AddRange(node.Errors?.FromServer.Select(error => (error, node)) ?? []);
    }

    private static void Add(RuleSlot? slot, List<(FieldError, Node)> errors)
    {
        foreach (var finding in slot?.Findings ?? [])
        {
            if (finding.Target.IsActive)
            {
                errors.Add((finding.Placed, finding.Target));
            }
        }
    }
}
