using System.Globalization;

namespace FormGen.Generator.Parsing;

/// <summary>The little JSON that a rule's schema keywords need. A generator cannot count on a JSON library being loaded.</summary>
internal static class JsonText
{
    public static string Quote(string text) =>
        $"\"{string.Concat(text.Select(c => c is < ' ' or > '~' or '"' or '\\' ? "\\u" + ((int)c).ToString("x4", CultureInfo.InvariantCulture) : c.ToString()))}\"";

    /// <summary>An object of the members that have a value.</summary>
    public static string Object(params (string Name, string? Json)[] members) =>
        $"{{{string.Join(",", members.Where(member => member.Json is not (null or "null")).Select(member => $"\"{member.Name}\":{member.Json}"))}}}";

    /// <summary>The mark of a rule that JSON Schema has no keyword for, but that a form loaded from one can run by this name.</summary>
    public static string ServerOnly(string rule, string? field = null) => Object(("x-serverOnly", Object(("rule", Quote(rule)), ("field", field is null ? null : Quote(field)))));

    /// <summary>The mark of a user's rule, which a form loaded from a schema must be given by this name.</summary>
    public static string Custom(string name) => Object(("x-serverOnly", Object(("custom", Quote(name)))));

    public static string Array(IEnumerable<Literal> literals) => $"[{string.Join(",", literals.Select(literal => literal.Json))}]";
}
