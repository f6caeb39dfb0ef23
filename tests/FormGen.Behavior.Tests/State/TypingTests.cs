using System.Globalization;

namespace FormGen.Behavior.Tests.State;

[Form]
public class Typed
{
    [Trim, UpperCase, MaxLength(5)]
    public string? Code { get; set; }

    [InputMask("## ## ##"), MaxLength(6)]
    public string? Phone { get; set; }

#pragma warning disable FG0025 // Integer limits, as existing models have them.
    [Range(0, 5000)]
    public decimal? Price { get; set; }
#pragma warning restore FG0025

    public int Count { get; set; } = 1;

    public bool Flag { get; set; }

    public Tier? Plan { get; set; }

    public DateOnly? Day { get; set; }

    public TimeOnly? Time { get; set; }

    public Guid? Id { get; set; }

    public Uri? Site { get; set; }

    public Grade? Grade { get; set; }
}

public readonly record struct Grade(char Letter) : IParsable<Grade>
{
    public static Grade Parse(string s, IFormatProvider? provider) => TryParse(s, provider, out var grade) ? grade : throw new FormatException();

    public static bool TryParse(string? s, IFormatProvider? provider, out Grade result)
    {
        result = s is [>= 'A' and <= 'F'] ? new(s[0]) : default;
        return result != default;
    }

    public override string ToString() => Letter.ToString();
}

/// <summary>How a field holds text beside its value.</summary>
public sealed class TypingTests : IDisposable
{
    private readonly TypedFormState _form = new(options: new() { Culture = CultureInfo.GetCultureInfo("de-DE") });

    public void Dispose() => _form.Dispose();

    [Fact]
    public void A_transform_reaches_the_values_at_once_and_the_text_on_blur()
    {
        var code = _form.Fields.Code;

        code.SetText("abcde ");
        Assert.Equal(("abcde ", "abcde ", "ABCDE", true), (code.Text, code.Value, _form.Values.Code, code.IsValid));

        code.Blur();
        Assert.Equal(("ABCDE", "ABCDE"), (code.Text, code.Value));
    }

    [Theory]
    [InlineData("Price", " 1.234,5 ", "1234,5")]
    [InlineData("Price", "1\u00a0234,5", "1234,5")]
    [InlineData("Price", "38.5", "38,5")]
    [InlineData("Flag", "TRUE", "true")]
    [InlineData("Plan", "team", "Team")]
    [InlineData("Day", "2024-02-29", "29.02.2024")]
    [InlineData("Time", "9:05", "09:05")]
    [InlineData("Id", "0F8FAD5BD9CB469FA16570867728950E", "0f8fad5b-d9cb-469f-a165-70867728950e")]
    [InlineData("Site", " https://example.org/a ", "https://example.org/a")]
    [InlineData("Grade", " B ", "B")]
    public void Text_stays_as_typed_until_blur_and_is_then_written_in_the_forms_culture(string path, string typed, string tidied)
    {
        var field = _form.Field(path);

        field.SetText(typed);
        Assert.Equal((typed, true, true), (field.Text, field.IsValid, field.IsDirty));

        field.Blur();
        Assert.Equal(tidied, field.Text);
    }

    [Theory]
    [InlineData("12x", "parse")]
    [InlineData("99999999999", "parse")]
    [InlineData("", "required")]
    public async Task Text_that_does_not_parse_stays_leaves_the_value_and_blocks_submit(string text, string code)
    {
        var count = _form.Fields.Count;

        count.SetText(text);
        var result = await _form.SubmitAsync((_, _) => Task.CompletedTask);
        Assert.Equal([$"Count:{code}"], result.Errors.Summary());
        Assert.Equal((text, 1, true), (count.Text, count.Value, _form.IsDirty));
        Assert.Empty(_form.GetChanges());

        count.Value = 1;
        Assert.Equal(("1", true, false), (count.Text, _form.IsValid, _form.IsDirty));
    }

    [Fact]
    public void A_parse_error_stands_in_for_the_old_values_errors_and_blank_text_is_null()
    {
        _form.Fields.Price.SetText("9000");
        _form.Fields.Price.SetText("9000x");
        Assert.Equal(["Price:parse"], _form.Errors.Summary());

        _form.Fields.Price.SetText("  ");
        Assert.Equal((null, true, false), (_form.Values.Price, _form.IsValid, _form.IsDirty));
    }

    [Fact]
    public void A_mask_shapes_the_text_while_the_value_is_stored_and_checked_without_it()
    {
        var phone = _form.Fields.Phone;

        phone.SetText("012");
        Assert.Equal(("01 2", "012"), (phone.Text, _form.Values.Phone));

        phone.SetText("01 2345");
        Assert.Equal(("01 23 45", "012345", true), (phone.Text, _form.Values.Phone, phone.IsValid));

        phone.Value = "9876543";
        Assert.Equal(("98 76 543", false), (phone.Text, phone.IsValid));
    }

    [Fact]
    public void A_group_has_no_text_to_set() =>
        Assert.Contains("group or a list", Assert.Throws<InvalidOperationException>(() => _form.Field("").SetText("a")).Message);
}
