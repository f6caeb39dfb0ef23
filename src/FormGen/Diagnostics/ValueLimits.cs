using System.Text.RegularExpressions;
using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Diagnostics;

/// <summary>What the compiler can know of the values that a field's attributes allow. Where it cannot be sure, it allows the value.</summary>
internal sealed class ValueLimits
{
    public const string Range = KnownNames.Annotations + "RangeAttribute";

    private static readonly TimeSpan s_matchLimit = TimeSpan.FromMilliseconds(200);

    private readonly FormContext _form;
    private readonly ITypeSymbol _type;
    private readonly List<AttributeData> _attributes;

    public ValueLimits(FormContext form, ITypeSymbol type, IEnumerable<AttributeData> attributes) =>
        (_form, _type, _attributes) = (form, type, [.. attributes.Where(attribute => attribute.IsWellFormed())]);

    public static bool Offers(AttributeData attribute) => attribute.Is(KnownNames.OneOf) || attribute.Is(KnownNames.AllowedValues);

    public static bool Withholds(AttributeData attribute) => attribute.Is(KnownNames.NotOneOf) || attribute.Is(KnownNames.DeniedValues);

    /// <summary>Whether it is what a field holds before anything is entered.</summary>
    public static bool IsDefault(object? value) =>
        value is null or "" or false or '\0' || (value is not string && NumberLiterals.ToDecimal(value) == 0)
        || Equals(value, default(DateTime)) || Equals(value, default(DateTimeOffset)) || Equals(value, TimeSpan.Zero) || Equals(value, Guid.Empty);

    /// <summary>The rules that refuse a value, and the transforms that would change it.</summary>
    public IEnumerable<AttributeData> Refusers(object value) => _attributes.Where(attribute =>
        Bounds(attribute).Any(bound => !bound.Admits(value)) || Refuses(attribute, value) || (value is string text && RefusesText(attribute, text)));

    /// <summary>An attribute that, with an earlier one, leaves no value valid.</summary>
    public (AttributeData Attribute, string Reason)? FindClash()
    {
        var pairs = _attributes.SelectMany((later, i) => _attributes.Take(i).Select(earlier => (earlier, later)));
        foreach (var (earlier, later) in pairs)
        {
            var what = Exclude(Lengths(earlier), Lengths(later)) ? "length" : Exclude(Bounds(earlier), Bounds(later)) || ExcludeInTime(earlier, later) ? "value" : null;
            if (what is not null)
            {
                return (later, $"no {what} passes both [{earlier.ShortName()}] and [{later.ShortName()}]");
            }
        }

        return null;
    }

    private static bool Exclude(IEnumerable<Bound> some, IEnumerable<Bound> others) =>
        some.Any(one => others.Any(other => one.IsMin != other.IsMin && !(one.Admits(other.Limit) && other.Admits(one.Limit))));

    private static bool ExcludeInTime(AttributeData one, AttributeData other) =>
        (NameOf(one), NameOf(other)) is ("Past", "Future") or ("Future", "Past") && !(one.Named<bool>("OrPresent") && other.Named<bool>("OrPresent"));

    // A subclass, or another library's attribute of the same name, may mean anything.
    private static string? NameOf(AttributeData attribute) =>
        attribute.AttributeClass?.ContainingNamespace.FullName() + "." is KnownNames.Own or KnownNames.Annotations ? attribute.ShortName() : null;

    private static Bound[] Lengths(AttributeData attribute) => NameOf(attribute) switch
    {
        "StringLength" => [new(attribute.Named<int>("MinimumLength"), IsMin: true), new(attribute.Argument<int>(0), IsMin: false)],
        "Length" => [new(attribute.Argument<int>(0), IsMin: true), new(attribute.Argument<int>(1), IsMin: false)],
        "MinLength" => [new(attribute.Argument<int>(0), IsMin: true)],
        "MaxLength" when attribute.Argument<int>(0) is > 0 and var max => [new(max, IsMin: false)],
        _ => [],
    };

    private static bool Mismatches(string pattern, string text)
    {
        try
        {
            var match = new Regex(pattern, RegexOptions.None, s_matchLimit).Match(text);
            return !match.Success || match.Length != text.Length;
        }
        catch (Exception failure) when (failure is ArgumentException or RegexMatchTimeoutException)
        {
            return false;
        }
    }

    private IEnumerable<Bound> Bounds(AttributeData attribute)
    {
        Bound?[] bounds = NameOf(attribute) switch
        {
            "Min" or "Max" => [BoundAt(attribute.Argument<object>(0), NameOf(attribute) == "Min", attribute.Named<bool>("Exclusive"))],
            "Positive" or "Negative" => [BoundAt(0, NameOf(attribute) == "Positive", isExclusive: true)],
            "Range" when !(_type.Category() == TypeCategory.Fractional && attribute.Argument<object>(0) is int) =>
            [
                BoundAt(attribute.Argument<object>(attribute.ConstructorArguments.Length - 2), isMin: true, attribute.Named<bool>("MinimumIsExclusive")),
                BoundAt(attribute.Argument<object>(attribute.ConstructorArguments.Length - 1), isMin: false, attribute.Named<bool>("MaximumIsExclusive")),
            ],
            _ => [],
        };
        return bounds.OfType<Bound>();
    }

    private Bound? BoundAt(object? limit, bool isMin, bool isExclusive) =>
        limit is not null && (_type.Category().IsNumber() || _type.Category().IsTemporal()) && Literals.Convert(limit, _type.Underlying())?.Value is IComparable converted
            ? new(converted, isMin, isExclusive)
            : null;

    private bool Refuses(AttributeData attribute, object value) => NameOf(attribute) switch
    {
        "OneOf" or "AllowedValues" => !Lists(attribute, value),
        "NotOneOf" or "DeniedValues" => Lists(attribute, value),
        "Integer" => NumberLiterals.ToDecimal(value) % 1 is not (null or 0),
        "MultipleOf" => NumberLiterals.ToDecimal(attribute.Argument<object>(0)) is > 0 and var factor && NumberLiterals.ToDecimal(value) % factor is not (null or 0),
        _ => false,
    };

    private bool Lists(AttributeData attribute, object value) =>
        attribute.Items(0).Any(constant => Equals(Literals.Convert(_form, constant, _type)?.Value, value));

    private bool RefusesText(AttributeData attribute, string text) => NameOf(attribute) switch
    {
        "RegularExpression" => Mismatches(attribute.Argument<string>(0) ?? "", text),
        "Email" or "EmailAddress" => !text.Contains('@'),
        "Trim" => IsLastWord(attribute) && text != text.Trim(),
        "LowerCase" => IsLastWord(attribute) && text.Any(c => char.ToLowerInvariant(c) != c),
        "UpperCase" => IsLastWord(attribute) && text.Any(c => char.ToUpperInvariant(c) != c),
        _ => Lengths(attribute).Any(bound => !bound.Admits(text.Length)),
    };

    // A later transform may put back what this one takes out.
    private bool IsLastWord(AttributeData transform) =>
        !_attributes.SkipWhile(attribute => attribute != transform).Skip(1).Any(later => TransformParser.IsTransform(later) && NameOf(later) != "Trim");

    private sealed record Bound(IComparable Limit, bool IsMin, bool IsExclusive = false)
    {
        public bool Admits(object value) => Limit.CompareTo(value) is var order && (order == 0 ? !IsExclusive : order < 0 == IsMin);
    }
}
