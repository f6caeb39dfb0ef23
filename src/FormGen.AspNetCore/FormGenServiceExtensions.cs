using Microsoft.Extensions.DependencyInjection;

namespace FormGen.AspNetCore;

/// <summary>Adds FormGen to an application's services.</summary>
public static class FormGenServiceExtensions
{
    /// <summary>Sets an application up to enforce its forms.</summary>
    /// <param name="services">The application's services.</param>
    /// <param name="limits">How much one request may hold, if not the standard limits.</param>
    public static IServiceCollection AddFormGen(this IServiceCollection services, FormLimits? limits = null)
    {
        ArgumentNullException.ThrowIfNull(services);
        if (limits is not null)
        {
            services.AddSingleton(limits);
        }

        return services;
    }
}
