using System.ComponentModel.DataAnnotations;
using FormGen.AspNetCore.Checking;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;

namespace FormGen.AspNetCore.Mvc;

/// <summary>Stands in for MVC's validation of a form that FormGen did not bind: one from a custom binder, or given to <c>TryValidateModel</c>.</summary>
internal sealed class FormModelValidation : IValidationMetadataProvider, IMetadataBasedModelValidatorProvider
{
    /// <summary>The attributes on the parameter or property that holds a form, as against those on the form's class.</summary>
    public static IEnumerable<ValidationAttribute> RulesOnHolder(ModelMetadata metadata) =>
        (metadata is DefaultModelMetadata { Attributes: var all } ? all.ParameterAttributes ?? all.PropertyAttributes : null)?.OfType<ValidationAttribute>() ?? [];

    public void CreateValidationMetadata(ValidationMetadataProviderContext context)
    {
        if (HasValidators(context.Key.ModelType, []))
        {
            context.ValidationMetadata.ValidateChildren = false;
            context.ValidationMetadata.HasValidators = true;
        }
    }

    public bool HasValidators(Type modelType, IList<object> validatorMetadata) => FormTypes.SchemaOf(modelType) is not null;

    public void CreateValidators(ModelValidatorProviderContext context)
    {
        if (FormTypes.SchemaOf(context.ModelMetadata.ModelType) is not { } schema)
        {
            return;
        }

        // The form's class-level rules are ours to run. Those on the parameter or property that holds it stay.
        var outer = RulesOnHolder(context.ModelMetadata).ToList<object>();
        foreach (var item in context.Results.Where(item => item.ValidatorMetadata is not RequiredAttribute && !outer.Contains(item.ValidatorMetadata!)).ToList())
        {
            context.Results.Remove(item);
        }

        context.Results.Add(new() { Validator = new FormValidator(schema), IsReusable = true });
    }

    private sealed class FormValidator(FormSchema schema) : IModelValidator
    {
        public IEnumerable<ModelValidationResult> Validate(ModelValidationContext context)
        {
            if (context.Model is null)
            {
                return [];
            }

            if (schema.HasAsyncRules)
            {
                throw FormTypes.Refusal($"this {schema.Shape.Type}", "it has an async rule, and MVC's validators cannot wait. Let FormGen bind it, or call its validator's ValidateAsync");
            }

            // With no async rule, the task is complete.
            var report = schema.ValidateObjectAsync(context.Model, new RequestCheck(context.ActionContext.HttpContext).Context, default).GetAwaiter().GetResult();
            return report.Errors.Select(error => new ModelValidationResult(error.Path, error.Message));
        }
    }
}
