namespace FormGen.Benchmarks;

/// <summary>Ten flat fields.</summary>
public abstract class Flat(Person model)
{
    private readonly FluentPerson _fluent = new();
    private readonly ExtensionsPeer _extensions = new(typeof(Person));
    private readonly OptionsPeer _options = new();

    protected Person Model { get; } = model;

    protected Validot.IValidator<Person> Specification { get; } = ValidotPeer.ForPerson();

    [Benchmark(Baseline = true)]
    public object? Ifs() => PlainIfs.Validate(Model);

    [Benchmark]
    public object FormGen() => PersonValidator.Validate(Model);

    [Benchmark]
    public bool ValidotIsValid() => Specification.IsValid(Model);

    [Benchmark]
    public object FluentValidation() => _fluent.Validate(Model);

    [Benchmark]
    public object DataAnnotations() => AnnotationsPeer.Validate(Model);

    [Benchmark]
    public object? ExtensionsValidation() => _extensions.Validate(Model);

    [Benchmark]
    public object OptionsValidator() => _options.Validate("", Model);
}

public class FlatValid() : Flat(new());

public class FlatThreeErrors() : Flat(Person.WithThreeErrors())
{
    /// <summary>Validot's <c>IsValid</c> stops at the first error; this finds all three.</summary>
    [Benchmark]
    public object ValidotValidate() => Specification.Validate(Model);

    [Benchmark]
    public bool FormGenIsValid() => PersonValidator.IsValid(Model);

    [Benchmark]
    public int FormGenWithMessages()
    {
        var errors = PersonValidator.Validate(Model).Errors;
        return errors[0].Message.Length + errors[1].Message.Length + errors[2].Message.Length;
    }
}

/// <summary>A valid order of 100 rows with three fields each.</summary>
public class HundredRows
{
    private readonly Order _order = Order.Of(100);
    private readonly Validot.IValidator<Order> _validot = ValidotPeer.ForOrder();
    private readonly FluentOrder _fluent = new();
    private readonly ExtensionsPeer _extensions = new(typeof(Order));
    private readonly OptionsPeer _options = new();

    [Benchmark(Baseline = true)]
    public object? Ifs() => PlainIfs.Validate(_order);

    [Benchmark]
    public object FormGen() => OrderValidator.Validate(_order);

    [Benchmark]
    public bool ValidotIsValid() => _validot.IsValid(_order);

    [Benchmark]
    public object FluentValidation() => _fluent.Validate(_order);

    [Benchmark]
    public object DataAnnotations() => AnnotationsPeer.ValidateOrder(_order);

    [Benchmark]
    public object? ExtensionsValidation() => _extensions.Validate(_order);

    [Benchmark]
    public object OptionsValidator() => _options.Validate("", _order);
}
