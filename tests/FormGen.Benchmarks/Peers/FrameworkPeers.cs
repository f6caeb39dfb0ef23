using System.ComponentModel.DataAnnotations;
using Microsoft.Extensions.Options;
using Microsoft.Extensions.Validation;

namespace FormGen.Benchmarks;

internal static class AnnotationsPeer
{
    public static List<ValidationResult> Validate(object model)
    {
        var results = new List<ValidationResult>();
        Validator.TryValidateObject(model, new(model), results, validateAllProperties: true);
        return results;
    }

    /// <summary>The framework does not enter lists, so each row is passed to it.</summary>
    public static List<ValidationResult> ValidateOrder(Order order)
    {
        var results = Validate(order);
        for (var i = 0; i < order.Lines.Count; i++)
        {
            foreach (var result in Validate(order.Lines[i]))
            {
                results.Add(new(result.ErrorMessage, [$"Lines[{i}].{result.MemberNames.First()}"]));
            }
        }

        return results;
    }
}

/// <summary>Leads Microsoft.Extensions.Validation's generator to the models.</summary>
[ValidatableType]
public sealed class ValidatableModels
{
    public Person? Person { get; set; }

    public Order? Order { get; set; }
}

internal sealed class ExtensionsPeer
{
    private readonly ValidationOptions _options = new ServiceCollection().AddValidation().BuildServiceProvider().GetRequiredService<IOptions<ValidationOptions>>().Value;
    private readonly IValidatableInfo _info;

    public ExtensionsPeer(Type type) => _info = _options.TryGetValidatableTypeInfo(type, out var info) ? info : throw new InvalidOperationException($"{type} was not generated.");

    public Dictionary<string, string[]>? Validate(object model)
    {
        var context = new ValidateContext { ValidationOptions = _options, ValidationContext = new(model) };
        _info.ValidateAsync(model, context, default).GetAwaiter().GetResult();
        return context.ValidationErrors;
    }
}

[OptionsValidator]
internal sealed partial class OptionsPeer : IValidateOptions<Person>, IValidateOptions<Order>;
