using static FormGen.Behavior.Tests.Binding.Posts;

namespace FormGen.Behavior.Tests.Binding;

public class BindListTests
{
    private static Order TwoLines => new() { Lines = [new() { Id = 1, Owner = "ann", Item = "pen" }, new() { Id = 2, Owner = "bob", Item = "ink" }] };

    [Fact]
    public void Gaps_in_indexes_lose_no_row() =>
        Assert.Equal(
            ["a", "b", "c", "d"],
            PostOrder("Lines[10].Item=c&Lines[99999999999999999999].Item=d&Lines[02].Item=b&Lines[0].Item=a&Lines[2].Quantity=1").Values.Lines.Select(line => line.Item));

    [Theory]
    [InlineData("Tags=b&Tags=a&Tags=", "b,a")]
    [InlineData("Tags[]=b&Tags[]=a", "b,a")]
    [InlineData("Tags[1]=a&Tags[0]=b", "b,a")]
    [InlineData("Tags=", "")]
    [InlineData("Note=a", "old")]
    public void The_posted_rows_are_the_whole_list(string post, string expected) =>
        Assert.Equal(expected, string.Join(",", PostOrder(post, new() { Tags = ["old"] }).Values.Tags));

    [Fact]
    public void A_row_keeps_what_was_not_posted_from_the_row_at_its_index()
    {
        var lines = PostOrder("Lines[1].Quantity=5&Lines[1].Id=9&Lines[2].Id=9", TwoLines).Values.Lines;

        Assert.Equal([(2, "bob", "ink", 5), (0, null, null, 0)], lines.Select(line => (line.Id, line.Owner, line.Item, line.Quantity)));
    }

    [Fact]
    public void A_row_can_name_the_row_that_it_continues_but_not_copy_it()
    {
        var lines = PostOrder("Lines[0].__Row=&Lines[1].__Row=1&Lines[2].__Row=0&Lines[3].__Row=0", TwoLines).Values.Lines;

        Assert.Equal([0, 2, 1, 0], lines.Select(line => line.Id));
    }

    [Fact]
    public void Posting_the_same_rows_leaves_the_form_clean() => Assert.False(PostOrder("__Partial=&Lines[0].Item=pen&Lines[1].Item=ink", TwoLines).IsDirty);

    [Fact]
    public void A_dictionary_takes_any_key()
    {
        var stock = PostOrder(@"Stock[a.b]=1&Stock[A.b]=2&Stock[x\]]=3", new() { Stock = { ["gone"] = 1 } }).Values.Stock;

        Assert.Equal(new Dictionary<string, int> { ["a.b"] = 1, ["A.b"] = 2, ["x]"] = 3 }, stock);
    }

    [Fact]
    public void Keys_that_a_dictionary_finds_equal_are_an_error() =>
        Assert.Equal(["Stock:parse"], PostOrder("Stock[a]=1&Stock[A]=2", new() { Stock = new(StringComparer.OrdinalIgnoreCase) }).Errors.Summary());

    [Theory]
    [InlineData("Array[#].Quantity=2&Array[#].Second=s")]
    [InlineData("Immutable[#].Quantity=2&Immutable[#].Second=s")]
    [InlineData("Map[#].Quantity=2&Map[#].Second=s")]
    [InlineData("Map[#].Quantity=bad")]
    [InlineData("Set=#")]
    [InlineData("Optional.Lines[#].Quantity=2&Optional.Lines[#].Second=s")]
    [InlineData("Points[#].X=#")]
    public void Ten_times_the_rows_take_ten_times_the_memory(string row)
    {
        long Cost(int rows)
        {
            var pairs = Pairs(string.Join('&', Enumerable.Range(0, rows).Select(i => row.Replace("#", $"{i}"))));

            // The second post edits rows that exist, which is where rebuilding for each would show.
            var form = new LedgerFormState(new() { Map = Enumerable.Range(0, row.StartsWith('M') ? rows : 0).ToDictionary(i => i, _ => new Line()) });
            var before = GC.GetAllocatedBytesForCurrentThread();
            form.Bind(pairs);
            form.Bind(pairs);
            var cost = GC.GetAllocatedBytesForCurrentThread() - before;
            var values = form.Values;
            Assert.Equal(rows, values.Array.Length + values.Immutable.Length + values.Map.Count + values.Set.Count + values.Points.Count + (values.Optional?.Lines.Count ?? 0));
            return cost;
        }

        Assert.InRange(Cost(10_000), 0, 15 * Cost(1_000));
    }

    [Fact]
    public void A_large_index_costs_no_more_than_a_small_one()
    {
        static long Cost(string post) => Helpers.Allocated(() => PostOrder(post));

        Assert.InRange(Cost("Lines[2000000000].Item=a"), 0, Cost("Lines[1].Item=a") + 1_000);
    }
}
