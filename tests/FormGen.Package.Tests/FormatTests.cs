namespace FormGen.Package.Tests;

[Collection(nameof(Feed)), Trait("Category", "Slow")]
public class FormatTests(Feed feed)
{
    private const string Order = """
        using FormGen;

        [Form]
        public class Order
        {
            [RadioGroup]
            public Speed? DeliverySpeed { get; set; }
        }
        """;

    [Fact]
    public void Dotnet_format_applies_the_installed_packages_fixes()
    {
        var folder = feed.Pack().NewFolder();
        File.WriteAllText(Path.Combine(folder, "Order.cs"), Order);
        File.WriteAllText(Path.Combine(folder, "Speed.cs"), "using FormGen;\n\npublic enum Speed { [Radio] Slow, Fast, Overnight }");
        File.WriteAllText(Path.Combine(folder, "App.csproj"), """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <ItemGroup><PackageReference Include="FormGen" Version="$(FormGenVersion)" /></ItemGroup>
            </Project>
            """);

        Shell.Dotnet(folder, "format", "analyzers", "--diagnostics", "FG0001", "FG0002").Succeeded();

        Assert.Equal(Order.Replace("[RadioGroup]", """[RadioGroup(Label = "Delivery speed")]"""), File.ReadAllText(Path.Combine(folder, "Order.cs")));
        Assert.EndsWith("{ [Radio] Slow, [Radio] Fast, [Radio] Overnight }", File.ReadAllText(Path.Combine(folder, "Speed.cs")));

        // Warnings are errors here, so nothing is left to report.
        Shell.Dotnet(folder, "build").Succeeded();
    }
}
