using System.Globalization;
using System.Runtime.CompilerServices;
using FormGen.Rules;
using FormGen.State;

namespace FormGen.Blazor.Rendering;

/// <summary>What the components of one form share. It hangs off the form's state, so a field needs no <c>&lt;Form&gt;</c> around it.</summary>
internal sealed class FormScope(FormEngine form)
{
    private static readonly ConditionalWeakTable<FormEngine, FormScope> s_scopes = [];

    private readonly string _idPrefix = Markup.NewId();
    private readonly ConditionalWeakTable<Node, Frame> _frames = [];

    /// <summary>Whether the markup being compared with its last version was drawn for a change of state, not of the page's own.</summary>
    public bool IsRefreshing { get; set; }

    /// <summary>How many error summaries are on the page.</summary>
    public int Summaries { get; set; }

    /// <summary>How many components of the user's show the errors of the form as a whole.</summary>
    public int FormErrorViews { get; set; }

    /// <summary>The field that a page sent in answer to a post opens at. The root stands for the summary.</summary>
    public Node? AutoFocus { get; set; }

    /// <summary>Where each row stood before a post was bound, which is where the next request will find it. Null if none has moved.</summary>
    public Dictionary<Node, int>? RowOrigins { get; set; }

    /// <summary>The component that draws the form in steps, if one does.</summary>
    public Wizard? Wizard { get; set; }

    public static FormScope Of(Node node) => s_scopes.GetValue(node.Form, static form => new(form));

    /// <summary>The id of a field's control. It stays the same when the field's row moves.</summary>
    public string IdOf(Node node) => Framed(node).Id ?? PartId(node, "input");

    public string PartId(Node node, string part) => string.Create(CultureInfo.InvariantCulture, $"{_idPrefix}-{node.Key}-{part}");

    /// <summary>What the component that draws a field has told the others, such as the summary.</summary>
    public Frame Framed(Node node) => _frames.GetValue(node, static _ => new());

    public string? Say(CompilerServices.Phrase? phrase) => Locale.Of(form.Context).Say(phrase);

    /// <summary>One of the components' own texts, which the form's messages may replace.</summary>
    public string Say(string text, params ReadOnlySpan<object?> arguments) =>
        string.Format(form.Culture, Locale.Of(form.Context).Translate(text), arguments);

    public sealed class Frame
    {
        /// <summary>The id that the user gave the control.</summary>
        public string? Id { get; set; }

        /// <summary>The hint that is drawn beside a control of the user's.</summary>
        public string? Hint { get; set; }

        /// <summary>Whether a control of the user's has been given the field's name.</summary>
        public bool IsNamed { get; set; }

        /// <summary>Makes the item of a list's new row.</summary>
        public Func<object?>? CreateItem { get; set; }

        /// <summary>Whether the field's file input has files chosen in it.</summary>
        public bool ShowsFiles { get; set; }

        /// <summary>How many times that input has been replaced.</summary>
        public int FileInputs { get; set; }
    }
}
