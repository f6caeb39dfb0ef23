using System.Diagnostics;

namespace FormGen.Benchmarks;

/// <summary>Tells the cost of a long list from that of a large heap, by setting one form of 10,000 rows beside ten of 1,000 that are all kept alive.</summary>
internal static class GrowthCauses
{
    private static readonly TimeSpan s_duration = TimeSpan.FromSeconds(3);

    public static void Report()
    {
        Console.WriteLine("Milliseconds, with the part spent paused for collection: 1,000 rows | ten forms of 1,000 | 10,000 rows");
        Report("Create a state", _ => { }, work => work.CreateState());
        Report("Bind a post", _ => { }, work => work.BindPost());
        Report("Save a draft", work => work.SetUpDrafts(), work => work.SaveDraft());
    }

    private static void Report(string name, Action<Scaling> prepare, Func<Scaling, object> run) =>
        Console.WriteLine($"{name}: {Measure(1, 1_000, prepare, run)} | {Measure(10, 1_000, prepare, run)} | {Measure(1, 10_000, prepare, run)}");

    private static string Measure(int forms, int rows, Action<Scaling> prepare, Func<Scaling, object> run)
    {
        var works = Enumerable.Range(0, forms).Select(_ => new Scaling { Rows = rows }).ToList();
        works.ForEach(work => work.SetUp());
        works.ForEach(prepare);
        Repeat();
        var before = GC.GetTotalPauseDuration();
        var (times, elapsed) = Repeat();
        return $"{elapsed.TotalMilliseconds / times:0.00} ({(GC.GetTotalPauseDuration() - before).TotalMilliseconds / times:0.00})";

        (int Times, TimeSpan Elapsed) Repeat()
        {
            var (watch, count) = (Stopwatch.StartNew(), 0);
            for (; watch.Elapsed < s_duration; count++)
            {
                Task.WaitAll(works.ConvertAll(work => run(work)).OfType<Task>());
            }

            return (count, watch.Elapsed);
        }
    }
}
