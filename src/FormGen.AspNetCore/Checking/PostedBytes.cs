using System.Buffers.Text;
using System.Runtime.CompilerServices;
using FormGen.CompilerServices;
using FormGen.Fields;

namespace FormGen.AspNetCore.Checking;

/// <summary>A <c>byte[]</c>, such as a row version, which has no text form but which a hidden input posts as Base64.</summary>
/// <param name="Key">The name that it was posted under.</param>
/// <param name="Member">The field.</param>
/// <param name="Bytes">Null if the text is not Base64.</param>
internal sealed record PostedBytes(string Key, Member Member, byte[]? Bytes)
{
    private static readonly ConditionalWeakTable<FormSchema, StrongBox<bool>> s_hasAny = [];

    public static List<PostedBytes> In(PostedValues posted, FormSchema schema) => !HasAny(schema) ? [] :
    [
        .. from pair in posted.Pairs
           let member = string.IsNullOrWhiteSpace(pair.Value) ? null : Array.Find(MembersAt(schema, pair.Key), each => IsBytes(each.Shape))
           where member is not null
           select new PostedBytes(pair.Key, member, Base64.IsValid(pair.Value) ? Convert.FromBase64String(pair.Value) : null),
    ];

    private static bool IsBytes(Shape shape) => shape.Type == typeof(byte[]);

    private static bool HasAny(FormSchema schema) =>
        s_hasAny.GetValue(schema, static schema => new(schema.Shape.Reachable().Any(IsBytes))).Value;

    // There may be several, as each case of a union has its own members.
    private static Member[] MembersAt(FormSchema schema, string key) =>
        FieldPath.Parse(key)?.Aggregate<PathStep, Member[]>([schema.Root], (members, step) => [.. members.SelectMany(member => Step(member, step.Text)).Distinct()]) ?? [];

    private static IEnumerable<Member> Step(Member member, string name) => member.Shape.Underlying switch
    {
        CollectionShape => [member.Item!],
        UnionShape union => union.Cases.SelectMany(each => Named(each.Shape, name)),
        ObjectShape group => Named(group, name),
        _ => [],
    };

    private static Member[] Named(ObjectShape group, string name) => group.Index.FindLoosely(name) is >= 0 and var index ? [group.Members[index]] : [];
}
