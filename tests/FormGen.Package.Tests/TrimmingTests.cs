using System.Runtime.InteropServices;

namespace FormGen.Package.Tests;

[Collection(nameof(Feed)), Trait("Category", "Slow")]
public class TrimmingTests(Feed feed)
{
    private const string Codes =
        "maxLength required stringLength minLength length uniqueItems range range range regularExpression compare emailAddress phone url creditCard fileExtensions base64String "
        + "enumDataType oneOf allowedValues deniedValues notOneOf customValidation required mustBeTrue email httpUrl uuid matches min positive integer multipleOf "
        + "max negative greaterThan lessThan notEqualTo past future rule";

    [Theory]
    [InlineData("PublishTrimmed")]
    [InlineData("PublishAot")]
    public void A_model_with_every_rule_publishes_with_no_warning_and_runs(string mode)
    {
        var project = Path.Combine(feed.Pack().Copy("EveryRule"), "EveryRule");

        var log = Shell.Dotnet(project, "publish", "-r", RuntimeInformation.RuntimeIdentifier, "-o", "out", $"-p:{mode}=true").Succeeded().Output;

        Assert.DoesNotContain("warning", log);
        Assert.Equal([Codes, Codes, "edited Monday 3 True x"], Shell.Run(Path.Combine(project, "out", "EveryRule"), project, []).Succeeded().Lines);
    }
}
