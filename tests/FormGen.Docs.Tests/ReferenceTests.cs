using System.ComponentModel.DataAnnotations;
using System.Text.RegularExpressions;
using FormGen.Generator.Rules;
using FormGen.Rules;

namespace FormGen.Docs.Tests;

public partial class ReferenceTests
{
    [Fact]
    public void The_rules_page_has_a_row_for_each_built_in_rule_and_no_other()
    {
        var documented = Manual.Rows("docs/rules.md").Where(row => row is [['[', .., ']'], _, _, _]).ToDictionary(row => row[0].Trim('[', ']'), row => row[2]);
        var compiled = RuleParser.BuiltIn.Keys.Select(name => name[(name.LastIndexOf('.') + 1)..^"Attribute".Length]).Append("RadioGroup");

        Assert.Equal(compiled.Order(), documented.Keys.Order());
        Assert.All(documented, rule => Assert.Equal(
            rule.Key switch { "RadioGroup" => "oneOf", "RequiredWhen" => "required", _ => char.ToLowerInvariant(rule.Key[0]) + rule.Key[1..] },
            MessageCatalog.Get(rule.Value).Code));
    }

    [Fact]
    public void Every_validation_attribute_of_the_installed_framework_is_compiled() => Assert.All(
        typeof(RequiredAttribute).Assembly.GetExportedTypes().Where(type => type.IsSubclassOf(typeof(ValidationAttribute)) && type != typeof(DataTypeAttribute)),
        type => Assert.Contains(type.FullName!, RuleParser.BuiltIn.Keys));

    [Fact]
    public void Every_attribute_is_on_the_rules_or_models_page() => Assert.All(
        typeof(FormAttribute).Assembly.GetExportedTypes().Where(type => type.IsSubclassOf(typeof(Attribute)) && !type.IsAbstract),
        type => Assert.Matches($@"`\[{type.Name[..^"Attribute".Length]}[\](]", Manual.Read("docs/rules.md") + Manual.Read("docs/models.md")));

    [Fact]
    public void The_messages_page_lists_the_catalogue() => Assert.Equal(
        MessageCatalog.All.Select(wording => $"{wording.Key} | {string.Join(", ", wording.ArgumentNames)} | {wording.Template}"),
        Manual.Rows("docs/messages.md").Where(row => row.Length == 3).Skip(1).Select(row => string.Join(" | ", row)));

    [Fact]
    public void Every_link_leads_to_a_file_and_the_readme_lists_every_page()
    {
        Assert.All(Manual.Pages, page => Assert.All(Link().Matches(Manual.Read(page)), link =>
            Assert.True(Path.Exists(Path.Combine(Manual.Repository, Path.GetDirectoryName(page)!, link.Groups[1].Value)), $"{page}: {link.Value}")));
        Assert.All(Manual.Pages.Skip(1), page => Assert.Contains($"({page})", Manual.Read("README.md")));
    }

    [GeneratedRegex(@"\]\((?!http)([\w./-]+\.\w+)(#[\w-]+)?\)")]
    private static partial Regex Link();
}
