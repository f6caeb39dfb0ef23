using Microsoft.AspNetCore.Components.Forms;

namespace FormGen.Benchmarks;

/// <summary>One valid edit of a number with a range, which changes its value every time.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1001", Justification = "The forms have no async work, and live as long as the process.")]
public class OneEdit
{
    private readonly PersonFormState _ten = new();
    private readonly WideFormState _wide = new();
    private readonly OrderFormState _rows = new(Order.Of(10_000));
    private readonly Person _person = new();
    private readonly EditContext _context;
    private readonly FieldIdentifier _seats;
    private int _value = 20;

    public OneEdit()
    {
        _context = new(_person);
        _context.EnableDataAnnotationsValidation(new ServiceCollection().BuildServiceProvider());
        _seats = _context.Field(nameof(Person.Seats));
    }

    [Benchmark(Baseline = true)]
    public void TenFields() => _ten.Fields.Seats.Value = _value ^= 1;

    [Benchmark]
    public void ThousandFields() => _wide.Fields.F500.Value = _value ^= 1;

    [Benchmark]
    public void Row5000Of10000() => _rows.Fields.Lines[5000].Quantity.Value = _value ^= 1;

    [Benchmark]
    public void EditContextWithDataAnnotations()
    {
        _person.Seats = _value ^= 1;
        _context.NotifyFieldChanged(_seats);
    }
}
