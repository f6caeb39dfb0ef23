using System.Globalization;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;

namespace FormGen.Xaml.Tests;

[Form]
public class Order
{
    [Required, Trim]
    public string? Name { get; set; }

    public bool IsGift { get; set; }

    [When(nameof(IsGift)), Range(1, 5)]
    public int? Cards { get; set; }

    public List<string> Notes { get; set; } = [];
}

public class AvaloniaBindingTests
{
    [Fact]
    public async Task Controls_bound_by_path_edit_the_form_and_show_its_state()
    {
        await using var session = HeadlessUnitTestSession.StartNew(typeof(Application));
        await session.Dispatch(FillIn, CancellationToken.None);
    }

    private static void FillIn()
    {
        using var form = new OrderFormState(options: new() { Culture = CultureInfo.InvariantCulture });
        var name = Bound<TextBox>(TextBox.TextProperty, "Fields.Name.Text");
        var gift = Bound<CheckBox>(CheckBox.IsCheckedProperty, "Fields.IsGift.Value");
        var cards = Bound<TextBox>(TextBox.TextProperty, "Fields.Cards.Text");
        var notes = Bound<ItemsControl>(ItemsControl.ItemsSourceProperty, "Fields.Notes");
        var save = Bound<Button>(Button.IsEnabledProperty, "IsValid");
        cards.Bind(Visual.IsVisibleProperty, new Avalonia.Data.Binding("Fields.Cards.IsActive"));
        new Window { DataContext = form, Content = new StackPanel { Children = { name, gift, cards, notes, save } } }.Show();
        Assert.Equal((false, false), (cards.IsVisible, save.IsEnabled));
        Assert.Empty(ErrorsOf(name));

        name.SetCurrentValue(TextBox.TextProperty, "Ann ");
        Assert.Equal(("Ann ", "Ann", true), (name.Text, form.Values.Name, save.IsEnabled));

        gift.SetCurrentValue(CheckBox.IsCheckedProperty, true);
        cards.SetCurrentValue(TextBox.TextProperty, "9");
        Assert.Equal((true, false), (cards.IsVisible, save.IsEnabled));
        Assert.Equal(["The field Cards must be between 1 and 5."], ErrorsOf(cards));

        cards.SetCurrentValue(TextBox.TextProperty, "2");
        form.Fields.Name.SetServerErrors("Unknown customer.");
        form.Fields.Notes.Add("Ring twice");
        Assert.Empty(ErrorsOf(cards));
        Assert.Equal(["Unknown customer."], ErrorsOf(name));
        Assert.Equal((2, 1), (form.Values.Cards, notes.ItemCount));

        form.Reset();
        Assert.Equal(("", false, 0), (name.Text, gift.IsChecked, notes.ItemCount));
        Assert.Empty(ErrorsOf(name));
    }

    private static T Bound<T>(AvaloniaProperty property, string path)
        where T : Control, new()
    {
        var control = new T();
        control.Bind(property, new Avalonia.Data.Binding(path));
        return control;
    }

    private static string?[] ErrorsOf(Control control) => [.. DataValidationErrors.GetErrors(control)?.Select(error => error.ToString()) ?? []];
}
