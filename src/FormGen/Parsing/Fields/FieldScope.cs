using FormGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FormGen.Generator.Parsing;

/// <summary>The value that some rules are about: a field, a list's items, or the whole object. It gathers what those rules depend on.</summary>
internal sealed class FieldScope(ObjectScope owner, FieldSymbol? property, ITypeSymbol type, string slot, bool isItem = false)
{
    public ObjectScope Owner { get; } = owner;

    public FormContext Form => Owner.Form;

    /// <summary>The field; for items, their list. Null for the whole object.</summary>
    public FieldSymbol? Field { get; } = property;

    public bool IsItem { get; } = isItem;

    /// <summary>The value's declared type.</summary>
    public ITypeSymbol Type { get; } = type;

    public TypeCategory Category { get; } = type.Category();

    public string Slot { get; } = slot;

    /// <summary>What to call it in a diagnostic.</summary>
    public string Name => Field?.Name ?? Owner.Type.Name;

    public ReadSet Reads { get; } = new();

    public SortedSet<string> Traits { get; } = new(StringComparer.Ordinal);

    /// <inheritdoc cref="FieldModel.ExposesModel"/>
    public bool ExposesModel { get; set; }

    /// <summary>How many static fields its rules have declared.</summary>
    public int StaticCount { get; set; }

    /// <summary>Notes that a rule looks inside the value, if it is a group or a list.</summary>
    public void ReadsContents()
    {
        if (Category.IsContainer())
        {
            Traits.Add("ChecksContents");
            ExposesModel = true;
        }
    }

    /// <summary>Notes what a user's method reads of the model.</summary>
    public void DependOn(IMethodSymbol method, IEnumerable<IParameterSymbol> modelParameters)
    {
        var reads = ReadsAnalyzer.Analyze(Owner, method, modelParameters);
        Reads.Add(reads);
        ExposesModel |= !reads.IsEmpty;
    }

    public void DependOn(FieldSymbol other) => Reads.Add(ReadsAnalyzer.Analyze(Owner, other));

    public void DependOnEverything()
    {
        Reads.IsEverything = true;
        ExposesModel = true;
    }

    public FieldModel ToModel(TypeRef reference, List<RuleModel> rules)
    {
        var own = IsItem ? null : Field?.Name;
        if (own is not null && Reads.Paths.RemoveWhere(path => path.Split('.')[0] == own) > 0)
        {
            ReadsContents();
        }

        if (Reads.IsEverything)
        {
            Traits.Add("ReadsAll");
        }

        return new(own ?? "", Slot, reference)
        {
            Rules = [.. rules],
            Reads = Reads.IsEverything ? [] : [.. Reads.Paths],
            Traits = [.. Traits],
            ExposesModel = ExposesModel,
        };
    }
}
