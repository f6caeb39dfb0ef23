namespace Showcase.Models;

/// <summary>Stands in for a database, delay included.</summary>
public sealed class Accounts
{
    private readonly HashSet<string> _emails = new(StringComparer.OrdinalIgnoreCase) { "taken@example.com" };

    public async Task<bool> ExistsAsync(string email, CancellationToken cancellationToken)
    {
        await Task.Delay(200, cancellationToken);
        return _emails.Contains(email);
    }
}
