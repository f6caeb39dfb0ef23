using FormGen.Generator.Diagnostics;
using FormGen.Generator.Model;
using FormGen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Rules;

/// <summary>One attribute on one value: all that a rule needs to compile itself.</summary>
internal sealed class RuleSite(FieldScope scope, AttributeData attribute)
{
    /// <summary>The code of the call's nullable context.</summary>
    public const string Context = "check.Context";

    private readonly List<string> _statics = [];

    public FieldScope Scope { get; } = scope;

    public AttributeData Attribute { get; } = attribute;

    public FormContext Form => Scope.Form;

    /// <summary>The value's type, without <see cref="Nullable{T}"/>.</summary>
    public ITypeSymbol Type => Scope.Type.Underlying();

    public TypeCategory Category => Scope.Category;

    public bool IsString => Category == TypeCategory.String;

    /// <summary>The code of the value, once it is known not to be null. Plain <c>value</c> may be null.</summary>
    public string Value => Scope.Type.IsNullableStruct() ? "value.Value" : "value";

    /// <summary>A rule that is a test of a value that is not null.</summary>
    /// <param name="key">Its message's key in the runtime's catalogue.</param>
    /// <param name="failsWhen">The test; null if it cannot fail on this type.</param>
    /// <param name="keywords">Its JSON Schema keywords, from which its HTML attributes follow; null if only the server can check it.</param>
    /// <param name="arguments">The code of its message's arguments.</param>
    public RuleModel Rule(string key, string? failsWhen, string? keywords = null, params string[] arguments) => Rule(key, failsWhen, keywords, arguments, []);

    public RuleModel Rule(string key, string? failsWhen, string? keywords, string[] arguments, (string Name, string? Code)[] settings)
    {
        (string Name, string? Code)[] all = [("Message", Message(arguments.Length)), ("Keywords", keywords is null ? null : Code.Text(keywords)), .. settings];
        var set = Code.List(all.Where(each => each.Code is not null).Select(each => $"{each.Name} = {each.Code}"));
        return WithInfo($"new({Code.List(arguments.Prepend(Code.Text(key)))}){(set.Length == 0 ? "" : $" {{ {set} }}")}", failsWhen);
    }

    public RuleModel WithInfo(string info, string? code) => new(Attribute.ShortName(), info, code) { Statics = [.. _statics] };

    /// <summary>The code of the message that the attribute gives in place of the rule's own, if any.</summary>
    /// <param name="argumentCount">How many arguments the rule gives its message, if that is known.</param>
    public string? Message(int? argumentCount = null)
    {
        var (resources, name) = (Attribute.Named<ITypeSymbol>("ErrorMessageResourceType"), Attribute.Named<string>("ErrorMessageResourceName"));
        var text = Attribute.Named<string>("ErrorMessage");
        if ((resources is null) != string.IsNullOrEmpty(name) || (resources is not null && !string.IsNullOrEmpty(text)))
        {
            Invalid("Set either ErrorMessage, or both ErrorMessageResourceType and ErrorMessageResourceName");
            return null;
        }

        MessageAdvice.Give(this, text, argumentCount);
        return resources is not null ? Labels.Resource(Form, Attribute, resources, name!) : string.IsNullOrEmpty(text) ? null : Code.Text(text);
    }

    /// <summary>Declares a value that is made once, and returns the code that reads it.</summary>
    public string Static(string type, string initializer)
    {
        var name = $"Rule{Code.Number(Scope.StaticCount++)}{Scope.Slot}";
        _statics.Add($"{type} {name} = {initializer}");
        return "Statics." + name;
    }

    /// <summary>A name for a variable that the rule's test declares.</summary>
    public string Local(string name) => name + Code.Number(Scope.StaticCount++);

    /// <summary>Reports that the rule does not fit, unless it does. <paramref name="what"/> completes "It applies to".</summary>
    public bool Fits(bool fits, string what)
    {
        if (!fits)
        {
            var hint = Category.IsCollection() && !Scope.IsItem ? ". To apply it to each item, write [Each] before it" : "";
            Form.Report(Descriptors.RuleDoesNotFit, Attribute.Locate(), Attribute.ShortName(), Scope.Name, Scope.Type.ForPeople(), what + hint);
        }

        return fits;
    }

    public RuleModel? Invalid(string advice, int? argument = null) => InvalidAt(Attribute.Locate(argument), advice);

    public RuleModel? Invalid(string advice, string namedArgument) => InvalidAt(Attribute.LocateNamed(namedArgument), advice);

    public RuleModel? Contradicts(string reason)
    {
        Form.Report(Descriptors.ContradictoryRules, Attribute.Locate(), Scope.Name, reason);
        return null;
    }

    private RuleModel? InvalidAt(Location? location, string advice)
    {
        Form.Report(Descriptors.InvalidArgument, location, Attribute.ShortName(), Scope.Name, advice);
        return null;
    }
}
