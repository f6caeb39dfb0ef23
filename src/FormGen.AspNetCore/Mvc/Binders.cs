using System.Globalization;
using System.Text.Json;
using FormGen.AspNetCore.Checking;
using FormGen.Binding;
using FormGen.CompilerServices;
using FormGen.Fields;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace FormGen.AspNetCore.Mvc;

/// <summary>A binder that validates as well, because MVC's validators can neither await nor replace the model.</summary>
internal abstract class CheckingBinder(MvcOptions options) : IModelBinder
{
    public abstract Task BindModelAsync(ModelBindingContext bindingContext);

    protected void Complete(ModelBindingContext context, object model, string prefix, List<RequestError> errors)
    {
        foreach (var error in errors)
        {
            // Model state throws on a key that is nested too deep, and each dot or bracket in a dictionary's key counts.
            var key = FieldPath.Join(prefix, error.Key);
            key = key.Count(character => character is '.' or '[') < options.MaxModelBindingRecursionDepth ? key : prefix;
            if (context.ModelState.TryAddModelError(key, error.Message) && error.Text is not null)
            {
                context.ModelState.SetModelValue(key, error.Text, error.Text);
            }
        }

        // Marking the model as checked also keeps MVC from the rules on its parameter or property.
        foreach (var rule in errors.Count == 0 ? FormModelValidation.RulesOnHolder(context.ModelMetadata) : [])
        {
            if (rule.GetValidationResult(model, new(model, context.ModelMetadata.GetDisplayName(), context.HttpContext.RequestServices, null)) is { } failure)
            {
                context.ModelState.TryAddModelError(prefix, failure.ErrorMessage ?? "");
            }
        }

        context.Result = ModelBindingResult.Success(model);
        MarkChecked(context, model);
    }

    protected static void MarkChecked(ModelBindingContext context, object model) => context.ValidationState[model] = new() { SuppressValidation = true };
}

/// <summary>Checks what MVC's input formatters read.</summary>
internal sealed class BodyBinder(FormType type, IModelBinder reader, JsonNamingPolicy? naming, MvcOptions options) : CheckingBinder(options)
{
    public override async Task BindModelAsync(ModelBindingContext bindingContext)
    {
        await reader.BindModelAsync(bindingContext);
        if (bindingContext.Result.Model is not { } body)
        {
            return;
        }

        var check = new RequestCheck(bindingContext.HttpContext);
        var model = await check.CheckAsync(type, body, naming);
        Complete(bindingContext, model, bindingContext.IsTopLevelObject ? "" : bindingContext.ModelName, check.Errors);
    }
}

/// <summary>Binds a form from a request's form data, route and query.</summary>
internal sealed class PostBinder(FormSchema schema, MvcOptions options) : CheckingBinder(options)
{
    public override async Task BindModelAsync(ModelBindingContext bindingContext)
    {
        // MVC asks for the rows of a list until one is not there.
        var existing = bindingContext.Model;
        if (!bindingContext.IsTopLevelObject && existing is null && !bindingContext.ValueProvider.ContainsPrefix(bindingContext.ModelName))
        {
            return;
        }

        var check = new RequestCheck(bindingContext.HttpContext);
        var posted = await ReadAsync(bindingContext.HttpContext.Request, bindingContext.BindingSource, updates: bindingContext.IsTopLevelObject && existing is not null);
        var keys = new MvcKeys(bindingContext.ModelMetadata, posted.Under(bindingContext.ModelName));
        var model = await check.BindAsync(schema, existing, keys.Values, name => MaySet(bindingContext, name));
        if (existing?.GetType() == model.GetType())
        {
            // TryUpdateModelAsync, and a get-only property, keep the object that they gave.
            Builders.FillGroup(schema.Shape, existing, model);
            MarkChecked(bindingContext, existing);
        }

        Complete(bindingContext, model, bindingContext.ModelName, check.Errors.ConvertAll(error => error with { Key = keys.KeyOf(error.Key) }));
    }

    // [Bind], and the list that TryUpdateModelAsync takes.
    private static bool MaySet(ModelBindingContext context, string name) =>
        context.ModelMetadata.Properties[name] is not { } property
        || (context.PropertyFilter?.Invoke(property) != false && context.ModelMetadata.PropertyFilterProvider?.PropertyFilter?.Invoke(property) != false);

    // As in MVC, the first source that has a key supplies it, and only form data is in the user's culture.
    private static async Task<PostedValues> ReadAsync(HttpRequest request, BindingSource? source, bool updates)
    {
        var hasForm = Allows(BindingSource.Form) && request.HasFormContentType;
        var form = hasForm ? await request.ReadFormAsync(request.HttpContext.RequestAborted) : FormCollection.Empty;
        List<KeyValuePair<string, string>> inUrl =
        [
            .. request.RouteValues.Where(_ => Allows(BindingSource.Path)).Select(route => KeyValuePair.Create(route.Key, Convert.ToString(route.Value, CultureInfo.InvariantCulture) ?? "")),
            .. PostedValues.Flatten(request.Query.Where(query => Allows(BindingSource.Query) && !(Allows(BindingSource.Path) && request.RouteValues.ContainsKey(query.Key)))),
        ];
        inUrl.RemoveAll(pair => form.ContainsKey(pair.Key));
        var posted = PostedValues.Of(form);

        // A stored bool that the page does not show must not be taken for an unticked checkbox. MVC's own checkboxes post a false.
        var markers = inUrl.Select(pair => KeyValuePair.Create(Post.InvariantKey, pair.Key)).Concat(hasForm && !updates ? [] : [new(Post.PartialKey, "")]);
        return posted with { Pairs = posted.Pairs.Concat(inUrl).Concat(markers) };

        bool Allows(BindingSource each) => source is null || source == BindingSource.ModelBinding || source.CanAcceptDataFrom(each);
    }
}
