using FormGen.Generator.Model;
using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Rules;

/// <summary><c>[UniqueItems]</c>: whole items compared field by field, or one field of each.</summary>
internal static class UniqueItemsRule
{
    public static RuleModel? Compile(RuleSite site)
    {
        if (!site.Fits(site.Category == TypeCategory.List, "lists"))
        {
            return null;
        }

        site.Scope.ReadsContents();
        var item = site.Type.Element()!;
        if (site.Attribute.Argument<string>(0) is not { } by)
        {
            return site.Rule("uniqueItems", Test(site, "item", item), JsonText.Object(("uniqueItems", "true")));
        }

        var fields = item.Underlying() is INamedTypeSymbol group && item.Category() is TypeCategory.Object or TypeCategory.Union ? new ObjectScope(site.Form, group).Fields : [];
        if (fields.Find(field => field.Name == by) is not { } key)
        {
            site.Form.ReportUnknownMember(site.Attribute.Locate(0), item, "field", by, fields.Select(field => field.Name));
            return null;
        }

        var label = $"({Code.Services}Phrase){Labels.Of(site.Form, key.Attributes) ?? Code.Text(key.Name)}";
        return site.Rule("uniqueItems.by", Test(site, $"item{(item.IsNullableStruct() ? ".Value" : "")}.{key.Property.Identifier()}", key.Type), JsonText.ServerOnly("uniqueBy", key.Name), label);
    }

    private static string Test(RuleSite site, string key, ITypeSymbol keyType)
    {
        var shape = site.Static(Code.Services + "Shape", ShapeOf(site.Form.Types.Refer(keyType)));
        return $"!{Code.Services}ListChecks.AreUnique({site.Value}, static item => {key}, {shape})";
    }

    // These shapes only compare, so they need no way to be made and no view of their rows.
    private static string ShapeOf(TypeRef type) => type.Collection switch
    {
        { Key: { } key } entries => $"new {Code.Services}DictionaryShape<{type.Name}, {key.Name}, {entries.Item.Name}, object>({Code.ShapeOf(key)}, {ShapeOf(entries.Item)}, null)",
        { } list => $"new {Code.Services}ListShape<{type.Name}, {list.Item.Name}, object>({ShapeOf(list.Item)}, null, isSet: {Code.Bool(list.IsSet)})",
        null => Code.ShapeOf(type),
    };
}
