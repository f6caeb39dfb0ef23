using System.Globalization;
using FormGen.Generator.Diagnostics;
using FormGen.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace FormGen.Generator.Parsing;

/// <summary>A constant of a field's type: in C#, in JSON, and as a value that the parser can compare.</summary>
internal sealed record Literal(string Code, string Json, object? Value);

/// <summary>Turns attributes' arguments into constants of a field's type. Text is always read and written invariantly.</summary>
internal static class Literals
{
    public static Literal OfBool(bool value) => new(Code.Bool(value), Code.Bool(value), value);

    public static Literal OfEnum(FormContext form, ITypeSymbol type, object value)
    {
        var member = MembersOf(type).FirstOrDefault(each => Equals(each.ConstantValue, value) && !each.HasAttribute(KnownNames.Obsolete));
        if (member is not null)
        {
            form.NoteUse(member);
        }

        var number = System.Convert.ToString(value, CultureInfo.InvariantCulture);
        return new(member is null ? $"(({type.InCodeBare()})({number}))" : $"{type.InCodeBare()}.{member.Identifier()}", number, value);
    }

    public static IEnumerable<IFieldSymbol> MembersOf(ITypeSymbol enumType) =>
        enumType.GetMembers().OfType<IFieldSymbol>().Where(member => member is { ConstantValue: not null, CanBeReferencedByName: true });

    /// <summary>The values that an attribute lists from one argument on. Null, with a diagnostic, if any is of the wrong type.</summary>
    public static List<Literal>? ConvertAll(FormContext form, AttributeData attribute, int index, ITypeSymbol target, string targetName, bool exactType = false)
    {
        var literals = new List<Literal>();
        var constants = attribute.Items(index);
        for (var i = 0; i < constants.Count; i++)
        {
            var constant = constants[i];
            var fits = !exactType || constant.IsNull || constant.Type.SameAs(target.Underlying());
            if (fits && Convert(form, constant, target) is { } literal)
            {
                literals.Add(literal);
            }
            else
            {
                form.Report(Descriptors.WrongValueType, attribute.Locate(index + i), constant.ToCSharpString(), targetName, target.ForPeople());
            }
        }

        return literals.Count == constants.Count ? literals : null;
    }

    /// <summary>The constant as a value of the target type; null if it is not exactly one.</summary>
    public static Literal? Convert(FormContext form, TypedConstant constant, ITypeSymbol target)
    {
        if (constant.IsNull)
        {
            return target.CanBeNull() ? new("null", "null", null) : null;
        }

        var type = target.Underlying();
        return (constant.Kind, type.Category()) switch
        {
            (TypedConstantKind.Enum, TypeCategory.Enum) => constant.Type.SameAs(type) ? OfEnum(form, type, constant.Value!) : null,
            (TypedConstantKind.Primitive or TypedConstantKind.Enum, TypeCategory.Unknown) =>
                new(Argument(form, constant), constant.Value is string text ? JsonText.Quote(text) : "null", constant.Value),
            (TypedConstantKind.Primitive, _) => Convert(constant.Value!, type),
            _ => null,
        };
    }

    public static Literal? Convert(object value, ITypeSymbol type) => (type.Category(), value) switch
    {
        (TypeCategory.String, string text) => new(Code.Text(text), JsonText.Quote(text), text),
        (TypeCategory.Char, char letter) => new(Primitive(letter), JsonText.Quote(letter.ToString()), letter),
        (TypeCategory.Boolean, bool flag) => OfBool(flag),
        (TypeCategory.Integer or TypeCategory.Fractional, not (bool or char)) => NumberLiterals.Convert(value, type),
        (TypeCategory.Guid, string text) when Guid.TryParse(text, out var id) => new($"new global::System.Guid(\"{id}\")", $"\"{id}\"", id),
        (var category, string text) when category.IsTemporal() => TimeLiterals.Parse(text, category),
        _ => null,
    };

    /// <summary>A test that a value, which may be null, equals one of the literals.</summary>
    public static string EqualsAny(ITypeSymbol type, string value, IReadOnlyList<Literal> literals)
    {
        var isUnknown = type.Category() == TypeCategory.Unknown;
        var tests = literals.Select(literal =>
            literal.Value is null ? $"{value} is null"
            : isUnknown ? $"object.Equals({value}, {literal.Code})"
            : literal.Value is double.NaN ? $"{literal.Code}.Equals({value})"
            : $"{value} == {literal.Code}");
        return literals.Count == 0 ? "false" : $"({string.Join(" || ", tests)})";
    }

    /// <summary>An attribute's argument in code, with its exact type.</summary>
    public static string Argument(FormContext form, TypedConstant constant) => constant switch
    {
        { IsNull: true } => "null",
        { Kind: TypedConstantKind.Array } => $"new {constant.Type!.InCodeBare()} {{ {Code.List(constant.Values.Select(each => Argument(form, each)))} }}",
        { Value: ITypeSymbol type } => form.RequireNameable(type, null) ? $"typeof({type.InCodeBare()})" : "null",
        { Kind: TypedConstantKind.Enum } => form.RequireNameable(constant.Type!, null) ? OfEnum(form, constant.Type!, constant.Value!).Code : "default",
        _ => Primitive(constant.Value!),
    };

    /// <summary>A primitive in code, with its exact type.</summary>
    public static string Primitive(object value)
    {
        var digits = (value as IFormattable)?.ToString(value is double or float ? "R" : null, CultureInfo.InvariantCulture);
        return value switch
        {
            string text => Code.Text(text),
            char letter => SymbolDisplay.FormatLiteral(letter, quote: true),
            bool flag => Code.Bool(flag),
            double number => NonFinite("double", number) ?? digits + "D",
            float number => NonFinite("float", number) ?? digits + "F",
            decimal => digits + "M",
            long => digits + "L",
            ulong => digits + "UL",
            uint => digits + "U",
            int => digits!,
            DateTime time => $"new global::System.DateTime({Primitive(time.Ticks)})",
            _ => $"(global::System.{value.GetType().Name})({digits})",
        };
    }

    private static string? NonFinite(string type, double number) =>
        double.IsNaN(number) ? type + ".NaN" : double.IsInfinity(number) ? $"{type}.{(number > 0 ? "Positive" : "Negative")}Infinity" : null;
}
