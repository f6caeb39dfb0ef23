using System.Text.Json.Serialization.Metadata;
using FormGen.AspNetCore.Checking;
using FormGen.JsonSchema;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Microsoft.OpenApi;

namespace FormGen.AspNetCore.OpenApi;

/// <summary>Puts a form's rules in the OpenAPI schema of its model, and of each group and case inside it.</summary>
internal sealed class FormSchemaTransformer : IOpenApiSchemaTransformer
{
    private readonly KnownObjects _known = new();

    public Task TransformAsync(OpenApiSchema schema, OpenApiSchemaTransformerContext context, CancellationToken cancellationToken)
    {
        var contract = context.JsonTypeInfo;
        if (contract.Kind != JsonTypeInfoKind.Object || _known.Find(Nullable.GetUnderlyingType(contract.Type) ?? contract.Type) is not { } shape)
        {
            return Task.CompletedTask;
        }

        // Transformers are shown a union's listed cases, but not the base type's own, which comes after them.
        var target = schema.AnyOf is { } cases ? cases.ElementAtOrDefault(contract.PolymorphismOptions?.DerivedTypes.Count ?? cases.Count) as OpenApiSchema : schema;
        if (target is not null && target != schema && contract.PolymorphismOptions?.TypeDiscriminatorPropertyName is { } discriminator)
        {
            // Otherwise a value that breaks the rules of the case it names would still pass as the base type.
            target.Not = new OpenApiSchema { Required = new HashSet<string> { discriminator } };
        }

        if (target?.Properties is not null)
        {
            var json = context.ApplicationServices.GetRequiredService<IOptions<JsonOptions>>().Value.SerializerOptions;
            var version = context.ApplicationServices.GetRequiredService<IOptionsMonitor<OpenApiOptions>>().Get(context.DocumentName).OpenApiVersion;
            ObjectRules.Apply(target, shape, new SchemaWriter(json), json.GetTypeInfo(contract.Type), hasConditions: version >= OpenApiSpecVersion.OpenApi3_1);
        }

        return Task.CompletedTask;
    }
}
