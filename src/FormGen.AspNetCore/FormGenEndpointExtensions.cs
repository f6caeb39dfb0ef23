using FormGen.AspNetCore.Endpoints;
using Microsoft.AspNetCore.Builder;

namespace FormGen.AspNetCore;

/// <summary>Enforces forms on minimal endpoints.</summary>
public static class FormGenEndpointExtensions
{
    /// <summary>Validates each <c>[Form]</c> parameter. The handler gets the normalised model, or the client gets validation problem details.</summary>
    /// <typeparam name="TBuilder">The type of the endpoint or group.</typeparam>
    /// <param name="builder">An endpoint, which must take a form; or a group, whose other endpoints are left alone.</param>
    public static TBuilder WithFormValidation<TBuilder>(this TBuilder builder)
        where TBuilder : IEndpointConventionBuilder
    {
        ArgumentNullException.ThrowIfNull(builder);
        var demandsForm = builder is RouteHandlerBuilder;
        builder.Add(endpoint => FormFilter.AddTo(endpoint, demandsForm));
        return builder;
    }
}
