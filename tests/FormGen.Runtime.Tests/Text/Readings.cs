using System.Globalization;
using FormGen.CompilerServices;
using FormGen.Text;

namespace FormGen.Runtime.Tests.Text;

/// <summary>Reads text in a named culture, or in HTML's formats for <see cref="Html"/>.</summary>
internal static class Readings
{
    public const string Html = "html";

    public static T Value<T>(this TextConverter<T> converter, string culture, string text)
    {
        Reading<T> reading = converter.In(culture, text);
        Assert.True(reading.Problem is null, $"'{text}' in {culture}: {reading.Problem?.Key}");
        return reading.Value;
    }

    public static TextProblem Problem<T>(this TextConverter<T> converter, string culture, string text)
    {
        Reading<T> reading = converter.In(culture, text);
        Assert.True(reading.Problem is not null, $"'{text}' in {culture} was read as {reading.Value}");
        return reading.Problem;
    }

    public static Reading<T> In<T>(this TextConverter<T> converter, string culture, string text) =>
        culture == Html ? converter.ReadInvariant(text) : converter.Read(text, CultureInfo.GetCultureInfo(culture));

    public static string Text<T>(this TextConverter<T> converter, string culture, T value) =>
        culture == Html ? converter.WriteInvariant(value) : converter.Write(value, CultureInfo.GetCultureInfo(culture));
}
