using System.Text.Json;
using FormGen.AspNetCore.Checking;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace FormGen.AspNetCore.Endpoints;

/// <summary>Lets the filter fill a <see cref="FormPost{T}"/> whatever its model's type.</summary>
internal interface IFormPost
{
    void Fill(object values);
}

/// <summary>Checks the forms of one minimal endpoint. It is also the metadata that says so.</summary>
internal sealed class FormFilter
{
    private bool _demandsForm;

    /// <summary>An endpoint and its group may both ask, and the rules must still run once.</summary>
    public static void AddTo(EndpointBuilder endpoint, bool demandsForm)
    {
        if (endpoint.Metadata.OfType<FormFilter>().FirstOrDefault() is not { } filter)
        {
            filter = new();
            endpoint.Metadata.Add(filter);
            endpoint.FilterFactories.Add((_, next) => filter.Create(endpoint, next));
        }

        filter._demandsForm |= demandsForm;
    }

    private EndpointFilterDelegate Create(EndpointBuilder endpoint, EndpointFilterDelegate next)
    {
        var services = endpoint.ApplicationServices;
        if (services.GetService<StartupCheck>() is null)
        {
            throw new InvalidOperationException("WithFormValidation() needs FormGen's services. Call builder.Services.AddFormGen().");
        }

        var forms = HandlerParameters.Of(endpoint.Metadata, endpoint.DisplayName, services);
        if (forms.Count == 0)
        {
            return _demandsForm ? throw FormTypes.Refusal(endpoint.DisplayName ?? "an endpoint", "it has WithFormValidation(), but none of its parameters is a [Form] type") : next;
        }

        endpoint.Metadata.Add(new ProducesResponseTypeMetadata(StatusCodes.Status400BadRequest, typeof(HttpValidationProblemDetails), ["application/problem+json"]));
        var naming = services.GetRequiredService<IOptions<JsonOptions>>().Value.SerializerOptions.PropertyNamingPolicy;
        return async invocation => await RefusalAsync(invocation, forms, naming) ?? await next(invocation);
    }

    private static async Task<object?> RefusalAsync(EndpointFilterInvocationContext invocation, List<FormParameter> forms, JsonNamingPolicy? naming)
    {
        var check = new RequestCheck(invocation.HttpContext);
        foreach (var (position, _, type) in forms)
        {
            if (invocation.Arguments[position] is IFormPost post)
            {
                var (form, refusal) = await ReadFormAsync(invocation.HttpContext);
                if (form is null)
                {
                    return refusal;
                }

                post.Fill(await check.BindAsync(type.Schema, null, PostedValues.Of(form)));
            }
            else if (invocation.Arguments[position] is { } value)
            {
                invocation.Arguments[position] = await check.CheckAsync(type, value, naming);
            }
        }

        return check.Errors.Count == 0 ? null : Problem(check.Errors);
    }

    private static async Task<(IFormCollection? Form, IResult? Refusal)> ReadFormAsync(HttpContext http)
    {
        if (http.Features.Get<IAntiforgeryValidationFeature>() is { IsValid: false } antiforgery)
        {
            // The token is read from the form, so a form that is too large or malformed fails there first.
            return (null, Problem([new("", antiforgery.Error?.InnerException is InvalidDataException cause ? cause.Message : "The antiforgery token is missing or not valid.")]));
        }

        if (!http.Request.HasFormContentType)
        {
            return (null, TypedResults.Problem("Post a form: application/x-www-form-urlencoded or multipart/form-data.", statusCode: StatusCodes.Status415UnsupportedMediaType));
        }

        try
        {
            return (await http.Request.ReadFormAsync(http.RequestAborted), null);
        }
        catch (BadHttpRequestException failure)
        {
            return (null, TypedResults.Problem(failure.Message, statusCode: failure.StatusCode));
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException)
        {
            return (null, Problem([new("", failure.Message)]));
        }
    }

    private static ValidationProblem Problem(List<RequestError> errors) =>
        TypedResults.ValidationProblem(errors.GroupBy(error => error.Key, error => error.Message).ToDictionary(field => field.Key, field => field.ToArray()));
}
