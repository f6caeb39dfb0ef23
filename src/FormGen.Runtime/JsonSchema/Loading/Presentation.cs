using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using FormGen.CompilerServices;

namespace FormGen.JsonSchema;

/// <summary>Reads how a loaded field is shown and kept.</summary>
internal static class Presentation
{
    public static Phrase? TextOf(SchemaNode? text) => text is null ? null : new(text.Text);

    public static Phrase? RadioLabel(FieldDefinition field) => field.Only(Keywords.RadioGroup) is { Json.ValueKind: JsonValueKind.String } label ? TextOf(label) : null;

    public static DataType? DataTypeOf(FieldDefinition field)
    {
        if (field.Only(Keywords.DataType) is { } name)
        {
            return name.Text.All(char.IsAsciiLetter) && Enum.TryParse<DataType>(name.Text, ignoreCase: true, out var type)
                ? type
                : throw name.Refuse("it must name a member of DataAnnotations' DataType, such as \"multilineText\"");
        }

        return field.Schemas.Any(schema => schema.Peek("format")?.Text == "password") ? DataType.Password : null;
    }

    public static MemberTraits TraitsOf(FieldDefinition field, List<LoadedRule> rules, Choice[]? choices)
    {
        var radios = field.Only(Keywords.RadioGroup);
        var hasRadios = radios is not null && (RadioLabel(field) is not null || radios.Flag);
        if (hasRadios && choices is null)
        {
            throw radios!.Refuse($"\"{field.Key}\" has no options to draw");
        }

        var isSecret = field.Only("writeOnly")?.Flag == true
            | DataTypeOf(field) is DataType.Password or DataType.CreditCard or DataType.Upload
            || rules.Exists(rule => rule.Info.Wording.Key == "creditCard");
        return (hasRadios ? MemberTraits.RadioGroup : 0)
            | (isSecret ? MemberTraits.Sensitive : 0)
            | (field.Only(Keywords.Hidden)?.Flag == true ? MemberTraits.NotDrawn : 0);
    }

    /// <summary>The titles that <c>x-options</c> and <c>oneOf</c> give to values.</summary>
    public static Dictionary<object, Phrase?> Labels(FieldDefinition field)
    {
        Dictionary<object, Phrase?> labels = [];
        foreach (var list in field.Schemas.SelectMany(schema => (SchemaNode?[])[schema.Take(Keywords.Options), schema.Peek("oneOf")]).OfType<SchemaNode>())
        {
            foreach (var (option, constant) in list.Items.Zip(FieldUse.ValuesOf(list)))
            {
                var title = TextOf(option.Take("title"));
                if (field.ValueOf(constant) is { } value)
                {
                    labels.TryAdd(value, title);
                }
            }
        }

        return labels;
    }

    /// <summary>The values to offer: those of <c>x-options</c>, or else all that the field's lists name. Null if they are not a finite set.</summary>
    public static Choice[]? ChoicesOf(FieldDefinition field)
    {
        if (field.Type.Shape is not ValueShape shape || field.IsCheckbox)
        {
            return null;
        }

        var labels = Labels(field);
        List<FieldUse> offering = field.ExistsWhen is null ? [field.Main] : field.Uses.FindAll(use => use.Declares);
        var lists = field.Only(Keywords.Options) is { } options ? [options] : offering.ConvertAll(use => use.Schemas.SelectMany(FieldUse.ListsIn).FirstOrDefault());
        if (lists[0] is null)
        {
            return shape.Kind == Text.ValueKind.Boolean ? [new(true, "Yes"), new(false, "No")] : null;
        }

        var values = lists.OfType<SchemaNode>().SelectMany(FieldUse.ValuesOf).Select(field.ValueOf).Where(value => value is not (null or "")).Distinct();
        return [.. values.Select(value => new Choice(value, labels.GetValueOrDefault(value!)))];
    }
}
