using System.Globalization;
using FormGen.CompilerServices;
using FormGen.Fields;
using FormGen.Rules;
using FormGen.Text;

namespace FormGen.Binding;

/// <summary>Finds the numbers that name no member of their enum. A form post cannot hold one, but a deserialiser takes any.</summary>
internal sealed class UndefinedEnums
{
    private static readonly RuleInfo s_rule = new(TextProblems.Choice.Key);

    private readonly List<FieldError> _errors = [];
    private readonly RuleContext _context;

    private UndefinedEnums(RuleContext context) => _context = context;

    public static List<FieldError> In(FormSchema schema, object model, RuleContext context)
    {
        var (search, walk) = (new UndefinedEnums(context), new Walk(context));
        search.Visit(schema.Root, model, ref walk);
        return search._errors;
    }

    // Zero is also what an enum that was never set holds.
    private static bool IsUndefined(ValueShape shape, object value) =>
        shape.WriteInvariant(value) is { } text and not "0" && shape.Read(text, CultureInfo.InvariantCulture).Problem is not null;

    private static bool MayHoldOne(Member member) => member.Shape is not ValueShape { Kind: not ValueKind.Enum };

    private void Visit(Member member, object? value, ref Walk walk)
    {
        if (value is null || (_context.MaxErrors > 0 && _errors.Count >= _context.MaxErrors))
        {
            return;
        }

        if (member.Shape is ValueShape single && IsUndefined(single, value))
        {
            _errors.Add(new(member, s_rule, Locale.Of(_context)) { Path = "" });
        }
        else if (member.Shape is CollectionShape collection && MayHoldOne(member.Item!))
        {
            foreach (var (index, row) in collection.RowsOf(value).Index())
            {
                VisitUnder(row.StepAt(index), member.Item!, row.Value, ref walk);
            }
        }
        else if (member.Shape.LayoutOf(value) is { } layout && (!layout.IsRecursive || walk.Enter(value)))
        {
            foreach (var inner in layout.Members.Where(each => each.CanWrite && MayHoldOne(each)))
            {
                VisitUnder(inner.Name, inner, inner.GetValue(value), ref walk);
            }

            if (layout.IsRecursive)
            {
                walk.Leave();
            }
        }
    }

    private void VisitUnder(string step, Member member, object? value, ref Walk walk)
    {
        var first = _errors.Count;
        Visit(member, value, ref walk);
        for (var i = first; i < _errors.Count; i++)
        {
            _errors[i].NestUnder(step);
        }
    }
}
