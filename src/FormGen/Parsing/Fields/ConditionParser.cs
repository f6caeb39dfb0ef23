using FormGen.Generator.Diagnostics;
using FormGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Parsing;

/// <summary>Compiles <c>[When]</c>, <c>[RequiredWhen]</c> and <c>[ReadOnlyWhen]</c>.</summary>
internal static class ConditionParser
{
    private const string Context = "context";

    /// <summary>One model for each attribute. A broken one always holds, so that the field's error is reached.</summary>
    public static List<ConditionModel> Parse(FieldScope scope)
    {
        var conditions = new List<ConditionModel>();
        foreach (var attribute in scope.Field!.Attributes)
        {
            if (KindOf(attribute) is { } kind)
            {
                var (test, field, values) = (attribute.IsWellFormed() ? ParseTest(scope, attribute, kind) : null) ?? ("true", null, []);
                var not = attribute.Named<bool>("Not") && test != "true";
                conditions.Add(new(kind, not ? $"!({test})" : test, $"new({Code.Text(field)}, not: {Code.Bool(not)}, [{Code.List(values)}])"));
            }
        }

        return conditions;
    }

    private static ConditionKind? KindOf(AttributeData attribute) =>
        attribute.Is(KnownNames.When) ? ConditionKind.When
        : attribute.Is(KnownNames.RequiredWhen) ? ConditionKind.RequiredWhen
        : attribute.Is(KnownNames.ReadOnlyWhen) ? ConditionKind.ReadOnlyWhen
        : null;

    private static (string Test, string? Field, List<string> Values)? ParseTest(FieldScope scope, AttributeData attribute, ConditionKind kind)
    {
        var name = attribute.Argument<string>(0) ?? "";
        var owner = scope.Owner;
        if (MethodFinder.Candidates(scope.Form, owner.Type, name).Count > 0 && !owner.Properties.Exists(property => property.Name == name))
        {
            return ParseMethod(scope, attribute) is { } call ? (call, null, []) : null;
        }

        if (owner.FindOperand(attribute, "field or bool method", MethodFinder.Names(owner.Type, method => method.ReturnType.SpecialType == SpecialType.System_Boolean)) is not { } other)
        {
            return null;
        }

        if (kind == ConditionKind.When && FindCycle(owner, scope.Field!, other, []) is { } cycle)
        {
            scope.Form.Report(Descriptors.ConditionCycle, attribute.Locate(0), scope.Name, string.Join(" -> ", cycle.Prepend(scope.Name)));
            return null;
        }

        if (Literals.ConvertAll(scope.Form, attribute, 1, other.Type, other.Name) is not { } values)
        {
            return null;
        }

        scope.DependOn(other);
        scope.ExposesModel |= other.IsComputed;
        var value = owner.Read(other);
        var test = values.Count == 0 ? IsFilled(scope.Form, other.Type, value) : Literals.EqualsAny(other.Type, value, values);

        // An inactive field is empty: it equals null, and nothing else.
        test = owner.IsActive(other, Context) is not { } active ? test : values.Exists(each => each.Value is null) ? $"(!{active} || {test})" : $"{active} && {test}";
        return (test, owner.FindField(other.Name)?.Name, values.ConvertAll(each => each.Code));
    }

    private static string? ParseMethod(FieldScope scope, AttributeData attribute)
    {
        var method = MethodFinder.Find(scope, attribute, null, attribute.Argument<string>(0), 0, candidate => candidate.ReturnType.SpecialType == SpecialType.System_Boolean
            ? MethodArguments.WhyNotExtras(scope.Owner, candidate.Parameters)
            : "return bool", includeGetters: true);
        if (method is null || Literals.ConvertAll(scope.Form, attribute, 1, method.ReturnType, method.Name) is not { } values)
        {
            return null;
        }

        scope.DependOn(method, method.Parameters.Where(parameter => MethodArguments.IsModel(scope.Owner, parameter)));
        var call = scope.Form.Accessors.Invoke(method, "model", method.Parameters.Select(parameter => MethodArguments.Extra(scope.Owner, parameter, Context, "default")));
        return values.Count == 0 ? call : Literals.EqualsAny(method.ReturnType, call, values);
    }

    private static string IsFilled(FormContext form, ITypeSymbol type, string value)
    {
        var reference = form.Types.Refer(type);
        return type.Category() switch
        {
            TypeCategory.Boolean => type.IsNullableStruct() ? $"{value} == true" : value,
            TypeCategory.String => $"!{Code.TextChecks}IsBlank({value})",
            TypeCategory.List or TypeCategory.Dictionary => $"({reference.IsPresent(value) ?? "true"} && {CollectionParser.LengthOf(type.Underlying(), reference.Unwrap(value))} > 0)",
            TypeCategory.Object when reference.Id is { } id => $"!{Code.UserCode}IsBlank({Code.ShapeOf(id)}, {value}, {Context})",
            _ => type.CanBeNull() ? $"{value} is not null" : $"!{Code.Generic}EqualityComparer<{type.InCode()}>.Default.Equals({value}, default)",
        };
    }

    private static IEnumerable<string>? FindCycle(ObjectScope owner, FieldSymbol start, FieldSymbol next, HashSet<FieldSymbol> seen)
    {
        if (next == start)
        {
            return [next.Name];
        }

        var controllers = seen.Add(next) ? next.Attributes.Where(attribute => attribute.Is(KnownNames.When)).Select(attribute => owner.FindField(attribute.Argument<string>(0) ?? "")) : [];
        return controllers.OfType<FieldSymbol>().Select(controller => FindCycle(owner, start, controller, seen)).FirstOrDefault(found => found is not null)?.Prepend(next.Name);
    }
}
