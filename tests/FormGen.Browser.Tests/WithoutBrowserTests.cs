using System.IO.Compression;

namespace FormGen.Browser.Tests;

public sealed class WithoutBrowserTests
{
    [Fact]
    public void The_radio_script_as_shipped_is_at_most_845_bytes_gzipped()
    {
        using var gzipped = new MemoryStream();
        using (var gzip = new GZipStream(gzipped, CompressionLevel.Optimal, leaveOpen: true))
        {
            gzip.Write(File.ReadAllBytes(Path.Combine(Sites.Root, "src/FormGen.Blazor/wwwroot/radio.min.js")));
        }

        Assert.InRange(gzipped.Length, 100, 845);
    }

    [Fact]
    public void A_missing_browser_skips_the_tests_except_under_CI()
    {
        Assert.Equal(Chromium.Missing, Chromium.ReasonToSkip(_ => null));
        Assert.Null(Chromium.ReasonToSkip(name => name == "CI" ? "true" : null));
    }
}
