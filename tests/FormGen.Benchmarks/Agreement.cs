using System.Text.RegularExpressions;

namespace FormGen.Benchmarks;

/// <summary>Proves that every contestant finds the same errors, before any is timed.</summary>
internal static partial class Agreement
{
    /// <summary>Each sets its validator up, and gives the paths of a model's errors.</summary>
    public static Dictionary<string, Func<Person, IEnumerable<string>>> OnPerson { get; } = new()
    {
        ["FormGen"] = model => PersonValidator.Validate(model).Errors.Select(error => error.Path),
        ["Plain ifs"] = model => PlainIfs.Validate(model)?.Select(error => error.Path) ?? [],
        ["FluentValidation"] = model => new FluentPerson().Validate(model).Errors.Select(error => error.PropertyName),
        ["Validot"] = model => ValidotPeer.ForPerson().Validate(model).Paths,
        ["DataAnnotations"] = model => AnnotationsPeer.Validate(model).SelectMany(result => result.MemberNames),
        ["Extensions.Validation"] = model => new ExtensionsPeer(typeof(Person)).Validate(model)?.Keys.AsEnumerable() ?? [],
        ["OptionsValidator"] = model => new OptionsPeer().Validate("", model).Failures?.Select(failure => failure.Split(':')[0]) ?? [],
    };

    private static Dictionary<string, Func<Order, IEnumerable<string>>> OnOrder => new()
    {
        ["FormGen"] = model => OrderValidator.Validate(model).Errors.Select(error => error.Path),
        ["Plain ifs"] = model => PlainIfs.Validate(model)?.Select(error => error.Path) ?? [],
        ["FluentValidation"] = model => new FluentOrder().Validate(model).Errors.Select(error => error.PropertyName),
        ["Validot"] = model => ValidotPeer.ForOrder().Validate(model).Paths.Select(path => ValidotRow().Replace(path, "[$1]")),
        ["DataAnnotations"] = model => AnnotationsPeer.ValidateOrder(model).SelectMany(result => result.MemberNames),
        ["Extensions.Validation"] = model => new ExtensionsPeer(typeof(Order)).Validate(model)?.Keys.AsEnumerable() ?? [],
        ["OptionsValidator"] = model => new OptionsPeer().Validate("", model).Failures?.Select(failure => OptionsPath().Match(failure).Value) ?? [],
    };

    public static void Check()
    {
        var allWrong = new Person { FirstName = "G", LastName = " ", Email = "a@b@c", Password = "short", Age = 121, Seats = 0, Height = 3, City = new('x', 61), Postcode = "123456789" };
        Require(OnPerson, new Person(), []);
        Require(OnPerson, Person.WithThreeErrors(), ["FirstName", "Email", "Age"]);
        Require(OnPerson, allWrong, ["FirstName", "LastName", "Email", "Password", "Confirm", "Age", "Seats", "Height", "City", "Postcode"]);

        var order = Order.Of(100);
        Require(OnOrder, order, []);
        (order.Lines[0].Sku, order.Lines[1].Sku, order.Lines[50].Quantity, order.Lines[99].Price) = (null, new('x', 21), 0, 0);
        Require(OnOrder, order, ["Lines[0].Sku", "Lines[1].Sku", "Lines[50].Quantity", "Lines[99].Price"]);
        Console.WriteLine("All contestants find the same errors.");
    }

    private static void Require<T>(Dictionary<string, Func<T, IEnumerable<string>>> contestants, T model, string[] expected)
    {
        foreach (var (name, validate) in contestants)
        {
            var found = validate(model).ToHashSet();
            if (!found.SetEquals(expected))
            {
                throw new InvalidOperationException($"{name} finds [{string.Join(", ", found)}], not [{string.Join(", ", expected)}].");
            }
        }
    }

    [GeneratedRegex(@"\.#(\d+)")]
    private static partial Regex ValidotRow();

    [GeneratedRegex(@"Lines\[\d+\]\.\w+")]
    private static partial Regex OptionsPath();
}
