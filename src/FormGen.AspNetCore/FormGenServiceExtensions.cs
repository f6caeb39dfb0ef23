using FormGen.AspNetCore.Checking;
using FormGen.AspNetCore.Endpoints;
using FormGen.AspNetCore.Mvc;
using FormGen.AspNetCore.OpenApi;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Microsoft.Extensions.Validation;

namespace FormGen.AspNetCore;

/// <summary>Adds FormGen to an application's services.</summary>
public static class FormGenServiceExtensions
{
    /// <summary>Enforces forms in controllers and pages, allows <c>WithFormValidation</c>, and puts their rules in OpenAPI documents. The application will not start while an endpoint takes a form that nothing validates.</summary>
    /// <param name="services">The application's services.</param>
    /// <param name="limits">How much one request may hold, if not the standard limits.</param>
    public static IServiceCollection AddFormGen(this IServiceCollection services, FormLimits? limits = null)
    {
        ArgumentNullException.ThrowIfNull(services);
        if (limits is not null)
        {
            services.AddSingleton(limits);
        }

        if (services.Any(service => service.ServiceType == typeof(StartupCheck)))
        {
            return services;
        }

        var check = new StartupCheck();
        services.AddSingleton(check).AddSingleton<IStartupFilter>(check);
        services.AddSingleton<IPostConfigureOptions<ValidationOptions>>(new BuiltInValidation());
        services.AddSingleton<IPostConfigureOptions<Microsoft.AspNetCore.Mvc.MvcOptions>>(new MvcSetup());
        services.AddSingleton<IPostConfigureOptions<Microsoft.AspNetCore.Mvc.MvcViewOptions>>(new ClientRules());
        services.PostConfigure<JsonOptions>(json => json.SerializerOptions.TypeInfoResolverChain.Add(ProblemJson.Default));
        services.PostConfigure<JsonOptions>(json => MissingCase.Refuse(json.SerializerOptions));
        services.PostConfigure<Microsoft.AspNetCore.Mvc.JsonOptions>(json => MissingCase.Refuse(json.JsonSerializerOptions));
        services.ConfigureAll<OpenApiOptions>(document => document.AddSchemaTransformer(new FormSchemaTransformer()));
        return services;
    }
}
