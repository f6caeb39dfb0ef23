using FormGen.AspNetCore.Endpoints;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;

#pragma warning disable RS0030 // The framework's binding interfaces name ParameterInfo; nothing here reads it.

namespace FormGen.AspNetCore;

/// <summary>A minimal endpoint's parameter for a model that is posted as an HTML form, files included. As <c>[FromForm]</c> does, it demands an antiforgery token.</summary>
/// <typeparam name="T">The model.</typeparam>
public sealed class FormPost<T> : IBindableFromHttpContext<FormPost<T>>, IEndpointParameterMetadataProvider, IFormPost
{
    private object? _values;

    /// <summary>Wraps a model, so that a test can call a handler.</summary>
    /// <param name="values">The model.</param>
    public FormPost(T values) => _values = values ?? throw new ArgumentNullException(nameof(values));

    private FormPost()
    {
    }

    /// <summary>The valid, normalised model.</summary>
    /// <exception cref="InvalidOperationException">The endpoint lacks <c>WithFormValidation</c>, which is what binds the post.</exception>
    public T Values => (T)(_values ?? throw new InvalidOperationException($"The post of {typeof(T)} has not been bound. Call WithFormValidation() on the endpoint or its group."));

    static ValueTask<FormPost<T>?> IBindableFromHttpContext<FormPost<T>>.BindAsync(HttpContext context, System.Reflection.ParameterInfo parameter) => new(new FormPost<T>());

    static void IEndpointParameterMetadataProvider.PopulateMetadata(System.Reflection.ParameterInfo parameter, EndpointBuilder builder)
    {
        builder.Metadata.Add(new AcceptsMetadata(["application/x-www-form-urlencoded", "multipart/form-data"], typeof(T)));
        builder.Metadata.Add(new RequireAntiforgeryTokenAttribute());
    }

    void IFormPost.Fill(object values) => _values = values;
}
