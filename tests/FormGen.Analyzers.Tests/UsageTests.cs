using System.Globalization;

namespace FormGen.Analyzers.Tests;

public class UsageTests
{
    public const string Model = """
        [Form] public class M
        {
            public string Name { get; set; } = "";
            public int Age { get; set; }
            public Part Part { get; set; } = new();
            public List<Part> Parts { get; set; } = [];
            public int[] Scores { get; set; } = [];
            [FormIgnore] public Part Cache { get; set; } = new();
        }
        public class Part { public int Size { get; set; } public int Value { get; set; } }
        """;

    public const string AsyncModel = "[Form] public record M([Rule(nameof(M.Check))] string A) { static Task<bool> Check(string value) => Task.FromResult(true); }";

    [Theory]
    [InlineData("{|FG0041:form.Values.Name|} = \"a\";")]
    [InlineData("{|FG0041:form.Values.Age|}++; {|FG0041:form.Values.Name|} ??= \"a\";")]
    [InlineData("{|FG0041:form.Values.Parts[0].Size|} += 1; {|FG0041:form.Values.Scores[0]|} = 1;")]
    [InlineData("({|FG0041:form.Values.Age|}, _) = (1, 2);")]
    [InlineData("form.Values.Part?{|FG0041:.Size|} = 1;")]
    [InlineData("{|FG0041:form.Values.Parts|}.Add(new());")]
    [InlineData("FormState<M> plain = form; {|FG0041:plain.Values.Age|} = 1;")]
    [InlineData("var age = form.Values.Age; (age, _) = (form.Values.Age, 1); other.Scores[form.Values.Age] = form.Values.Age;")]
    [InlineData("_ = form.Values.Name.Remove(1); other.Parts.Add(form.Values.Part); _ = form.Values.Parts.Contains(form.Values.Part);")]
    [InlineData("form.Update(values => values.Age = 1); form.Update(_ => form.Values.Age = 1); form.Fields.Age.Value = 1;")]
    [InlineData("form.Values.Cache.Size = 1;")]
    public Task A_form_is_not_changed_through_its_values(string statements) =>
        Marked.FilesAsync($"class Page {{ void Run(MFormState form, M other) {{ {statements} }} }}", Model);

    [Theory]
    [InlineData("Validate")]
    [InlineData("IsValid")]
    public void A_sync_call_on_an_async_model_is_an_error_that_no_pragma_hides(string method)
    {
        var caller = $"#pragma warning disable FG0031\nclass Page {{ object Run(M model) => MValidator.{method}(model); }}";

        var error = Assert.Single(Compiler.Create(caller, AsyncModel).Generate().Errors());

        Assert.Equal("FG0031", error.Id);
        Assert.Contains("Call ValidateAsync", error.GetMessage(CultureInfo.InvariantCulture));
        Assert.EndsWith("diagnostics.md#fg0031", error.Descriptor.HelpLinkUri);
    }

    [Theory]
    [InlineData("<p>Don't {</p>\n@code {\n  int a;\n  [{|FG0040:Form|}] class A;\n}\n<p>\"</p>\n@code\n{ class B { [Serializable, {|FG0040:FormGen.Form(Name = \"X\")|}] record C; } }")]
    [InlineData("<pre>[Form] class A;</pre>\n@code { int a; }\n<pre>[Form] class B;</pre>")]
    [InlineData("@*\n@code { [Form] class A; }\n*@")]
    [InlineData("<pre>\n@@code { [Form] class A; }\n</pre>")]
    [InlineData("@code {\n  // [Form] class A;\n  string sample = \"\"\"\n@code { [Form] class B; }\n\"\"\";\n  [SupplyParameterFromForm] int C { get; set; }\n}")]
    public void A_form_cannot_be_declared_in_a_code_block(string markup)
    {
        var page = new Marked(markup);

        Assert.Equal(page.Expected, Compiler.ReportOnRazor(page.Text).Select(Marked.Describe).Order());
        Assert.Empty(Compiler.ReportOnRazor(page.Text, "Notes.md"));
    }
}
