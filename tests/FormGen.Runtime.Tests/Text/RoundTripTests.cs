using System.Globalization;
using System.Numerics;
using CsCheck;
using FormGen.CompilerServices;
using static FormGen.CompilerServices.TextConverters;
using static FormGen.Runtime.Tests.Text.Readings;

namespace FormGen.Runtime.Tests.Text;

public class RoundTripTests
{
    private static readonly Gen<string> Cultures = Gen.OneOf(
        Gen.OneOf(Html, "", "en-US", "en-IN", "de-DE", "de-CH", "fr-FR", "sv-SE", "th-TH", "ar-SA", "fa-IR", "he-IL", "ko-KR"),
        Gen.OneOf(CultureInfo.GetCultures(CultureTypes.SpecificCultures).Select(culture => culture.Name).ToArray()));

    private static readonly Gen<long> Ticks = Gen.Select(
        Gen.OneOf(Gen.Long[0, DateTime.MaxValue.Ticks], Gen.Long[new DateTime(1950, 1, 1).Ticks, new DateTime(2050, 1, 1).Ticks]),
        Gen.OneOf(1, TimeSpan.TicksPerMillisecond, TimeSpan.TicksPerSecond, TimeSpan.TicksPerMinute, TimeSpan.TicksPerDay),
        (ticks, unit) => ticks - (ticks % unit));

    [Fact]
    public void Integers_come_back()
    {
        ComesBack(ForInteger<sbyte>(), Gen.SByte);
        ComesBack(ForInteger<long>(), Gen.Long);
        ComesBack(ForInteger<UInt128>(), Gen.Select(Gen.ULong, Gen.ULong, (upper, lower) => new UInt128(upper, lower)));
        ComesBack(ForInteger<BigInteger>(), Gen.Byte.Array[1, 100].Select(bytes => new BigInteger(bytes)));
    }

    [Fact]
    public void Numbers_come_back_to_the_bit()
    {
        ComesBack(ForNumber<Half>(), Gen.Short.Select(BitConverter.Int16BitsToHalf).Where(Half.IsFinite));
        ComesBack(ForNumber<float>(), Gen.Float.Where(float.IsFinite));
        ComesBack(ForNumber<double>(), Gen.Double.Where(double.IsFinite), value => BitConverter.DoubleToInt64Bits(value));
        ComesBack(ForNumber<decimal>(), Gen.Decimal, value => (value, value.Scale));
    }

    [Fact]
    public void A_number_grouped_by_its_culture_is_read() =>
        Gen.Select(Cultures.Where(name => name != Html), Gen.Long[0, 999_999_999_999], Gen.Int[0, 4]).ForAll(sample =>
        {
            (string culture, long digits, int places) = sample;
            decimal value = digits / (decimal)Math.Pow(10, places);
            Assert.Equal(value, ForNumber<decimal>().Value(culture, value.ToString($"N{places}", CultureInfo.GetCultureInfo(culture))));
        });

    [Fact]
    public void Dates_and_times_come_back_to_the_tick()
    {
        ComesBack(ForDateOnly(), Ticks.Select(ticks => DateOnly.FromDateTime(new DateTime(ticks))));
        ComesBack(ForTimeOnly(), Ticks.Select(ticks => TimeOnly.FromDateTime(new DateTime(ticks))));
        ComesBack(ForTimeSpan(), Gen.OneOf(Ticks, Gen.Long, Gen.OneOf(long.MinValue, long.MaxValue)).Select(TimeSpan.FromTicks));
        ComesBack(
            ForDateTime(),
            Gen.Select(Ticks, Gen.OneOf(DateTimeKind.Unspecified, DateTimeKind.Utc), (ticks, kind) => new DateTime(ticks, kind)),
            value => (value, value.Kind));
        ComesBack(
            ForDateTimeOffset(),
            Gen.Select(Ticks, Gen.Int[-56, 56], (ticks, quarters) => new DateTimeOffset(ticks, TimeSpan.FromMinutes(quarters * 15))),
            value => (value, value.Offset));
    }

    [Fact]
    public void Other_values_come_back()
    {
        ComesBack(ForBoolean(), Gen.Bool);
        ComesBack(ForGuid(), Gen.Guid);
        ComesBack(ForChar(), Gen.Char.Where(character => !char.IsWhiteSpace(character)));
        ComesBack(ForEnum<OtherTextTests.Size>(flags: false), Gen.Enum<OtherTextTests.Size>());
        ComesBack(ForNullable(ForInteger<int>()), Gen.Int.Nullable());
    }

    [Fact]
    public void An_undefined_enum_value_comes_back_through_invariant_text()
    {
        ComesBack(ForEnum<OtherTextTests.Size>(flags: false), Gen.SByte.Select(bits => (OtherTextTests.Size)bits), cultures: Gen.Const(Html));
        ComesBack(ForEnum<OtherTextTests.Access>(flags: true), Gen.ULong[0, 40].Select(bits => (OtherTextTests.Access)bits), cultures: Gen.Const(Html));
    }

    [Fact]
    public void Any_text_gives_a_problem_or_a_value_that_comes_back()
    {
        Gen<string> pieces = Gen.OneOf("0", "1", "12", "234", "2024", "9999", ".", ",", "-", "/", ":", " ", "'", "e", "T", "Z", "PM", "\u200F", "\u0663", "\uD800");
        Gen.Select(Cultures, pieces.Array[0, 7].Select(parts => string.Concat(parts))).ForAll(sample =>
        {
            Settles(ForInteger<int>(), sample);
            Settles(ForNumber<decimal>(), sample);
            Settles(ForDateOnly(), sample);
            Settles(ForTimeOnly(), sample);
            Settles(ForDateTimeOffset(), sample);
            Settles(ForTimeSpan(), sample);
        });
    }

    private static void Settles<T>(TextConverter<T> converter, (string Culture, string Text) sample)
    {
        if (converter.In(sample.Culture, sample.Text) is { Problem: null } reading)
        {
            Assert.Equal(reading.Value, converter.Value(sample.Culture, converter.Text(sample.Culture, reading.Value)));
        }
    }

    private static void ComesBack<T>(TextConverter<T> converter, Gen<T> values, Func<T, object> identity = null, Gen<string> cultures = null)
    {
        identity ??= value => value;
        Gen.Select(cultures ?? Cultures, values).ForAll(sample =>
        {
            (string culture, T value) = sample;
            string text = converter.Text(culture, value);
            Assert.Equal((culture, text, identity(value)), (culture, text, identity(converter.Value(culture, text))));
        });
    }
}
