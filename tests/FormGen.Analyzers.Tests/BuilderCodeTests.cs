namespace FormGen.Analyzers.Tests;

/// <summary>Components that call the builder from C# get the same checks as markup.</summary>
public class BuilderCodeTests
{
    public const string Sample = """
        using FormGen.Blazor;
        using Microsoft.AspNetCore.Components;
        using Microsoft.AspNetCore.Components.Rendering;

        class Sizes
        {
            void Wrong(RenderTreeBuilder builder)
            {
                {|FG0001:builder.OpenComponent<RadioGroup<int>>(0)|};
                builder.AddAttribute(1, "ChildContent", (RenderFragment)(inner =>
                {
                    {|FG0002:inner.AddMarkupContent(2, "<hr>")|};
                    {|FG0003:inner.OpenComponent(3, typeof(Radio))|};
                    inner.AddComponentParameter(4, "Value", 1);
                    inner.CloseComponent();
                }));
                builder.CloseComponent();
            }

            void OpenedInBranches(RenderTreeBuilder builder, bool wide)
            {
                if (wide) { builder.OpenComponent<RadioGroup<long>>(0); } else { builder.OpenComponent<RadioGroup<int>>(0); }
                builder.AddComponentParameter(1, "Label", "Size");
                builder.CloseComponent();
            }

            void LabelledElsewhere(RenderTreeBuilder builder, Action<RenderTreeBuilder> label)
            {
                builder.OpenComponent<RadioGroup<int>>(0);
                label(builder);
                builder.CloseComponent();
            }
        }
        """;

    [Fact]
    public Task Only_what_is_certain_is_reported() => Marked.FilesAsync(Sample);
}
