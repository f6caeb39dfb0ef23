namespace FormGen.Behavior.Tests.State;

[Form, Rule(nameof(Whole))]
public class Wired
{
    [Rule(nameof(OfA))]
    public int A { get; set; }

    [Rule(nameof(OfB))]
    public int B { get; set; }

    [Rule(nameof(OfC))]
    public int C { get; set; }

    [Rule(nameof(OfD))]
    public int D { get; set; }

    public Address Address { get; set; } = new() { City = "Leeds" };

    public List<WiredRow> Rows { get; set; } = [new(), new()];

    [Each, Rule(nameof(IsOnlyOne))]
    public List<int> Numbers { get; set; } = [1, 2];

    private static bool OfA(int value, RuleLog log) => log.Note("A");

    private bool OfB(int value, RuleLog log) => log.Note("B") && A >= 0;

    private bool OfC(int value, RuleLog log) => log.Note("C") && B >= 0;

    private bool OfD(int value, RuleLog log) => log.Note("D") && Address.City != "Hull";

    private bool Whole(RuleLog log) => log.Note("whole") && C >= 0;

    private bool IsOnlyOne(int number) => Numbers.IndexOf(number) == Numbers.LastIndexOf(number);
}

public class WiredRow
{
    [Rule(nameof(OfSize))]
    public int Size { get; set; }

    private static bool OfSize(int value, RuleLog log) => log.Note($"row of {value}");
}

/// <summary>What one edit reruns, and whom it tells.</summary>
public class DependencyTests
{
    private readonly Bench _bench = new();

    [Fact]
    public void An_edit_reruns_its_field_and_the_rules_that_read_it_once_each_and_nothing_else()
    {
        var form = new WiredFormState(options: _bench.Options);
        var (fields, log) = (form.Fields, _bench.Log);

        Assert.Equal(["A", "B"], log.During(() => fields.A.Value = 1));
        Assert.Equal(["C", "whole"], log.During(() => fields.C.Value = 1));
        Assert.Equal(["D"], log.During(() => fields.Address.City.Value = "York"));
        Assert.Equal(["row of 5"], log.During(() => fields.Rows[1].Size.Value = 5));
        Assert.Equal(["row of 7"], log.During(() => fields.Rows.Insert(0, new() { Size = 7 })));
        Assert.Equal(["A", "B", "C"], log.During(() => form.Update(model => (model.A, model.B) = (2, 2))));
        Assert.Empty(log.During(() =>
        {
            fields.A.Value = 2;
            fields.A.Blur();
            fields.Address.Postcode.Value = "LS1";
            fields.Rows.Move(0, 2);
            form.Update(_ => { });
        }));
    }

    [Fact]
    public void Editing_the_password_rechecks_its_confirmation()
    {
        var form = new ProfileFormState(Profile.Valid(), _bench.Options);

        form.Fields.Confirm.Value = "secret";
        Assert.Equal(["Confirm:compare"], form.Errors.Summary());

        form.Fields.Password.Value = "secret";
        Assert.True(form.IsValid);
    }

    [Fact]
    public void An_items_rule_that_reads_its_own_list_is_rerun_for_every_row()
    {
        var form = new WiredFormState(options: _bench.Options);

        form.Fields.Numbers[1].Value = 1;
        Assert.Equal(["Numbers[0]:rule", "Numbers[1]:rule"], form.Errors.Summary());

        form.Fields.Numbers.RemoveAt(0);
        Assert.True(form.IsValid);
    }

    [Fact]
    public void An_edit_notifies_only_the_fields_whose_state_changed()
    {
        var form = new WiredFormState(options: _bench.Options);
        var fields = form.Fields;
        var heard = Bench.Listen(fields.A, fields.B, fields.C, fields.D, fields.Address, fields.Rows, fields.Rows[0].Size, fields.Rows[1].Size);

        Assert.Equal(["A"], Heard(() => fields.A.Value = 1));
        Assert.Equal(["A", "B"], Heard(() => fields.A.Value = -1));
        Assert.Equal(["A"], Heard(() => fields.A.Value = -2));
        Assert.Equal(["Rows", "Rows[1].Size"], Heard(() => fields.Rows[1].Size.Value = 5));
        Assert.Equal(["Rows"], Heard(() => fields.Rows.Add(new())));
        Assert.Equal(["C"], Heard(fields.C.Blur));
        Assert.Empty(Heard(fields.C.Blur));
        Assert.Empty(Heard(() => fields.A.Value = -2));

        string[] Heard(Action edit)
        {
            heard.Clear();
            edit();
            return [.. heard.Order(StringComparer.Ordinal)];
        }
    }

    [Fact]
    public void Property_changes_name_exactly_what_changed()
    {
        var form = new ProfileFormState(Profile.Valid(), _bench.Options);
        var (ofField, ofForm) = (new List<string?>(), new List<string?>());
        form.Fields.Age.PropertyChanged += (_, change) => ofField.Add(change.PropertyName);
        form.PropertyChanged += (_, change) => ofForm.Add(change.PropertyName);

        form.Fields.Age.Value = 31;
        form.Fields.Friends.Add(new() { Name = "Bo" });
        form.Status = "busy";

        Assert.Equal(["IsDirty", "Value", "Text"], ofField);
        Assert.Equal(["IsDirty", "Values", "IsTouched", "Values", "Status"], ofForm);
    }
}
