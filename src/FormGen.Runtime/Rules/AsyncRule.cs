namespace FormGen.Rules;

/// <summary>An async rule, bound to its value, that the synchronous pass left for later.</summary>
internal abstract class AsyncRule
{
    /// <summary>Runs the rule whose place <paramref name="placeholder"/> holds, and gives its error, if any.</summary>
    public abstract Task<FieldError?> RunAsync(FieldError placeholder, RuleContext context, CancellationToken cancellationToken);

    /// <summary>Replaces the placeholders with verdicts. One rule runs at a time, since rules often share a service that is not thread-safe.</summary>
    public static async Task<ValidationReport> CompleteAsync(ValidationReport draft, RuleContext context, CancellationToken cancellationToken)
    {
        var errors = new List<FieldError>();
        foreach (var entry in draft.Errors)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var error = entry.Pending is { } rule ? await rule.RunAsync(entry, context, cancellationToken) : entry;
            if (error is null)
            {
                continue;
            }

            errors.Add(error);
            if (errors.Count == context.ErrorLimit)
            {
                break;
            }
        }

        return errors.Count == 0 ? ValidationReport.Valid : new([.. errors], errors.Count);
    }
}

/// <summary>An async rule that answers with a message or with whether the value passes.</summary>
internal sealed class AsyncRule<TOwner, TValue, TAnswer>(
    TOwner owner,
    TValue value,
    Func<TOwner, TValue, RuleContext, CancellationToken, ValueTask<TAnswer>> rule) : AsyncRule
{
    public override async Task<FieldError?> RunAsync(FieldError placeholder, RuleContext context, CancellationToken cancellationToken)
    {
        // These flow with the async call and end with it.
        if (context.Culture is { } culture)
        {
            System.Globalization.CultureInfo.CurrentCulture = culture;
            System.Globalization.CultureInfo.CurrentUICulture = context.UICulture ?? culture;
        }

        return await rule(owner, value, context, cancellationToken) switch
        {
            null or true => null,
            string message when placeholder.Rule.Message is null => placeholder.With(placeholder.Rule, message),
            _ => placeholder.With(placeholder.Rule, null),
        };
    }
}
