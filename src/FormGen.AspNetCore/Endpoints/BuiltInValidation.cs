using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using FormGen.AspNetCore.Checking;
using Microsoft.Extensions.Options;
using Microsoft.Extensions.Validation;

#pragma warning disable ASP0029 // Resolvers are the only way to keep AddValidation() off one parameter rather than a whole endpoint.
#pragma warning disable RS0030 // The framework's interface names ParameterInfo.

namespace FormGen.AspNetCore.Endpoints;

/// <summary>Keeps <c>AddValidation()</c> out of forms, where it would enforce the rules of inactive fields. Attributes on the parameter itself still apply.</summary>
internal sealed class BuiltInValidation : IPostConfigureOptions<ValidationOptions>
{
    public void PostConfigure(string? name, ValidationOptions options)
    {
        // Any resolver at all switches the framework's validation on.
        if (options.Resolvers.Count > 0)
        {
            options.Resolvers.Insert(0, new Resolver([.. options.Resolvers]));
        }
    }

    private sealed class Resolver(IValidatableInfoResolver[] others) : IValidatableInfoResolver
    {
        public bool TryGetValidatableTypeInfo(Type type, [NotNullWhen(true)] out IValidatableInfo? validatableInfo)
        {
            validatableInfo = null;
            return false;
        }

        public bool TryGetValidatableParameterInfo(ParameterInfo parameterInfo, [NotNullWhen(true)] out IValidatableInfo? validatableInfo)
        {
            validatableInfo = FormTypes.Find(parameterInfo.ParameterType) is null ? null : others
                .Select(other => other.TryGetValidatableParameterInfo(parameterInfo, out var own) ? new ParameterOnly(own) : null)
                .FirstOrDefault(found => found is not null);
            return validatableInfo is not null;
        }
    }

    private sealed class ParameterOnly(IValidatableInfo parameter) : IValidatableInfo
    {
        private static readonly ValidationOptions s_knowsNoTypes = new();

        public async Task ValidateAsync(object? value, ValidateContext context, CancellationToken cancellationToken)
        {
            var options = context.ValidationOptions;
            context.ValidationOptions = s_knowsNoTypes;
            try
            {
                await parameter.ValidateAsync(value, context, cancellationToken);
            }
            finally
            {
                context.ValidationOptions = options;
            }
        }
    }
}
