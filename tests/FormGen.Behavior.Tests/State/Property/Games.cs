using System.Globalization;

namespace FormGen.Behavior.Tests.State.Property;

/// <summary>Plays seeded games, and tells the story of the shortest that failed.</summary>
internal static class Games
{
    // Set FORMGEN_GAMES to play for longer.
    private static readonly int s_count = int.Parse(Environment.GetEnvironmentVariable("FORMGEN_GAMES") ?? "40", CultureInfo.InvariantCulture);

    public static void Play(Action<Player, int> game)
    {
        var failures = Enumerable.Range(0, s_count).Select(seed => Play(game, seed)).OfType<string>().ToList();

        Assert.True(failures.Count == 0, $"{failures.Count} games failed. The shortest:\n{string.Join("\n\n", failures.OrderBy(each => each.Length).Take(3))}");
    }

    private static string? Play(Action<Player, int> game, int seed)
    {
        using var pump = new Pump();
        var player = new Player(seed, pump);
        try
        {
            game(player, seed);
            return null;
        }
        catch (Exception failure)
        {
            return $"Seed {seed}, from {player.Given[0].Json}\n{string.Join("\n", player.Story)}\n{failure}";
        }
    }
}
