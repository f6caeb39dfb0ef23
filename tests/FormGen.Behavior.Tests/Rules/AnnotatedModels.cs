using System.Globalization;

namespace FormGen.Behavior.Tests.Rules;

/// <summary>Every DataAnnotations attribute with its options, on the types that the framework lets it check.</summary>
[Form]
public class Annotated
{
    [Required] public string? Required { get; set; }
    [Required(AllowEmptyStrings = true), MinLength(2)] public string? RequiredOrEmpty { get; set; }
    [Range(1, 5), Required] public int? RequiredNumber { get; set; }
    [Required] public int Zero { get; set; }
    [Required, MaxLength(2)] public List<int>? RequiredList { get; set; }
    [Required] public object? RequiredObject { get; set; }
    [StringLength(4)] public string? Short { get; set; }
    [StringLength(6, MinimumLength = 2), Display(Name = "Nick {name}")] public string? Between { get; set; }
    [StringLength(6, MinimumLength = 2, ErrorMessage = "{0}: {2} to {1:N1}")] public string? OwnMessage { get; set; }
    [MinLength(1), MaxLength(3)] public int[]? Array { get; set; }
    [MaxLength] public string? Unlimited { get; set; }
    [Length(2, 4)] public string? LengthOfText { get; set; }
    [Length(1, 2)] public HashSet<int>? LengthOfSet { get; set; }
    [MinLength(2)] public byte[]? Bytes { get; set; }
    [Range(1, 5)] public int IntRange { get; set; }
    [Range(1, 5, MinimumIsExclusive = true)] public long LongRange { get; set; }
#pragma warning disable FG0025 // The rounding is what is under test.
    [Range(1, 4, MaximumIsExclusive = true)] public double RoundedDouble { get; set; }
    [Range(2, 5, MinimumIsExclusive = true, MaximumIsExclusive = true)] public decimal? RoundedDecimal { get; set; }
#pragma warning restore FG0025
    [Range(-0.5, 1234.5)] public double DoubleRange { get; set; }
    [Range(0.1, 2.5)] public float FloatRange { get; set; }
    [Range(0.5, 2.5)] public decimal DecimalInDoubles { get; set; }
    [Range(0.5, double.MaxValue)] public int IntInDoubles { get; set; }
    [Range(1, 3)] public DayOfWeek EnumRange { get; set; }
    [Range(1, 1)] public bool BoolRange { get; set; }
    [Range(1, 50)] public string? TextInInts { get; set; }
    [Range(1.5, 50)] public string? TextInDoubles { get; set; }
    [Range(typeof(decimal), "0.5", "2.25", ParseLimitsInInvariantCulture = true)] public decimal? Typed { get; set; }
    [Range(typeof(bool), "true", "true")] public bool Agreed { get; set; }
    [Range(typeof(DateTime), "2020-01-03", "2020-01-06 12:30", ParseLimitsInInvariantCulture = true)] public DateTime Moment { get; set; }
    [Range(typeof(DateOnly), "2020-01-03", "2020-01-06", ParseLimitsInInvariantCulture = true)] public DateOnly? Day { get; set; }
    [Range(typeof(TimeSpan), "01:00:00", "03:00:00", ParseLimitsInInvariantCulture = true)] public TimeSpan Span { get; set; }
    [Range(typeof(string), "a", "m")] public string? TextInText { get; set; }
    [Range(typeof(decimal), "1", "50")] public string? TextInDecimals { get; set; }
    [Range(typeof(double), "1", "50", ConvertValueInInvariantCulture = true)] public string? InvariantText { get; set; }
    [Range(1, 5)] public object? AnyRange { get; set; }
    [RegularExpression("a|ab|[0-9]+")] public string? FirstMatch { get; set; }
    [RegularExpression(@"\d+([.,]5)?", MatchTimeoutInMilliseconds = -1)] public double PatternOnNumber { get; set; }
    [Compare(nameof(Between))] public string? Again { get; set; }
    [Compare(nameof(IntRange))] public int? SameNumber { get; set; }
    [EmailAddress] public string? Email { get; set; }
    [Phone] public string? Phone { get; set; }
    [Url] public string? Url { get; set; }
    [Url] public Uri? Link { get; set; }
    [CreditCard] public string? Card { get; set; }
    [FileExtensions] public string? Picture { get; set; }
    [FileExtensions(Extensions = ".PDF, tar.gz,txt")] public string? Document { get; set; }
    [Base64String] public string? Encoded { get; set; }
    [EnumDataType(typeof(DayOfWeek))] public DayOfWeek Weekday { get; set; }
    [EnumDataType(typeof(DayOfWeek))] public string? WeekdayName { get; set; }
    [EnumDataType(typeof(FileShare))] public int Flags { get; set; }
    [EnumDataType(typeof(FileShare))] public string? FlagNames { get; set; }
    [AllowedValues("a", "ab")] public string? Allowed { get; set; }
    [AllowedValues(1, 2, null)] public int? AllowedOrNull { get; set; }
    [DeniedValues("a", null)] public string? Denied { get; set; }
    [DeniedValues(DayOfWeek.Sunday)] public DayOfWeek DeniedDay { get; set; }
    [DataType(DataType.EmailAddress)] public string? OnlyAHint { get; set; }
    [Required(ErrorMessageResourceType = typeof(Texts), ErrorMessageResourceName = nameof(Texts.Missing)), Display(ResourceType = typeof(Texts), Name = nameof(Texts.Label))]
    public string? FromResources { get; set; }
    [CustomValidation(typeof(Custom), nameof(Custom.NotA))] public string? Custom1 { get; set; }
    [CustomValidation(typeof(Custom), nameof(Custom.BelowIntRange), ErrorMessage = "{0} is too high")] public int? Custom2 { get; set; }
    [CustomValidation(typeof(Custom), nameof(Custom.Silent))] public int Custom3 { get; set; }
    [StartsWith("a", Strict = true), StringLength(3)] public string? OwnAttribute { get; set; }
    [ReallyRequired, MinLength(2)] public string? OwnRequired { get; set; }
    [EvenRange] public int OwnRange { get; set; }
}

/// <summary>Few enough rules that the later stages are often reached.</summary>
[Form, SumBelow(6), CustomValidation(typeof(Custom), nameof(Custom.NotEqual))]
public class Staged : StagedBase, IValidatableObject
{
    [Range(0, 4)] public override int A { get; set; }
    public int B { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (A == 1)
        {
            yield return new($"{validationContext.DisplayName} has a one", [nameof(A), nameof(B)]);
        }

        yield return B == 2 ? new("Two") : ValidationResult.Success!;
    }
}

public class StagedBase
{
    [Range(0, 1), DeniedValues(3)] public virtual int A { get; set; }
}

public static class Texts
{
    public static string Missing => CultureInfo.CurrentUICulture.TwoLetterISOLanguageName == "de" ? "{0} fehlt." : "{0} is missing.";

    public static string Label => CultureInfo.CurrentUICulture.TwoLetterISOLanguageName == "de" ? "Feld" : "Field";
}

public static class Custom
{
    public static ValidationResult? NotA(string? value) => value == "a" ? new("Not {a}", [nameof(Annotated.Custom1)]) : null;

    public static ValidationResult? BelowIntRange(int value, ValidationContext context) =>
        value < ((Annotated)context.ObjectInstance).IntRange ? null : new(value % 2 == 0 ? null : $"{context.DisplayName} {context.MemberName}", [context.MemberName!]);

    public static ValidationResult? Silent(int value) => value == 2 ? new("", [nameof(Annotated.Custom3)]) : null;

    public static ValidationResult? NotEqual(Staged model) => model.A == model.B ? new("Equal", [nameof(Staged.B)]) : null;
}

[AttributeUsage(AttributeTargets.Property)]
public sealed class StartsWithAttribute(string prefix) : ValidationAttribute("{0} starts badly.")
{
    public bool Strict { get; set; }

    public override bool IsValid(object? value) => value is string text ? text.StartsWith(prefix, StringComparison.Ordinal) : !Strict;
}

[AttributeUsage(AttributeTargets.Property)]
public sealed class ReallyRequiredAttribute : RequiredAttribute
{
    public override bool IsValid(object? value) => base.IsValid(value) && !"a".Equals(value);
}

[AttributeUsage(AttributeTargets.Property)]
public sealed class EvenRangeAttribute() : RangeAttribute(0, 4)
{
    public override bool IsValid(object? value) => base.IsValid(value) && (int)value! % 2 == 0;
}

[AttributeUsage(AttributeTargets.Class)]
public sealed class SumBelowAttribute(int limit) : ValidationAttribute
{
    public override bool IsValid(object? value) => value is Staged model && model.A + model.B < limit;
}
