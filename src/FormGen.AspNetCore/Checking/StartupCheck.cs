using FormGen.AspNetCore.Endpoints;
using FormGen.AspNetCore.Mvc;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace FormGen.AspNetCore.Checking;

/// <summary>Stops an application from starting if one of its endpoints takes a form that would not be validated.</summary>
internal sealed class StartupCheck : IStartupFilter
{
    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app =>
    {
        next(app);
        var services = app.ApplicationServices;

        // Asking for the endpoints builds them, so their filters refuse now rather than at the first request.
        foreach (var endpoint in services.GetService<EndpointDataSource>()?.Endpoints ?? [])
        {
            if (endpoint.Metadata.GetMetadata<ActionDescriptor>() is { } action)
            {
                MvcParameters.Check(action, services);
            }
            else if (!endpoint.Metadata.Any(item => item is FormFilter or IDisableValidationMetadata)
                && HandlerParameters.Of(endpoint.Metadata, endpoint.DisplayName, services) is [var form, ..])
            {
                throw new InvalidOperationException(
                    $"The parameter '{form.Name}' of {endpoint.DisplayName} is a form that nothing validates. " +
                    "Call WithFormValidation() on the endpoint or its group, or DisableValidation() if the handler checks it.");
            }
        }
    };
}
