namespace FormGen.Package.Tests;

[Collection(nameof(Feed)), Trait("Category", "Slow")]
public class InstallTests(Feed feed)
{
    private const string Program = """
        using System.ComponentModel.DataAnnotations;
        using FormGen;

        Console.WriteLine(OrderValidator.Validate(new Order()));

        [Form]
        public class Order
        {
            [Required, RadioGroup]
            public bool? Gift { get; set; }
        }
        """;

    [Fact]
    public void The_package_alone_generates_analyses_and_runs()
    {
        var folder = feed.Pack().NewFolder();

        AssertGeneratesAndAnalyses(folder, """<ItemGroup><PackageReference Include="FormGen" Version="$(FormGenVersion)" /></ItemGroup>""");
    }

    [SkippableFact]
    public void A_clone_is_used_with_one_line()
    {
        Skip.IfNot(Path.Exists(Path.Combine(Shell.Repository, ".git")), "This copy of the source is not a git checkout.");
        var folder = feed.NewFolder();
        Shell.Run("git", folder, ["clone", "--quiet", new Uri(Shell.Repository).AbsoluteUri, "FormGen"]).Succeeded();

        AssertGeneratesAndAnalyses(Directory.CreateDirectory(Path.Combine(folder, "App")).FullName, """<Import Project="../FormGen/FormGen.props" />""");
    }

    private static void AssertGeneratesAndAnalyses(string folder, string reference)
    {
        File.WriteAllText(Path.Combine(folder, "Program.cs"), Program);
        File.WriteAllText(Path.Combine(folder, "App.csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <Nullable>enable</Nullable>
                <WarningsNotAsErrors>FG0001</WarningsNotAsErrors>
              </PropertyGroup>
              {reference}
            </Project>
            """);

        Assert.Contains("Program.cs(9,16): warning FG0001", Shell.Dotnet(folder, "build").Succeeded().Output);
        Assert.Equal(["Gift: The Gift field is required."], Shell.Dotnet(folder, "bin/Debug/net10.0/App.dll").Succeeded().Lines);
    }
}
