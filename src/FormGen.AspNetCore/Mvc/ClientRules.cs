using FormGen.AspNetCore.Checking;
using FormGen.CompilerServices;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.DataAnnotations;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;
using Microsoft.Extensions.Options;

namespace FormGen.AspNetCore.Mvc;

/// <summary>Keeps from the tag helpers each <c>data-val</c> rule with which the browser could refuse what the form accepts.</summary>
internal sealed class ClientRules : IClientModelValidatorProvider, IPostConfigureOptions<MvcViewOptions>
{
    private readonly KnownObjects _known = new();

    public void PostConfigure(string? name, MvcViewOptions options) => options.ClientModelValidatorProviders.Add(this);

    public void CreateValidators(ClientValidatorProviderContext context)
    {
        if (context.ModelMetadata is not { ContainerType: { } owner, PropertyName: { } name } || _known.Find(owner) is not { } group || group.Index.Find(name) is not (>= 0 and var index))
        {
            return;
        }

        var member = group.Members[index];
        var mayBeSkipped = member.IsConditional || _known.MayBeSkipped(group);
        foreach (var item in context.Results.Where(item => mayBeSkipped || !Holds(item, member, context)).ToList())
        {
            context.Results.Remove(item);
        }
    }

    // MVC takes any string that is not nullable to be required. And the browser sees text before its transforms, and a list in place of its items.
    private static bool Holds(ClientValidatorItem item, Member member, ClientValidatorProviderContext context) => item.Validator is RequiredAttributeAdapter
        ? member.Has(MemberTraits.Required) || !context.ModelMetadata.IsReferenceOrNullableType
        : !member.HasTransform && member.Item is not { HasCheck: true };
}
