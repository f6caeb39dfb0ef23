using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Diagnostics;

/// <summary>Finds the comparisons that ask a field to be greater than itself, directly or through other fields.</summary>
internal static class ComparisonAdvice
{
    public static void Give(FieldScope scope)
    {
        foreach (var attribute in FieldAttributes.Of(scope.Field!).Own)
        {
            if (attribute.Is(KnownNames.Own + "NotEqualToAttribute") && attribute.Argument<string>(0) == scope.Name)
            {
                scope.Form.Advise(Descriptors.RulesClash, attribute.Locate(0), scope.Name, "it must differ from itself");
            }
            else if (OrderOf(scope.Name, attribute) is var (greater, lesser) && !attribute.Named<bool>("OrEqual") && FindChain(Orders(scope.Owner), lesser, greater, []) is { } chain)
            {
                scope.Form.Advise(Descriptors.RulesClash, attribute.Locate(0), scope.Name, $"the comparisons form a cycle ({string.Join(" > ", chain.Prepend(greater))})");
            }
        }
    }

    private static (string Greater, string Lesser)? OrderOf(string field, AttributeData attribute) =>
        attribute.Argument<string>(0) is not { } other ? null
        : attribute.Is(KnownNames.Own + "GreaterThanAttribute") ? (field, other)
        : attribute.Is(KnownNames.Own + "LessThanAttribute") ? (other, field)
        : null;

    // Fields with conditions may never be active together.
    private static ILookup<string, string> Orders(ObjectScope owner) =>
        owner.Fields.SelectMany(field => FieldAttributes.Of(field).Own.Select(attribute => OrderOf(field.Name, attribute))).OfType<(string Greater, string Lesser)>()
            .Where(order => new[] { order.Greater, order.Lesser }.All(name => owner.FindField(name) is { } field && !owner.IsConditional(field)))
            .ToLookup(order => order.Greater, order => order.Lesser);

    private static IEnumerable<string>? FindChain(ILookup<string, string> orders, string from, string to, HashSet<string> seen) =>
        from == to ? [to]
        : seen.Add(from) ? orders[from].Select(next => FindChain(orders, next, to, seen)).FirstOrDefault(found => found is not null)?.Prepend(from)
        : null;
}
