using FormGen.AspNetCore.Checking;
using Microsoft.AspNetCore.Http;

namespace FormGen.AspNetCore;

/// <summary>Gives a form state what a request posted.</summary>
public static class FormStateExtensions
{
    /// <summary>Takes a posted form, its files included, as one edit.</summary>
    /// <param name="state">The form state.</param>
    /// <param name="form">The request's form.</param>
    /// <param name="limits">How much the post may hold. By default, the limits among the state's services, or the standard ones.</param>
    /// <exception cref="FormLimitException">The post is past a limit. The state is unchanged.</exception>
    public static void Bind(this FormState state, IFormCollection form, FormLimits? limits = null)
    {
        ArgumentNullException.ThrowIfNull(state);
        ArgumentNullException.ThrowIfNull(form);
        var posted = PostedValues.Of(form);
        state.Bind(posted.Pairs, posted.Files, limits);
    }
}
