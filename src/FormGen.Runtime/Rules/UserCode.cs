using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using FormGen.Fields;
using FormGen.Rules;

namespace FormGen.CompilerServices;

/// <summary>Calls the validation code that users wrote, and supplies what it asks for.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class UserCode
{
    /// <summary>The context, never null.</summary>
    public static RuleContext ContextOf(RuleContext? context) => context ?? RuleContext.Default;

    /// <summary>The argument for a method's nullable or optional parameter.</summary>
    public static T? Optional<T>(RuleContext? context) => ContextOf(context).Resolve(typeof(T)) is T found ? found : default;

    /// <summary>The argument for a method's parameter.</summary>
    /// <exception cref="InvalidOperationException">Nothing supplies it.</exception>
    public static T Required<T>(RuleContext? context, string method) =>
        ContextOf(context).Resolve(typeof(T)) is T found
            ? found
            : throw new InvalidOperationException(
                $"{method} needs a {typeof(T)}, and none was supplied. Pass Services that provide it in the RuleContext or FormStateOptions.");

    /// <summary>Runs an attribute that judges the value alone, and returns whether to go on.</summary>
    public static bool CheckValue(ValidationAttribute attribute, object? value, Member member, int rule, ref Checker check)
    {
        using var scope = new CultureScope(check.Context);
        return attribute.IsValid(value)
            || check.Add(member, member.Rules[rule], attribute.FormatErrorMessage(Locale.Of(check.Context).Say(member.Label)));
    }

    /// <summary>Runs an attribute that takes a <see cref="ValidationContext"/>, and returns whether to go on.</summary>
    public static bool CheckInContext(ValidationAttribute attribute, object owner, object? value, Member member, int rule, ref Checker check)
    {
        using var scope = new CultureScope(check.Context);
        return Report(attribute.GetValidationResult(value, CreateContext(owner, member, check.Context)), member, rule, ref check);
    }

    /// <summary>Runs <see cref="IValidatableObject.Validate"/>, and returns whether to go on.</summary>
    public static bool CheckObject(IValidatableObject model, Member member, int rule, ref Checker check)
    {
        using var scope = new CultureScope(check.Context);
        foreach (var result in model.Validate(CreateContext(model, member, check.Context)) ?? [])
        {
            if (!Report(result, member, rule, ref check))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The context that DataAnnotations would pass for this field.</summary>
    public static ValidationContext CreateContext(object owner, Member member, RuleContext? context)
    {
        var label = Locale.Of(context).Say(member.Label);
        var created = new ValidationContext(owner, label.Length == 0 ? member.Name : label, null, null)
        {
            MemberName = member.Name.Length == 0 ? null : member.Name,
        };
        created.InitializeServiceProvider(ContextOf(context).Resolve);
        return created;
    }

    /// <summary>Records a result on each member that it names, or else on the field itself, and returns whether to go on.</summary>
    public static bool Report(ValidationResult? result, Member member, int rule, ref Checker check)
    {
        if (result is null)
        {
            return true;
        }

        var info = member.Rules[rule];
        var message = string.IsNullOrEmpty(result.ErrorMessage) ? null : result.ErrorMessage;
        var named = false;

        // An item has no name of its own, so what its attribute names can only mean the item.
        foreach (var name in member.List is null ? result.MemberNames : [])
        {
            named = true;
            if (!check.Add(member, info, message, name))
            {
                return false;
            }
        }

        return named || check.Add(member, info, message);
    }

    /// <summary>Whether an optional group has nothing filled in.</summary>
    public static bool IsBlank(Shape shape, object value, RuleContext? context)
    {
        var walk = new Walk(context);
        return shape.IsBlank(value, ref walk);
    }

    /// <summary>Stands in for a rule that could not be compiled, so that it never passes when analyzers are off.</summary>
    /// <exception cref="InvalidOperationException">Always.</exception>
    public static bool NotCompiled(string diagnostic) =>
        throw new InvalidOperationException($"This form has a rule that could not be compiled. {diagnostic}");
}
