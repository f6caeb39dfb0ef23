using FormGen.AspNetCore.Checking;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace FormGen.AspNetCore.Mvc;

/// <summary>Finds the forms among what an action or a page binds, and refuses those that would go unchecked.</summary>
internal static class MvcParameters
{
    public static void Check(ActionDescriptor action, IServiceProvider services)
    {
        var metadata = services.GetRequiredService<IModelMetadataProvider>();
        var ofHandlers = (action as CompiledPageActionDescriptor)?.HandlerMethods.SelectMany(handler => handler.Parameters) ?? [];
        foreach (var parameter in (action.Parameters ?? []).Concat(action.BoundProperties ?? []).Concat(ofHandlers))
        {
            Find(metadata.GetMetadataForType(parameter.ParameterType), parameter.BindingInfo, $"'{parameter.Name}' of {action.DisplayName}", services);
        }
    }

    /// <summary>The form that FormGen should bind here, if there is one.</summary>
    public static FormType? Find(ModelMetadata model, BindingInfo? binding, string where, IServiceProvider services)
    {
        var source = binding?.BindingSource;
        var isBody = source == BindingSource.Body;
        if (binding?.BinderType is not null || (!isBody && source is { IsGreedy: true }))
        {
            return null;
        }

        if (FormTypes.Find(model.ModelType) is not { } type)
        {
            // Outside a body, MVC binds a wrapper member by member, and so comes to each form in it.
            if (isBody || !model.IsEnumerableType)
            {
                FormTypes.RefuseHidden(model.ModelType, where, isBody ? services.GetRequiredService<IOptions<JsonOptions>>().Value.JsonSerializerOptions : null);
            }

            return null;
        }

        if (type.Holding == Holding.Post)
        {
            throw FormTypes.Refusal(where, "FormPost<T> is for minimal endpoints. Take the model itself");
        }

        if (isBody || type.Holding == Holding.List)
        {
            return isBody ? type : null;
        }

        return model.Properties.FirstOrDefault(HasOwnSource) is { } stray
            ? throw FormTypes.Refusal(where, $"its property {stray.PropertyName} has a binding source of its own, and a form is bound as a whole. Make that property a parameter")
            : type;

        bool HasOwnSource(ModelMetadata property) =>
            property.BindingSource is { } own && own != source && own != BindingSource.FormFile && own != BindingSource.Form;
    }
}
