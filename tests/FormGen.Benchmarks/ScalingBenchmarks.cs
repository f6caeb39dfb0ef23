using System.Globalization;

namespace FormGen.Benchmarks;

/// <summary>How whole-form work grows with the rows.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1001", Justification = "The form lives as long as the process.")]
public class Scaling
{
    private Order _order = new();
    private KeyValuePair<string, string>[] _post = [];
    private OrderFormState? _drafted;
    private DraftSession? _drafts;
    private int _value = 20;

    [Params(1_000, 10_000)]
    public int Rows { get; set; }

    [GlobalSetup]
    public void SetUp()
    {
        _order = Order.Of(Rows);
        _post = [.. _order.Lines.SelectMany((line, i) => new KeyValuePair<string, string>[]
        {
            new($"Lines[{i}].Sku", line.Sku!),
            new($"Lines[{i}].Quantity", line.Quantity.ToString(CultureInfo.CurrentCulture)),
            new($"Lines[{i}].Price", line.Price.ToString(CultureInfo.CurrentCulture)),
        })];
    }

    /// <summary>Every row is the person's own work, so the draft must hold them all.</summary>
    [GlobalSetup(Target = nameof(SaveDraft))]
    public void SetUpDrafts()
    {
        _drafted = new();
        _drafts = _drafted.UseDrafts(new MemoryDraftStore(), "order", new() { Delay = TimeSpan.FromHours(1) });
        _drafted.SetValues(Order.Of(Rows));
    }

    [Benchmark]
    public object Validate() => OrderValidator.Validate(_order);

    [Benchmark]
    public object CreateState() => new OrderFormState(_order);

    [Benchmark]
    public object BindPost()
    {
        var form = new OrderFormState();
        form.Bind(_post);
        return form.IsValid && form.Values.Lines.Count == Rows ? form : throw new InvalidOperationException("The post was not bound.");
    }

    [Benchmark]
    public async Task SaveDraft()
    {
        _drafted!.Fields.Lines[0].Quantity.Value = _value ^= 1;
        if (!await _drafts!.FlushAsync())
        {
            throw new InvalidOperationException("The draft was not saved.", _drafts.Error);
        }
    }
}
