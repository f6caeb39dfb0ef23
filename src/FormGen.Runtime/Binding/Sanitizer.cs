using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using FormGen.CompilerServices;
using FormGen.Fields;

namespace FormGen.Binding;

/// <summary>Holds a model that a deserialiser filled to the terms of a form post: what input may not set goes back to its declared default.</summary>
/// <remarks>One instance counts the rows of one request.</remarks>
internal sealed class Sanitizer(RuleContext context, FormLimits limits)
{
    private int _rows;

    /// <summary>A normal copy of the model, with its ignored, read-only and inactive members at their declared defaults.</summary>
    public object Clean(FormSchema schema, object model)
    {
        var walk = new Walk(context);
        var clean = Clean(schema.Root, schema.Shape.Copy(model), null, ref walk);
        return schema.Shape.Normalize(clean, schema.Root, ref walk)!;
    }

    public void CountRows(int count)
    {
        if ((_rows += count) > limits.MaxRows)
        {
            throw FormLimitException.Rows(limits);
        }
    }

    // A type whose constructor refuses blank arguments declares no defaults, so each member's is that of its type.
    [UnconditionalSuppressMessage("Trimming", "IL2072", Justification = "An object of this type exists, so the type is not trimmed.")]
    private static object DefaultsOf(ObjectShape layout) => layout.CreateDefault() ?? RuntimeHelpers.GetUninitializedObject(layout.Type);

    private object? Clean(Member member, object? value, object? declared, ref Walk walk)
    {
        if (value is string text && text.Length > limits.MaxValueLength)
        {
            throw FormLimitException.Length(limits);
        }

        if (walk.Depth >= Walk.MaxDepth && value is not null && member.Shape.LayoutOf(value) is { IsRecursive: true })
        {
            throw FormLimitException.Depth(Walk.MaxDepth);
        }

        if (value is not null && member.Shape is CollectionShape collection)
        {
            value = CleanRows(member, collection, value, declared, ref walk);
        }
        else if (value is not null && member.Shape.LayoutOf(value) is { } layout && (!layout.IsRecursive || walk.Enter(value)))
        {
            value = CleanFields(layout, value, declared is not null && member.Shape.LayoutOf(declared) == layout ? declared : DefaultsOf(layout), ref walk);
            if (layout.IsRecursive)
            {
                walk.Leave();
            }
        }

        return member.TransformValue(value);
    }

    private object CleanRows(Member member, CollectionShape shape, object collection, object? declared, ref Walk walk)
    {
        var (rows, declaredRows) = (shape.RowsOf(collection), shape.RowsOf(declared));
        CountRows(rows.Count);
        for (var i = 0; i < rows.Count; i++)
        {
            var counterpart = i < declaredRows.Count && Equals(declaredRows[i].Key, rows[i].Key) ? declaredRows[i].Value : null;
            rows[i] = rows[i] with { Value = Clean(member.Item!, rows[i].Value, counterpart, ref walk) };
        }

        return shape.CanBuild ? shape.Build(rows, collection) : collection;
    }

    private object CleanFields(ObjectShape layout, object owner, object defaults, ref Walk walk)
    {
        owner = layout.CopyIgnored(owner, defaults);
        List<Offer>? offers = null;
        foreach (var member in layout.Members)
        {
            if (!member.CanWrite)
            {
                continue;
            }

            // Null in place of a group that is declared never to be null would skip every rule inside it.
            var (given, declared) = (member.GetValue(owner), member.GetValue(defaults));
            var isRefused = Admission.IsAlwaysReadOnly(member) || (given is null && !member.Has(MemberTraits.Nullable | MemberTraits.Required));
            var value = isRefused ? declared : Clean(member, given, declared, ref walk);
            if (!isRefused && Admission.IsGuarded(member))
            {
                // A copy, because a collection that is filled in place is about to be emptied.
                (offers ??= []).Add(new(member, member.Has(MemberTraits.FilledInPlace) ? member.Shape.Copy(value) : value));
                value = declared;
            }

            owner = member.Shape is ValueShape && Equals(value, given) ? owner : member.SetValue(owner, value);
        }

        if (offers is not null)
        {
            var admitted = Admission.Settle(layout, owner, offers, context).Admitted;
            owner = offers.Where((_, i) => admitted[i]).Aggregate(owner, (target, offer) => offer.Member.SetValue(target, offer.Value));
        }

        return owner;
    }
}
