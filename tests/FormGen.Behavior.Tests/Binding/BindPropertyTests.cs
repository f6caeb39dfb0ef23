using System.Text.Json;
using CsCheck;
using static FormGen.Behavior.Tests.Binding.Posts;

namespace FormGen.Behavior.Tests.Binding;

public class BindPropertyTests
{
    private static readonly Gen<string> s_text = Gen.OneOf("a", "Z", " b", "é", "\n.", "&", "]", "\\", "[0]", "😀").Array[1, 4].Select(string.Concat);

    private static readonly Gen<string> s_key = Gen.OneOf(
        "Lines", "lines[0]", "Lines[1]", "Tags", "Stock", "Billing", "Payment", "Next.", "Notices", "Price", "Plan", "Extras", "Urgent", "Count", "Note", "__Invariant",
        ".Item", ".Quantity", ".Second", ".City", ".$type", ".Iban", ".__Row", ".ByEmail", "[0]", "[7]", "[k]", "[]", "[", "]", ".", "\\").Array[1, 3].Select(string.Concat);

    private static readonly Gen<string> s_value = Gen.OneOf("", " ", "0", "1", "2", "-1", "1,5", "on", "card", "transfer", "Team", "Wrap", "Price", "x", "\0", "99999999999999999999");

    private static readonly Gen<Order> s_order =
        from note in s_text.Null()
        from price in Gen.Int[-9_999_999, 9_999_999].Select(thousandths => thousandths / 1000m).Nullable()
        from due in Gen.Int[700_000, 750_000].Select(DateOnly.FromDayNumber).Nullable()
        from urgent in Gen.Bool
        from extras in Gen.Int[0, 3]
        from city in s_text.Null()
        from iban in s_text.Null()
        from tags in s_text.List[0, 3]
        from lines in Gen.Select(s_text.Null(), Gen.Int[1, 3], s_text, (item, count, second) => new Line { Item = item, Quantity = count, Second = count == 2 ? second : null }).List[0, 3]
        from stock in Gen.Select(s_text, Gen.Int).List[0, 3]
        select new Order
        {
            Note = note,
            Price = price,
            Due = due,
            Urgent = urgent,
            Extras = (Extras)extras,
            Billing = city is null ? null : new() { City = city },
            Payment = iban is null ? null : new Transfer { Iban = iban },
            Tags = tags,
            Lines = lines,
            Stock = stock.DistinctBy(entry => entry.Item1).ToDictionary(),
        };

    [Fact]
    public void Any_post_binds_without_an_exception_and_whatever_the_order_of_its_keys() =>
        ForEach(Gen.Select(s_order, Gen.Select(s_key, s_value, KeyValuePair.Create).List[0, 40]), 1_000, (initial, pairs) =>
        {
            var (form, reordered) = (new OrderFormState(initial, In()), new OrderFormState(initial, In()));

            form.Bind(pairs);
            reordered.Bind(pairs.OrderByDescending(pair => pair.Key, StringComparer.Ordinal));

            Assert.Equal(JsonSerializer.Serialize(form.Values), JsonSerializer.Serialize(reordered.Values));
            Assert.Equal(form.Errors.Summary(), reordered.Errors.Summary());
            if (form.Errors.All(error => error.Code is not ("parse" or "required")))
            {
                Assert.Equal(OrderValidator.Validate(form.Values).Summary(), form.Errors.Summary());
            }
        });

    [Theory]
    [InlineData("en-US")]
    [InlineData("de-DE")]
    [InlineData("ar-SA")]
    public void Render_post_and_bind_gives_back_the_values(string culture) =>
        ForEach(Gen.Select(s_order, s_order), 200, (initial, wanted) =>
        {
            var form = new OrderFormState(initial, In(culture));

            form.Bind(Render(new OrderFormState(wanted, In(culture))));

            Assert.DoesNotContain(form.Errors, error => error.Code == "parse");
            form.Reinitialize(form.Values);
            form.SetValues(wanted);
            Assert.Empty(form.GetChanges());
        });

    private static IEnumerable<KeyValuePair<string, string>> Render(OrderFormState form)
    {
        var order = form.Values;
        string[] paths =
        [
            "Note", "Price", "Due", "Extras", "Billing.City",
            .. order.Payment is null ? Array.Empty<string>() : ["Payment.Iban"],
            .. order.Tags.Select((_, i) => $"Tags[{i}]"),
            .. order.Lines.SelectMany((_, i) => new[] { $"Lines[{i}].Item", $"Lines[{i}].Quantity", $"Lines[{i}].Second" }),
            .. order.Stock.Keys.Select(key => $"Stock[{key.Replace(@"\", @"\\").Replace("]", @"\]")}]"),
        ];
        return paths.Where(path => order.Billing is not null || path != "Billing.City").Select(form.Field).Where(field => field.IsActive)
            .Select(field => KeyValuePair.Create(field.Path, field.Text.Replace("\n", "\r\n")))
            .Concat(Pairs($"Billing=&Tags=&Lines=&Stock=&Notices.ByEmail=on&Payment.$type={(order.Payment is null ? "" : "transfer")}{(order.Urgent ? "&Urgent=on" : "")}"));
    }

    private static void ForEach<T1, T2>(Gen<(T1, T2)> cases, int count, Action<T1, T2> check)
    {
        var random = new PCG(1, 2);
        for (var i = 0; i < count; i++)
        {
            var (first, second) = cases.Generate(random, null, out _);
            check(first, second);
        }
    }
}
