using System.Diagnostics;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace FormGen.Benchmarks;

/// <summary>Times the first validation in new processes, from before the validator is set up to its verdict on a valid model.</summary>
internal static class FirstValidation
{
    private const int Processes = 11;

    public static void Report()
    {
        Console.WriteLine($"\nFirst validation in a new process, median of {Processes}:");
        foreach (var name in Agreement.OnPerson.Keys)
        {
            var times = Enumerable.Range(0, Processes).Select(_ => MeasureInNewProcess(name)).Order().ToList();
            Console.WriteLine(FormattableString.Invariant($"  {name,-22} {times[Processes / 2],7:F1} ms"));
        }
    }

    public static void MeasureHere(string name)
    {
        // Loading the models runs FormGen's module initialiser, so all of that is charged to FormGen and none to the others.
        var clock = Stopwatch.StartNew();
        var model = LoadModel();
        var loading = name == "FormGen" ? clock.Elapsed : default;
        var validate = Find(name);
        clock.Restart();
        var valid = validate(model);
        Console.WriteLine(valid ? (loading + clock.Elapsed).TotalMilliseconds.ToString(CultureInfo.InvariantCulture) : "invalid");
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Performance", "CA1859", Justification = "Naming the type would load its assembly before the clock starts.")]
    private static object LoadModel() => new Person();

    private static Func<object, bool> Find(string name) => name switch
    {
        "FormGen" => model => PersonValidator.Validate((Person)model).IsValid,
        "Plain ifs" => model => PlainIfs.Validate((Person)model) is null,
        "FluentValidation" => model => new FluentPerson().Validate((Person)model).IsValid,
        "Validot" => model => ValidotPeer.ForPerson().IsValid((Person)model),
        "DataAnnotations" => model => AnnotationsPeer.Validate(model).Count == 0,
        "Extensions.Validation" => model => new ExtensionsPeer(typeof(Person)).Validate(model) is null,
        "OptionsValidator" => model => new OptionsPeer().Validate("", (Person)model).Succeeded,
        _ => throw new ArgumentException($"There is no contestant called {name}.", nameof(name)),
    };

    private static double MeasureInNewProcess(string name)
    {
        using var process = Process.Start(new ProcessStartInfo("dotnet", [typeof(FirstValidation).Assembly.Location, "--first-of", name]) { RedirectStandardOutput = true })!;
        return double.Parse(process.StandardOutput.ReadToEnd(), CultureInfo.InvariantCulture);
    }
}
