using static FormGen.Analyzers.Tests.Fixing;

namespace FormGen.Analyzers.Tests;

public class FixTests
{
    [Fact]
    public Task A_group_is_labelled_from_its_name() => FixAsync(
        """[Form] record M([{|FG0001:RadioGroup|}] bool? GiftWrap, [{|FG0001:RadioGroup(Label = "")|}] bool? VATRate2, [{|FG0001:RadioGroup(ErrorMessage = "No")|}] bool? ok);""",
        """[Form] record M([RadioGroup(Label = "Gift wrap")] bool? GiftWrap, [RadioGroup(Label = "VAT rate 2")] bool? VATRate2, [RadioGroup(Label = "Ok", ErrorMessage = "No")] bool? ok);""");

    [Fact]
    public Task An_enum_in_another_file_gets_its_radios_once()
    {
        const string Form = """[Form] record M([RadioGroup(Label = "A")] E? A, [RadioGroup(Label = "B")] E? B);""";
        return FixAsync(
            [Form, "enum E { [Radio] A, {|FG0002:{|FG0002:B|}|}, [Obsolete] {|FG0002:{|FG0002:C|}|} }"],
            [Form, "enum E { [Radio] A, [Radio] B, [Obsolete] [Radio] C }"]);
    }

    [Fact]
    public Task Repeated_options_are_removed() => FixAsync(
        """[Form] record M([OneOf(1, {|FG0005:1|}, {|FG0005:1|}, 2, {|FG0005:2|}, ErrorMessage = "No")] int? A);""",
        """[Form] record M([OneOf(1, 2, ErrorMessage = "No")] int? A);""");

    [Fact]
    public Task A_mistyped_name_becomes_the_nearest()
    {
        const string Others = """record Row(int Number); static class Checks { public static bool IsOdd(int value) => true; }""";
        return FixAsync(
            ["""[Form] record M(bool Gift, [When({|FG0010:"Gfit"|})] int A, [Rule(typeof(Checks), {|FG0010:"IsOd"|})] int B, [UniqueItems({|FG0010:"Numbr"|})] Row[] C);""", Others],
            ["""[Form] record M(bool Gift, [When(nameof(Gift))] int A, [Rule(typeof(Checks), nameof(Checks.IsOdd))] int B, [UniqueItems("Number")] Row[] C);""", Others]);
    }

    [Theory]
    [InlineData("FG0024", "DayOfWeek")]
    [InlineData("FG0027", "int")]
    public Task A_required_value_becomes_nullable(string id, string type) => FixAsync(
        $$"""[Form] record M([{|{{id}}:Required|}] {{type}} A) { [{|{{id}}:Required|}] public {{type}} B { get; set; } }""",
        $$"""[Form] record M([Required] {{type}}? A) { [Required] public {{type}}? B { get; set; } }""");

    [Fact]
    public Task Integer_limits_become_doubles() => FixAsync(
        """[Form] record M([{|FG0025:Range(-1, 1_000, ErrorMessage = "No")|}] decimal A, [{|FG0025:Range(1 + 1, int.MaxValue)|}] double B);""",
        """[Form] record M([Range(-1.0, 1_000.0, ErrorMessage = "No")] decimal A, [Range((double)(1 + 1), (double)int.MaxValue)] double B);""");

    [Fact]
    public Task Sync_validation_is_awaited() => FixAsync(
        ["class P { async Task Run(M m) { var a = {|FG0031:MValidator.Validate(m)|}; var b = {|FG0031:MValidator.Validate(m, null)|}.Errors; var c = !{|FG0031:MValidator.IsValid(m)|}; } }", UsageTests.AsyncModel],
        ["class P { async Task Run(M m) { var a = await MValidator.ValidateAsync(m); var b = (await MValidator.ValidateAsync(m, null)).Errors; var c = !(await MValidator.ValidateAsync(m)).IsValid; } }", UsageTests.AsyncModel]);

    [Fact]
    public Task Unreachable_types_become_forms() => FixAsync(
        "class Page\n{\n    /// <summary>Input.</summary>\n    record {|FG0033:A|}([Trim] string C);\n\n    record {|FG0033:B|}([Trim] string C);\n}",
        "partial class Page\n{\n    /// <summary>Input.</summary>\n    [Form]\n    record A([Trim] string C);\n\n    [Form]\n    record B([Trim] string C);\n}");

    [Fact]
    public Task Containers_become_partial() => FixAsync(
        "public static class {|FG0035:Outer|} { record struct {|FG0035:Inner|} { [Form] class A; } }",
        "public static partial class Outer { partial record struct Inner { [Form] class A; } }");

    [Fact]
    public Task Subtypes_are_listed_on_their_base_in_another_file() => FixAsync(
        ["[FormGen.Form] record M(Pay Pay);\r\nabstract record Pay;", "using FormGen; namespace Ways; record {|FG0038:Card|}([Trim] string A) : Pay; record {|FG0038:BankLoan|}([Trim] string A) : Pay;"],
        [
            "using System.Text.Json.Serialization;\r\n\r\n[FormGen.Form] record M(Pay Pay);\r\n[JsonDerivedType(typeof(Ways.Card), \"card\")]\r\n[JsonDerivedType(typeof(Ways.BankLoan), \"bankLoan\")]\r\nabstract record Pay;",
            "using FormGen; namespace Ways; record Card([Trim] string A) : Pay; record BankLoan([Trim] string A) : Pay;",
        ],
        withUsings: false);

    [Fact]
    public Task A_change_to_values_goes_through_the_form() => FixAsync(
        ["class P { void Run(MFormState form, FormState<M> values) { {|FG0041:form.Values.Parts[0].Size|}++; {|FG0041:form.Values.Part|} = new(); {|FG0041:form.Values.Parts|}.Clear(); {|FG0041:values.Values.Age|} = 1; } }", UsageTests.Model],
        ["class P { void Run(MFormState form, FormState<M> values) { form.Fields.Parts[0].Size.Value++; form.Update(_values => _values.Part = new()); form.Update(_values => _values.Parts.Clear()); values.Update(_values => _values.Age = 1); } }", UsageTests.Model]);

    [Theory]
    [InlineData("""[Form] record M([When({|FG0010:"Nothing"|})] int A);""")]
    [InlineData("interface I { int A { get; } } [Form] class M : I { [{|FG0027:Required|}] public int A { get; set; } }")]
    [InlineData("class P { async Task Run(M m) { Func<bool> check = () => {|FG0031:MValidator.IsValid(m)|}; } }" + UsageTests.AsyncModel)]
    [InlineData("class P { async Task Run(FormState<M> form, Task<int> age) { {|FG0041:form.Values.Age|} = await age; } }" + UsageTests.Model)]
    public Task No_fix_is_offered_where_it_would_guess_or_break_the_code(string source) => OffersNoFixAsync(source);

    [Theory]
    [InlineData(
        "using System.ComponentModel.DataAnnotations;\n\npublic class Login\n{\n    public class [||]Input { [Required] public string Name { get; set; } }\n}",
        "using System.ComponentModel.DataAnnotations;\nusing FormGen;\n\npublic partial class Login\n{\n    [Form]\n    public class Input { [Required] public string Name { get; set; } }\n}")]
    [InlineData(
        "// Licence\n/// <summary>An order.</summary>\n[||]record Order([System.ComponentModel.DataAnnotations.Required] string A);\nclass OrderValidator;",
        "// Licence\nusing FormGen;\n\n/// <summary>An order.</summary>\n[Form(Name = \"OrderForm\")]\nrecord Order([System.ComponentModel.DataAnnotations.Required] string A);\nclass OrderValidator;")]
    public Task A_class_with_DataAnnotations_can_be_made_a_form(string before, string after) => RefactorAsync(before, after);

    [Theory]
    [InlineData("class [||]A { public int B { get; set; } }")]
    [InlineData("[FormGen.Form] record [||]A([System.ComponentModel.DataAnnotations.Required] string B);")]
    [InlineData("class A { [System.ComponentModel.DataAnnotations.Required] public string [||]B { get; set; } }")]
    public Task The_refactoring_is_not_offered_elsewhere(string source) => RefactorAsync(source, source.Replace("[||]", ""));
}
