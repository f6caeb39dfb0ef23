namespace FormGen.Blazor.Radios;

/// <summary>The options now in a group, and which of them is checked and which is the tab stop.</summary>
internal sealed class RadioSet(IRadioGroup group)
{
    private readonly List<Radio> _radios = [];

    public Radio? Checked { get; private set; }

    /// <summary>Options are known in the order they appeared; the widget's script corrects this to the page's order.</summary>
    public Radio? TabStop { get; private set; }

    /// <summary>
    /// The option just chosen. It is drawn as checked once, as the browser already shows it, so that if
    /// the page refuses the value the next render has a difference to undo.
    /// </summary>
    public Radio? Chosen { get; set; }

    public void Add(Radio radio) => _radios.Add(radio);

    public void Remove(Radio radio)
    {
        _radios.Remove(radio);
        Chosen = Chosen == radio ? null : Chosen;
        Update();
    }

    /// <summary>Redraws the options whose part has changed, which may be inside components that would not render.</summary>
    public void Update()
    {
        var (wasChecked, wasTabStop) = (Checked, TabStop);
        Checked = Chosen ?? _radios.Find(radio => group.Holds(radio.Value));
        TabStop = Checked is { Disabled: false } ? Checked : _radios.Find(radio => !radio.Disabled);
        if (wasChecked != Checked || wasTabStop != TabStop)
        {
            Redraw();
        }
    }

    public void Redraw() => _radios.ForEach(radio => radio.Redraw());
}
