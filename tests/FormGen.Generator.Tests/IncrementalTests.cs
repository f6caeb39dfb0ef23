using System.Collections;
using System.Globalization;
using FormGen.Generator.Caching;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace FormGen.Generator.Tests;

public class IncrementalTests
{
    private const string First = "[Form] public class First { [Required] public string? Name { get; set; } public Shared Shared { get; set; } = new(); }";
    private const string Second = "[Form] public class Second { [Range(0.5, Limits.Most), Min(\"-1.5\")] public double Size { get; set; } [Min(\"2020-01-31\")] public DateTime Day { get; set; } }";
    private const string Shared = "public class Shared { [StringLength(5)] public string? Code { get; set; } }";
    private const string Limits = "public static class Limits { public const double Most = 9.5; }";

    [Theory]
    [InlineData(First, "[Required]", "[Required, Trim]", 1)]
    [InlineData(First, "[Required]", "/* a comment */ [Required]", 0)]
    [InlineData(Shared, "5", "6", 1)]
    [InlineData(Limits, "9.5", "8.5", 1)]
    public void An_edit_regenerates_only_the_forms_that_it_changes(string source, string before, string after, int regenerated)
    {
        var generation = Generation.Of(First, Second, Shared, Limits);
        var tree = generation.Input.SyntaxTrees.Single(each => each.ToString() == source);

        Assert.Equal(regenerated, generation.Regenerated(generation.Input.ReplaceSyntaxTree(tree, Generation.Parse(source.Replace(before, after)))).Count());
    }

    [Theory]
    [InlineData("class Far { public const int N = 5; }", "class Far { public const int N = 6; }")]
    [InlineData("", "namespace App; partial class Model { public int Added { get; set; } }")]
    [InlineData("", "namespace App; class RequiredAttribute : Attribute;")]
    [InlineData("", "namespace App.Uri;")]
    [InlineData("", "namespace App; class ModelValidator;")]
    [InlineData("", "namespace App; [Form(Name = \"Model\")] class Rival;")]
    [InlineData("", "global using RequiredAttribute = FormGen.EmailAttribute;")]
    [InlineData("static class More { public static bool Ok(this App.Model m) => m.Link is null; }", "static class More { public static bool Ok(this App.Model m) => true; }")]
    public void An_edit_in_a_file_that_the_form_never_names_gives_what_a_fresh_run_would(string before, string after)
    {
        const string Form = "namespace App; [Form] partial class Model { [Required, StringLength(Near.N), Rule(nameof(R))] public string? A { get; set; } public Uri? Link { get; set; } bool R(string a) => this.Ok(); }";
        string[] usual = ["class Far { public const int N = 5; }", "static class More { public static bool Ok(this App.Model m) => m.Link is null; }", ""];
        var generation = Generation.Of([Form, "class Near { public const int N = Far.N; }", .. usual]);
        var edited = generation.Input.ReplaceSyntaxTree(generation.Input.SyntaxTrees.Single(tree => tree.ToString() == before), Generation.Parse(after));

        var fresh = Text(CSharpGeneratorDriver.Create(new FormGenerator()).RunGenerators(edited));

        Assert.NotEqual(Text(generation.Driver), fresh);
        Assert.Equal(fresh, Text(generation.Driver.RunGenerators(edited)));

        static string Text(GeneratorDriver driver) => string.Concat(driver.GetRunResult().GeneratedTrees);
    }

    [Fact]
    public void An_unrelated_edit_does_not_even_parse_the_form_again()
    {
        var (project, cache) = (Generation.Of(First, Shared).Input, new ParseCache());

        Assert.Same(Parse(project), Parse(project.AddSyntaxTrees(Generation.Parse("class Unrelated;"))));
        Assert.NotSame(Parse(project), Parse(project.WithOptions(project.Options.WithNullableContextOptions(NullableContextOptions.Disable))));

        object? Parse(Compilation compilation) =>
            compilation.GetTypeByMetadataName("First") is { } model ? cache.Parse(model, model.DeclaringSyntaxReferences[0].GetSyntax(), compilation, default) : null;
    }

    [Fact]
    public void No_symbol_syntax_or_location_outlives_parsing()
    {
        var models = Generation.Of(First, Second, Shared, Limits).Driver.GetRunResult().Results[0].TrackedSteps[FormGenerator.ParseStep].SelectMany(step => step.Outputs).Select(output => output.Value);

        var held = models.SelectMany(Everything).ToList();

        Assert.Contains("Shared", held);
        Assert.DoesNotContain(held, value => value is ISymbol or SyntaxNode or Location or Compilation or AttributeData);
    }

    [Fact]
    public void The_output_does_not_depend_on_the_culture_of_the_build()
    {
        var invariant = Generate(CultureInfo.InvariantCulture);

        Assert.All(new[] { "de-DE", "sv-SE", "tr-TR", "th-TH" }, name => Assert.Equal(invariant, Generate(new(name))));

        static string Generate(CultureInfo culture)
        {
            var before = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = culture;
            try
            {
                return Generation.Of(Second, Limits).Files[0].SourceText.ToString();
            }
            finally
            {
                CultureInfo.CurrentCulture = before;
            }
        }
    }

    private static IEnumerable<object> Everything(object? value) => value switch
    {
        null => [],
        string or Enum or bool or int or ISymbol or SyntaxNode or Location => [value],
        IEnumerable items => items.Cast<object>().SelectMany(Everything),
        _ => value.GetType().GetFields(System.Reflection.BindingFlags.Instance | System.Reflection.BindingFlags.NonPublic | System.Reflection.BindingFlags.Public)
            .SelectMany(member => Everything(member.GetValue(value))).Prepend(value),
    };
}
