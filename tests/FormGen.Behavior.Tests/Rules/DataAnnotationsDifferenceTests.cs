using System.ComponentModel;

namespace FormGen.Behavior.Tests.Rules;

/// <summary>Where FormGen differs from the framework on purpose, and how it calls users' attributes.</summary>
public partial class DataAnnotationsDifferenceTests
{
    [Fact]
    public void Positional_parameters_are_validated_once_and_DisplayName_is_a_label() =>
        Assert.Equal(["Both: The Both field is required.", "Named: The Shown field is required."], PositionalValidator.Validate(new(null, null)).Errors.Select(error => error.ToString()));

    [Fact]
    public void Typed_limits_are_invariant_whatever_the_culture()
    {
        using var scope = new CultureSwitch("de-DE");

        Assert.True(HardValidator.IsValid(new()));
        Assert.Equal("The field Share must be between 0,1 and 0,9.", Assert.Single(HardValidator.Validate(new() { Share = 5 }).Errors).Message);
    }

    [Fact]
    public void Overflow_and_a_runaway_regex_are_field_errors() =>
        Assert.Equal(["Big:range", "Text:regularExpression"], HardValidator.Validate(new() { Big = 1e300, Text = new string('a', 60) + "!" }).Summary());

    [Fact]
    public void An_attribute_is_constructed_once_and_its_context_supplies_services()
    {
        var context = new RuleContext { Services = new Services("blocked") };

        Assert.Equal(["Word: Word is blocked."], ServedValidator.Validate(new() { Word = "blocked" }, context).Errors.Select(error => error.ToString()));
        Assert.Equal("notBlocked", ServedValidator.Validate(new() { Word = "blocked" }, context).Errors[0].Code);
        Assert.True(ServedValidator.IsValid(new() { Word = "fine" }, context));
        Assert.Equal(1, NotBlockedAttribute.Constructed);
    }

    [Fact]
    public void A_nested_error_does_not_hold_back_the_outer_objects_rules() =>
        Assert.Equal(["Inner.City:required", ":validatableObject"], OuterValidator.Validate(new()).Summary());

    [Form]
    public record Positional([Required][property: Required] string? Both, [property: DisplayName("Shown")][Required] string? Named);

    [Form]
    public class Hard
    {
        [Range(typeof(decimal), "0.1", "0.9")] public decimal Share { get; set; } = 0.5m;
        [Range(0d, 10d)] public double Big { get; set; }
        [RegularExpression("(a+)+b", MatchTimeoutInMilliseconds = 20)] public string? Text { get; set; }
    }

    [Form]
    public class Served
    {
        [NotBlocked] public string? Word { get; set; }
    }

    [Form]
    public class Outer : IValidatableObject
    {
        public Address Inner { get; set; } = new();

        public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) => [new("No.")];
    }

    [AttributeUsage(AttributeTargets.Property)]
    public sealed class NotBlockedAttribute : ValidationAttribute
    {
        public NotBlockedAttribute() => Constructed++;

        public static int Constructed { get; private set; }

        protected override ValidationResult? IsValid(object? value, ValidationContext validationContext) =>
            Equals(value, validationContext.GetService(typeof(string))) ? new($"{validationContext.DisplayName} is blocked.") : null;
    }
}
