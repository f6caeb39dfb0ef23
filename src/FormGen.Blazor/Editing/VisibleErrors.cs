using FormGen.State;

namespace FormGen.Blazor.Editing;

internal static class VisibleErrors
{
    /// <summary>The errors that a form's fields now show, in order, each with its field.</summary>
    public static List<(FieldError Error, Node Node)> In(FormState form)
    {
        lock (form.Engine.Lock)
        {
            return ErrorCollector.Collect(form.Engine.Root).FindAll(entry => entry.Node.State.VisibleErrors.Any(entry.Error.SaysTheSameAs));
        }
    }

    public static bool AreSame(List<(FieldError Error, Node Node)> left, List<(FieldError Error, Node Node)> right) =>
        left.Count == right.Count && left.Zip(right).All(pair => pair.First.Node == pair.Second.Node && pair.First.Error.SaysTheSameAs(pair.Second.Error));
}
