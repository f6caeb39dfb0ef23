namespace FormGen.Package.Tests;

[Collection(nameof(Feed)), Trait("Category", "Slow")]
public class BlazorInstallTests(Feed feed)
{
    [Fact]
    public void The_Blazor_package_alone_brings_the_generator_and_its_assets_and_needs_no_shared_framework()
    {
        var folder = feed.Pack().NewFolder();
        File.WriteAllText(Path.Combine(folder, "App.csproj"), """
            <Project Sdk="Microsoft.NET.Sdk.BlazorWebAssembly">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <Nullable>enable</Nullable>
                <CompressionEnabled>false</CompressionEnabled>
              </PropertyGroup>
              <ItemGroup><PackageReference Include="FormGen.Blazor" Version="$(FormGenVersion)" /></ItemGroup>
            </Project>
            """);
        File.WriteAllText(Path.Combine(folder, "Program.cs"), """
            System.Console.WriteLine();

            [FormGen.Form]
            public class SignUp
            {
                public string? Name { get; set; }
            }
            """);
        File.WriteAllText(Path.Combine(folder, "Page.razor"), """
            @using FormGen.Blazor
            <Form State="form" OnSubmit="Save"><AutoFields /><button>Sign up</button></Form>
            @code {
                private readonly SignUpFormState form = new();
                private void Save(SignUp values) { }
            }
            """);

        Shell.Dotnet(folder, "build").Succeeded();

        var assets = File.ReadAllText(Path.Combine(folder, "bin/Debug/net10.0/App.staticwebassets.endpoints.json"));
        Assert.All(["form.js", "radio.min.js", "formgen.css"], file => Assert.Contains($"_content/FormGen.Blazor/{file}", assets));
    }
}
