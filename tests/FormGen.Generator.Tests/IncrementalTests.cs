using System.Collections;
using System.Globalization;
using Microsoft.CodeAnalysis;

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
