using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using FormGen.Fields;
using FormGen.Text;

namespace FormGen.CompilerServices;

/// <summary>All that is known of one field of an object. The items of a list, and an object's own rules, are members with no name.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Member
{
    private Member? _item;
    private bool? _hasOwnWording;

    private protected Member(string name, Shape shape)
    {
        Name = name;
        Shape = shape;
    }

    /// <summary>What the field is called on the page and in messages.</summary>
    public Phrase Label { get => field ??= List?.Label ?? Name; init; }

    /// <summary>A line of help.</summary>
    public Phrase? Hint { get; init; }

    /// <summary>What an empty control shows.</summary>
    public Phrase? Placeholder { get; init; }

    /// <summary>The label of its radio group, where that is not <see cref="Label"/>.</summary>
    public Phrase? RadioLabel { get; init; }

    /// <summary>The id of the element that labels its radio group.</summary>
    public string? LabelledBy { get; init; }

    /// <summary>The title of the step that starts at this field.</summary>
    public string? Step { get; init; }

    /// <summary>The name that <c>[JsonPropertyName]</c> gives it.</summary>
    public string? JsonName { get; init; }

    /// <summary>What sort of text it holds.</summary>
    public DataType? DataType { get; init; }

    /// <summary>The pattern that it is shown in.</summary>
    public string? Mask { get; init; }

    /// <summary>Facts about it.</summary>
    public MemberTraits Traits { get; init; }

    /// <summary>Its options, if it has a finite set.</summary>
    public Choice[]? Choices { get; init; }

    /// <summary>Its rules, in the order that its check numbers them.</summary>
    public RuleInfo[] Rules { get; init; } = [];

    /// <summary>What a schema calls its transforms, in the order they run.</summary>
    public string[] TransformNames { get; init; } = [];

    /// <summary>The paths, from its owner, that its rules, conditions and getter read.</summary>
    public string[] Reads { get; init; } = [];

    /// <summary>What makes it active.</summary>
    public Condition[] When { get; init; } = [];

    /// <summary>What makes it required.</summary>
    public Condition[] RequiredWhen { get; init; } = [];

    /// <summary>What makes it read-only.</summary>
    public Condition[] ReadOnlyWhen { get; init; } = [];

    /// <summary>The rules and transforms of its items, if it is a list.</summary>
    public Member? Item
    {
        get => _item ??= Shape is CollectionShape list ? list.CreatePlainItem(this) : null;
        init
        {
            _item = value;
            value?.List = this;
        }
    }

    internal string Name { get; }

    internal Shape Shape { get; }

    /// <summary>The list whose items this describes.</summary>
    internal Member? List { get; set; }

    internal FieldMetadata Metadata => field ??= new(this);

    internal TextMask? TextMask => field ??= Mask is null ? null : new(Mask);

    /// <summary>Whether a rule may word its own message, and so read the thread's culture. Built-in rules take the context's.</summary>
    internal bool HasOwnWording => _hasOwnWording ??= Array.Exists(Rules, static rule => rule.Wording.Code is "rule" or "customValidation");

    internal abstract bool CanWrite { get; }

    internal abstract bool HasCheck { get; }

    internal abstract bool HasTransform { get; }

    internal abstract bool IsConditional { get; }

    /// <summary>Whether it only reflects other fields, and so has no part in being dirty, blank or equal.</summary>
    internal bool IsComputed => Has(MemberTraits.CustomAccessors) && !CanWrite;

    /// <summary>Whether it is computed from no field, so that only the model's own code can have changed it.</summary>
    internal bool ShowsPrivateState => IsComputed && Reads.Length == 0 && !Has(MemberTraits.ReadsAll);

    /// <summary>A member that only gives an error its label.</summary>
    internal static Member Standalone(Phrase label, Shape? shape = null) =>
        new Member<object, object?>("", shape ?? new ValueShape<object?>(null)) { Label = label };

    internal bool Has(MemberTraits trait) => (Traits & trait) != 0;

    internal abstract object? GetValue(object owner);

    /// <summary>Sets the field, and returns the owner: a new one if it is a struct or had to be constructed again.</summary>
    internal abstract object SetValue(object owner, object? value);

    internal abstract object? TransformValue(object? value);

    internal abstract bool CheckValue(object owner, object? value, ref Checker check);

    internal abstract bool IsActiveIn(object owner, RuleContext? context);

    internal abstract bool IsRequiredIn(object owner, RuleContext? context);

    internal abstract bool IsReadOnlyIn(object owner, RuleContext? context);

    // These read the field themselves, so that a value type is not boxed.
    internal abstract bool IsSameIn(object owner, object other, ref Walk walk);

    internal abstract bool IsBlankIn(object owner, ref Walk walk);

    internal abstract bool IsTransformedIn(object owner);

    internal abstract int HashIn(object owner);
}
