namespace FormGen.Analyzers.Tests;

/// <summary>Every page here, and each Razor example in the docs, goes through one real <c>dotnet build</c>.</summary>
[Trait("Category", "Slow")]
public class RazorTests
{
    private const string Members = """

        @code {
            int size;
            bool flag;
            string text;
            RenderFragment more;
            Dictionary<string, object> extra;
            OrderFormState form = new();
        }
        """;

    private static readonly Dictionary<string, string> s_pages = new()
    {
        ["NoLabel"] = """
            <RadioGroup @bind-Value="{|FG0001:size|}"><Radio Value="1" Label="One" /></RadioGroup>
            <RadioGroup TValue="{|FG0001:int|}" Label=""></RadioGroup>
            <RadioGroup Value="@({|FG0001:"a"|})" />
            """,
        ["Labelled"] = """
            <RadioGroup @bind-Value="size" Label="Size" />
            <RadioGroup TValue="int" label="@text" />
            <RadioGroup Value="1" LabelledBy="heading" />
            <RadioGroup Value="1" aria-label="Size" />
            <RadioGroup Value="1" @attributes="extra" />
            <RadioGroup For="form.Fields.Day"><Radio Value="DayOfWeek.Monday" /></RadioGroup>
            """,
        ["Children"] = """
            <p>Before</p>
            <RadioGroup @bind-Value="size" Label="Size">
                @* <p> in a comment *@
                {|FG0002:<p|}>Static</p>
                <Radio Value="1" Label="Some"><p>Inside</p></Radio>
                {|FG0002:Some|} text
                <Radio Value="2" Label="Two" />
                @{|FG0002:text|}
                {|FG0002:<Wrapper|} />
                @foreach (var n in new[] { 3, 4 })
                {
                    {|FG0002:<div|}><Radio Value="n" Label="More" /></div>
                    @if (flag)
                    {
                        {|FG0002:<hr|} />
                    }
                    else
                    {
                        <InputText @bind-{|FG0002:Value|}="text" />
                    }
                }
            </RadioGroup>
            <RadioGroup TValue="int" Label="Size"><CascadingValue Value="1">{|FG0002:<br|} /></CascadingValue></RadioGroup>
            """,
        ["OnlyRadios"] = """
            <RadioGroup @bind-Value="size" Label="Size">
                <!-- A comment -->
                @more
                @for (var i = 0; i < 3; i++)
                {
                    <Radio @key="i" Value="i"><b>@i</b> items</Radio>
                }
                <AuthorizeView><Radio Value="9" Label="@context.User.ToString()" /></AuthorizeView>
                @{ RenderFragment later = @<p>Drawn elsewhere</p>; }
            </RadioGroup>
            """,
        ["RadioLabels"] = """
            <RadioGroup Value="1" Label="Size">
                <Radio {|FG0003:Value|}="1" />
                {|FG0003:<Radio|} />
                <Radio Value="2" aria-label="Two" />
                <Radio Value="3" @attributes="extra" />
            </RadioGroup>
            """,
        ["Outside"] = """
            @page "/outside"
            <div><Radio {|FG0004:Value|}="1" Label="One" /></div>
            <EditForm Model="form"><InputRadioGroup @bind-Value="size"><Radio {|FG0004:Value|}="1" Label="One" /></InputRadioGroup></EditForm>
            <Wrapper><Radio Value="1" Label="One" /></Wrapper>
            @{ more = @<Radio Value="1" Label="One" />; }
            """,
        ["MayBeInside"] = """<Radio Value="1" />""",
        ["Duplicates"] = """
            <RadioGroup Value="1" Label="Size">
                <Radio Value="1" Label="One" />
                <Radio Value="{|FG0005:1|}" Label="Again" />
                @if (flag) { <Radio Value="{|FG0005:1|}" Label="Sometimes" /> <Radio Value="2" Label="Two" /> } else { <Radio Value="2" Label="Deux" /> }
                @switch (size) { case 0: <Radio Value="3" Label="Three" /> break; default: <Radio Value="3" Label="Trois" /> break; }
                <Radio Value="size" Label="Unknown" />
                <Radio Value="size" Label="Unknown" />
                <AuthorizeView><Authorized><Radio Value="4" Label="Four" /></Authorized><NotAuthorized><Radio Value="4" Label="Quatre" /></NotAuthorized></AuthorizeView>
            </RadioGroup>
            <RadioGroup Value="text" Label="Other"><Radio Value="null" Label="A" /><Radio Value="{|FG0005:null|}" Label="B" /></RadioGroup>
            """,
        ["Template"] = """
            <hr />
            @code {
                RenderFragment Sizes() => @<RadioGroup Value="1" Label="Size">{|FG0002:<hr|} /></RadioGroup>;
            }
            """,
        ["Suppressed"] = """
            @{
                #pragma warning disable FG0001, FG0002
            }
            <RadioGroup Value="1"><hr /></RadioGroup>
            @{
                #pragma warning restore FG0002
            }
            <RadioGroup Value="1">{|FG0002:<hr|} /></RadioGroup>
            """,
        ["BoundToValues"] = """
            <input @bind="{|FG0041:form.Values.Note|}" />
            <InputText @bind-Value="{|FG0041:form.Values.Note|}" />
            <input @bind="form.Fields.Note.Value" title="@form.Values.Note" />
            """,
    };

    private static readonly Example[] s_examples = [.. Manual.Examples.Where(example => example.Language == "razor" && example.Name != "FG0040Wrong")];

    private static readonly Lazy<RazorBuild> s_build = new(() => new(new(
    [
        .. s_pages.Select(page => KeyValuePair.Create(page.Key + ".razor", new Marked(page.Value).Text + Members)),
        .. s_examples.Select(example => KeyValuePair.Create(example.Name + ".razor", example.Code)),
        new("Wrapper.razor", "@ChildContent\n@code { [Parameter] public RenderFragment ChildContent { get; set; } }"),
        new("Order.cs", "[Form] public class Order { public DayOfWeek? Day { get; set; } public string Note { get; set; } }"),
        new("FG0040Right.razor.cs", "namespace App; public partial class FG0040Right { [Form] public class Input; }"),
    ])));

    public static TheoryData<string> Pages => [.. s_pages.Keys];

    [Theory]
    [MemberData(nameof(Pages))]
    public void A_build_shows_each_problem_at_its_place_in_the_razor_file(string page)
    {
        s_build.Value.Outcome.Succeeded();

        Assert.Equal(string.Join('\n', new Marked(s_pages[page]).Expected), string.Join('\n', s_build.Value.At(page + ".razor")));
    }

    [Fact]
    public void Nothing_is_reported_in_generated_code_and_no_analyzer_fails()
    {
        var output = s_build.Value.Outcome.Succeeded().Output;

        Assert.DoesNotMatch(@"\.g\.cs\([\d,]+\): \w+ FG|AD0001", output);
        Assert.Contains("'<div>' is in the radio group 'Size' but is not a radio.", output);
        Assert.Contains("The radio group 'size' has no label.", output);
    }

    [Fact]
    public void The_examples_in_the_docs_are_as_wrong_or_right_as_they_say()
    {
        s_build.Value.Outcome.Succeeded();

        Assert.All(s_examples, example => Assert.Equal(example.IsWrong ? [example.Id] : [], s_build.Value.At(example.Name + ".razor").Select(found => found[..6])));
    }

    [Fact]
    public void A_form_in_a_code_block_is_reported_though_its_missing_types_stop_the_build()
    {
        var page = Manual.Examples.Single(example => example.Name == "FG0040Wrong").Code + "@code { InputFormState form = new(); }";

        var build = new RazorBuild(new() { ["Page.razor"] = page });

        Assert.Equal(["FG0040 (1,5)-(1,9)"], build.At("Page.razor"));
        Assert.Contains("Move it to 'Page.razor.cs'", build.Outcome.Output);
    }
}
