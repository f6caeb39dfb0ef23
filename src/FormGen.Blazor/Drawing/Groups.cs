using FormGen.Blazor.Editing;
using FormGen.Blazor.Posting;
using FormGen.CompilerServices;
using FormGen.State;
using Microsoft.AspNetCore.Components.Rendering;

namespace FormGen.Blazor.Drawing;

/// <summary>Draws groups and unions.</summary>
internal static class Groups
{
    /// <summary>A type that holds itself would unfold without end, so it is drawn only once it has been asked for.</summary>
    public static bool IsAddedOnDemand(GroupNode group) =>
        group is { Union: null, Parent: GroupNode, Member.Shape.Underlying: ObjectShape { IsRecursive: true } }
        && (!group.IsPresent || group.Member.Has(MemberTraits.Nullable));

    public static void Draw(RenderTreeBuilder builder, FieldView view)
    {
        if (view.Node is GroupNode { Union: not null })
        {
            builder.AddContent(0, inner => DrawInside(inner, view));
        }
        else
        {
            builder.AddContent(1, inner => view.DrawFieldset(inner, "fg-group", content => DrawInside(content, view)));
        }
    }

    /// <summary>Draws a group's fields with no frame around them, after the choice of case if it is a union.</summary>
    public static void DrawInside(RenderTreeBuilder builder, FieldView view)
    {
        var group = (GroupNode)view.Node;
        var isOnDemand = IsAddedOnDemand(group);
        if (group.Union is not null)
        {
            builder.AddContent(0, inner => view.DrawFrame(inner, control => DrawCases(control, view, group)));
        }

        if ((group.IsPresent || !isOnDemand) && (group.Layout is not null || group.EnsureChildren()))
        {
            foreach (var child in group.Children)
            {
                AutoField.Add(builder, 1, child, view.Templates);
            }
        }

        if (isOnDemand && !group.IsReadOnly)
        {
            var action = group.IsPresent ? RowAction.Remove : RowAction.Add;
            builder.AddContent(2, new ActionButton(view, action, view.Scope.Say(group.IsPresent ? "Remove {0}" : "Add {0}", view.Label)).Draw);
            if (!group.IsPresent)
            {
                view.AddBlank(builder, 3);
            }
        }
    }

    public static bool IsDrawn(Node node) => !node.Member.Has(MemberTraits.NotDrawn) && !node.Member.IsComputed;

    private static void DrawCases(RenderTreeBuilder builder, FieldView view, GroupNode union)
    {
        List<Option> cases = [.. union.Union!.Cases.Select(each => new Option(null, each.Name, view.Scope.Say(each.Label)!))];
        var current = union.CaseName ?? "";
        builder.AddContent(0, inner => Choices.DrawSelect(inner, view, PostKeys.CaseOf(union), current, Choices.Listed(view, current, cases), name => Edits.SwitchCase(union, name)));
        if (view.Owner!.IsStatic && !union.IsReadOnly)
        {
            builder.AddContent(1, new ActionButton(view, RowAction.Show, view.Scope.Say("Show its fields")).Draw);
        }
    }
}
