using FormGen.Fields;
using FormGen.State;

namespace FormGen.Blazor.Posting;

/// <summary>The names in a post that the components read, besides those that the binder does.</summary>
internal static class PostKeys
{
    /// <summary>Lists the conditional fields and the cases of unions that were not on the page.</summary>
    public const string Absent = "__Absent";

    /// <summary>The <see cref="RowAction"/> of the button that was pressed.</summary>
    public const string Action = "__Action";

    /// <summary>Goes before the name of an input that shows only part of its value.</summary>
    public const string Exact = "__Exact.";

    /// <summary>Lists the controls that were sent empty because their values are sensitive.</summary>
    public const string Withheld = "__Withheld";

    public static string CaseOf(GroupNode union) => FieldPath.Join(union.Path, union.Union!.DiscriminatorName);
}
