namespace FormGen.Behavior.Tests.Rules;

public partial class MethodRuleTests
{
    [Fact]
    public void A_rule_waits_for_the_built_in_checks_and_gets_null_only_if_it_asks()
    {
        Assert.Equal(["A:stringLength", "B:needed"], SyncValidator.Validate(new() { A = "bad!" }).Summary());
        Assert.Equal(["A: Bad.", "C: C will not do."], SyncValidator.Validate(new() { A = "bad", B = 1, C = 0 }).Errors.Select(error => error.ToString()));
    }

    [Fact]
    public void A_class_rule_checks_the_whole_model_once_its_fields_pass() =>
        Assert.Equal("B is too big.", SyncValidator.Validate(new() { B = 100 }).ToString());

    [Fact]
    public void Rules_see_other_fields_transformed() => Assert.Equal(["Copy:rule"], SyncValidator.Validate(new() { A = " x ", B = 1, Copy = "x" }).Summary());

    [Fact]
    public async Task Async_rules_keep_their_place_and_path_and_run_one_at_a_time()
    {
        var log = new List<string>();
        var model = new Slow { Rows = [new() { Code = "ok" }, new() { Code = "no" }, new() { Code = "too long" }], Last = null };

        var report = await SlowValidator.ValidateAsync(model, new() { Services = new Services(log) });

        Assert.Equal(["Rows[1].Code:rule", "Rows[2].Code:stringLength", "Last:required"], report.Summary());
        Assert.Equal(["start ok", "end ok", "start no", "end no"], log);
    }

    [Fact]
    public async Task An_async_class_rule_gets_the_model_and_the_context() =>
        Assert.Equal("Not this one.", (await SlowValidator.ValidateAsync(new() { Last = "class" })).ToString());

    [Fact]
    public async Task Cancellation_and_exceptions_reach_the_caller()
    {
        using var cancellation = new CancellationTokenSource();
        var context = new RuleContext { Services = new Services(new List<string>()) };
        var waiting = SlowValidator.ValidateAsync(new() { Rows = [new() { Code = "wait" }] }, context, cancellation.Token);
        await cancellation.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => waiting);
        await Assert.ThrowsAsync<TimeoutException>(() => SlowValidator.ValidateAsync(new() { Rows = [new() { Code = "boom" }] }, context));
    }

    [Fact]
    public void The_schema_refuses_to_judge_an_async_form_synchronously() =>
        Assert.Contains("ValidateAsync", Assert.Throws<InvalidOperationException>(() => SlowValidator.Schema.IsValid(new())).Message);

    [Theory]
    [InlineData("Direct", "direct", "escapes")]
    [InlineData("Quantity", "computed", "escapes")]
    [InlineData("ViaHelper", "helper", "escapes")]
    [InlineData("ViaParameter", "parameter", "escapes")]
    [InlineData("Home.City", "nested", "escapes")]
    [InlineData("Home.Postcode", "escapes")]
    [InlineData("Unread", "escapes")]
    public void An_edit_reruns_the_rules_whose_bodies_read_it(string path, params string[] rerun)
    {
        var log = new List<string>();
        var form = new ReaderFormState(options: new() { Services = new Services(log) });
        log.Clear();

        form.Field(path).SetText("5");

        Assert.Equal(rerun.Order(), log.Order());
    }

    [Form, Rule(nameof(Whole))]
    public class Sync
    {
        [Trim, StringLength(3), Rule(nameof(NotBad))] public string? A { get; set; }
        [Rule(nameof(IsGiven), Code = "needed")] public int? B { get; set; }
        [Rule(typeof(Shared), nameof(Shared.NotZero), ErrorMessage = "{0} will not do.")] public int? C { get; set; }
        [Rule(nameof(Differs))] public string? Copy { get; set; }

        private static string? NotBad(string value) => value.StartsWith("bad", StringComparison.Ordinal) ? "Bad." : null;

        private static bool IsGiven(int? value) => value is not null;

        private static bool Differs(string value, Sync model) => value != model.A;

        private string? Whole() => B > 99 ? "B is too big." : null;
    }

    public static class Shared
    {
        public static bool NotZero(long value) => value != 0;
    }

    [Form, Rule(nameof(WholeAsync))]
    public class Slow
    {
        public List<Row> Rows { get; set; } = [];
        [Required] public string? Last { get; set; } = "x";

        private static ValueTask<string?> WholeAsync(RuleContext context, Slow model) => new(model.Last == "class" && context.Services is null ? "Not this one." : null);
    }

    public class Row
    {
        [StringLength(4), Rule(nameof(CheckAsync))] public string? Code { get; set; }

        private static async Task<bool> CheckAsync(string code, List<string> log, CancellationToken token)
        {
            log.Add($"start {code}");
            await Task.Yield();
            await Task.Delay(code == "wait" ? Timeout.Infinite : 0, token);
            log.Add($"end {code}");
            return code == "boom" ? throw new TimeoutException() : code == "ok";
        }
    }

    [Form]
    public class Reader
    {
        public int Direct { get; set; }
        public int Quantity { get; set; }
        public int ViaHelper { get; set; }
        public int ViaParameter { get; set; }
        public int Unread { get; set; }
        public Address Home { get; set; } = new();
        public int Total => Quantity * 2;

        [Rule(nameof(ReadsDirect))] public int R1 { get; set; }
        [Rule(nameof(ReadsComputed))] public int R2 { get; set; }
        [Rule(nameof(ReadsByHelper))] public int R3 { get; set; }
        [Rule(nameof(ReadsParameter))] public int R4 { get; set; }
        [Rule(nameof(ReadsNested))] public int R5 { get; set; }
        [Rule(nameof(Escapes))] public int R6 { get; set; }

        private static bool Ran(List<string> log, string rule, object? read)
        {
            log.Add(rule);
            return read is not -1;
        }

        private static bool ReadsParameter(int value, List<string> log, Reader model) => Ran(log, "parameter", Of(model) + value);

        private static int Of(Reader model) => model.ViaParameter;

        private bool ReadsDirect(int value, List<string> log) => Ran(log, "direct", $"{nameof(Unread)}{Direct}{value}");

        private bool ReadsComputed(int value, List<string> log) => Ran(log, "computed", Total + value);

        private bool ReadsByHelper(int value, List<string> log) => Ran(log, "helper", Enumerable.Range(0, 2).Sum(n => Helper(n)) + value);

        private int Helper(int depth) => depth == 0 ? ViaHelper : Helper(depth - 1);

        private bool ReadsNested(int value, List<string> log) => Ran(log, "nested", Home.City?.Length + value);

        private bool Escapes(int value, List<string> log) => Ran(log, "escapes", (this, value));
    }
}
