using System.Collections.Immutable;
using System.Collections.ObjectModel;
using FormGen.Behavior.Library;

namespace FormGen.Behavior.Tests.Rules;

public partial class ModelShapeTests
{
    [Fact]
    public void A_model_inherits_fields_and_rules_from_another_assembly()
    {
        var article = new Article { Title = "no", Author = new(" ", 0), Coupon = new() { Code = "x", Holders = [new("")] }, Basket = { Owners = { new("") } } };

        Assert.Equal(
            ["Id:required", "Title:rule", "Author.Name:required", "Author.Rank:range", "Coupon.Code:rule", "Coupon.Holders[0].Name:required", "Basket.Owners[0].Name:required"],
            ArticleValidator.Validate(article).Summary());
        Assert.Equal(ArticleValidator.Validate(article).Summary(), new ArticleFormState(article).Errors.Summary());
    }

    [Fact]
    public void A_copy_keeps_private_state_and_shares_no_list()
    {
        var article = new Article { Id = 1, Tags = { "a" }, Basket = { Owners = { new(" Ann ") } }, Note = "ignored" };
        article.Revise();

        var form = new ArticleFormState(article);
        form.Fields.Id.Value = 2;
        form.Fields.Tags.Add("b");
        form.Fields.Basket.Owners.Add(new("Bo"));
        form.Fields.Coupon.Code.Value = "save";

        Assert.Equal((2, 1, "ignored", "SAVE"), (form.Values.Id, form.Values.Revision, form.Values.Note, form.Values.Coupon.Code));
        Assert.Equal(["a", "b"], form.Values.Tags);
        Assert.Equal(["Ann", "Bo"], form.Values.Basket.Owners.Select(owner => owner.Name));
        Assert.Equal((1, 1, " Ann "), (article.Id, article.Tags.Count, Assert.Single(article.Basket.Owners).Name));
        Assert.Equal("Ann", ArticleValidator.Normalize(article).Basket.Owners[0].Name);
        Assert.Equal(" Ann ", article.Basket.Owners[0].Name);
    }

    [Fact]
    public void A_copy_has_its_own_private_collections()
    {
        var original = new Aggregate();
        original.Add(new() { Number = "1" }, "a");
        var form = new AggregateFormState(original);

        form.Update(values => values.Add(new(), "b"));

        Assert.Equal((1, 1), (original.Phones.Count, original.Tags.Count()));
        Assert.Equal((2, 2), (form.Values.Phones.Count, form.Values.Tags.Count()));
        Assert.True(form.Values.HasTag("A"));
        Assert.Equal(["Phones[1].Number:required"], form.Errors.Summary());
    }

    [Fact]
    public void A_get_only_list_is_filled_where_its_field_has_a_narrower_type()
    {
        var original = new Aggregate { Spare = { new() { Number = "1" } } };
        var form = new AggregateFormState(original);

        form.Fields.Spare[0].Number.Value = "2";
        form.Fields.Spare.Add(new() { Number = "3" });

        Assert.Equal(["2", "3"], form.Values.Spare.Select(phone => phone.Number));
        Assert.Equal("1", Assert.Single(original.Spare).Number);
        Assert.True(form.IsDirty);
    }

    [Fact]
    public void A_computed_view_of_a_list_follows_its_rows_and_may_throw_while_there_are_none()
    {
        var form = new AggregateFormState();
        Assert.Empty(form.Errors);

        form.Fields.Others.Add(new());
        Assert.Equal(["Others[0].Number:required"], form.Errors.Summary());
        Assert.Same(form.Values.Others[0], form.Fields.First.Value);

        form.Fields.Others.RemoveAt(0);
        Assert.Empty(form.Errors);
    }

    [Fact]
    public void Records_structs_init_required_and_constructor_only_properties_are_written()
    {
        var original = new Immutable("a", new(1)) { Code = "c" };

        var changed = ImmutableFields.Size.Width.With(ImmutableFields.Name.With(ImmutableFields.Code.With(original, "d"), "b"), 2);

        Assert.Equal(("b", "d", 2), (changed.Name, changed.Code, changed.Size.Width));
        Assert.Equal(("a", "c", 1), (original.Name, original.Code, original.Size.Width));
        Assert.Equal("initial", new ImmutableFormState().Values.Code);
    }

    [Fact]
    public void A_struct_is_a_form_with_its_declared_defaults()
    {
        var form = new SizeFormState();
        form.Fields.Width.Value = 11;

        Assert.Equal(new Size(11, 3), form.Values);
        Assert.Equal(["Width:range"], form.Errors.Summary());
        Assert.Contains("With", Assert.Throws<InvalidOperationException>(() => SizeFields.Width.Set(default, 1)).Message);
    }

    [Fact]
    public void A_computed_property_is_validated_and_never_written()
    {
        var model = new Immutable("far too long", new(1)) { Code = "c" };

        Assert.Equal(["Shout:stringLength"], ImmutableValidator.Validate(model).Summary());
        Assert.Throws<InvalidOperationException>(() => ImmutableFields.Shout.Set(model, "x"));
    }

    [Fact]
    public void A_generic_forms_value_is_checked_if_its_type_is_a_form()
    {
        Assert.Equal(["Body:required"], EnvelopeValidator<string>.Validate(new()).Summary());
        Assert.Equal(["Body.City:required", "More[0].City:required"], EnvelopeValidator<Address>.Validate(new() { Body = new(), More = [new()] }).Summary());
        Assert.Equal(["Body.City:required"], new EnvelopeFormState<Address>(new() { Body = new() }).Errors.Summary());
        Assert.Equal(5, EnvelopeFields<int>.Body.With(new(), 5).Body);
    }

    [Fact]
    public void Every_kind_of_collection_is_entered_and_null_items_are_passed_over()
    {
        var model = Collections.Of(new Phone(), null);
        string[] expected = [.. typeof(Collections).GetProperties().Select(property => property.Name + (property.Name.Contains("Map") ? @"[a.b\]]" : "[0]") + ".Number:required")];

        Assert.Equal(expected, CollectionsValidator.Validate(model).Summary());
        Assert.Equal(expected, CollectionsValidator.Validate(CollectionsValidator.Normalize(model)).Summary());
        Assert.Equal(expected, new CollectionsFormState(model).Errors.Summary());
        Assert.True(CollectionsValidator.IsValid(new()));
    }

    [Fact]
    public void No_kind_of_collection_allocates_when_valid()
    {
        var model = Collections.Of(new Phone { Number = "1" }, null);

        Assert.Equal(0, Helpers.Allocated(() => Assert.True(CollectionsValidator.IsValid(model))));
    }

    [Fact]
    public void A_copy_keeps_a_dictionarys_comparer() =>
        Assert.True(CollectionsValidator.Normalize(new() { Map = new(StringComparer.OrdinalIgnoreCase) { ["a"] = null } }).Map!.ContainsKey("A"));

    [Fact]
    public void A_cycle_ends_and_is_copied_as_a_cycle()
    {
        var parent = new Tree { Name = " p " };
        parent.Children.Add(new() { Parent = parent });

        var copy = TreeValidator.Normalize(parent);

        Assert.Equal(["Children[0].Name:required"], TreeValidator.Validate(parent).Summary());
        Assert.Same(copy, copy.Children[0].Parent);
        Assert.Equal(("p", " p "), (copy.Name, parent.Name));
    }

    [Fact]
    public void An_object_at_two_paths_has_errors_at_both()
    {
        var shared = new Tree();

        Assert.Equal(["Children[0].Name:required", "Children[1].Name:required"], TreeValidator.Validate(new() { Name = "p", Children = [shared, shared] }).Summary());
    }

    [Fact]
    public void Densely_linked_objects_do_not_take_exponential_time()
    {
        var everyone = Enumerable.Range(0, 40).Select(_ => new Tree { Name = "x" }).ToList();
        everyone.ForEach(each => each.Children = everyone);
        var ladder = Enumerable.Range(0, 50).Aggregate(new Tree { Name = "x" }, (below, _) => new() { Name = "x", Children = [below, below] });

        Assert.True(TreeValidator.IsValid(TreeValidator.Normalize(everyone[0])));
        Assert.True(TreeValidator.IsValid(TreeValidator.Normalize(ladder)));
    }

    [Theory]
    [InlineData(64, 0)]
    [InlineData(65, 1)]
    [InlineData(100_000, 1)]
    public void Nesting_past_the_limit_is_one_error(int depth, int errors)
    {
        var tree = Enumerable.Range(1, depth - 1).Aggregate(new Tree { Name = "x" }, (below, _) => new() { Name = "x", Children = [below] });

        var report = TreeValidator.Validate(TreeValidator.Normalize(tree));

        Assert.Equal(Enumerable.Repeat("The data is nested more than 64 levels deep.", errors), report.Errors.Select(error => error.Message));
        Assert.Equal(report.Summary(), new TreeFormState(tree).Errors.Summary());
    }

    [Fact]
    public void A_valid_recursive_model_allocates_nothing()
    {
        var tree = new Tree { Name = "p", Children = [new() { Name = "c" }] };

        Assert.Equal(0, Helpers.Allocated(() => Assert.True(TreeValidator.IsValid(tree))));
    }

    [Form]
    public class Article : Entity<int?>
    {
        public override string? Title { get; set; }
        public Contact Author { get; set; } = new("A");
        public Coupon Coupon { get; set; } = new();
        public Basket Basket { get; } = new();
        [FormIgnore] public string? Note { get; set; }
    }

    [Form]
    internal sealed class Immutable(string name, Size size)
    {
        public string Name { get; } = name;
        public Size Size { get; } = size;
        public required string Code { get; init; } = "initial";
        [StringLength(5)] public string Shout => Name + "!";
    }

    [Form]
    public class Aggregate
    {
        private readonly List<Phone> _phones = [];
        private readonly List<Phone> _spare = [];
        private readonly HashSet<string> _tags = new(StringComparer.OrdinalIgnoreCase);

        public IReadOnlyCollection<Phone> Phones => _phones.AsReadOnly();
        public IEnumerable<string> Tags => _tags;
        public IList<Phone> Spare => _spare;
        public List<Phone> Others { get; set; } = [];
        public Phone First => Others[0];

        public bool HasTag(string tag) => _tags.Contains(tag);

        public void Add(Phone phone, string tag)
        {
            _phones.Add(phone);
            _tags.Add(tag);
        }
    }

    [Form]
    public readonly record struct Size([Range(0, 10)] int Width, int Height = 3);

    [Form]
    public class Envelope<T>
    {
        [Required] public T? Body { get; init; }
        public List<T> More { get; init; } = [];
    }

    [Form]
    public class Collections
    {
        public Phone?[]? Array { get; set; }
        public IList<Phone?>? List { get; set; }
        public ICollection<Phone?>? Collection { get; set; }
        public IEnumerable<Phone?>? Sequence { get; set; }
        public IReadOnlyList<Phone?>? ReadOnly { get; set; }
        public HashSet<Phone?>? Set { get; set; }
        public IReadOnlySet<Phone?>? ReadOnlySet { get; set; }
        public ImmutableArray<Phone?> Frozen { get; set; }
        public ImmutableList<Phone?>? Persistent { get; set; }
        public ObservableCollection<Phone?>? Observable { get; set; }
        public Dictionary<string, Phone?>? Map { get; set; }
        public IReadOnlyDictionary<string, Phone?>? ReadOnlyMap { get; set; }

        public static Collections Of(params Phone?[] phones) => new()
        {
            Array = phones,
            List = [.. phones],
            Collection = phones.ToHashSet(),
            Sequence = phones,
            ReadOnly = [.. phones],
            Set = [.. phones],
            ReadOnlySet = phones.ToHashSet(),
            Frozen = [.. phones],
            Persistent = [.. phones],
            Observable = [.. phones],
            Map = new() { ["a.b]"] = phones[0] },
            ReadOnlyMap = new Dictionary<string, Phone?> { ["a.b]"] = phones[0] },
        };
    }

    [Form]
    public class Tree
    {
        [Required, Trim] public string? Name { get; set; }
        public Tree? Parent { get; set; }
        public List<Tree> Children { get; set; } = [];
    }
}
