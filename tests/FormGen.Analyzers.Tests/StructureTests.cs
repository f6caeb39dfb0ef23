using Microsoft.CodeAnalysis.CSharp;

namespace FormGen.Analyzers.Tests;

public class StructureTests
{
    [Theory]
    [InlineData("[{|FG0032:Required|}] public string? A, B;")]
    [InlineData("[{|FG0032:Required|}] internal string? A { get; set; }")]
    [InlineData("[{|FG0032:Trim|}] public static string? A { get; set; }")]
    [InlineData("[{|FG0032:Required|}] public string this[int i] => \"\";")]
    [InlineData("[field: {|FG0032:Required|}] public string? A { get; set; }")]
    [InlineData("public M([{|FG0032:Required|}] string other, [Required] string a) => A = a + other; public string A { get; }")]
    [InlineData("void Send([{|FG0032:Email|}] string to, [Required] string body) { Action<string> post = ([{|FG0032:Trim|}] string text) => { }; }")]
    [InlineData("[{|FG0032:Radio|}] const int A = 1;")]
    [InlineData("[FormIgnore, Required] public string? A { get; set; }")]
    [InlineData("[Display(Name = \"A\"), DataType(DataType.Text), FormIgnore] string? A { get; set; }")]
    public Task A_rule_belongs_on_a_field(string members) => Marked.MembersAsync(members);

    [Fact]
    public Task DataAnnotations_off_a_field_matter_only_in_types_that_a_form_reaches() => Marked.FilesAsync(
        "[Form] public record M(List<Row> Rows, [property: Trim] string A, [Trim] string B);",
        "public class Row : RowBase; public class RowBase { [{|FG0032:Required|}] public string? A; } public class Other { [Required] public string? A; }");

    [Theory]
    [InlineData("class {|FG0033:A|} { [Trim] public string? B { get; set; } }")]
    [InlineData("record {|FG0033:A|}([Email] string B);")]
    [InlineData("[Rule(nameof(Check))] class {|FG0033:A|} { bool Check() => true; }")]
    [InlineData("public class Outer { private record {|FG0033:A|}([Email] string B); protected record C([Email] string B); }")]
    [InlineData("public record A([Email] string B);")]
    [InlineData("record A([Required] string B, [property: FormIgnore] int C);")]
    [InlineData("[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"Web\")] record A([Email] string B);")]
    [InlineData("[Form] record M(Dictionary<int, A<int>[]> Rows) : Base(\"\"); record A<T>([Email] string B); record Base([Trim] string C);")]
    [InlineData("[Form] record M(A Case); [JsonDerivedType(typeof(B))] abstract record A; record B([Email] string C) : A;")]
    public Task A_hidden_type_with_FormGen_attributes_must_be_reached(string source) => Marked.FilesAsync(source);

    [Theory]
    [InlineData("public record A; public record {|FG0038:B|}([Required] string C) : A;")]
    [InlineData("public interface A; record {|FG0038:B|}([Trim] string C) : A;")]
    [InlineData("public abstract record A; [Form] public record {|FG0038:B|}([Required] string C) : A;")]
    [InlineData("public record A; public abstract record Middle([Required] string C) : A; public record {|FG0038:B|}() : Middle(\"\");")]
    [InlineData("[JsonDerivedType(typeof(B))] public abstract record A; public record B([Required] string C) : A; public record {|FG0038:D|}([Required] string C) : A;")]
    [InlineData("public record A([Required] string C); public record B(int D) : A(\"\");")]
    [InlineData("[JsonDerivedType(typeof(B))] public abstract record A; public record B([Required] string C) : A; public record D() : B(\"\");")]
    [InlineData("public record A; [Form] public record B([Required] string C) : A;")]
    public Task A_subtype_with_rules_must_be_listed_where_a_field_can_hold_it(string types) => Marked.FilesAsync("[Form] public record M(List<A> Items);", types);

    [Theory]
    [InlineData("[{|FG0034:Form|}] class A; class AValidator;")]
    [InlineData("[{|FG0034:Form|}] class Contact; [{|FG0034:Form|}] class ContactForm;")]
    [InlineData("[Form(Name = {|FG0026:\"a b\"|})] class A;")]
    [InlineData("[Form] class A; static partial class AValidator; partial class AFormState { public int Extra => 1; }")]
    [InlineData("class {|FG0035:Outer|} { partial struct Middle { [Form] class A; } }")]
    [InlineData("partial class Outer { [Form] class A; }")]
    [InlineData("[Form] static class {|FG0036:A|};")]
    [InlineData("[Form] class A { [Required] public string? {|FG0036:B|} { set { } } public string? C { set { } } }")]
    [InlineData("[Form] class A { [{|FG0037:Hidden|}] public int B { get; set; } class HiddenAttribute : ValidationAttribute; }")]
    [InlineData("[Form] class A : B { public new int C = 1; } class B { [Required] public string? {|FG0036:C|} { get; set; } }")]
    [InlineData("[Form] class A { public IB? {|FG0036:B|} { get; set; } [FormIgnore] public IB? C { get; set; } } interface IB { static abstract int Size { get; } }")]
    [InlineData("[Form] class A { public B? {|FG0036:B|} { get; set; } } class B : List<int>, IValidatableObject { public IEnumerable<ValidationResult> Validate(ValidationContext context) => []; }")]
    [InlineData("[Form] class A { public B? {|FG0036:B|} { get; set; } } [Rule(nameof(R))] public class B : List<int> { bool R() => true; }")]
    [InlineData("[Form] class A { public B? B { get; set; } } class B : List<int> { [FormIgnore] public int Page { get; set; } }")]
    [InlineData("[Form] class {|FG0036:A|} : List<B>; record B([Required] string C);")]
    public Task Generated_code_needs_a_name_a_place_and_a_way_in(string source) => Marked.FilesAsync(source);

    [Theory]
    [InlineData("[Form] public record M(List<A> Rows); public record A([{|FG0042:Step(\"One\")|}] int B);")]
    [InlineData("[Form] public record M(A Part); [Form] public record A([Step(\"One\")] int B);")]
    [InlineData("[Form] public record M(A Part); public record A([Step(\"One\")] int B); [Form] public record Whole() : A(1);")]
    [InlineData("[Form] public record M(B Part); [Form, JsonDerivedType(typeof(B))] public abstract record A; public record B([Step(\"One\")] int C) : A;")]
    [InlineData("[Form] public record M([Step(\"One\")] M? Next, int Size); public record Elsewhere([Step(\"One\")] int B);")]
    [InlineData("[Form] public record M([Step({|FG0026:\" \"|})] int B);")]
    public Task A_step_needs_a_title_and_a_form_whose_own_property_it_is_on(string source) => Marked.FilesAsync(source);

    [Theory]
    [InlineData("[Form] class M : IA { public string? {|FG0032:B|} { get; set; } } interface IA { [Email] string? B { get; } }")]
    [InlineData("[Form] class M : IA { [Email] public string? B { get; set; } } interface IA { [Required, Email] string? B { get; } }")]
    [InlineData("[Form, MetadataType(typeof(A))] class M { public string? B { get; set; } } class A { [Trim] public object? B { get; set; } [{|FG0032:Required|}] public object? C { get; set; } }")]
    [InlineData("[Form, MetadataType(typeof(A))] class M { public string? B { get; set; } } public class A { [Required] public object? B; }")]
    public Task A_rule_written_on_another_type_must_reach_the_field(string source) => Marked.FilesAsync(source);

    [Theory]
    [InlineData("When({|FG0026:nameof(Billing.Country)|})")]
    [InlineData("NotEqualTo({|FG0026:nameof(Billing.Country)|})")]
    [InlineData("When(nameof(M.Country))")]
    [InlineData("Compare(nameof(Billing.Country))")]
    public Task A_path_into_a_group_is_not_taken_for_a_field_of_the_same_name(string attribute) => Marked.FilesAsync(
        $"[Form] public class M {{ public Part? Billing {{ get; set; }} public string? Country {{ get; set; }} [{attribute}] public string? State {{ get; set; }} }} public record Part(string Country);");

    [Fact]
    public async Task A_change_after_a_null_test_is_named_in_full() => Assert.Contains("'form.Values.Next?.Size'", Assert.Single(await Marked.FilesAsync(
        "[Form] public class M { public M? Next { get; set; } public int Size { get; set; } static void Clear(MFormState form) { form.Values.Next?{|FG0041:.Size|} = 0; } }")));

    [Fact]
    public Task A_problem_in_a_shared_type_is_reported_once_in_its_own_file() => Marked.FilesAsync(
        "[Form] public record A(Part Part);", "[Form] public record B(Part[] Parts);", "public record Part([{|FG0020:Email|}] int Size);");

    [Fact]
    public async Task Another_assembly_gets_its_errors_shown_at_our_property_and_no_advice()
    {
        using var image = new MemoryStream();
        Assert.True(Compiler.Create("public record Part([Email] int Size, [Range(0, 1)] double Weight);").WithAssemblyName("Parts").Emit(image).Success);
        var source = new Marked("[Form] public record M(Part {|FG0020:Part|});");

        var found = await Compiler.Create(source.Text).AddReferences(MetadataReference.CreateFromImage(image.ToArray())).Generate().AnalyzeAsync();

        Assert.Equal(source.Expected, found.Select(Marked.Describe));
    }

    [Fact]
    public async Task Another_assemblys_type_is_entered_if_all_it_has_is_a_way_to_rules()
    {
        using var image = new MemoryStream();
        Assert.True(Compiler.Create("public class Box { public IReadOnlyList<Part> Parts => []; } public record Part([Email] int Size);").WithAssemblyName("Parts").Emit(image).Success);
        var source = new Marked("[Form] public record M(Box {|FG0020:Box|});");

        var found = await Compiler.Create(source.Text).AddReferences(MetadataReference.CreateFromImage(image.ToArray())).Generate().AnalyzeAsync();

        Assert.Equal(source.Expected, found.Select(Marked.Describe));
    }

    [Fact]
    public void A_group_from_an_experimental_assembly_compiles()
    {
        using var image = new MemoryStream();
        Assert.True(Compiler.Create("[assembly: System.Diagnostics.CodeAnalysis.Experimental(\"PART1\")] public record Part(int Size);").WithAssemblyName("Parts").Emit(image).Success);

        var app = Compiler.Create("#pragma warning disable PART1\n[Form] public record M(Part Part);").AddReferences(MetadataReference.CreateFromImage(image.ToArray()));

        Assert.Empty(app.Generate().Errors());
    }

    [Theory]
    [InlineData("[Form] public partial record {|FG0039:M|}([Required] Id Key);")]
    [InlineData("[Form] public partial record {|FG0039:M|}([When(\"IsNew\")] string A);")]
    [InlineData("[Form] public partial record M([Required] string A);")]
    public async Task A_rule_cannot_use_what_another_generator_writes(string markup)
    {
        var source = new Marked(markup);
        var written = CSharpSyntaxTree.ParseText("public record Id; partial record M { public bool IsNew => true; }");

        var found = await Compiler.Create(source.Text).Generate().AddSyntaxTrees(written).AnalyzeAsync();

        Assert.Equal(source.Expected, found.Select(Marked.Describe));
    }

    [Theory]
    [InlineData("[Required] public Missing A { get; set; }", "FG0036")]
    [InlineData("[When(nameof(Missing))] public string? A { get; set; }", "FG0010")]
    [InlineData("[Rule(nameof(Check))] public string? A { get; set; } bool Check(Missing value) => true;", "")]
    public async Task A_name_that_does_not_exist_is_not_blamed_on_another_generator(string members, string ids) =>
        Assert.Equal(ids, string.Concat((await Compiler.Create($"[Form] public class M {{ {members} }}").Generate().AnalyzeAsync()).Select(each => each.Id)));
}
