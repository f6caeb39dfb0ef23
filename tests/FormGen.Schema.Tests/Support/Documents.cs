using CsCheck;

namespace FormGen.Schema.Tests;

/// <summary>Makes documents near the edge of validity: a valid one, with a few members removed or given other values.</summary>
internal static class Documents
{
    private const string Addresses =
        "{},{'City':'Leeds'},{'City':' '},{'City':null,'Country':'UK'},{'Country':''},{'Country':'F'},{'City':'A','Country':'F'},{'IsFlat':true}," +
        "{'City':'A','IsFlat':true},{'City':'A','IsFlat':true,'Door':3},{'Door':30},{'City':'A','Door':30},{'IsFlat':false}";

    // The first value of each is the valid document's.
    private static readonly JsonObject s_booking = Obj($$$"""
        {
          'FullName': ['Ann', null, '', '  ', '\u0085\u2003', '\uFEFF\uFEFF', 'A', 'Annab', 'Annabe'],
          'Email': ['a@b.org', null, '', 'a@b', 'a@-b', 'a b@c', 'é@b.org', 'a@b..c'],
          'Contact': [null, '', 'a b@c', '@a', 'a@b@c'],
          'Site': [null, '', 'FTP://x', 'mailto:a'],
          'Token': [null, '', '0f8fad5b-d9cb-469f-A165-70867728950e', '0f8fad5bd9cb469fa16570867728950e'],
          'Code': [null, '', '123', '١٢٣', '123-é', '123-', '1234', '123-abc', 'x123'],
          'Short': [null, '', 'a', 'ab', 'b'],
          'Hint': [null, '', 'xa', 'a1', 'a', 'ax'],
          'Guests': [1, 0, 5, 6],
          'Score': [0, -0.5, -0.51, 3.49, 3.5, 1],
          'Tip': [null, 0, 0.25, 0.3, 1.75, 2],
          'Floor': [null, 2, 3, 9, 10],
          'Plan': ['=BigTeam', null, '=Solo'],
          'Seats': [2, null, 0, 3, 51],
          'Invoice': [true, false],
          'Vat': ['GB1', null, ' '],
          'Reason': ['ok', null, 'x'],
          'Note': [null, 'no', 'yes'],
          'Language': ['en', 'de', '', 'fr'],
          'Region': [null, ' ', 'Bayern'],
          'Beds': [1, null, 3],
          'Backup': ['=BigTeam', '=Solo', null],
          'Agreed': [true, false],
          'Home': [{'City':'York'}, {{{Addresses}}}],
          'Billing': [null, {{{Addresses}}}],
          'Payer': ['Bob', null],
          'Delivery': [{}, null, {{{Addresses}}}],
          'Stops': [[], [null], [{}], [{'City':'A'}, {'City':'B','IsFlat':true}], [null, null, null]],
          'Tags': [[], ['a'], ['a', 'a'], ['a', 'b'], [' '], [null], ['abcd']],
          'Upgrades': [[], ['=Solo']],
          'Meals': [{}, {'a':1}, {'a':0}, {'a':1,'b':2,'c':3}],
          'Payment': [null, {}, {'Memo':'abc'}, {'$type':'card'}, {'$type':'card','Holder':'A'}, {'$type':7}, {'$type':7,'Worth':1}, {'$type':7,'Worth':1,'Memo':'abc'}],
          'Tree': [null, {}, {'Name':'a'}, {'Next':{}}, {'Next':{'Name':'b'}, 'Twigs':[]}, {'Name':'a','Next':{'Next':{'Name':'c'}, 'Twigs':[]}, 'Twigs':[]}, {'Name':'a','Twigs':[{}]}, {'Name':'a','Twigs':[{'Name':'b'}]}],
          'odd.name[0]': [null, 'a', 'ab']
        }
        """);

    private static readonly JsonObject s_trip = Obj("""
        {
          'Country': ['de', null, ' DE ', 'uk', 'fr'],
          'State': ['BY', null, ' a ', '  '],
          'Phone': ['+44 113', null, 'abc', ''],
          'Card': [null, '4111 1111 1111 1111', '4111 1111 1111 1112'],
          'Site': [null, '', 'https://a.org', 'ftp://a.org', 'nope'],
          'Photo': [null, 'YQ==', 'YQ='],
          'Password': ['secret', null, 'de'],
          'Again': ['secret', null, 'de'],
          'Nick': [null, '', 'BY', 'a'],
          'Start': ['2030-06-01', null, '2030-05-31', '2031-01-01', '2031-01-02'],
          'End': [null, '2030-06-01', '2030-06-02'],
          'Paid': [null, '2030-06-01T13:00:00+02:00', '2030-06-01T12:00:00Z'],
          'Seen': [null, '2020-01-01T10:00:00', '2020-01-01T10:00:00.0000001'],
          'Wake': [null, '09:00:00', '08:59:59'],
          'Drive': [null, '1.00:00:00', '1.00:00:01'],
          'Budget': [10, null, 0],
          'Spent': [10, null, 10.01, -1],
          'Stops': [[], [{'City':'A'}, {'City':'A','Country':'DE'}], [{'City':'A'}, {'City':'B'}], [{}, {}]],
          'Codes': [[], ['a', ' A'], ['a', 'b'], [null, null]]
        }
        """);

    public static void EachBooking(JsonSerializerOptions options, Func<JsonObject, bool> judge) => Each(s_booking, options, judge);

    public static void EachTrip(JsonSerializerOptions options, Func<JsonObject, bool> judge) => Each(s_trip, options, judge);

    /// <summary>Gives 2,000 documents to <paramref name="judge"/>, which says whether each is valid, and requires plenty of both kinds.</summary>
    private static void Each(JsonObject pools, JsonSerializerOptions options, Func<JsonObject, bool> judge)
    {
        var change = Gen.Select(Gen.Int[0, pools.Count - 1], Gen.Int[0, 1000]).Array[1, 5];
        var random = new PCG(1, 2026);
        var valid = 0;
        for (var run = 0; run < 2000; run++)
        {
            var picks = new int[pools.Count];
            Array.ForEach(change.Generate(random, null, out _), each => picks[each.Item1] = each.Item2);
            var document = new JsonObject();
            foreach (var ((name, pool), pick) in pools.Zip(picks))
            {
                // One place past the last value stands for leaving the member out.
                var count = pool.AsArray().Count;
                if (pick % (count + 1) is var index && index < count)
                {
                    document[name] = pool[index]?.DeepClone();
                }
            }

            valid += judge(Respell(document, options).AsObject()) ? 1 : 0;
        }

        Assert.InRange(valid, 300, 1700);
    }

    private static JsonNode Respell(JsonNode node, JsonSerializerOptions options) => node switch
    {
        JsonObject members => new JsonObject(members.Select(member => KeyValuePair.Create(options.PropertyNamingPolicy.ConvertName(member.Key), Respell(member.Value, options)))),
        JsonArray items => new JsonArray([.. items.Select(item => Respell(item, options))]),
        _ when node?.ToString() is ['=', .. var name] => JsonSerializer.SerializeToNode(Enum.Parse<Tier>(name), options),
        _ => node?.DeepClone(),
    };
}
