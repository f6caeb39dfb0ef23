namespace FormGen.Rules;

/// <summary>One built-in message. <c>{0}</c> is the field's label; the named arguments follow in order.</summary>
internal sealed record Wording(string Key, string Code, string Template, string[] ArgumentNames);

/// <summary>Every built-in message, by key. A key's code is the part before its dot. DataAnnotations' rules keep the framework's wording.</summary>
internal static class MessageCatalog
{
    private static readonly Dictionary<string, Wording> s_byKey = new Wording[]
    {
        Say("required", "The {0} field is required."),
        Say("stringLength", "The field {0} must be a string with a maximum length of {1}.", "max", "min"),
        Say("stringLength.between", "The field {0} must be a string with a minimum length of {2} and a maximum length of {1}.", "max", "min"),
        Say("minLength", "The field {0} must be a string or array type with a minimum length of '{1}'.", "min"),
        Say("maxLength", "The field {0} must be a string or array type with a maximum length of '{1}'.", "max"),
        Say("length", "The field {0} must be a string or collection type with a minimum length of '{1}' and maximum length of '{2}'.", "min", "max"),
        Say("range", "The field {0} must be between {1} and {2}.", "min", "max"),
        Say("range.minExclusive", "The field {0} must be between {1} exclusive and {2}.", "min", "max"),
        Say("range.maxExclusive", "The field {0} must be between {1} and {2} exclusive.", "min", "max"),
        Say("range.exclusive", "The field {0} must be between {1} exclusive and {2} exclusive.", "min", "max"),
        Say("regularExpression", "The field {0} must match the regular expression '{1}'.", "pattern"),
        Say("compare", "'{0}' and '{1}' do not match.", "other"),
        Say("emailAddress", "The {0} field is not a valid e-mail address."),
        Say("phone", "The {0} field is not a valid phone number."),
        Say("url", "The {0} field is not a valid fully-qualified http, https, or ftp URL."),
        Say("creditCard", "The {0} field is not a valid credit card number."),
        Say("fileExtensions", "The {0} field only accepts files with the following extensions: {1}", "extensions"),
        Say("base64String", "The {0} field is not a valid Base64 encoding."),
        Say("enumDataType", "The field {0} is invalid."),
        Say("allowedValues", "The {0} field does not equal any of the values specified in AllowedValuesAttribute.", "values"),
        Say("deniedValues", "The {0} field equals one of the values specified in DeniedValuesAttribute.", "values"),
        Say("customValidation", "{0} is not valid."),
        Say("custom", "The field {0} is invalid."),

        Say("email", "The {0} field must be an email address, like name@example.com."),
        Say("httpUrl", "The {0} field must be a web address that starts with http:// or https://."),
        Say("uuid", "The {0} field must be a UUID."),
        Say("matches", "The {0} field is not in the expected format."),
        Say("min", "The {0} field must be at least {1}.", "min"),
        Say("min.exclusive", "The {0} field must be greater than {1}.", "min"),
        Say("min.date", "The {0} field must be {1} or later.", "min"),
        Say("min.dateExclusive", "The {0} field must be after {1}.", "min"),
        Say("max", "The {0} field must be at most {1}.", "max"),
        Say("max.exclusive", "The {0} field must be less than {1}.", "max"),
        Say("max.date", "The {0} field must be {1} or earlier.", "max"),
        Say("max.dateExclusive", "The {0} field must be before {1}.", "max"),
        Say("positive", "The {0} field must be greater than zero."),
        Say("negative", "The {0} field must be less than zero."),
        Say("integer", "The {0} field must be a whole number."),
        Say("multipleOf", "The {0} field must be a multiple of {1}.", "factor"),
        Say("past", "The {0} field must be in the past."),
        Say("past.orPresent", "The {0} field must not be in the future."),
        Say("future", "The {0} field must be in the future."),
        Say("future.orPresent", "The {0} field must not be in the past."),
        Say("mustBeTrue", "The {0} field must be checked."),
        Say("oneOf", "The {0} field must be one of: {1}.", "values"),
        Say("notOneOf", "The {0} field must not be any of: {1}.", "values"),
        Say("uniqueItems", "The {0} field must not hold the same item twice."),
        Say("uniqueItems.by", "No two items of {0} may have the same {1}.", "by"),
        Say("maxFileSize", "The {0} field only accepts files of up to {1}.", "size", "max"),
        Say("fileType", "The {0} field only accepts these types of file: {1}.", "types"),
        Say("greaterThan", "The {0} field must be greater than {1}.", "other"),
        Say("greaterThan.orEqual", "The {0} field must not be less than {1}.", "other"),
        Say("greaterThan.date", "The {0} field must be after {1}.", "other"),
        Say("greaterThan.dateOrEqual", "The {0} field must not be before {1}.", "other"),
        Say("lessThan", "The {0} field must be less than {1}.", "other"),
        Say("lessThan.orEqual", "The {0} field must not be greater than {1}.", "other"),
        Say("lessThan.date", "The {0} field must be before {1}.", "other"),
        Say("lessThan.dateOrEqual", "The {0} field must not be after {1}.", "other"),
        Say("notEqualTo", "The {0} field must be different from {1}.", "other"),
        Say("rule", "The {0} field is not valid."),
        Say("rule.model", "{0} is not valid."),

        Say("unknownCase", "{1} is not one of the listed cases of {0}.", "type"),
        Say("unknownField", "{0} has no field called {1}.", "name"),
        Say("uri", "The {0} field is not a valid URI."),
        Say("depth", "The data is nested more than {1} levels deep.", "max"),
        Say("couldNotCheck", "The {0} field could not be checked. Try again."),
        Say("server", "The {0} field was rejected."),

        Say("parse.integer", "The {0} field must be a whole number."),
        Say("parse.number", "The {0} field must be a number, like {1}.", "example"),
        Say("parse.ambiguous", "The {0} field could be read in more than one way. Write it like {1}.", "example"),
        Say("parse.overflow", "The {0} field must be between {1} and {2}.", "min", "max"),
        Say("parse.date", "The {0} field must be a date, like {1}.", "example"),
        Say("parse.time", "The {0} field must be a time, like {1}.", "example"),
        Say("parse.dateTime", "The {0} field must be a date and time, like {1}.", "example"),
        Say("parse.duration", "The {0} field must be a length of time, like {1}.", "example"),
        Say("parse.choice", "The {0} field must be one of its options."),
        Say("parse.repeated", "The {0} field was sent more than once, with different values."),
        Say("parse.value", "The {0} field is not in a form that can be read."),
    }.ToDictionary(wording => wording.Key);

    public static IEnumerable<Wording> All => s_byKey.Values;

    public static Wording Get(string key) => s_byKey[key];

    private static Wording Say(string key, string template, params string[] argumentNames) =>
        new(key, key.IndexOf('.') is > 0 and var dot ? key[..dot] : key, template, argumentNames);
}
