using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using FormGen;

// Prints the code of each error of a model that breaks every built-in rule, as the validator and then the form state find them.
var model = new Everything("long", new("x"));
Console.WriteLine(string.Join(' ', (await EverythingValidator.ValidateAsync(model)).Errors.Select(error => error.Code)));

using var form = new EverythingFormState(model);
await form.ValidateAsync();
Console.WriteLine(string.Join(' ', form.Errors.Select(error => error.Code)));

form.Fields.Box.Value.SetText("edited");
form.Fields.Day.SetText("monday");
form.Fields.Items.Add(3);
form.Fields.Pay.Case = "cash";
Console.WriteLine($"{form.Values.Box.Value} {form.Values.Day} {form.Values.Items.Count} {form.Errors.All(error => error.Message.Length > 0)} {model.Box.Value}");

[Form]
internal partial record Everything([MaxLength(2)] string Positional, Box<string> Box)
{
    [Required] public string? Required { get; set; }
    [StringLength(1)] public string StringLength { get; set; } = "ab";
    [MinLength(3)] public string MinLength { get; init; } = "a";
    [Length(3, 4), UniqueItems] public List<int> Items { get; } = [1, 1];
    [Range(1, 2)] public int Range { get; set; }
    [Range(typeof(decimal), "1", "2")] public decimal Typed { get; set; }
    [Range(typeof(DateOnly), "2020-01-01", "2020-01-02")] public string TypedText { get; set; } = "x";
    [RegularExpression("a")] public string Pattern { get; set; } = "b";
    [Compare(nameof(Pattern))] public string Compare { get; set; } = "c";
    [EmailAddress, Phone, Url, CreditCard, FileExtensions, Base64String] public string Formats { get; set; } = "?";
    [EnumDataType(typeof(DayOfWeek)), RadioGroup(Label = "Day")] public DayOfWeek Day { get; set; } = (DayOfWeek)9;
    [AllowedValues("a"), DeniedValues("b"), NotOneOf("b")] public string Listed { get; set; } = "b";
    [CustomValidation(typeof(Checks), nameof(Checks.Never))] public int Custom { get; set; }
    [RequiredWhen(nameof(Pattern), "b"), When(nameof(Compare)), ReadOnlyWhen(nameof(Range))] public string? Conditional { get; set; }
    [MustBeTrue] public bool Agreed { get; set; }
    [Trim, LowerCase, Email, HttpUrl, Uuid, Matches(nameof(Digits))] public string OwnFormats { get; set; } = "?";
    [Min(1), Positive, Integer, MultipleOf(2)] public double Low { get; set; } = -0.5;
    [Max(1), Negative, GreaterThan(nameof(Higher)), LessThan(nameof(Low))] public double High { get; set; } = 2;
    public double Higher { get; set; } = 3;
    [NotEqualTo(nameof(Range))] public int Same { get; set; }
    [Past] public DateOnly Past { get; set; } = DateOnly.MaxValue;
    [Future] public DateTimeOffset Future { get; set; }
    [Rule(nameof(NeverAsync))] public int Async { get; set; }
    public Pay? Pay { get; set; }

    [GeneratedRegex("^[0-9]+$")]
    private static partial Regex Digits();

    private static Task<bool> NeverAsync(int value) => Task.FromResult(value < 0);
}

internal record Box<T>(T Value);

[JsonDerivedType(typeof(Cash), "cash")]
internal abstract record Pay;

internal record Cash([Positive] int Amount) : Pay;

public static class Checks
{
    public static ValidationResult? Never(int value) => value < 0 ? null : new("Never.");
}
