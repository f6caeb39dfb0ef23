using System.Globalization;

namespace FormGen.Behavior.Tests;

internal sealed class Services(params object[] services) : IServiceProvider
{
    public object? GetService(Type serviceType) => services.FirstOrDefault(serviceType.IsInstanceOfType);
}

/// <summary>Answers at once that only taken@example.org exists.</summary>
internal sealed class Accounts : IAccounts
{
    public List<string> Asked { get; } = [];

    public static RuleContext Context => new() { Services = new Services(new Accounts()) };

    public static FormStateOptions Options => new() { Services = new Services(new Accounts()), Culture = CultureInfo.InvariantCulture };

    public Task<bool> ExistsAsync(string email, CancellationToken ct)
    {
        Asked.Add(email);
        return Task.FromResult(email == "taken@example.org");
    }
}

internal static class Helpers
{
    /// <summary>Each error as "path:code", in order.</summary>
    public static string[] Summary(this IEnumerable<FieldError> errors) => [.. errors.Select(error => $"{error.Path}:{error.Code}")];

    public static string[] Summary(this ValidationReport report) => report.Errors.Summary();

    /// <summary>The bytes that one call allocates, once it has run before.</summary>
    public static long Allocated(Action action)
    {
        action();
        action();
        var before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
