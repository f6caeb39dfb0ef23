using FormGen.Fields;
using FormGen.State;

namespace FormGen.Blazor.Posting;

/// <summary>The names in a post that are not a field's path.</summary>
internal static class PostKeys
{
    /// <summary>Lists the inputs whose text is in HTML's format.</summary>
    public const string Invariant = "__Invariant";

    /// <summary>The <see cref="RowAction"/> of the button that was pressed.</summary>
    public const string Action = "__Action";

    public static string CaseOf(GroupNode union) => FieldPath.Join(union.Path, union.Union!.DiscriminatorName);
}
