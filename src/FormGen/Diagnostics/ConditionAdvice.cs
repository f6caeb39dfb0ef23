using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FormGen.Generator.Diagnostics;

/// <summary>Finds the conditions that can never hold.</summary>
internal static class ConditionAdvice
{
    public static void Give(FieldScope scope)
    {
        var earlier = new List<(AttributeData Condition, FieldSymbol Member, List<ListedValue> Values)>();
        foreach (var condition in scope.Field!.Attributes.Where(attribute => attribute.AttributeClass.FindBase(KnownNames.Own + "FieldConditionAttribute") is not null))
        {
            if (scope.Owner.FindField(condition.Argument<string>(0) ?? "") is not { } member)
            {
                continue;
            }

            var values = ListedValue.Of(scope.Form, condition, 1, member.Type).ToList();
            foreach (var listed in values)
            {
                if (WhyNeverHeld(scope.Form, member, listed.Value) is { } reason)
                {
                    scope.Form.Advise(Descriptors.ValueNeverHeld, listed.Location, member.Name, listed.Text, reason);
                }
            }

            if (values.Count == 0 || condition.Named<bool>("Not"))
            {
                continue;
            }

            if (earlier.Exists(other => other.Member == member && other.Condition.AttributeClass.SameAs(condition.AttributeClass)
                && !other.Values.Select(each => each.Value).Intersect(values.Select(each => each.Value)).Any()))
            {
                var reason = $"every [{condition.ShortName()}] must hold, and '{member.Name}' has one value at a time (one attribute can list several)";
                scope.Form.Advise(Descriptors.RulesClash, condition.Locate(), scope.Name, reason);
            }

            earlier.Add((condition, member, values));
        }
    }

    // Testing for the value that a field starts with is how one asks whether it has been answered, so that need not be valid.
    private static string? WhyNeverHeld(FormContext form, FieldSymbol member, object? value)
    {
        if (ValueLimits.IsDefault(value) || MayStartAs(form, member, value!))
        {
            return null;
        }

        var type = member.Type.Underlying();
        if (type.TypeKind == TypeKind.Enum && !type.HasAttribute(KnownNames.Flags) && !Literals.MembersOf(type).Any(each => Equals(each.ConstantValue, value)))
        {
            return $"'{type.Name}' has no such member";
        }

        return new ValueLimits(form, member.Type, FieldAttributes.Of(member).Own).Refusers(value!).FirstOrDefault() is { } refuser ? $"[{refuser.ShortName()}] rules it out" : null;
    }

    private static bool MayStartAs(FormContext form, FieldSymbol member, object value) =>
        member.Carriers.Where(form.IsOwn).SelectMany(carrier => carrier.DeclaringSyntaxReferences)
            .Select(reference => reference.GetSyntax(form.CancellationToken))
            .Select(syntax => ((syntax as PropertyDeclarationSyntax)?.Initializer ?? (syntax as ParameterSyntax)?.Default)?.Value).OfType<ExpressionSyntax>()
            .Select(initial => form.SemanticModelOf(initial.SyntaxTree).GetConstantValue(initial, form.CancellationToken).Value).OfType<object>()
            .Any(constant => Equals(Literals.Convert(constant, member.Type.Underlying())?.Value ?? constant, value));
}
