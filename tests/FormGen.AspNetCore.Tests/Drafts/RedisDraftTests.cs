using System.Text;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.Caching.Distributed;
using Microsoft.Extensions.DependencyInjection;
using StackExchange.Redis;

namespace FormGen.AspNetCore.Tests.Drafts;

[Form]
public class Letter
{
    public string? Text { get; set; }
}

/// <summary>Each "instance" has its own services and connection, and shares only Redis and the key ring, as two servers would.</summary>
public sealed class RedisDraftTests(RedisServer redis) : IClassFixture<RedisServer>, IAsyncLifetime
{
    private readonly DirectoryInfo _keys = Directory.CreateTempSubdirectory("formgen-keys");
    private readonly string _prefix = $"{Guid.NewGuid():N}:";
    private readonly List<IAsyncDisposable> _owned = [];

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        await Task.WhenAll(_owned.Select(each => each.DisposeAsync().AsTask()));
        _keys.Delete(recursive: true);
    }

    [RedisFact]
    public async Task Two_instances_share_a_draft_and_a_submit_removes_it()
    {
        await SaveAsync(await InstanceAsync(), "ann", "Dear Bo");
        var (form, drafts) = Open(await InstanceAsync(), "ann");

        Assert.True((await drafts.RestoreAsync()).Restored);
        Assert.Equal("Dear Bo", form.Values.Text);
        await form.SubmitAsync((_, _) => Task.CompletedTask);
        await drafts.FlushAsync();

        Assert.Empty((await RawAsync()).Keys);
    }

    [RedisFact]
    public async Task Another_user_cannot_read_a_draft_even_if_it_is_copied_to_their_entry()
    {
        var app = await InstanceAsync();
        await SaveAsync(app, "ann", "Dear Bo");
        var (database, anns) = await RawAsync();
        Assert.Equal(DraftOutcome.None, (await Open(app, "eve").Drafts.RestoreAsync()).Outcome);
        Assert.Equal(DraftOutcome.None, (await Open(app, "an", key: "nletter").Drafts.RestoreAsync()).Outcome);

        await SaveAsync(app, "eve", "Mine");
        await database.HashSetAsync((await RawAsync()).Keys.Except(anns).Single(), "data", await database.HashGetAsync(anns.Single(), "data"));
        var (form, drafts) = Open(app, "eve");

        Assert.Equal((DraftOutcome.Corrupt, null), ((await drafts.RestoreAsync()).Outcome, form.Values.Text));
    }

    [RedisFact]
    public async Task Redis_holds_no_plain_text_and_expires_the_entry()
    {
        await SaveAsync(await InstanceAsync(), "ann@example.org", "Dear Bo");

        var (database, keys) = await RawAsync();

        var held = keys.Single() + Encoding.Latin1.GetString((byte[])await database.HashGetAsync(keys[0], "data"));
        Assert.All(["Dear Bo", "ann@", "letter", "fields"], text => Assert.DoesNotContain(text, held));
        Assert.Equal(7, Math.Round((await database.KeyTimeToLiveAsync(keys[0])).Value.TotalDays));
    }

    [RedisFact]
    public async Task A_save_on_one_instance_is_a_conflict_on_the_other()
    {
        await SaveAsync(await InstanceAsync(), "ann", "First");
        var (form, drafts) = Open(await InstanceAsync(), "ann");
        form.Fields.Text.Value = "Second";

        Assert.False(await drafts.FlushAsync());
        Assert.Equal(DraftStatus.Conflict, drafts.Status);
    }

    [RedisFact]
    public async Task Of_many_saves_at_once_in_one_process_one_wins()
    {
        var app = await InstanceAsync();
        var tabs = Enumerable.Range(0, 10).Select(_ => Open(app, "ann")).ToList();
        tabs.ForEach(tab => tab.Form.Fields.Text.Value = "Mine");

        Assert.Single(await Task.WhenAll(tabs.Select(tab => tab.Drafts.FlushAsync())), saved => saved);
    }

    [RedisFact]
    public async Task An_instance_without_the_keys_leaves_the_draft_until_it_is_discarded()
    {
        var app = await InstanceAsync();
        await SaveAsync(app, "ann", "Dear Bo");
        var (form, drafts) = Open(await InstanceAsync(_keys.CreateSubdirectory("other")), "ann");

        Assert.Equal(DraftOutcome.Corrupt, (await drafts.RestoreAsync()).Outcome);
        form.Fields.Text.Value = "New";
        Assert.False(await drafts.FlushAsync());
        Assert.Equal(DraftOutcome.Available, (await Open(app, "ann").Drafts.PeekAsync()).Outcome);
        Assert.True(await drafts.DiscardAsync());
    }

    [Fact]
    public void An_anonymous_visitor_gets_no_store()
    {
        using var app = new ServiceCollection().AddDistributedMemoryCache().AddSingleton<IDataProtectionProvider>(new EphemeralDataProtectionProvider()).BuildServiceProvider();

        Assert.All([null, "", " "], user => Assert.ThrowsAny<ArgumentException>(() => Open(app, user)));
    }

    [Theory]
    [InlineData(null, RedisServer.Missing)]
    [InlineData("true", null)]
    public void Without_Redis_these_tests_skip_except_under_CI(string? ci, string? reason) =>
        Assert.Equal(reason, RedisServer.ReasonToSkip(name => name == "CI" ? ci : null));

    // The delay is long so that only a flush saves.
    private static (LetterFormState Form, DraftSession Drafts) Open(IServiceProvider app, string user, string key = "letter")
    {
        var store = new DistributedCacheDraftStore(app.GetRequiredService<IDistributedCache>(), app.GetRequiredService<IDataProtectionProvider>(), user);
        var form = new LetterFormState();
        return (form, form.UseDrafts(store, key, new() { Delay = TimeSpan.FromDays(1) }));
    }

    private static async Task SaveAsync(IServiceProvider app, string user, string text)
    {
        var (form, drafts) = Open(app, user);
        form.Fields.Text.Value = text;
        Assert.True(await drafts.FlushAsync(), drafts.Error?.ToString());
    }

    private async Task<IServiceProvider> InstanceAsync(DirectoryInfo? keys = null)
    {
        var address = await redis.AddressAsync();
        var services = new ServiceCollection().AddStackExchangeRedisCache(options => (options.Configuration, options.InstanceName) = (address, _prefix));
        services.AddDataProtection().SetApplicationName("letters").PersistKeysToFileSystem(keys ?? _keys);
        var app = services.BuildServiceProvider();
        _owned.Add(app);
        return app;
    }

    private async Task<(IDatabase Database, string[] Keys)> RawAsync()
    {
        var connection = await ConnectionMultiplexer.ConnectAsync(await redis.AddressAsync());
        _owned.Add(connection);
        return (connection.GetDatabase(), [.. connection.GetServers()[0].Keys(pattern: _prefix + "*").Select(key => key.ToString())]);
    }
}
