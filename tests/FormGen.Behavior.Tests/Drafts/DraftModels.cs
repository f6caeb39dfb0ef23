using System.Collections.Immutable;
using System.Globalization;
using System.Text;
using Microsoft.Extensions.Time.Testing;

namespace FormGen.Behavior.Tests.Drafts;

/// <summary>The model of the committed sample. Add to it if you must; never change what is here.</summary>
[Form]
public class Claim
{
    [Step("You")]
    public string? Name { get; set; }

    public Tier? Plan { get; set; }

    [When(nameof(Plan), Tier.Team)]
    public int? Seats { get; set; }

    [Step("Costs")]
    public decimal? Amount { get; set; }

    public DateOnly? Date { get; set; }

    public bool Urgent { get; set; }

    public Address Address { get; set; } = new();

    public Address? Billing { get; set; }

    public Payment? Payment { get; set; }

    public List<Expense> Expenses { get; set; } = [];

    public List<string> Tags { get; set; } = [];

    public Dictionary<string, int> Counts { get; set; } = [];
}

public class Expense
{
    [Editable(false)]
    public int Id { get; set; }

    public string? What { get; set; }

    public int? Cost { get; set; }

    [Sensitive]
    public string? Pin { get; set; }
}

[Form]
public class Vault
{
    public string? Owner { get; set; }

    [DataType(DataType.Password)]
    public string? Password { get; set; }

    [Compare(nameof(Password))]
    public string? Again { get; set; }

    [Sensitive]
    public int? Code { get; set; }

    public bool HasKey { get; set; }

    [When(nameof(HasKey)), Sensitive]
    public string? Key { get; set; }

    [When(nameof(HasKey))]
    public Expense Spare { get; set; } = new();

    [Sensitive]
    public Address Home { get; set; } = new();

    public byte[]? Scan { get; set; }

    public List<byte[]> Scans { get; set; } = [];

    [Each, CreditCard]
    public List<string> Cards { get; set; } = [];

    public Payment? Payment { get; set; }

    public Dictionary<string, Expense> ByName { get; set; } = [];

    public string Summary => $"{Owner}:{Password}";
}

[Form]
public class Bulk
{
    public List<Expense> Rows { get; set; } = [];

    public Point[] Array { get; set; } = [];

    public ImmutableList<int> Fixed { get; set; } = [];

    public HashSet<string> Set { get; set; } = [];

    public Dictionary<int, string> Map { get; set; } = [];

    public Bulk? Inner { get; set; }

    public BlankCheck? Optional { get; set; }
}

public record struct Point(int X, int Y);

public class BlankCheck
{
    public int? Number { get; set; }
}

[Form]
public class Guarded
{
    public string? City { get; set; }

    public string? Country
    {
        get;
        set => (field, City) = (value, value == field ? City : null);
    }

    public int Age { get; set => field = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(value)); }

    [Editable(false)]
    public decimal Price { get; set; }

    [ReadOnlyWhen(nameof(IsOpen), Not = true)]
    public string? Note { get; set; }

    public bool IsOpen { get; set; }

    [ReadOnlyWhen(nameof(IsAudited))]
    public string? Remark { get; set; }

    private bool IsAudited() => Age == 99 ? throw new InvalidOperationException() : false;
}

/// <summary>A memory store that counts its writes, and can fail or wait.</summary>
internal sealed class TestStore : IDraftStore
{
    private readonly MemoryDraftStore _inner = new();

    public FakeTimeProvider Clock { get; } = new();

    public int Writes { get; private set; }

    public Exception? Failure { get; set; }

    public bool FailsAfterWriting { get; set; }

    public TaskCompletionSource? Hold { get; set; }

    public string? Text => _inner.LoadAsync("key").AsTask().Result is { } draft ? Encoding.UTF8.GetString(draft.Content.Span) : null;

    public FormStateOptions Options(string culture = "") => new() { TimeProvider = Clock, Culture = CultureInfo.GetCultureInfo(culture) };

    public TestStore With(string json) => With(Encoding.UTF8.GetBytes(json));

    public TestStore With(byte[] content)
    {
        Assert.True(_inner.TryReplaceAsync("key", null, new("given", content, Clock.GetUtcNow(), Clock.GetUtcNow().AddDays(1))).AsTask().Result);
        return this;
    }

    public TestStore WithFields(string fields) => With($$"""{ "format": "formgen-draft", "version": 1, "culture": "", "fields": {{fields}} }""");

    public async Task SaveAsync(FormState form)
    {
        using var drafts = form.UseDrafts(this, "key");
        Assert.True(await drafts.DiscardAsync());
    }

    public async Task<DraftResult> RestoreAsync(FormState form)
    {
        using var drafts = form.UseDrafts(this, "key");
        return await drafts.RestoreAsync();
    }

    public async ValueTask<StoredDraft?> LoadAsync(string key, CancellationToken cancellationToken = default)
    {
        await (Hold?.Task ?? Task.CompletedTask);
        return Failure is not null && !FailsAfterWriting ? throw Failure : await _inner.LoadAsync(key, cancellationToken);
    }

    public async ValueTask<bool> TryReplaceAsync(string key, string? expectedRevision, StoredDraft? draft, CancellationToken cancellationToken = default)
    {
        Writes++;
        await (Hold?.Task ?? Task.CompletedTask);
        var replaced = (Failure is null || FailsAfterWriting) && await _inner.TryReplaceAsync(key, expectedRevision, draft, cancellationToken);
        return Failure is null ? replaced : throw Failure;
    }
}
