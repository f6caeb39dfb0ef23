using Microsoft.CodeAnalysis.CSharp;

namespace FormGen.Generator.Model;

/// <summary>The spellings that the parser's fragments and the emitter share.</summary>
internal static class Code
{
    public const string Runtime = "global::FormGen.";
    public const string Services = "global::FormGen.CompilerServices.";
    public const string TextChecks = Services + "TextChecks.";
    public const string ValueChecks = Services + "ValueChecks.";
    public const string UserCode = Services + "UserCode.";
    public const string Generic = "global::System.Collections.Generic.";

    public static string Identifier(string name) => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    public static string Text(string? text) => text is null ? "null" : SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Bool(bool value) => value ? "true" : "false";

    public static string Number(int value) => value.ToString(System.Globalization.CultureInfo.InvariantCulture);

    public static string List(IEnumerable<string> items) => string.Join(", ", items);

    public static string ShapeClass(string id) => id + "Shape";

    /// <summary>The shape of an object or union.</summary>
    public static string ShapeOf(string id) => ShapeClass(id) + ".Instance";

    /// <summary>The shape of an object, a union or a single value. A collection is taken as a single value.</summary>
    public static string ShapeOf(TypeRef type) =>
        type.Id is not { } id ? $"new {Services}ValueShape<{type.Name}>({type.Converter ?? "null"})"
        : type.IsNullableStruct ? $"new {Services}NullableShape<{type.BareName}>({ShapeOf(id)})"
        : ShapeOf(id);

    public static string MemberOf(string slot) => "Meta.Member" + slot;

    /// <summary>The name of the method that tests a field's conditions of one kind.</summary>
    public static string ConditionMethod(ConditionKind kind, string fieldName) => $"{ConditionProperty(kind)}_{fieldName}";

    public static string ConditionProperty(ConditionKind kind) => kind switch
    {
        ConditionKind.When => "IsActive",
        ConditionKind.RequiredWhen => "IsRequired",
        _ => "IsReadOnly",
    };

    /// <summary>A field's value in <c>model</c>, transformed. A dynamic one is read as an object, so that nothing is bound at run time.</summary>
    public static string Read(string fieldName, bool hasTransforms, bool isDynamic)
    {
        var value = isDynamic ? $"((object)model.{Identifier(fieldName)})" : $"model.{Identifier(fieldName)}";
        return hasTransforms ? $"Transform_{fieldName}({value})" : value;
    }
}
