namespace FormGen.Generator.Tests;

/// <summary>A rule that reaches another field by an indirect way must still run again when that field changes.</summary>
public class ReadsTests
{
    private const string Plain = "[Form] public partial class M { public int A { get; set; } }";

    private const string Extensions = """
        public static class More
        {
            extension(M model)
            {
                public bool Big => model.A > 5;
                public bool IsBig() => model.A > 5;
            }

            extension(int limit)
            {
                public bool IsBelow(M model) => limit < model.A;
            }

            public static bool Select(this M model, Func<int, bool> test) => test(model.A);
        }
        """;

    [Theory]
    [InlineData(Plain, "this.Big")]
    [InlineData(Plain, "this.IsBig()")]
    [InlineData(Plain, "More.IsBig(this)")]
    [InlineData(Plain, "5.IsBelow(this)")]
    [InlineData(Plain, "((Func<bool>)this.IsBig)()")]
    [InlineData(Plain, "from a in this select a > 5")]
    [InlineData("[Form] public partial class M(int a) { public int A => a; }", "a > 5")]
    [InlineData("[Form] public partial class M(int size) { public int A { get => size; set => size = value; } }", "size > 5")]
    public void A_rule_follows_the_field(string model, string body) => Assert.Equal((false, true), Generation.Of(
        model,
        Extensions,
        $"public partial class M {{ [Rule(nameof(R))] public int B {{ get; set; }} bool R(int b) => {body}; }}",
        "public static class Probe { public static object Run() { var form = new MFormState(); var before = form.IsValid; form.Fields.A.Value = 9; return (before, form.IsValid); } }").Run());

    [Theory]
    [InlineData("from a in this select a > 5")]
    [InlineData("new List<int> { this }.Count > 0")]
    public void An_edit_to_a_method_that_is_called_without_its_name_leaves_no_stale_code(string body)
    {
        const string Methods = "public static class More { public static bool Select(this M m, Func<int, bool> test) => test(m.A); public static void Add(this List<int> list, M m) => list.Add(m.A); }";
        var model = $"[Form] public class M {{ public int A {{ get; set; }} public int C {{ get; set; }} [Rule(nameof(R))] public int B {{ get; set; }} bool R(int b) => {body}; }}";
        var (generation, after) = (Generation.Of(model, Methods), Methods.Replace("m.A", "m.C"));
        var edited = generation.Input.ReplaceSyntaxTree(generation.Input.SyntaxTrees.Single(tree => tree.ToString() == Methods), Generation.Parse(after));

        Assert.Equal(Generation.Of(model, after).Files[0].SourceText.ToString(), generation.Driver.RunGenerators(edited).GetRunResult().GeneratedTrees[0].ToString());
    }
}
