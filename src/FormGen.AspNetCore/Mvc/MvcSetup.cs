using FormGen.AspNetCore.Checking;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace FormGen.AspNetCore.Mvc;

/// <summary>Hands the binding and validation of forms in controllers and pages to FormGen.</summary>
internal sealed class MvcSetup : IPostConfigureOptions<MvcOptions>
{
    public void PostConfigure(string? name, MvcOptions options)
    {
        var validation = new FormModelValidation();
        options.ModelBinderProviders.Insert(0, new BinderProvider(options));
        options.ModelMetadataDetailsProviders.Add(validation);
        options.ModelValidatorProviders.Add(validation);
    }

    private sealed class BinderProvider(MvcOptions options) : IModelBinderProvider
    {
        public IModelBinder? GetBinder(ModelBinderProviderContext context)
        {
            if (MvcParameters.Find(context.Metadata, context.BindingInfo, $"'{context.Metadata.Name}'", context.Services) is not { } type)
            {
                return null;
            }

            if (context.BindingInfo.BindingSource != BindingSource.Body)
            {
                return new PostBinder(type.Schema, options);
            }

            var reader = options.ModelBinderProviders.Where(other => other != this).Select(other => other.GetBinder(context)).First(binder => binder is not null)!;
            var json = context.Services.GetRequiredService<IOptions<JsonOptions>>().Value.JsonSerializerOptions;
            return new BodyBinder(type, reader, json.PropertyNamingPolicy, options);
        }
    }
}
