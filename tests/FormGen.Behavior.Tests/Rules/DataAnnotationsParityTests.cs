using System.Globalization;
using CsCheck;

namespace FormGen.Behavior.Tests.Rules;

/// <summary>The framework's <see cref="Validator"/> is the judge of members and messages.</summary>
public class DataAnnotationsParityTests
{
    private static readonly Gen<string> s_fragment = Gen.OneOf(
        "", " ", "\t", "\n", "\u00a0", "a", "ab", "b", "z", "A", "é", "😀", "٣", "1", "2", "7", "25", "-", "+", ".", ",", ".5", ",5", "e1", "@", "@b", "(", ")", "x", "ext", "EXT.", "=", "==", "/",
        "http://", "HTTPS://", "ftp://", "4111111111111111", "4111 1111-1111 1111", "YWJj", "YQ", ".png", ".JPG", ".pdf", ".gz", "Monday", "monday", "Read", ", Write", "NaN");

    private static readonly Gen<string?> s_text = Gen.Frequency((1, Gen.Const((string?)null)), (12, s_fragment.Array[0, 3].Select(parts => (string?)string.Concat(parts))));
    private static readonly Gen<int> s_int = Gen.Int[-1, 7];
    private static readonly Gen<double> s_double = Gen.Frequency((8, Gen.Int[-4, 24].Select(n => n / 4.0)), (1, Gen.OneOf(0.1, 0.09999, 1234.5, 1234.6, 2.5000001)));

    public static TheoryData<string> Cultures => ["", "en-US", "de-DE", "fr-FR", "tr-TR", "ar-SA"];

    [Theory, MemberData(nameof(Cultures))]
    public void Every_attribute_gives_the_frameworks_members_and_messages(string culture)
    {
        using var scope = new CultureSwitch(culture);
        var failures = typeof(Annotated).GetProperties().ToDictionary(property => property.Name, _ => 0);
        var models = Sample<Annotated>(600);
        foreach (var model in models)
        {
            var errors = AnnotatedValidator.Validate(model).Errors;
            foreach (var name in failures.Keys)
            {
                var ours = errors.Where(error => error.Path == name).Select(error => error.ToString()).ToList();
                failures[name] += Math.Min(ours.Count, 1);

                // Where the framework throws on a value that it cannot convert, ours is an error on the field.
                var theirs = JudgeProperty(model, name);
                Assert.True(theirs is null ? ours.Count > 0 : theirs.SequenceEqual(ours), $"{name} = '{Read(model, name)}': [{string.Join('|', theirs ?? ["throws"])}], not [{string.Join('|', ours)}]");
            }
        }

        // Agreement means little for a rule that the values never broke, or never kept.
        Assert.Equal([nameof(Annotated.Zero), nameof(Annotated.Unlimited), nameof(Annotated.OnlyAHint)], failures.Where(each => each.Value == 0).Select(each => each.Key));
        Assert.DoesNotContain(failures, each => each.Value == models.Length);
    }

    [Theory, MemberData(nameof(Cultures))]
    public void Properties_then_class_attributes_then_IValidatableObject_each_hold_back_the_next(string culture)
    {
        using var scope = new CultureSwitch(culture);
        var codes = new HashSet<string>();
        foreach (var model in Sample<Staged>(300))
        {
            var results = new List<ValidationResult>();
            var valid = Validator.TryValidateObject(model, new(model), results, validateAllProperties: true);
            var report = StagedValidator.Validate(model);

            Assert.Equal(Lines(results).Order(), report.Errors.Select(error => error.ToString()).Order());
            Assert.Equal(valid, StagedValidator.IsValid(model));
            codes.UnionWith(report.Errors.Select(error => error.Code));
        }

        Assert.Equal(["customValidation", "deniedValues", "range", "sumBelow", "validatableObject"], codes.Order());
    }

    private static List<string>? JudgeProperty(object model, string name)
    {
        var results = new List<ValidationResult>();
        try
        {
            Validator.TryValidateProperty(Read(model, name), new(model) { MemberName = name }, results);

            // A documented difference: a property's result that names no member is put on the property.
            return [.. Lines(results.ConvertAll(result => result.MemberNames.Any() ? result : new(result.ErrorMessage, [name])))];
        }
        catch (Exception failure) when (failure is OverflowException or ArgumentException { InnerException: FormatException or OverflowException })
        {
            return null;
        }
    }

    private static IEnumerable<string> Lines(List<ValidationResult> results) =>
        results.SelectMany(result => result.MemberNames.Select(member => $"{member}: {result.ErrorMessage}").DefaultIfEmpty(result.ErrorMessage!));

    private static object? Read(object model, string name) => model.GetType().GetProperty(name)!.GetValue(model);

    private static T[] Sample<T>(int count)
        where T : new()
    {
        var random = new PCG(1, 20260101);
        var fillers = typeof(T).GetProperties().Select(property => (Property: property, Values: ValuesOf(property.PropertyType))).ToList();
        return [.. Enumerable.Range(0, count).Select(index =>
        {
            var model = new T();
            fillers.ForEach(filler => filler.Property.SetValue(model, filler.Values.Generate(random, null, out _)));
            return model;
        })];
    }

    private static Gen<object?> ValuesOf(Type type)
    {
        if (Nullable.GetUnderlyingType(type) is { } inner)
        {
            return OrNull(ValuesOf(inner));
        }

        var start = new DateTime(2020, 1, 1);
        return type.Name switch
        {
            nameof(String) => s_text.Select(text => (object?)text),
            nameof(Object) => Gen.OneOf(ValuesOf(typeof(string)), ValuesOf(typeof(int))),
            nameof(Boolean) => Gen.Bool.Select(flag => (object?)flag),
            nameof(Int32) => Gen.Frequency((9, s_int), (1, Gen.OneOf(8, 16, 23))).Select(n => (object?)n),
            nameof(Int64) => Gen.Frequency((9, s_int.Select(n => (long)n)), (1, Gen.Const(long.MaxValue))).Select(n => (object?)n),
            nameof(Double) => Gen.Frequency((9, s_double), (1, Gen.OneOf(double.NaN, double.PositiveInfinity, 1e20))).Select(n => (object?)n),
            nameof(Single) => s_double.Select(n => (object?)(float)n),
            nameof(Decimal) => s_double.Select(n => (object?)(decimal)n),
            nameof(DayOfWeek) => s_int.Select(n => (object?)(DayOfWeek)n),
            nameof(DateTime) => Gen.Int[0, 16].Select(n => (object?)start.AddHours(12 * n)),
            nameof(DateOnly) => s_int.Select(n => (object?)DateOnly.FromDateTime(start).AddDays(n)),
            nameof(TimeSpan) => s_double.Select(n => (object?)TimeSpan.FromHours(n)),
            nameof(Uri) => OrNull(Gen.OneOf("HTTP://a.b", "ftp://a", "file:///a", "a/b").Select(text => (object?)new Uri(text, UriKind.RelativeOrAbsolute))),
            "Byte[]" => OrNull(Gen.Byte.Array[0, 3].Select(items => (object?)items)),
            "Int32[]" => OrNull(s_int.Array[0, 4].Select(items => (object?)items)),
            "List`1" => OrNull(s_int.List[0, 3].Select(items => (object?)items)),
            _ => OrNull(s_int.Array[0, 4].Select(items => (object?)items.ToHashSet())),
        };
    }

    private static Gen<object?> OrNull(Gen<object?> values) => Gen.Frequency((1, Gen.Const((object?)null)), (6, values));
}

internal sealed class CultureSwitch : IDisposable
{
    private readonly (CultureInfo Culture, CultureInfo UI) _before = (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture);

    public CultureSwitch(string name) => CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = CultureInfo.GetCultureInfo(name);

    public void Dispose() => (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture) = _before;
}
