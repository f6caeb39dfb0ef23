using System.Globalization;
using System.Resources;
using Microsoft.Extensions.Localization;

namespace FormGen.Behavior.Tests.Rules;

public partial class MessageTests
{
    private static readonly CultureInfo s_german = CultureInfo.GetCultureInfo("de-DE");

    [Fact]
    public void A_message_read_later_is_in_the_culture_of_its_call()
    {
        ValidationReport ambient;
        using (new CultureSwitch("de-DE"))
        {
            ambient = WordyValidator.Validate(new());
        }

        using var scope = new CultureSwitch("en-US");
        string[] german = ["Feld fehlt.", "The field Size must be between 1,5 exclusive and 2.", "Say yes"];

        Assert.Equal(german, Messages(ambient));
        Assert.Equal(german, Messages(WordyValidator.Validate(new(), new() { Culture = s_german })));
        Assert.Equal(["Field is missing.", "The field Size must be between 1.5 exclusive and 2.", "Say yes"], Messages(WordyValidator.Validate(new())));
        Assert.Equal("en-US", CultureInfo.CurrentUICulture.Name);
    }

    [Fact]
    public void An_app_replaces_messages_by_key_or_code_and_its_own_text_by_that_text()
    {
        var messages = new FormMessages(new Dictionary<string, string> { ["range"] = "{0}: {1}..{2}", ["Size"] = "Girth", ["Say yes"] = "Agree to {0}", ["required"] = "Unused" });
        var context = new RuleContext { Services = new Services(messages), Culture = CultureInfo.InvariantCulture };

        Assert.Equal(["Field is missing.", "Girth: 1.5..2", "Agree to Terms"], Messages(WordyValidator.Validate(new(), context)));
        Assert.Equal("Say yes", Messages(WordyValidator.Validate(new()))[2]);
    }

    [Fact]
    public void Messages_come_from_resx_files_per_call()
    {
        var messages = new FormMessages(new ResourceManager("FormGen.Behavior.Tests.Rules.Messages", typeof(MessageTests).Assembly));

        Assert.Equal("Ort wird benötigt.", Messages(AddressValidator.Validate(new(), new() { Messages = messages, Culture = s_german }))[0]);
        Assert.Equal("Fill in Town or city.", Messages(AddressValidator.Validate(new(), new() { Messages = messages, Culture = CultureInfo.InvariantCulture }))[0]);
    }

    [Fact]
    public void A_localiser_is_asked_in_the_culture_of_the_call() =>
        Assert.Equal("de-DE: Town or city", Messages(AddressValidator.Validate(new(), new() { Messages = new(new Localizer()), Culture = s_german }))[0]);

    [Fact]
    public void Errors_keep_their_code_and_named_arguments_in_any_language()
    {
        var error = WordyValidator.Validate(new(), new() { Culture = s_german }).Errors[1];

        Assert.Equal("range", error.Code);
        Assert.Equal([new("min", 1.5), new("max", 2.0)], error.Arguments);
    }

    [Fact]
    public void A_translation_with_a_wrong_placeholder_is_named()
    {
        var error = AddressValidator.Validate(new(), new() { Messages = new((key, _) => key == "required" ? "{3}" : null) }).Errors[0];

        Assert.Contains("\"{3}\" for the rule \"required\"", Assert.Throws<FormatException>(() => error.Message).Message);
    }

    [Fact]
    public void An_app_may_word_lists_apart_from_text_and_relabel_a_bare_name()
    {
        var messages = new FormMessages(new Dictionary<string, string> { ["minLength"] = "{0} is too short.", ["minLength.items"] = "Add at least {1} to {0}.", ["LostItems"] = "Lost items" });

        Assert.Equal(["Story is too short.", "Add at least 1 to Lost items.", "The Cause field is required."], Messages(LossValidator.Validate(new(), new() { Messages = messages })));
        Assert.Equal(new MinLengthAttribute(1).FormatErrorMessage("LostItems"), Messages(LossValidator.Validate(new()))[1]);
    }

    private static string[] Messages(ValidationReport report) => [.. report.Errors.Select(error => error.Message)];

    [Form]
    public class Wordy
    {
        [Required(ErrorMessageResourceType = typeof(Texts), ErrorMessageResourceName = nameof(Texts.Missing)), Display(ResourceType = typeof(Texts), Name = nameof(Texts.Label))]
        public string? Name { get; set; }

        [Range(1.5, 2, MinimumIsExclusive = true)] public double Size { get; set; }
        [MustBeTrue(ErrorMessage = "Say yes")] public bool Terms { get; set; }
    }

    [Form]
    public class Loss
    {
        [MinLength(2)] public string Story { get; set; } = "a";
        [MinLength(1)] public List<string> LostItems { get; set; } = [];
        [Required, RadioGroup(Label = "Was it stolen?"), Display(Name = "Cause")] public bool? Stolen { get; set; }
    }

    private sealed class Localizer : IStringLocalizer
    {
        public LocalizedString this[string name] => new(name, $"{CultureInfo.CurrentUICulture.Name}: {{0}}", resourceNotFound: name != "required");

        public LocalizedString this[string name, params object[] arguments] => throw new NotSupportedException();

        public IEnumerable<LocalizedString> GetAllStrings(bool includeParentCultures) => throw new NotSupportedException();
    }
}
