using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Tests;

/// <summary>What cannot be compiled gets a diagnostic at the user's line, leaves no broken code, and never passes.</summary>
public class BrokenFormTests
{
    private const string Healthy = "[Form] public class Healthy; static class Use { static object X => new HealthyFormState(); }";

    [Theory]
    [InlineData("FG0034 Form", "[Form] class M; class MValidator;")]
    [InlineData("FG0034 Form", "[Form] class M { public int MFields { get; set; } }")]
    [InlineData("FG0035 Outer", "class Outer { [Form] class M; }")]
    [InlineData("FG0036 M", "[Form] static class M;")]
    [InlineData("FG0036 M", "[Form] ref struct M;")]
    [InlineData("FG0036 M", "[Form] file class M;")]
    [InlineData("FG0026 \"a b\"", "[Form(Name = \"a b\")] class M;")]
    public void A_form_that_cannot_be_placed_is_skipped_and_the_others_still_generate(string problem, string source)
    {
        var generation = Generation.Of(source, Healthy);

        Assert.Equal([problem], generation.Problems);
        Assert.Single(generation.Files);
    }

    [Theory]
    [InlineData("[Form] partial class M; [Form] partial class M;", "")]
    [InlineData("[Form] partial class M;", "[Form] partial class M;")]
    public void A_form_marked_on_two_parts_has_only_the_compilers_error(string first, string second)
    {
        var healthy = Generation.Of(Healthy);

        healthy.Driver.RunGeneratorsAndUpdateCompilation(healthy.Input.AddSyntaxTrees(Generation.Parse(first), Generation.Parse(second)), out var output, out var crashes);

        Assert.Empty(crashes);
        Assert.Equal(["CS0579"], output.GetDiagnostics().Where(each => each.Severity == DiagnosticSeverity.Error).Select(each => each.Id));
    }

    [Theory]
    [InlineData("FG0020 StringLength(3)", "[StringLength(3)] public int X { get; set; }")]
    [InlineData("FG0020 MaxFileSize(9)", "[MaxFileSize(9)] public byte[]? X { get; set; }")]
    [InlineData("FG0020 FileType(\".pdf\")", "[FileType(\".pdf\")] public string? X { get; set; }")]
    [InlineData("FG0026 0", "[MaxFileSize(0)] public string? X { get; set; }")]
    [InlineData("FG0026 FileType(\"pdf\")", "[FileType(\"pdf\")] public string? X { get; set; }")]
    [InlineData("FG0026 FileType(\".png,.gif\")", "[FileType(\".png,.gif\")] public string? X { get; set; }")]
    [InlineData("FG0020 Trim", "[Trim] public List<string> X { get; set; } = [];")]
    [InlineData("FG0010 \"Nope\"", "[When(\"Nope\"), Required] public string? X { get; set; }")]
    [InlineData("FG0010 \"Nope\"", "[When(\"Nope\", Not = true)] public string? X { get; set; }")]
    [InlineData("FG0011 \"a\"", "public int A { get; set; } [When(nameof(A), \"a\")] public int X { get; set; }")]
    [InlineData("FG0013 nameof(X)", "[When(nameof(X))] public bool X { get; set; }")]
    [InlineData("FG0022 \"(\"", "[RegularExpression(\"(\")] public string? X { get; set; }")]
    [InlineData("FG0030 nameof(R)", "[Rule(nameof(R))] public int X { get; set; } int R(int x) => x;")]
    [InlineData("FG0036 X", "[Required] public Span<int> X => default;")]
    [InlineData("FG0036 X", "public Part[,]? X { get; set; } public class Part { [Required] public string? Y { get; set; } }")]
    [InlineData("FG0037 Secret", "[Secret] public int X { get; set; } private class SecretAttribute : ValidationAttribute;")]
    [InlineData("FG0036 Next", "public Grow<int> X { get; set; } = new(); public class Grow<T> { public Grow<List<T>>? Next { get; set; } }")]
    [InlineData("FG0036 X", "public A X { get; set; } = []; public class A : List<B>; public class B : List<A>;")]
    [InlineData("FG0036 Title", "public Rows X { get; set; } = []; public class Rows : List<int> { [Required] public string? Title { get; set; } }")]
    public void A_rule_that_cannot_be_compiled_is_an_error_and_throws_if_analyzers_are_off(string problem, string members)
    {
        var generation = Generation.Of($"[Form] public class M {{ {members} }}", Healthy, "public static class Probe { public static bool Run() => MValidator.IsValid(new M()); }");

        Assert.Equal([problem], generation.Problems.Distinct());
        if (!members.Contains("Grow"))
        {
            Assert.Contains(problem[..6], Assert.Throws<InvalidOperationException>(generation.Run).Message);
        }
    }
}
