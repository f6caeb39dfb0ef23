using System.Text;

namespace FormGen.Package.Tests;

public sealed class ConsoleSampleTests : IDisposable
{
    private static readonly string s_sample = File.ReadAllText(Path.Combine(Shell.Repository, "samples", "Console", "sign-ups.json"));

    private readonly string _folder = Directory.CreateTempSubdirectory("formgen-").FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Fact]
    public void A_person_is_told_of_errors_as_they_go_and_sees_what_was_submitted()
    {
        var output = Run([], "A\n Ann \nann\nann@example.org\n0\n2\nmany\n99\n12\n\nLeeds\ncall me\n0113 496 0000\n\n").Succeeded().Output;

        Assert.Equal(6, output.Split("  ! ").Length - 1);
        Assert.Contains("The field Seats must be between 2 and 50.", output);
        Assert.Contains("\"name\": \"Ann\"", output);
        Assert.Contains("\"seats\": 12", output);
        Assert.Contains("\"number\": \"0113 496 0000\"", output);
    }

    [Fact]
    public void The_seats_are_asked_for_only_on_the_team_plan() =>
        Assert.DoesNotContain("Seats", Run([], "Ann\nann@example.org\njust me\n\nLeeds\n\n").Succeeded().Output);

    [Fact]
    public void Input_that_ends_early_submits_nothing()
    {
        var outcome = Run([], "Ann\n");

        Assert.Equal(1, outcome.ExitCode);
        Assert.EndsWith("nothing was submitted.", outcome.Lines[^1]);
    }

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", false)]
    public void Each_error_in_a_file_is_printed_with_its_path(string encodingName, bool mark)
    {
        var encoding = Encoding.GetEncoding(encodingName);

        var outcome = Check([.. mark ? encoding.Preamble : [], .. encoding.GetBytes(s_sample)]);

        Assert.Equal(1, outcome.ExitCode);
        Assert.Equal(["[1].Name", "[1].Email", "[1].Seats", "[1].Address.City", "[1].Phones[1].Number", "2 sign-ups, 5 errors."], outcome.Lines.Select(line => line.Split(':')[0]));
    }

    [Fact]
    public void A_valid_file_exits_with_zero() =>
        Assert.Equal(["1 sign-up, 0 errors."], Check("""{"name":"Ann","email":"a@b.org","plan":"solo","seats":1,"address":{"city":"York"}}"""u8.ToArray()).Succeeded().Lines);

    [Fact]
    public void A_value_of_the_wrong_type_is_that_sign_ups_error() =>
        Assert.Equal(["[0].plan", "[1]", "2 sign-ups, 2 errors."], Check("""[{"plan":"Gold"}, null]"""u8.ToArray()).Lines.Select(line => line.Split(':')[0]));

    [Theory]
    [InlineData("", "the file is empty")]
    [InlineData("[\n{\"name\": }]", "not valid JSON at line 2")]
    [InlineData("[{\"name\": \"Zoë\"}]", "not UTF-8")]
    [InlineData(null, "no such file")]
    public void A_file_that_cannot_be_read_gets_one_line_that_names_the_cause(string? latin1, string cause)
    {
        var outcome = latin1 is null ? Run(["missing.json"]) : Check(Encoding.Latin1.GetBytes(latin1));

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(cause, Assert.Single(outcome.Errors.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
    }

    private Outcome Check(byte[] content)
    {
        File.WriteAllBytes(Path.Combine(_folder, "file.json"), content);
        return Run(["file.json"]);
    }

    private Outcome Run(string[] arguments, string input = "") => Shell.Run("dotnet", _folder, [Path.Combine(AppContext.BaseDirectory, "SignUps.dll"), .. arguments], input);
}
