using System.Reflection;
using FormGen.AspNetCore.Checking;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

#pragma warning disable RS0030 // The framework describes a handler only as a MethodInfo. It is read once, at start-up, and never invoked.

namespace FormGen.AspNetCore.Endpoints;

/// <summary>A handler's parameter that holds a form.</summary>
internal readonly record struct FormParameter(int Position, string Name, FormType Type);

/// <summary>Finds the forms among a minimal handler's parameters, and refuses those that would go unchecked.</summary>
internal static class HandlerParameters
{
    public static List<FormParameter> Of(IEnumerable<object> metadata, string? endpoint, IServiceProvider services)
    {
        var forms = new List<FormParameter>();
        if (metadata.OfType<ActionDescriptor>().Any() || metadata.OfType<MethodInfo>().FirstOrDefault()?.GetParameters() is not { } parameters)
        {
            return forms;
        }

        var json = services.GetRequiredService<IOptions<JsonOptions>>().Value.SerializerOptions;
        var hasWrapper = false;
        foreach (var parameter in parameters.Where(parameter => !IsService(parameter, services)))
        {
            var where = $"the parameter '{parameter.Name}' of {endpoint}";
            var type = FormTypes.Find(parameter.ParameterType);
            if (type is null)
            {
                var isWrapper = Has<AsParametersAttribute>(parameter);
                hasWrapper |= isWrapper;
                FormTypes.RefuseHidden(parameter.ParameterType, where, isWrapper ? null : json);
            }
            else if (Has<IFromFormMetadata>(parameter))
            {
                throw FormTypes.Refusal(where, $"[FromForm] does not read checkboxes, cultures or rows as a form does. Remove it, and take a FormPost<{type.Schema.Shape.Type.Name}>");
            }
            else
            {
                forms.Add(new(parameter.Position, parameter.Name ?? "", type));
            }
        }

        // The framework lists the members of an [AsParameters] type among the handler's own parameters.
        foreach (var member in metadata.OfType<IParameterBindingMetadata>().Select(binding => binding.ParameterInfo))
        {
            if (hasWrapper && !Array.Exists(parameters, own => own.Name == member.Name && own.ParameterType == member.ParameterType) && !IsService(member, services))
            {
                var where = $"the member '{member.Name}' of an [AsParameters] parameter of {endpoint}";
                if (FormTypes.Find(member.ParameterType) is not null)
                {
                    throw FormTypes.Refusal(where, "a form must be a parameter of the handler itself");
                }

                FormTypes.RefuseHidden(member.ParameterType, where, json);
            }
        }

        return forms;
    }

    private static bool IsService(ParameterInfo parameter, IServiceProvider services) =>
        Has<IFromServiceMetadata>(parameter)
        || Has<FromKeyedServicesAttribute>(parameter)
        || (!Has<IFromBodyMetadata>(parameter) && !Has<IFromFormMetadata>(parameter) && !Has<AsParametersAttribute>(parameter)
            && services.GetService<IServiceProviderIsService>()?.IsService(parameter.ParameterType) == true);

    private static bool Has<TAttribute>(ParameterInfo parameter) => parameter.GetCustomAttributes(inherit: true).OfType<TAttribute>().Any();
}
