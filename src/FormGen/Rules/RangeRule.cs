using FormGen.Generator.Model;
using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Rules;

/// <summary><c>[Range]</c>, which first converts the value to the type of its limits, as <see cref="Convert"/> would.</summary>
internal static class RangeRule
{
    public static RuleModel? Compile(RuleSite site)
    {
        var attribute = site.Attribute;
        var typed = attribute.ConstructorArguments.Length == 3;
        var operand = typed ? attribute.Argument<ITypeSymbol>(0) : attribute.ConstructorArguments[0].Type;
        if (operand is null)
        {
            return site.Invalid("Name the type of the limits", 0);
        }

        operand = operand.Underlying();
        if (typed && operand.Category() is TypeCategory.Parsable or TypeCategory.Opaque or TypeCategory.Object or TypeCategory.Guid or TypeCategory.Enum)
        {
            // Only the type's own converter can read these limits.
            return AnnotationCalls.Attribute(site);
        }

        var first = typed ? 1 : 0;
        var (min, max) = (Limit(attribute.Argument<object>(first), operand), Limit(attribute.Argument<object>(first + 1), operand));
        if (min is null || max is null)
        {
            return site.Invalid($"Write the limit as invariant text of a '{operand.ForPeople()}'", min is null ? first : first + 1);
        }

        var (openMin, openMax) = (attribute.Named<bool>("MinimumIsExclusive"), attribute.Named<bool>("MaximumIsExclusive"));
        var order = min.Value is string ? -1 : ((IComparable)min.Value!).CompareTo(max.Value);
        if (order > 0 || (order == 0 && (openMin || openMax)))
        {
            return site.Contradicts($"no value lies between the minimum, {min.Json}, and the maximum, {max.Json}");
        }

        var usesOperators = operand.Category() is not (TypeCategory.String or TypeCategory.Boolean);
        var test = typed ? TypedTest(site, operand, Within) : NumericTest(site, operand, Within);
        var fits = typed ? $"'{operand.ForPeople()}' and text, since that is the type of its limits" : "numbers, enums and text. For dates, use [Min] and [Max]";
        if (!site.Fits(test is not null, fits))
        {
            return null;
        }

        var key = (openMin, openMax) switch { (true, true) => "range.exclusive", (true, _) => "range.minExclusive", (_, true) => "range.maxExclusive", _ => "range" };
        return site.Rule(key, test, Keywords(site, operand, min, openMin, max, openMax), min.Code, max.Code);

        string Within(string value) => usesOperators
            ? $"{value} {(openMin ? ">" : ">=")} {min.Code} && {value} {(openMax ? "<" : "<=")} {max.Code}"
            : $"{value}.CompareTo({min.Code}) {(openMin ? ">" : ">=")} 0 && {value}.CompareTo({max.Code}) {(openMax ? "<" : "<=")} 0";
    }

    private static Literal? Limit(object? limit, ITypeSymbol operand) => (operand.Category(), limit) switch
    {
        (_, null) => null,
        (TypeCategory.Boolean, string text) => bool.TryParse(text, out var flag) ? Literals.OfBool(flag) : null,
        (TypeCategory.Char, string text) => text.Length == 1 ? Literals.Convert(text[0], operand) : null,
        _ => Literals.Convert(limit, operand),
    };

    private static string? NumericTest(RuleSite site, ITypeSymbol operand, Func<string, string> within)
    {
        var whole = operand.SpecialType == SpecialType.System_Int32;
        if (site.IsString)
        {
            var number = site.Local("number");
            return $"value.Length != 0 && !({Code.ValueChecks}TryRead{operand.Name}(value, out var {number}) && {within(number)})";
        }

        var value = site.Value;
        var converted = ((site.Type as INamedTypeSymbol)?.EnumUnderlyingType ?? site.Type).SpecialType switch
        {
            var same when same == operand.SpecialType && site.Category != TypeCategory.Enum => value,
            SpecialType.System_Boolean => $"({value} ? 1 : 0)",
            SpecialType.System_Char => whole ? $"(int){value}" : null,
            SpecialType.System_UInt64 => $"(double){value}",
            >= SpecialType.System_SByte and <= SpecialType.System_Int64 => whole ? $"(long){value}" : $"(double){value}",
            SpecialType.System_Decimal or SpecialType.System_Single or SpecialType.System_Double => whole ? $"global::System.Math.Round({value})" : $"(double){value}",
            _ => null,
        };
        return converted is null ? null : $"!({within(converted)})";
    }

    private static string? TypedTest(RuleSite site, ITypeSymbol operand, Func<string, string> within)
    {
        if (site.Type.SameAs(operand))
        {
            return $"{(site.IsString ? "value.Length != 0 && " : "")}!({within(site.Value)})";
        }

        if (!site.IsString || operand.Category().IsContainer() || operand.Name is "BigInteger" or "IntPtr" or "UIntPtr")
        {
            return null;
        }

        var converter = site.Static("global::System.ComponentModel.TypeConverter", $"new global::System.ComponentModel.{operand.Name}Converter()");
        var invariant = Code.Bool(site.Attribute.Named<bool>("ConvertValueInInvariantCulture"));
        var read = site.Local("read");
        return $"value.Length != 0 && !({Code.ValueChecks}TryConvert({converter}, value, {invariant}, {RuleSite.Context}, out {operand.InCodeBare()} {read}) && {within(read)})";
    }

    private static string? Keywords(RuleSite site, ITypeSymbol operand, Literal min, bool openMin, Literal max, bool openMax)
    {
        if (site.Category == TypeCategory.Fractional && operand.SpecialType == SpecialType.System_Int32)
        {
            // The value is rounded half to even first, so each limit reaches half a unit further.
            var (low, high) = ((decimal)min.Value! + (openMin ? 1 : 0), (decimal)max.Value! - (openMax ? 1 : 0));
            return JsonText.Object(
                BoundRules.Keyword(site, isMin: true, exclusive: low % 2 != 0, NumberLiterals.TextOf(low - 0.5m)),
                BoundRules.Keyword(site, isMin: false, exclusive: high % 2 != 0, NumberLiterals.TextOf(high + 0.5m)));
        }

        return site.Category.IsNumber() || site.Category.IsTemporal()
            ? JsonText.Object(BoundRules.Keyword(site, isMin: true, openMin, min.Json), BoundRules.Keyword(site, isMin: false, openMax, max.Json))
            : null;
    }
}
