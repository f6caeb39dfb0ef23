using FormGen.AspNetCore.Checking;
using FormGen.CompilerServices;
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

        var metadata = services.GetRequiredService<IModelMetadataProvider>();
        foreach (var group in type.Schema.Shape.Reachable().OfType<ObjectShape>())
        {
            var owner = metadata.GetMetadataForType(group.Type);
            foreach (var member in group.Members.Where(member => member.CanWrite && !member.Has(MemberTraits.ReadOnly)))
            {
                if (owner.Properties[member.Name] is { } property && WhyNotBound(property, owner, source, isTop: group == type.Schema.Shape) is { } reason)
                {
                    throw FormTypes.Refusal(where, $"{group.Type}.{member.Name} {reason}");
                }
            }
        }

        return type;
    }

    // What MVC's own binder would act on, and FormGen's would pass over.
    private static string? WhyNotBound(ModelMetadata property, ModelMetadata owner, BindingSource? source, bool isTop) => property switch
    {
        { BindingSource: { } own } when own != source && own != BindingSource.FormFile && own != BindingSource.Form =>
            "has a binding source of its own, and a form is bound as a whole. Make that property a parameter",
        { IsBindingRequired: true } => "has [BindRequired], which a form does not act on. Make it nullable and [Required]",
        { IsBindingAllowed: false } => "is kept from binding by an attribute that a form does not act on. Put [BindNever] on the property itself",
        { BinderModelName.Length: > 0 } when !isTop => "has a binding name, which only the form's own properties may. Use [JsonPropertyName], which a post may use too",
        _ when !isTop && owner.PropertyFilterProvider?.PropertyFilter?.Invoke(property) == false =>
            "is left out by the [Bind] of a type inside the form, which a form does not act on. Put [BindNever] on the property",
        _ => null,
    };
}
