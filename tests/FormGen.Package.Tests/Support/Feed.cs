namespace FormGen.Package.Tests;

/// <summary>Packs the packages once into a feed outside the checkout, and makes projects there that install from it.</summary>
public sealed class Feed : IDisposable
{
    private readonly string _root = Directory.CreateTempSubdirectory("formgen-").FullName;
    private bool _packed;

    public Feed()
    {
        // Packages that the machine has are reused; FormGen's are unpacked here, so no cache keeps a stale one.
        var cache = Shell.Dotnet(_root, "nuget", "locals", "global-packages", "--list").Succeeded().Output.Split(':', 2)[1].Trim();
        Directory.CreateDirectory(Packages);
        File.WriteAllText(Path.Combine(_root, "Directory.Build.props"), $"""
            <Project>
              <PropertyGroup>
                <FormGenVersion>{Version}</FormGenVersion>
                <RestoreAdditionalProjectSources>{Packages}</RestoreAdditionalProjectSources>
                <RestorePackagesPath>{Path.Combine(_root, "cache")}</RestorePackagesPath>
                <RestoreAdditionalProjectFallbackFolders>{cache}</RestoreAdditionalProjectFallbackFolders>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
              </PropertyGroup>
            </Project>
            """);
    }

    public string Version { get; } = $"0.0.0-test{DateTime.UtcNow.Ticks}";

    public string Packages => Path.Combine(_root, "feed");

    /// <summary>Packs with the README's command, only once, and builds apart from the checkout's own output.</summary>
    public Feed Pack()
    {
        if (!_packed)
        {
            Shell.Dotnet(Shell.Repository, "pack", "src", "-o", Packages, "--artifacts-path", Path.Combine(_root, "artifacts"), $"-p:PackageVersion={Version}").Succeeded();
            _packed = true;
        }

        return this;
    }

    /// <summary>An empty folder for a user's projects. They get the feed, and <c>$(FormGenVersion)</c>.</summary>
    public string NewFolder() => Directory.CreateDirectory(Path.Combine(_root, Path.GetRandomFileName().Replace(".", ""))).FullName;

    /// <summary>A new folder that holds copies of projects from tests/Consumers.</summary>
    public string Copy(params string[] consumers)
    {
        var (from, to) = (Path.Combine(Shell.Repository, "tests", "Consumers"), NewFolder());
        foreach (var file in consumers.SelectMany(name => Directory.EnumerateFiles(Path.Combine(from, name), "*", SearchOption.AllDirectories)))
        {
            var target = Path.Combine(to, Path.GetRelativePath(from, file));
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            File.Copy(file, target);
        }

        return to;
    }

    public void Dispose()
    {
        // Git marks its objects read-only.
        foreach (var file in Directory.EnumerateFiles(_root, "*", SearchOption.AllDirectories))
        {
            File.SetAttributes(file, FileAttributes.Normal);
        }

        Directory.Delete(_root, recursive: true);
    }
}

[CollectionDefinition(nameof(Feed))]
public sealed class SharedFeed : ICollectionFixture<Feed>;
